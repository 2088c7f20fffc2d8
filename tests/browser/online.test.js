import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  clickLink,
  download,
  linksOf,
  native,
  open,
  painted,
  part,
  press,
  rested,
  settled,
  shows,
  text,
  tile,
  type,
} from "./lab.js";

async function accepted(page, policy) {
  await rested(page);
  return page.locator(".contender", { hasText: policy }).locator("b").innerText();
}

test("first fit stands beside prices, as the command has it, and its row opens its run", async (t) => {
  const page = await open(t, "view=online&phi=5");
  const expected = native("online", "extended-butterfly", "--policy", "first-fit");
  assert.equal(await accepted(page, "first fit"), String(expected.accepted));
  await shows(part(page, "acceptance"), "First fit beats prices");
  await page.getByRole("button", { name: /^first fit/ }).click();
  await shows(page.locator(".code"), "find a flow that fits");
  assert.equal(await accepted(page, "prices"), "134");
  assert.deepEqual(await linksOf(page, ".overload"), []);
});

test("the gatekeeper decides a dozen requests, through a reload, and is then compared", async (t) => {
  const page = await open(t, "lesson=online&page=5");
  const decide = async (verdict) => {
    await button(page, verdict).click();
    await rested(page);
  };
  for (const verdict of ["Accept", "Accept"]) await decide(verdict);
  await shows(page.locator(".sentence"), "no room");
  assert.equal(await button(page, "Accept").isDisabled(), true);
  for (const verdict of ["Undo", "Undo", "Reject", "Reject"]) await decide(verdict);
  await page.waitForURL(/verdicts=0(,|%2C)0/);
  await page.reload();
  assert.equal(await accepted(page, "first fit"), "?");
  for (let request = 3; request <= 12; request += 1) {
    await decide(request === 9 ? "Reject" : "Accept");
  }
  await shows(page.locator(".task-note.done"), "You let in 9.");
  assert.equal(await accepted(page, "first fit"), "2");
});

test("the adversary sends requests by button and by tapping links", async (t) => {
  const page = await open(t, "lesson=online&page=6");
  for (const sent of [1, 2]) {
    await page.getByRole("button", { name: /0→8/ }).click();
    await shows(page.locator(".explanation h2"), `Accept request ${sent}`);
  }
  for (let link = 1; link <= 7; link += 1) await clickLink(page, link);
  await page.locator(".task-note.done").waitFor();
  assert.deepEqual(
    [await accepted(page, "first fit"), await accepted(page, "hindsight")],
    ["2", "8"],
  );
  await button(page, "Start again").click();
  await shows(page.locator(".sentence"), "No request has come yet");
});

test("moving φ from 1 to 4 lowers acceptance from 1 to about 0.8, on the same requests", async (t) => {
  const page = await open(t, "view=online&show=load&details=1");
  const request = await text(page, ".place");
  assert.equal(await accepted(page, "prices"), "200");
  assert.deepEqual(await linksOf(page, ".overload"), [10]);
  await page.getByRole("slider", { name: "φ" }).focus();
  for (let stop = 0; stop < 12; stop += 1) await press(page, "ArrowRight");
  await settled(page);
  const expected = native("online", "extended-butterfly", "--phi", "4");
  assert.equal(await page.getByLabel("φ, typed").inputValue(), "4");
  assert.ok(Math.abs(expected.accepted / 200 - 0.8) <= 0.02);
  assert.equal(await accepted(page, "prices"), String(expected.accepted));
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
  const names = ["svg", "png", "csv"].map((ending) => `extended-butterfly-lambda.${ending}`);
  assert.deepEqual([svg.name, png.name, csv.name], names);
  assert.match(String(svg.bytes), /^<svg width="336"[^]*λ/);
  assert.doesNotMatch(String(svg.bytes), /Throughput against ε/);
  assert.deepEqual(
    [png.bytes.toString("latin1", 1, 4), png.bytes.readUInt32BE(16)],
    ["PNG", 4 * 336],
  );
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
