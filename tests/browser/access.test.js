// What the page offers to a screen reader, a keyboard, forced colours and reduced motion.
import assert from "node:assert/strict";
import { test } from "node:test";
import { THEMES, animations } from "./faults.js";
import { PHONE, button, open, openView, part, press, text, visit } from "./lab.js";

test("steps are announced, but not during play", async (t) => {
  const page = await open(t);
  const heard = () => page.locator(".explanation [role=status]").textContent();
  await press(page, "ArrowRight");
  assert.match(await heard(), /^phase 1 of 290\. Find A's.*costs 4\.33/);
  await press(page, "Space");
  assert.equal(await heard(), "");
  await press(page, "Space");
  assert.match(await heard(), /^phase 1 of 290/);
});

test("a symbol explains itself on hover, focus and tap", async (t) => {
  const [page, phone] = [await open(t, "details=1"), await open(t, "details=1", PHONE)];
  await page.locator(".facts [data-term=δ]").hover();
  assert.match(await page.getByRole("tooltip").innerText(), /starting price/);
  await page.mouse.move(0, 0);
  await page.locator(".slider [data-term=ε]").focus();
  assert.match(await page.getByRole("tooltip").innerText(), /how fast prices rise/);
  await press(page, "Escape");
  assert.equal(await page.getByRole("tooltip").count(), 0);
  await phone.locator(".tile [data-term=D]").tap();
  assert.match(await phone.getByRole("tooltip").innerText(), /all capacity is worth/);
});

test("a chart has a table, and a dialog returns the focus", async (t) => {
  const page = await open(t, "step=2&tab=interval&details=1");
  await button(page, "Table").press("Enter");
  assert.match(await text(page, ".chart tbody tr:last-child"), /^290\s+1\.016\s+0\.9906\s+1$/);
  await button(page, "Share").press("Enter");
  await page.getByRole("dialog").waitFor();
  await press(page, "Escape");
  await button(page, "Share").and(page.locator(":focus-visible")).waitFor();
});

test("a menu of runs names the open one, and closes on a choice, Escape or a click elsewhere", async (t) => {
  const page = await open(t);
  const [codes, more] = await page.locator(".views summary").all();
  const openMenus = () => page.locator(".views details[open]").count();
  assert.deepEqual([await codes.innerText(), await more.innerText()], ["Codes", "More"]);
  await codes.press("Enter");
  await press(page, "Tab");
  await press(page, "Enter");
  await codes.and(page.locator(":focus")).filter({ hasText: "Board" }).waitFor();
  assert.equal(await openMenus(), 0);
  for (const leave of [() => press(page, "Escape"), () => page.locator("header h1").click()]) {
    await codes.click();
    await more.click();
    assert.equal(await openMenus(), 1);
    await leave();
    assert.equal(await openMenus(), 0);
  }
  await openView(page, "Edit");
  await more.filter({ hasText: "Edit" }).waitFor();
});

test("a flow moves, until the reader asks for reduced motion", async (t) => {
  const page = await open(t, "step=2");
  assert.notDeepEqual(await animations(page), []);
  await page.emulateMedia({ reducedMotion: "reduce" });
  assert.deepEqual(await animations(page), []);
});

test("a theme is one class on the root, which is how the walks switch it", async (t) => {
  const page = await open(t, "step=802&tab=interval");
  // Whether a change is eased depends on how soon it follows the last.
  const markup = async () => (await page.locator("body").innerHTML()).replace(" eased", "");
  const light = await markup();
  for (const theme of THEMES) {
    await visit(page, `step=802&tab=interval&theme=${theme}`);
    assert.equal(await page.locator("html").getAttribute("class"), `theme-${theme}`);
    assert.equal(await markup(), light, theme);
  }
});

/** Whether the screen around `locator` looks different once `change` is made to the element. */
async function isSeen(locator, change) {
  const { x, y, width, height } = await locator.boundingBox();
  const clip = { x: x - 2, y: y - 2, width: width + 4, height: height + 4 };
  const before = await locator.page().screenshot({ clip });
  await locator.evaluate(change);
  return !before.equals(await locator.page().screenshot({ clip }));
}

for (const colorScheme of ["light", "dark"]) {
  test(`${colorScheme} forced colours keep the switches, the lit line, the cursor and the legend`, async (t) => {
    const page = await open(t, "step=802", {
      forcedColors: "active",
      reducedMotion: "reduce",
      colorScheme,
    });
    const hide = (element) => (element.style.visibility = "hidden");
    for (const name of ["Details", "Predict"]) {
      const turnOn = (element) => element.setAttribute("aria-checked", "true");
      assert.ok(await isSeen(page.getByRole("switch", { name }), turnOn), name);
    }
    const unlight = (line) => line.removeAttribute("aria-current");
    assert.ok(await isSeen(page.locator(".code [aria-current]"), unlight), "the lit line");
    await button(page, "Bounds").click();
    assert.ok(await isSeen(page.locator(".cursor"), hide), "the cursor");
    for (const scene of [
      "step=802",
      "step=last",
      "view=online&show=load",
      "view=packets",
      "show=cut",
    ]) {
      await visit(page, scene);
      const signs = await part(page, "legend").locator(".sign").all();
      assert.ok(signs.length > 0, scene);
      for (const sign of signs) {
        assert.ok(await isSeen(sign, hide), `${scene}: ${await sign.getAttribute("class")}`);
        await sign.evaluate((element) => element.removeAttribute("style"));
      }
    }
  });
}
