// What is on the screen together at each step of a run, and what stays put.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PICTURE, animations, cutOff, findings } from "./faults.js";
import { LAPTOP, PHONE, open, part, press, text, visit } from "./lab.js";
import { LANGUAGES, viewsOf } from "./scenes.js";

/** Runs whose pictures differ in kind from the one that their view opens with. */
const VARIANTS = [
  "view=fptas&network=backbone",
  "view=online&network=thin-path&shift=1",
  "view=packets&network=butterfly&mode=xor",
  "view=cheapest&network=triangle",
  "view=relay&case=cross",
];
const KEYS = ["Home", ...Array(10).fill("ArrowRight"), "End", "ArrowLeft"];

const placeOfPicture = (page) =>
  page.locator(PICTURE).evaluate((svg) => {
    const { x, y, width, height } = svg.getBoundingClientRect();
    const nodes = Array.from(svg.querySelectorAll("[data-node]"), (node) =>
      node.getAttribute("transform"),
    );
    return `${width}×${height} at ${x}, ${y}: ${nodes}`;
  });

for (const [screen, device] of [
  ["at 1280×720", LAPTOP],
  ["on a phone", PHONE],
]) {
  test(`${screen} every step's sentence, picture and transport are on screen, and the picture stays put`, async (t) => {
    const page = await open(t, "", { ...device, reducedMotion: "reduce" });
    const views = (await viewsOf(page)).filter(({ hasSteps }) => hasSteps);
    const { found, note } = findings();
    for (const run of [...views.map(({ view }) => `view=${view}`), ...VARIANTS]) {
      for (const language of LANGUAGES) {
        await visit(page, `${run}&step=0&lang=${language}`);
        const first = await placeOfPicture(page);
        for (const key of KEYS) {
          await press(page, key);
          note(
            `${run}&lang=${language}, ${await text(page, ".explanation h2")}`,
            await cutOff(page, [".sentence", PICTURE, "[data-part=transport]"]),
            await animations(page),
            (await placeOfPicture(page)) === first ? [] : ["the picture has moved"],
          );
        }
      }
    }
    assert.deepEqual(found, []);
  });
}

test("on a phone a line of working keeps the tops of its labels", async (t) => {
  const page = await open(t, "view=cheapest&network=triangle&method=try", PHONE);
  const line = await page.locator(".working").boundingBox();
  const operand = await page.locator(".operand").first().boundingBox();
  assert.ok(operand.y >= line.y, `${line.y - operand.y} px are cut off`);
});

test("the field for an answer shows eight bits at once", async (t) => {
  const page = await open(t, "view=relay&predict=1&step=3", PHONE);
  await press(page, "ArrowRight");
  const field = page.getByRole("textbox", { name: "Your answer" });
  await field.fill("00000000");
  assert.equal(await field.evaluate((input) => input.scrollWidth - input.clientWidth), 0);
});

test("in a lecture hall the numbers, the tabs and the lit line show, and the set-up folds away", async (t) => {
  const hall = { viewport: { width: 1920, height: 1080 }, reducedMotion: "reduce" };
  const page = await open(t, "presenter=1", hall);
  const { found, note } = findings();
  const parts = [12, 13].map((link) => `.marks[data-link="${link}"]`);
  parts.push(".tab-bar", ".code [aria-current]", ".keys > .legend > :last-child");
  for (const language of LANGUAGES) {
    for (const moment of [
      "step=402&details=0",
      "step=402",
      "step=404",
      "step=last",
      "view=online&step=401",
      "view=online&shift=1&tab=pseudocode",
    ]) {
      await visit(page, `details=1&lang=${language}&${moment}`);
      const maths = moment.includes("details=0")
        ? []
        : [".code [aria-current] > :first-child", ".formulas"];
      note(`${moment} in ${language}`, await cutOff(page, [...parts, ...maths]));
    }
  }
  assert.deepEqual(found, []);
  assert.equal(await part(page, "requests").isVisible(), false);
  await page.locator(".folded summary").click();
  await part(page, "requests").waitFor();
});
