import assert from "node:assert/strict";
import { test } from "node:test";
import { button, count, open, settled, shows, text, tile, type } from "./lab.js";

test("each kind of network is made ready to solve, and lives in the address", async (t) => {
  const page = await open(t, "view=edit");
  for (const [kind, nodes] of [
    ["Grid", 20],
    ["Torus", 18],
    ["Hypercube", 16],
    ["Fat tree", 20],
    ["Combination", 16],
    ["Random", 20],
  ]) {
    await button(page, "New…").click();
    await button(page, kind).click();
    await shows(page.locator(".preview"), `${nodes} nodes`);
    await button(page, "Make this network").click();
    await page.locator("option:checked", { hasText: kind }).waitFor({ state: "attached" });
    await shows(tile(page, "optimum"), /\d/);
    assert.equal(await count(page, "[data-node] .body"), nodes);
  }
  await page.waitForFunction(() => location.hash.includes("packed="));
});

test("a size that cannot be made is refused with its reason, and stays to be mended", async (t) => {
  const page = await open(t, "view=edit");
  await button(page, "New…").click();
  await type(page, "Rows", "2.5");
  assert.match(await text(page, "dialog .fault"), /not a whole number/);
  await type(page, "Rows", "500");
  assert.match(await text(page, ".preview"), /2,500 nodes is over the limit/);
  assert.ok(await button(page, "Make this network").isDisabled());
  await type(page, "Columns", "2");
  assert.match(await text(page, ".preview"), /1,000 nodes and 2,996 links/);
  await button(page, "Start from nothing").click();
  await shows(page.locator(".tile"), "Add at least two nodes");
});

test("a link's cost is shown, edited and checked", async (t) => {
  const page = await open(t, "view=edit&network=triangle&tab=edit-links");
  await button(page, "costs").click();
  const label = page.locator('.marks[data-link="1"]');
  await shows(label, "4");
  await type(page, "Cost of link s→a", "-1");
  assert.match(await text(page, ".fault"), /link 1: the cost must be 0 or a positive number/);
  await type(page, "Cost of link s→a", "2,5");
  await shows(label, "2.5");
  await page.waitForFunction(() => location.hash.includes("packed="));
  await page.reload();
  await settled(page);
  await shows(label, "2.5");
});
