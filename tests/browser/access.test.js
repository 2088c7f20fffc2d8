import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { PHONE, button, open, settled, text } from "./lab.js";

const WCAG = { runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] };
const SCENES = [
  "step=802&lesson=prices&page=4", "step=4&tab=links", "tab=flows&step=last", "view=online&phi=4", "view=online&network=thin-path&shift=1&step=42",
  "view=packets&network=butterfly&mode=forward-a", "view=packets&cut=10&tab=inside", "view=packets&network=combination-4-2&field=2&tab=code",
  "view=packets&tab=field", "view=experiments", "view=edit", "view=edit&tab=nodes", "view=edit&tab=edit-links&link=2", "epsilon=9",
];

async function audit(page, where) {
  const { violations } = await page.evaluate((options) => window.axe.run(options), WCAG);
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${where}: ${id} at ${node.target}`)), []);
}

async function visit(page, fragment) {
  await page.evaluate((fragment) => new Promise((resolve) => {
    addEventListener("hashchange", resolve, { once: true });
    location.hash = fragment;
  }), fragment);
  await settled(page);
}

for (const [theme, options] of [["light", {}], ["dark", {}], ["contrast", {}], ["system", PHONE]]) {
  test(`axe finds no WCAG 2.2 AA violation in the ${theme} theme${options.isMobile ? " on a phone" : ""}`, async (t) => {
    const page = await open(t, `theme=${theme}`, { init: axe.source, reducedMotion: "reduce", ...options });
    // The bar that sticks to a phone's lower edge covers whatever is scrolled under it, which axe counts as too small.
    if (options.isMobile) await page.addStyleTag({ content: ".transport { position: static }" });
    for (const scene of SCENES) {
      await visit(page, scene);
      await audit(page, scene);
    }
    await visit(page, "step=1&predict=1");
    await button(page, "Forward one line").click();
    await audit(page, "a question");
    for (const dialog of ["Open", "Lessons", "Display", "Keys and symbols", "Share"]) {
      await page.keyboard.press("Escape");
      await button(page.locator("header"), dialog).click();
      await audit(page, dialog);
    }
    await button(page, "Worksheet").click();
    await audit(page, "the worksheet");
  });
}

for (const [width, height] of [[1024, 768], [1280, 720], [1920, 1080], [390, 844]]) {
  test(`at ${width}×${height} nothing overflows sideways${width > 400 ? ", and the page does not scroll" : ""}`, async (t) => {
    const page = await open(t, "", { viewport: { width, height } });
    for (const scene of SCENES.filter((scene) => scene !== "view=experiments")) {
      await visit(page, scene);
      const overflowing = await page.evaluate((stacked) => {
        const wide = [...document.querySelectorAll("html, header, .stage, .panel, .transport, .tab-bar")].filter((part) => part.scrollWidth > part.clientWidth + 1);
        const tall = [...document.querySelectorAll("html, .stage")].filter((part) => !stacked && part.scrollHeight > part.clientHeight + 1);
        return [...wide, ...tall].map((part) => part.className || part.tagName);
      }, width < 400);
      assert.deepEqual(overflowing, [], scene);
    }
  });
}

test("steps are announced, but not during play", async (t) => {
  const page = await open(t);
  const heard = () => page.locator(".explanation [role=status]").textContent();
  await page.keyboard.press("ArrowRight");
  assert.match(await heard(), /^phase 1 of 290\. D\(p\) = .* is still below 1/);
  await page.keyboard.press("Space");
  assert.equal(await heard(), "");
  await page.keyboard.press("Space");
  assert.match(await heard(), /^phase 1 of 290/);
});

test("a symbol explains itself on hover, focus and tap", async (t) => {
  const [page, phone] = [await open(t), await open(t, "", PHONE)];
  await page.locator(".facts [data-term=delta]").hover();
  assert.match(await page.getByRole("tooltip").innerText(), /starting price/);
  await page.mouse.move(0, 0);
  await page.locator(".slider [data-term=epsilon]").focus();
  assert.match(await page.getByRole("tooltip").innerText(), /how fast prices rise/);
  await page.keyboard.press("Escape");
  assert.equal(await page.getByRole("tooltip").count(), 0);
  await phone.locator(".tile [data-term=volume]").tap();
  assert.match(await phone.getByRole("tooltip").innerText(), /all capacity is worth/);
});

test("a chart has a table, a dialog returns the focus, and reduced motion stills the flow", async (t) => {
  const [page, still] = [await open(t, "step=2"), await open(t, "step=2", { reducedMotion: "reduce" })];
  const animations = (each) => each.evaluate(() => document.getAnimations().length);
  assert.deepEqual([(await animations(page)) > 0, await animations(still)], [true, 0]);
  await page.getByLabel("Table and downloads").press("Enter");
  await button(page, "Table").press("Enter");
  assert.match(await text(page, ".chart tbody tr:last-child"), /^290\s+1\.016\s+0\.9906\s+1$/);
  await button(page, "Share").press("Enter");
  await page.keyboard.press("Escape");
  await page.locator(".opener.share:focus-visible").waitFor();
});
