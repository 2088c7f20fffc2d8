// The first minute: a bare address plays, gives way to the reader, and a paused page rests.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { hostedAt } from "../../scripts/lib/preview.js";
import { AUDITED, PICTURE, audit, cutOff, englishWords, findings, overflowing } from "./faults.js";
import { FILE, LAPTOP, PHONE, PHONES, button, count, linksOf, open, part } from "./lab.js";
import { press, rested, shows, site, text } from "./lab.js";
import { LANGUAGES } from "./scenes.js";

const BARE = { bare: true };
const STILL = { ...BARE, reducedMotion: "reduce" };
const isPlaying = async (page) => (await text(page, ".play")) === "Pause";

test("a bare address plays to the bottleneck, stays bare, and leads to the first puzzle", async (t) => {
  const page = await open(t, "", { ...BARE, url: FILE });
  assert.match(await text(page, ".explanation h2"), /^Network coding/);
  await shows(page.locator(".sentence"), "found the bottleneck: link 4→10");
  await button(page, "Play").waitFor();
  assert.deepEqual(await linksOf(page, ".glow"), [10]);
  assert.match(await text(page, ".gauge"), /between 99\.0% and 101\.7%/);
  assert.equal(page.url(), FILE);
  await button(page, "First puzzle").click();
  await shows(page.locator("main[data-view=board]"), "Pass it on");
  assert.equal(await count(page, ".ways"), 0);
  await page.goBack();
  await button(page, "Take a lesson").click();
  await page.locator(".lesson-entry").first().waitFor();
});

test("any touch takes over, and still does what it was meant for", async (t) => {
  const touches = [
    [PHONE, (page) => page.locator(".sentence").tap()],
    [LAPTOP, (page) => page.mouse.wheel(0, 10)],
    [LAPTOP, (page) => press(page, "Tab")],
    [LAPTOP, (page) => press(page, "Space")],
    [LAPTOP, (page) => button(page, "Pause").click()],
    [LAPTOP, (page) => page.getByRole("slider", { name: "Price step" }).click(), /epsilon=/],
    [LAPTOP, (page) => button(page, "Step").click(), /step=/],
    [LAPTOP, (page) => button(page, "Online").click(), /view=online/],
  ];
  for (const [device, touch, address = /./] of touches) {
    const page = await open(t, "", { ...BARE, ...device, ready: false });
    await button(page, "Pause").waitFor();
    await page.locator(".gauge").waitFor();
    await touch(page);
    await page.waitForURL(address);
    await rested(page);
    assert.equal(await isPlaying(page), false, String(touch));
    await page.context().close();
  }
});

test("a link to a moment, and reduced motion, stay still", async (t) => {
  for (const [fragment, options, ways] of [
    ["v=1", {}, 0],
    ["", { ...BARE, url: `${site()}?embed=1` }, 0],
    ["", STILL, 1],
  ]) {
    const page = await open(t, fragment, options);
    assert.deepEqual(
      [await isPlaying(page), await text(page, ".place"), await count(page, ".ways")],
      [false, "start", ways],
    );
  }
});

test("the opening is whole on every screen and in each language, and passes axe", async (t) => {
  const { found, note } = findings();
  for (const device of [LAPTOP, ...PHONES]) {
    for (const locale of LANGUAGES) {
      const page = await open(t, "", { ...BARE, ...AUDITED, ...device, locale });
      const parts = [".explanation h2", ".sentence", PICTURE, ".gauge .bar", ".ways", ".play"];
      note(
        `${device.viewport.width}×${device.viewport.height}, ${locale}`,
        await cutOff(page, parts),
        await overflowing(page),
        await englishWords(page, locale),
        await audit(page, device),
      );
      await page.context().close();
    }
  }
  assert.deepEqual(found, []);
});

test("the first screen tells no result, and ε and φ are each within a click", async (t) => {
  for (const [fragment, options] of [
    ["", STILL],
    ["v=1", {}],
  ]) {
    const page = await open(t, fragment, options);
    assert.doesNotMatch(await text(page, "#app"), /tight|cautious|Corners|Proved|exact solver/);
    assert.ok((await count(page, "button.primary")) <= 1);
    await part(page, "epsilon").waitFor();
    await button(page, "Online").click();
    await part(page, "phi").waitFor();
  }
});

test("the dots move for as long as a run plays, and a paused page comes to rest", async (t) => {
  const page = await open(t, "v=1&step=402");
  const isEndless = () =>
    page.evaluate(() =>
      document.getAnimations().some((it) => it.effect.getTiming().iterations === Infinity),
    );
  assert.deepEqual([await count(page, ".dots"), await isEndless()], [9, false]);
  await page.waitForFunction(() => document.getAnimations().length === 0);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("0.5 steps/s");
  await button(page, "Play").click();
  await page.waitForFunction(() =>
    document.getAnimations().some((it) => it.effect.getTiming().iterations === Infinity),
  );
});

test("a link previews with a title and a picture, which need no script", () => {
  const page = readFileSync("dist/index.html", "utf8");
  const meta = (html, name) => new RegExp(`"og:${name}" content="([^"]+)"`).exec(html)[1];
  assert.match(meta(page, "title"), /network coding/);
  const picture = readFileSync("dist/preview.png");
  assert.deepEqual([picture.readUInt32BE(16), picture.readUInt32BE(20)], [1200, 630]);
  const hosted = hostedAt(readFileSync("index.html", "utf8"), "https://example.org/lab");
  assert.equal(meta(hosted, "image"), "https://example.org/lab/preview.png");
});
