// Small things that a page should do as other programs do: menus, keys, clicks and Back.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, count, open, painted, part, press, rested, text, type } from "./lab.js";

/** A key as a layout or an input method reports it. */
const report = (target, key) =>
  target.evaluate((element, key) => {
    element.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, ...key }));
  }, key);

test("a chart's table is one click away, and its menu closes", async (t) => {
  const page = await open(t, "step=402&tab=interval");
  for (const close of [() => press(page, "Escape"), () => page.locator(".sentence").click()]) {
    await page.locator(".chart summary").click();
    await button(page, "CSV").waitFor();
    await close();
    assert.equal(await count(page, ".menu[open]"), 0);
  }
  await button(page, "Table").click();
  await page.locator(".chart table").waitFor();
});

test("flow shifting needs no Details, and no switch removes itself", async (t) => {
  const page = await open(t, "view=online&network=thin-path&step=2&oracle=greedy");
  const shifting = page.getByRole("switch", { name: "Flow shifting" });
  await shifting.click();
  await page.locator(".pane table").waitFor();
  const lefts = (row) =>
    page
      .locator(`.pane ${row} > *`)
      .evaluateAll((cells) => cells.slice(0, 4).map((cell) => cell.getBoundingClientRect().x));
  assert.deepEqual(await lefts("thead tr"), await lefts("tbody tr"));
  await shifting.click();
  await button(page, "Exact flows").click();
  await rested(page);
  assert.deepEqual([await shifting.isChecked(), await part(page, "oracle").count()], [false, 1]);
});

test("Back from a point of the Experiments finds them as they were", async (t) => {
  const page = await open(t, "view=experiments&network=butterfly");
  const card = page.locator(".card", { has: page.locator("[data-chart=time]") });
  const measured = await card.locator(".plot").innerHTML();
  await button(card, "Table").click();
  await card.locator("tbody button").first().click();
  await page.locator("main[data-view=fptas][data-state=done]").waitFor();
  await page.goBack();
  await rested(page);
  assert.equal(await card.locator(".plot").innerHTML(), measured);
});

test("a double click adds one node, and Ctrl+Z undoes it on any layout", async (t) => {
  const page = await open(t, "view=edit&network=butterfly");
  await button(page.locator(".toolbar"), "+ Node").click();
  for (const key of ["я", "ζ"]) {
    // Both clicks come before the page is drawn again.
    await part(page, "network").evaluate(
      (box, x) => {
        const at = { bubbles: true, isPrimary: true, clientX: x, clientY: 200 };
        for (const name of ["pointerdown", "pointerup", "pointerdown", "pointerup"]) {
          box.dispatchEvent(new PointerEvent(name, at));
        }
      },
      key.charCodeAt(0) % 100,
    );
    await rested(page);
    assert.equal(await count(page, "[data-node]"), 8);
    await report(page.locator("body"), { key, code: "KeyZ", ctrlKey: true });
    await rested(page);
    assert.equal(await count(page, "[data-node]"), 7);
  }
});

test("Escape belongs to an input method while it composes, and a fraction can be typed", async (t) => {
  const page = await open(t);
  const field = page.getByRole("textbox", { name: "Price step ε, typed" });
  await field.fill("0.2");
  for (const [isComposing, value] of [
    [true, "0.2"],
    [false, "0.1"],
  ]) {
    await report(field, { key: "Escape", isComposing });
    await painted(page);
    assert.equal(await field.inputValue(), value);
  }
  await type(page, "Price step ε, typed", "1/2");
  await page.waitForURL(/epsilon=0\.5&/);
});

test("Back closes the slides and the worksheet", async (t) => {
  const page = await open(t, "step=4");
  for (const sheet of ["Slides", "Worksheet"]) {
    await button(page, "Share").click();
    await button(page, sheet).click();
    await page.locator(".transport:visible").waitFor({ state: "detached" });
    await page.goBack();
    await page.locator("#app > main .transport").waitFor();
    assert.match(await text(page, ".explanation h2"), /^Raise/);
  }
});
