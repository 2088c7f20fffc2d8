// The lessons, as a reader goes through them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, open, part, press, shows, text, type } from "./lab.js";
import { LESSONS, arrived } from "./scenes.js";

const pageTitled = (title) =>
  LESSONS.flatMap(({ pages }) => pages).find((page) => title.test(page.title));
const returnButton = (page) => page.getByRole("button", { name: /^Back to this/ });

test("a lesson keeps its numbers while the reader plays, and can be left and resumed", async (t) => {
  const { number, title } = pageTitled(/ε buys/);
  const page = await open(t, `lesson=prices&page=${number - 1}`);
  await press(page, "PageDown");
  await arrived(page, { title });
  const words = await text(page, ".lesson-text");
  const [phases] = /[\d,]+ phases/.exec(words);
  await shows(part(page, "result"), phases);
  await type(page, /ε, typed/, "0.4");
  await shows(part(page, "result"), "72.4%");
  assert.equal(await text(page, ".lesson-text"), words);
  await returnButton(page).click();
  await shows(part(page, "result"), phases);
  await button(page, "Leave the lesson").click();
  await page.waitForURL((url) => !url.hash.includes("lesson="));
  await page.reload();
  await button(page.locator("header"), "Lessons").click();
  await button(page, `Go on at page ${number}`).click();
  await shows(page.locator(".lesson-text h2"), title);
});

test("a link to a lesson sets its scene, and a reader who steps away can return to it", async (t) => {
  const page = await open(t, pageTitled(/makes dear/).fragment);
  await shows(page.locator(".place"), "phase 1 of");
  await press(page, "End");
  await page.locator(".place", { hasNotText: "phase 1 of" }).waitFor();
  await returnButton(page).click();
  await shows(page.locator(".place"), "phase 1 of");
});

test("one click leads from the network where coding gains nothing to one where it gains", async (t) => {
  const page = await open(t, pageTitled(/gains nothing/).fragment);
  await page.locator(".lesson-text").getByRole("button").click();
  await page.getByRole("img", { name: /C\(4, ?2\)/ }).waitFor();
  await page.locator(".pipes .strand").first().waitFor({ state: "attached" });
  await button(page, "Leave the lesson").click();
  await shows(page.locator(".sentence"), /133\.3%.*coding 200\.0%/);
});
