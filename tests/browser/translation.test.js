// A browser's translation replaces the text nodes that Yew holds. The page must survive that.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, count, open, openView, press, settled, text, visit } from "./lab.js";
import { LESSONS, arrived } from "./scenes.js";

/**
 * Does what Chrome does: each text node that may be translated gives way to <font><font>…, now
 * and whenever text appears later. This translation only puts the words in «guillemets».
 */
function translate() {
  const sweep = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      const parent = node.parentElement;
      if (
        !/\p{L}{2}/u.test(node.data) ||
        parent.closest("font, script, style, svg, select, textarea") ||
        !parent.translate
      )
        continue;
      const outer = document.createElement("font");
      outer.appendChild(document.createElement("font")).textContent = `«${node.data}»`;
      node.replaceWith(outer);
    }
  };
  sweep();
  new MutationObserver(sweep).observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
  });
}

/** The button with this name, translated or not. */
const control = (scope, name) => scope.getByRole("button", { name: new RegExp(`^«?${name}»?$`) });

test("a translated page goes on through steps, views and dialogs", async (t) => {
  const page = await open(t);
  await page.evaluate(translate);
  for (const view of ["FPTAS", "Online", "Packets"]) {
    await openView(page, view);
    await settled(page);
    await press(page, "Home");
    for (let step = 0; step < 6; step += 1) {
      const before = await text(page, ".explanation");
      await press(page, "ArrowRight");
      assert.notEqual(await text(page, ".explanation"), before, `${view}, step ${step}`);
    }
    for (const tab of await page.locator(".tab-bar button").all()) await tab.click();
  }
  for (const view of ["Experiments", "Edit", "FPTAS"]) {
    await openView(page, view);
    await page.locator(`main[data-view=${view.toLowerCase()}]`).waitFor();
  }
  await settled(page);
  for (const dialog of ["Open", "Lessons", "Display", "Help", "Share"]) {
    await press(page, "Escape");
    await button(page.locator("header"), dialog).click();
    await page.getByRole("dialog", { name: dialog }).waitFor();
  }
  await control(page, "Worksheet").click();
  await control(page, "Answer key").click();
  await control(page, "Back").click();
  await settled(page);
});

test("every lesson is translated, page after page", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  await page.evaluate(translate);
  for (const { name, pages } of LESSONS) {
    await visit(page, `lesson=${name}`);
    for (const { number, title, answers, fragment } of pages) {
      await arrived(page, { title });
      assert.equal(await text(page, ".lesson-text h2"), `«${title}»`, fragment);
      assert.ok((await count(page, ".lesson-text p font")) > 0, fragment);
      assert.equal(await count(page, ".lesson-text .math font"), 0, `${fragment}: a formula`);
      for (const [index, isRight] of answers.entries()) {
        await page.locator(".choices button").nth(index).dispatchEvent("click");
        const verdict = isRight ? /^«Right/ : /^«Not quite/;
        assert.match(await text(page, ".feedback:visible"), verdict, fragment);
      }
      await control(page, number < pages.length ? "Next" : "Finish").dispatchEvent("click");
    }
    await page.getByRole("dialog").waitFor();
  }
});
