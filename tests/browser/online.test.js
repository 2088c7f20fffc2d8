import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  download,
  linksOf,
  native,
  open,
  painted,
  part,
  press,
  settled,
  shows,
  text,
  tile,
  type,
} from "./lab.js";

test("moving φ from 1 to 4 lowers acceptance from 1 to about 0.8, on the same requests", async (t) => {
  const page = await open(t, "view=online&show=load&details=1");
  const request = await text(page, ".place");
  assert.match(await part(page, "acceptance").innerText(), /^200 of 200/);
  assert.deepEqual(await linksOf(page, ".overload"), [10]);
  await page.getByRole("slider", { name: "φ" }).focus();
  for (let stop = 0; stop < 12; stop += 1) await press(page, "ArrowRight");
  await settled(page);
  const expected = native("online", "extended-butterfly", "--phi", "4");
  assert.equal(await page.getByLabel("φ, typed").inputValue(), "4");
  assert.ok(Math.abs(expected.accepted / 200 - 0.8) <= 0.02);
  assert.match(
    await text(page, "[data-part=acceptance]"),
    new RegExp(`^${expected.accepted} of 200`),
  );
  await shows(tile(page, "competitive"), (expected.offline_optimum / expected.primal).toFixed(2));
  assert.equal(await text(page, ".place"), request);
});

test("the strip scrubs, and a request that no flow can carry says so", async (t) => {
  const page = await open(t, "view=online&order=grouped");
  const box = await page.locator(".strip").boundingBox();
  await page.mouse.click(box.x + 0.75 * box.width, box.y + 4);
  await painted(page);
  assert.match(await text(page, ".place"), /^request 1[45]\d of 200$/);
  await press(page, "ArrowDown");
  await page.locator("svg.network.session-1").waitFor();
  await type(page, "Size", "250");
  await shows(page.locator(".sentence"), "no flow can carry a rate of 250");
});

test("flow shifting shows the dropped paths on the thin path, and none on the butterfly", async (t) => {
  const page = await open(t, "view=online&shift=1&step=42");
  assert.equal(await page.locator(".shifted .bad").count(), 0);
  await button(page, "See a network where they change").click();
  await shows(page.locator(".shifted .bad"), "s→w→y");
  assert.deepEqual(await linksOf(page, ".wall.cut"), [7]);
});

test("an experiment downloads as SVG, PNG and CSV, and a point opens its run", async (t) => {
  const page = await open(t, "view=experiments");
  await shows(page.locator("[data-part=routing]"), "They tie");
  const card = page.locator(".card[data-part=lambda]");
  const save = async (format) => {
    await card.getByLabel("Downloads").click();
    return download(page, button(card, format));
  };
  const [svg, png, csv] = [await save("SVG"), await save("PNG"), await save("CSV")];
  assert.deepEqual([svg.name, png.name, csv.name], ["lambda.svg", "lambda.png", "lambda.csv"]);
  assert.match(String(svg.bytes), /^<svg[^]*Throughput against ε/);
  assert.deepEqual([png.bytes.toString("latin1", 1, 4), png.bytes.readUInt32BE(16)], ["PNG", 1440]);
  assert.ok(String(csv.bytes).includes(`\n0.1,${native("fptas", "extended-butterfly").lambda},`));
  await card.locator("circle").last().click({ force: true });
  await shows(page.locator("[data-part=result]"), "after 19 phases");
  await page.goBack();
  await shows(page.locator("h2"), "Throughput against ε");
});

test("a point or a cell opens the run of its own series, and overlapping points ask", async (t) => {
  const page = await open(t, "view=experiments&network=butterfly");
  const card = page.locator(".card[data-part=acceptance]");
  // At a small φ both algorithms accept everything.
  await card.locator(".plot circle").nth(2).click({ force: true });
  await button(card, "Algorithm 3").click();
  await page.waitForURL(/view=online.*shift=1/);
  await page.goBack();
  await button(card, "Table").click();
  const row = card.getByRole("row").filter({ has: page.getByRole("rowheader", { name: /^32/ }) });
  await row.getByRole("button").nth(1).click();
  await page.waitForURL(/view=online&phi=32&shift=1/);
});

test("on the butterfly, coding beats the trees, which are drawn", async (t) => {
  const page = await open(t, "view=experiments&network=butterfly", { ready: false });
  await shows(
    page.locator("[data-part=routing]"),
    "Coding reaches 2 and the best packing of trees 1.5",
  );
  assert.ok((await page.locator("[data-part=trees] svg").count()) >= 3);
});
