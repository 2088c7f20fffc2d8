// What is on the screen together, at each size, and what stays put.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, open, painted, press, visit } from "./lab.js";
import { LESSON_PAGES, SCENES, pointed, turnTo } from "./scenes.js";

const MODES = ["presenter=1", "presenter=0&details=1", "details=0", "lang=zh"];
const PICTURE = ".picture > .drawing svg.network, .picture > .diagram";
const RUNS = [
  "view=fptas",
  "view=fptas&network=backbone",
  "view=online",
  "view=online&network=thin-path&shift=1",
  "view=packets",
  "view=packets&network=butterfly&mode=xor",
  "view=cheapest&network=triangle",
  "view=line",
  "view=relay&case=cross",
];

/** The boxes that scroll sideways, and those of the page itself that scroll at all. */
async function overflowing(page, where) {
  await painted(page);
  const names = await page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const wide = all(
      "html, header, main, .stage, .panel, .lesson-text, .transport, .tab-bar",
    ).filter((box) => box.scrollWidth > box.clientWidth + 1);
    const tall = all("html, main, .stage").filter((box) => box.scrollHeight > box.clientHeight + 1);
    return [...wide.map((box) => [box, "wide"]), ...tall.map((box) => [box, "tall"])].map(
      ([box, fault]) => `${box.className || box.tagName} is too ${fault}`,
    );
  });
  return names.map((name) => `${where}: ${name}`);
}

/** Those of `selectors` that the screen's edge or a box around them cuts off. */
async function cutOff(page, selectors, where) {
  await painted(page);
  const isWhole = (element) => {
    const inner = element.getBoundingClientRect();
    const frames = [new DOMRect(0, 0, innerWidth, innerHeight)];
    for (let box = element.parentElement; box; box = box.parentElement) {
      if (getComputedStyle(box).overflowY !== "visible") frames.push(box.getBoundingClientRect());
    }
    const holds = (outer) =>
      Math.min(
        inner.top - outer.top,
        outer.bottom - inner.bottom,
        inner.left - outer.left,
        outer.right - inner.right,
      ) >= -1;
    return element.checkVisibility() && frames.every(holds);
  };
  const found = [];
  for (const selector of selectors) {
    if (!(await page.locator(selector).evaluate(isWhole))) found.push(`${where}: ${selector}`);
  }
  return found;
}

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
  [1920, 1080],
  [390, 844],
]) {
  test(`at ${width}×${height} no view or lesson page scrolls the page or overflows sideways`, async (t) => {
    const page = await open(t, "", { viewport: { width, height } });
    const found = [];
    for (const scene of MODES.flatMap((mode) => SCENES.map((scene) => `${scene}&${mode}`))) {
      await visit(page, scene);
      found.push(...(await overflowing(page, scene)));
    }
    await visit(page, "lang=en");
    for (const lessonPage of LESSON_PAGES) {
      await turnTo(page, lessonPage);
      found.push(...(await overflowing(page, lessonPage.fragment)));
    }
    assert.deepEqual(found, []);
  });
}

for (const [screen, options] of [
  ["at 1280×720", {}],
  ["on a phone", PHONE],
  ["in Chinese at 1280×720", { locale: "zh-CN" }],
  ["in Chinese on a phone", { ...PHONE, locale: "zh-CN" }],
]) {
  test(`${screen} a lesson page's text, picture and pointed parts are on screen together`, async (t) => {
    const page = await open(t, "", { ...options, reducedMotion: "reduce" });
    const found = [];
    for (const lessonPage of LESSON_PAGES) {
      await turnTo(page, lessonPage);
      const parts = [".lesson-text > div", PICTURE, ...(await pointed(page))];
      found.push(...(await cutOff(page, parts, lessonPage.fragment)));
    }
    assert.deepEqual(found, []);
  });

  test(`${screen} a run's sentence, picture and transport are on screen together`, async (t) => {
    const page = await open(t, "", options);
    const found = [];
    for (const scene of RUNS.flatMap((run) =>
      [0, 2, 4, "last"].map((step) => `${run}&step=${step}`),
    )) {
      await visit(page, scene);
      found.push(...(await cutOff(page, [".sentence", PICTURE, "[data-part=transport]"], scene)));
    }
    assert.deepEqual(found, []);
  });

  test(`${screen} the picture neither moves nor changes size from step to step`, async (t) => {
    const page = await open(t, "", options);
    const place = async () => {
      await painted(page);
      return page.locator(PICTURE).evaluate((svg) => {
        const { x, y, width, height } = svg.getBoundingClientRect();
        const nodes = Array.from(svg.querySelectorAll("[data-node]"), (node) =>
          node.getAttribute("transform"),
        );
        return `${width}×${height} at ${x}, ${y}: ${nodes}`;
      });
    };
    const moved = [];
    for (const run of RUNS) {
      await visit(page, `${run}&step=0`);
      const first = await place();
      for (const key of [...Array(10).fill("ArrowRight"), "End", "ArrowLeft"]) {
        await press(page, key);
        if ((await place()) !== first)
          moved.push(`${run}: ${await page.locator(".explanation h2").innerText()}`);
      }
    }
    assert.deepEqual(moved, []);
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
