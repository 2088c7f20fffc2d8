import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  choose,
  drawing,
  nodeSpot,
  open,
  painted,
  part,
  shareLink,
  shows,
  text,
} from "./lab.js";

const mixes = (page) => page.locator(".mixes button");
const decoded = (page) => page.locator(".receptions q").allTextContents();

test("a student builds the butterfly's code, breaks it, and shares that moment", async (t) => {
  const page = await open(t, "view=packets&network=butterfly&field=2");
  await button(page, "Sure code").click();
  await shows(part(page, "explanation"), "Give each receiver 2 paths");
  await page.mouse.click(...(await nodeSpot(page, 7)));
  await shows(part(page, "legend"), "path 1 to z");
  for (const link of ["s→u", "s→v", "w→x"]) {
    await button(page, "Next choice").click();
    await shows(part(page, "explanation"), `Choose the packet on ${link}`);
  }
  assert.deepEqual(await mixes(page).allTextContents(), [
    "a ✗ breaks y",
    "b ✗ breaks z",
    "a ⊕ b ✓ safe",
  ]);
  await mixes(page).first().click();
  await shows(part(page, "decoded"), "1 of 2");
  assert.match(await text(page, ".frontiers tbody tr"), /^y\s+a\s+a\s+✗ broken/);

  const shared = await open(t, (await shareLink(page)).split("#")[1]);
  assert.equal(await text(shared, ".frontiers"), await text(page, ".frontiers"));
  assert.equal(await drawing(shared), await drawing(page));

  await button(page, "Next choice").click();
  await painted(page);
  assert.deepEqual(await decoded(page), ["Hello, butterfly!"]);
  await button(page, "Frontiers").click();
  await button(page, "Undo my choices").click();
  await shows(part(page, "decoded"), "2 of 2");
});

test("GF(2) gets stuck on C(4,2), and GF(4) serves all six", async (t) => {
  const page = await open(t, "view=packets&mode=construct&network=combination-4-2&field=2&step=3");
  await shows(part(page, "explanation"), "Stuck at s→r3");
  assert.equal(await page.locator(".mixes .safe").count(), 0);
  await choose(page.getByRole("combobox", { name: "Field" }), "GF(4)");
  assert.equal(await page.locator(".mixes .safe").count(), 2);
  await button(page, "End").click();
  await painted(page);
  assert.deepEqual(await decoded(page), Array(6).fill("Hello, butterfly!"));
});

test("Predict asks about a mix before the choice is shown", async (t) => {
  const page = await open(
    t,
    "view=packets&mode=construct&network=butterfly&field=2&step=6&predict=1",
  );
  await button(page, "Step").click();
  await shows(page.locator(".quiz"), "stay a basis?");
  assert.equal(await mixes(page).count(), 0);
  const isSafe = (await text(page, ".quiz")).includes("a ⊕ b");
  await button(page, isSafe ? "Yes" : "No").click();
  await page.locator(".quiz h2.good").waitFor();
});
