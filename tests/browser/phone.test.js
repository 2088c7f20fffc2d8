// On three phones and in each language, every part can be seen whole.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PICTURE, cutOff, findings, outOfReach, overflowing, piledLabels } from "./faults.js";
import { PHONES, count, follow, open, painted, rested, visit } from "./lab.js";
import { LANGUAGES, arrived, lessonsIn, pointed } from "./scenes.js";
import { screensOf } from "./screens.js";

const ATTEMPTS = JSON.parse(readFileSync("tests/fixtures/task-attempts.json", "utf8"));
const TEXT = ".lesson-text > div";

/** Does what the page asks for, in each way, and gives the selector of what it answers. */
async function* actions(page, lesson, { number, answers }) {
  for (const index of answers.keys()) {
    await page.locator(".choices button").nth(index).click();
    yield TEXT;
  }
  const [, , attempt] = ATTEMPTS.find((it) => it[0] === lesson && it[1] === number) ?? [];
  if (attempt?.includes("→")) {
    await page.locator(".link-list summary").click();
    for (const name of attempt.split(" ")) {
      await page.locator(".link-list").getByText(name, { exact: true }).click();
    }
  } else if (attempt) {
    await page.waitForURL(/view=/);
    await visit(page, `${new URL(page.url()).hash.slice(1)}&${attempt}`);
  }
  if (attempt) {
    await page.locator(".task-note.done").waitFor();
    yield ".task-note.done";
  }
  if ((await count(page, ".explore")) > 0) {
    await page.locator(".explore").first().click();
    await rested(page);
    yield TEXT;
  }
}

for (const locale of LANGUAGES) {
  const options = { ...PHONES[0], locale, reducedMotion: "reduce" };

  test(`in ${locale}, every lesson page is whole before and after its own action`, async (t) => {
    const page = await open(t, "", options);
    const screens = await screensOf(page, PHONES[0]);
    const { found, note } = findings();
    for (const { name, pages } of lessonsIn(locale)) {
      for (const lessonPage of pages) {
        await follow(page, lessonPage.fragment);
        await arrived(page, lessonPage);
        const parts = [PICTURE, ...(await pointed(page))];
        for await (const [size] of screens(PHONES)) {
          const where = `${lessonPage.fragment} at ${size}`;
          note(where, await cutOff(page, [TEXT]), await overflowing(page));
          note(where, await outOfReach(page, parts));
        }
        for await (const answer of actions(page, name, lessonPage)) {
          await painted(page);
          const where = `${lessonPage.fragment}, after its action`;
          note(where, await cutOff(page, [answer]));
          for await (const [size] of screens(PHONES)) {
            note(`${where} at ${size}`, await outOfReach(page, [TEXT, PICTURE]));
          }
        }
      }
    }
    assert.deepEqual(found, []);
  });

  test(`in ${locale}, charts are whole, sums keep their captions, and no labels pile up`, async (t) => {
    const page = await open(t, "", options);
    const screens = await screensOf(page, PHONES[0]);
    const { found, note } = findings();
    const sum = [".working", ".operand:nth-child(3) small", ".answer small", ".keys > .legend"];
    for (const [moment, ...parts] of [
      ["step=402&tab=interval", ".plot svg", ...sum, ".keys > .legend > :last-child"],
      ["step=404&tab=prices&details=1", ".plot svg", ...sum],
      ["view=online&step=401&tab=objectives", ".plot svg", ...sum],
      ["view=line&tab=rate&losses=0,0,0,0,0,0,0,0,0,0.2", ".plot svg"],
      ["view=cheapest&network=triangle&method=tree&step=1", PICTURE, ".beside"],
      ["view=cheapest&network=skutella&method=tree&step=1", PICTURE, ".beside"],
      ["view=cheapest&network=triangle&method=try", PICTURE, ".beside"],
      ["network=butterfly&tab=corners&step=2", PICTURE, ".beside"],
      ["tab=corners&step=402", PICTURE, ".beside"],
    ]) {
      await visit(page, `details=0&${moment}`);
      for await (const [size] of screens(PHONES)) {
        note(`${moment} at ${size}`, await outOfReach(page, parts), await piledLabels(page));
      }
    }
    assert.deepEqual(found, []);
  });
}
