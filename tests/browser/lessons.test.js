// The lessons, as a reader goes through them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { FILE, button, count, open, part, press, shows, text, type } from "./lab.js";
import { LESSONS, LESSON_PAGES, arrived, pointed, turnTo } from "./scenes.js";

const REGIONS = {
  explanation: "[data-part=explanation]",
  legend: "[data-part=legend]",
  headline: "[data-part=headline]",
  controls: ".controls",
  tab: "[data-part=tabs]",
  transport: "[data-part=transport]",
};

const pageTitled = (title) => LESSON_PAGES.find((page) => title.test(page.title));
const returnButton = (page) => page.getByRole("button", { name: /^Back to this/ });

test("every lesson plays to its end from a file, and lights all that it points at", async (t) => {
  const page = await open(t, "", { url: FILE });
  await button(page.locator(".notice"), "Lessons").click();
  for (const [index, { pages }] of LESSONS.entries()) {
    await page.locator(".lesson-entry").nth(index).click();
    for (const lessonPage of pages) {
      const { number, points, fragment } = lessonPage;
      await arrived(page, lessonPage);
      await shows(page.locator(".lesson-head"), `${number} of ${pages.length}`);
      const selectors = await pointed(page);
      assert.equal(selectors.length, points.length, fragment);
      for (const selector of selectors) {
        // Playwright's own test of visibility fails a vertical link, whose box has no width.
        const isLit = await page.locator(selector).evaluate((part) => {
          const box = part.getBoundingClientRect();
          return (
            part.checkVisibility() &&
            box.width + box.height > 0 &&
            getComputedStyle(part).getPropertyValue("--pointed") === "1"
          );
        });
        assert.ok(isLit, `${fragment}: ${selector}`);
      }
      assert.equal(await count(page, ".notice.error, .lesson-return"), 0, fragment);
      await button(page, number < pages.length ? "Next" : "Finish").click();
    }
  }
  assert.equal(await count(page, ".lesson"), 0);
});

test("a lesson page shows only its own regions, even to a reader who had Details on", async (t) => {
  const page = await open(t, "details=1");
  for (const lessonPage of LESSON_PAGES) {
    await turnTo(page, lessonPage);
    const shown = [];
    for (const [region, selector] of Object.entries(REGIONS)) {
      if (await page.locator(selector).isVisible()) shown.push(region);
    }
    assert.deepEqual(shown.toSorted(), lessonPage.regions.toSorted(), lessonPage.fragment);
    assert.equal(await count(page, ".tab-bar, .formulas, .facts"), 0, lessonPage.fragment);
  }
  await button(page, "Leave the lesson").click();
  for (const selector of Object.values(REGIONS)) await page.locator(selector).waitFor();
});

test("each lesson ends with checked questions, and every answer gets its own feedback", async (t) => {
  const page = await open(t);
  const feedback = page.locator(".feedback:visible");
  for (const { name, pages } of LESSONS) {
    assert.ok(
      pages.slice(-2).every(({ answers }) => answers.length > 1),
      name,
    );
    for (const lessonPage of pages.filter(({ answers }) => answers.length > 0)) {
      await turnTo(page, lessonPage);
      assert.equal(await feedback.count(), 0, lessonPage.fragment);
      const said = new Set();
      for (const [index, isRight] of lessonPage.answers.entries()) {
        await page.locator(".choices button").nth(index).click();
        const words = await feedback.innerText();
        assert.match(words, isRight ? /^Right\. \S/ : /^Not quite\. \S/, lessonPage.fragment);
        said.add(words);
      }
      assert.equal(said.size, lessonPage.answers.length, lessonPage.fragment);
    }
  }
});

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
