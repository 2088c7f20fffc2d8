// Every view, tab and dialog, at every size, and in every mode, theme and language.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  AUDITED,
  animations,
  audit,
  englishWords,
  findings,
  overflowing,
  powersOfTen,
} from "./faults.js";
import { LAPTOP, PHONE, button, open, press, rested, visit } from "./lab.js";
import { MOMENTS, TRANSLATIONS, tour, viewsOf } from "./scenes.js";
import { screensOf } from "./screens.js";

const PLAIN = "presenter=0&details=0&lang=en";
/** The plain one is last, because a mode outlasts a visit. */
const MODES = [...TRANSLATIONS.map((code) => `lang=${code}`), "presenter=1", "details=1", PLAIN];
/** With Details, axe looks at this moment only. */
const DETAILED = "step=4";

test("every view fits each screen, passes axe, keeps still, is plain, and is translated", async (t) => {
  const page = await open(t, "", AUDITED);
  const [views, screens] = [await viewsOf(page), await screensOf(page)];
  const { found, note } = findings();

  async function inspect(scene) {
    const show = (mode) => visit(page, `${scene}&${PLAIN}&${mode}`);
    note(scene, await animations(page));
    // The bytes of a packet, which are in hexadecimal, can look like 2e10.
    if (!scene.includes("inside")) note(scene, await powersOfTen(page));
    for (const mode of MODES) {
      await show(mode);
      const isAudited = mode === PLAIN || (mode === "details=1" && scene === DETAILED);
      for await (const [size, screen] of screens()) {
        const where = `${scene}&${mode} at ${size}`;
        note(where, await overflowing(page), isAudited ? await audit(page, screen) : []);
      }
      const language = TRANSLATIONS.find((code) => mode === `lang=${code}`);
      if (language) {
        await show(`${mode}&details=1`);
        note(`${scene}&${mode}&details=1`, await englishWords(page, language));
      }
    }
  }

  for await (const scene of tour(page, MOMENTS, views)) await inspect(scene);
  // Last, because its complaint stays on the screen.
  await visit(page, "epsilon=9");
  await inspect("epsilon=9");
  assert.deepEqual(found, []);
});

test("every dialog, sheet and question passes axe", async (t) => {
  const page = await open(t, "step=1&predict=1", AUDITED);
  const screens = await screensOf(page);
  const { found, note } = findings();

  async function inspect(opener, name) {
    await opener.click();
    await rested(page);
    for await (const [size, screen] of screens([LAPTOP, PHONE])) {
      note(`${name} at ${size}`, await audit(page, screen));
    }
  }

  await inspect(button(page, "Step"), "a question");
  assert.ok(await button(page, "Check").isDisabled(), "no link is chosen yet");
  await page.locator(".quiz").getByRole("checkbox").first().check();
  await inspect(button(page, "Check"), "its answer");
  for (const opener of await page.locator("header [aria-haspopup=dialog]").all()) {
    await press(page, "Escape");
    await inspect(opener, await opener.getAttribute("aria-label"));
  }
  for (const [dialog, ...names] of [
    ["Share", "Worksheet"],
    ["Share", "Slides"],
    ["Lessons", "Write a lesson from this moment"],
    ["Share", "Homework", "Try it", "Give up and show me"],
  ]) {
    await press(page, "Escape");
    await button(page.locator("header"), dialog).click();
    for (const name of names) await inspect(button(page, name), name);
  }
  assert.deepEqual(found, []);
});
