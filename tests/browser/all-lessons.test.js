// Every page of every lesson, at every size, and in every theme and language.
import assert from "node:assert/strict";
import { test } from "node:test";
import { AUDITED, PICTURE, audit, cutOff, findings, overflowing } from "./faults.js";
import { FILE, button, count, follow, open, rested, shows, visit } from "./lab.js";
import { LESSONS, TRANSLATIONS, arrived, lessonsIn, pointed } from "./scenes.js";
import { screensOf } from "./screens.js";

const REGIONS = {
  explanation: "[data-part=explanation]",
  legend: "[data-part=legend]",
  headline: "[data-part=headline]",
  controls: ".controls",
  tab: "[data-part=tabs]",
  transport: "[data-part=transport]",
};

/** The page's text, its picture and what it points at must be on screen together. */
const apart = async (page) =>
  cutOff(page, [".lesson-text > div", PICTURE, ...(await pointed(page))]);

async function assertLit(page, { points, fragment }) {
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
}

async function assertOwnRegions(page, { regions, fragment }) {
  const shown = [];
  for (const [region, selector] of Object.entries(REGIONS)) {
    if (await page.locator(selector).isVisible()) shown.push(region);
  }
  assert.deepEqual(shown.toSorted(), regions.toSorted(), fragment);
  const strays = ".tab-bar, .formulas, .facts, .notice.error, .lesson-return, .feedback:visible";
  assert.equal(await count(page, strays), 0, fragment);
}

/** Ends on the first answer. That is right on some pages and wrong on others, so axe sees both colours. */
async function assertFeedback(page, { answers, fragment }) {
  const said = new Set();
  for (const [index, isRight] of [...answers.entries()].toReversed()) {
    await page.locator(".choices button").nth(index).click();
    const words = await page.locator(".feedback:visible").textContent();
    assert.match(words, isRight ? /^Right\. \S/ : /^Not quite\. \S/, fragment);
    said.add(words);
  }
  assert.equal(said.size, answers.length, fragment);
}

test("every lesson plays to its end from a file, shows what it should, fits each screen and passes axe", async (t) => {
  // A lesson chooses its regions even for a reader who had Details on.
  const page = await open(t, "details=1", { url: FILE, ...AUDITED });
  const screens = await screensOf(page);
  const { found, note } = findings();
  await button(page.locator("header"), "Lessons").click();
  for (const [index, { pages }] of LESSONS.entries()) {
    await page.locator(".lesson-entry").nth(index).click();
    for (const lessonPage of pages) {
      const { number, fragment } = lessonPage;
      await arrived(page, lessonPage);
      await rested(page);
      await shows(page.locator(".lesson-head"), `${number} of ${pages.length}`);
      await assertLit(page, lessonPage);
      await assertOwnRegions(page, lessonPage);
      note(`${fragment} at 1280×720`, await apart(page));
      await assertFeedback(page, lessonPage);
      for await (const [size, screen] of screens()) {
        note(`${fragment} at ${size}`, await overflowing(page), await audit(page, screen));
      }
      await button(page, number < pages.length ? "Next" : "Finish").click();
    }
  }
  assert.equal(await count(page, ".lesson"), 0);
  assert.deepEqual(found, []);
  await visit(page, LESSONS.at(-1).pages.at(-1).fragment);
  await button(page, "Leave the lesson").click();
  for (const selector of Object.values(REGIONS)) await page.locator(selector).waitFor();
});

// A page scrolls to what it points at when it is turned to, so this cannot be seen by resizing.
for (const locale of TRANSLATIONS) {
  test(`in ${locale}, a lesson page's text, picture and pointed parts are on screen together`, async (t) => {
    const page = await open(t, "", { locale, reducedMotion: "reduce" });
    const { found, note } = findings();
    for (const lessonPage of lessonsIn(locale).flatMap(({ pages }) => pages)) {
      await follow(page, lessonPage.fragment);
      await arrived(page, lessonPage);
      note(lessonPage.fragment, await apart(page), await overflowing(page));
    }
    assert.deepEqual(found, []);
  });
}
