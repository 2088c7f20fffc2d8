// axe-core on every view, dialog and lesson page, in every theme.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { PHONE, button, open, painted, press, settled, visit } from "./lab.js";
import { LESSON_PAGES, SCENES, turnTo } from "./scenes.js";

const WCAG = {
  runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
  resultTypes: ["violations"],
};
const THEMES = [
  ["light", {}],
  ["dark", {}],
  ["contrast", {}],
  ["system", PHONE],
];

async function audit(page, where) {
  await painted(page);
  const violations = await page.evaluate(
    async (options) => (await window.axe.run(options)).violations,
    WCAG,
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${where}: ${id} at ${node.target}`),
  );
}

for (const [theme, options] of THEMES) {
  const where = `in the ${theme} theme${options.isMobile ? " on a phone" : ""}`;
  const start = (t) =>
    open(t, `theme=${theme}`, { init: axe.source, reducedMotion: "reduce", ...options });

  test(`axe finds no WCAG 2.2 AA violation in any view or dialog ${where}`, async (t) => {
    const page = await start(t);
    const found = [];
    for (const scene of [...SCENES, "details=1&step=4", "view=online", "view=packets"]) {
      await visit(page, scene);
      found.push(...(await audit(page, scene)));
    }
    await visit(page, "step=1&predict=1&details=0");
    await button(page, "Step").click();
    found.push(...(await audit(page, "a question")));
    assert.ok(await button(page, "Check").isDisabled(), "no link is chosen yet");
    await page.locator(".quiz").getByRole("checkbox").first().check();
    await button(page, "Check").click();
    found.push(...(await audit(page, "its answer")));
    for (const dialog of ["Open", "Lessons", "Display", "Help", "Share"]) {
      await press(page, "Escape");
      await button(page.locator("header"), dialog).click();
      found.push(...(await audit(page, dialog)));
    }
    await button(page, "Worksheet").click();
    found.push(...(await audit(page, "the worksheet")));
    for (const [dialog, ...names] of [
      ["Share", "Slides"],
      ["Lessons", "Write a lesson from this moment"],
      ["Share", "Homework", "Try it", "Give up and show me"],
    ]) {
      await press(page, "Escape");
      await button(page.locator("header"), dialog).click();
      for (const name of names) {
        await button(page, name).click();
        await painted(page);
        await settled(page);
        found.push(...(await audit(page, name)));
      }
    }
    assert.deepEqual(found, []);
  });

  test(`axe finds no WCAG 2.2 AA violation on any lesson page ${where}`, async (t) => {
    const page = await start(t);
    const found = [];
    for (const lessonPage of LESSON_PAGES) {
      await turnTo(page, lessonPage);
      // The first answer is right on some pages and wrong on others, so both colours come up.
      if (lessonPage.answers.length > 0) await page.locator(".choices button").first().click();
      found.push(...(await audit(page, lessonPage.fragment)));
    }
    assert.deepEqual(found, []);
  });
}
