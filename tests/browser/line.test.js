// The lossy line: the race, its sliders, the reader's own picture and the trials.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  FILE,
  button,
  count,
  native,
  open,
  painted,
  part,
  press,
  shareLink,
  shows,
  text,
  type,
} from "./lab.js";

const SCHEMES = ["repeat", "end-to-end", "recode"];

/** The share of a lane's received pixels that equal those at its source. */
const likeness = (page, scheme) =>
  part(page, scheme).evaluate((lane) => {
    const [sent, seen] = Array.from(lane.querySelectorAll("canvas"), (canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(data.buffer);
    });
    return sent.filter((pixel, index) => pixel !== 0 && pixel === seen[index]).length / sent.length;
  });

const middlePixel = (page) =>
  page
    .locator("[data-part=recode] .receiver canvas")
    .evaluate((canvas) => [...canvas.getContext("2d").getImageData(72, 48, 1, 1).data]);

/** Drops a large picture in one colour, or else a file with this text. */
const drop = (page, name, words) =>
  page.evaluate(
    async ([name, words]) => {
      const canvas = new OffscreenCanvas(1200, 1600);
      const context = canvas.getContext("2d");
      context.fillStyle = "rgb(10, 200, 30)";
      context.fillRect(0, 0, canvas.width, canvas.height);
      const dataTransfer = new DataTransfer();
      const content = words ?? (await canvas.convertToBlob());
      dataTransfer.items.add(new File([content], name, { type: "image/png" }));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, words],
  );

test("the lanes finish when the command says, and only then is each picture whole", async (t) => {
  const page = await open(t, "view=line");
  for (const scheme of SCHEMES.toReversed()) {
    const flags = `--loss 0.2,0.2,0.2 --generation 16 --trials 1 --scheme ${scheme}`;
    const slots = native("line", ...flags.split(" ")).mean_slots;
    await button(page, "Next finish").click();
    await shows(part(page, scheme), `done in ${slots} slots`);
    await painted(page);
    assert.equal(await likeness(page, scheme), 1);
    await press(page, "ArrowLeft");
    assert.ok((await likeness(page, scheme)) < (scheme === "repeat" ? 1 : 0.1), scheme);
    await press(page, "ArrowRight");
  }
});

test("the sliders change the line, and its link brings the same moment back", async (t) => {
  const page = await open(t, "view=line&step=9");
  const slide = (name, value) => page.getByRole("slider", { name, exact: true }).fill(value);
  await slide("Hops", "7");
  await slide("Loss on hop 8", "0.5");
  await slide("Hops", "0");
  await slide("Hops", "7");
  await slide("Generation", "2");
  await slide("Field", "0");
  await page.getByRole("switch", { name: "Originals first" }).click();
  await shows(part(page, "worst-hop"), "50.0%");
  await shows(part(page, "recode"), "of 8");
  assert.equal(await count(page, "[data-part=recode] .hop"), 8);
  const link = await shareLink(page);
  assert.match(link, /line-field=2.*originals=1.*strips=8.*step=9/);
  const other = await open(t, link.split("#")[1]);
  assert.equal(await part(other, "race").innerHTML(), await part(page, "race").innerHTML());
});

test("a dropped picture is sent, stays out of the link, and outlasts a file that is none", async (t) => {
  const page = await open(t, "view=line&step=last", { url: FILE });
  const [before, link] = [await middlePixel(page), await shareLink(page)];
  await drop(page, "green.png");
  await button(page, "Remove picture").waitFor();
  await painted(page);
  assert.deepEqual(await middlePixel(page), [10, 200, 30, 255]);
  assert.equal(await shareLink(page), link);
  await drop(page, "<b>notes.png", "a,b,1");
  await shows(page.getByRole("alert"), "<b>notes.png was not opened: it is not a picture");
  assert.deepEqual(await middlePixel(page), [10, 200, 30, 255]);
  await button(page, "Remove picture").click();
  await painted(page);
  assert.deepEqual(await middlePixel(page), before);
  const empty = { name: "empty.jpg", mimeType: "image/jpeg", buffer: Buffer.alloc(0) };
  await page.getByLabel("Your picture…").setInputFiles(empty);
  await shows(page.getByRole("alert"), "empty.jpg was not opened");
});

test("the worker's means are the command's, and the chart has both limits", async (t) => {
  const page = await open(t, "view=line&losses=0.1,0.4");
  await page.locator(".means[aria-busy=false]").waitFor();
  const flags = "--loss 0.1,0.4 --generation 16 --trials 400".split(" ");
  const shown = await text(page, ".means tbody tr:last-child td");
  assert.ok(Math.abs(Number(shown) - native("line", ...flags).mean_slots) <= 0.05, shown);
  await button(page, "Rate by hops").click();
  for (const limit of ["∏(1 − loss)", "min(1 − loss)"]) await shows(page.locator(".plot"), limit);
  await button(page, "Delay").click();
  await shows(page.locator(".plot"), "16 strips");
});

test("Predict asks for the limit before it shows it, and the worksheet has no network", async (t) => {
  const page = await open(t, "view=line&predict=1");
  assert.match(await part(page, "survival").innerText(), /\?/);
  assert.equal(await count(page, "[data-part=picker] select"), 0);
  await button(page, "Step").click();
  await type(page, "Your answer", "51");
  await shows(page.locator(".quiz"), /^Right.*80\.0% × 80\.0% × 80\.0%/);
  await button(page, "Share").click();
  await button(page, "Worksheet").click();
  await shows(page.locator(".worksheet h1"), "Worksheet: Lossy line");
  assert.equal(await count(page, "svg.network"), 0);
});
