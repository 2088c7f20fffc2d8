import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  button,
  choose,
  clickLink,
  count,
  drawing,
  linksOf,
  native,
  open,
  painted,
  part,
  press,
  settled,
  shows,
  text,
  type,
  visit,
} from "./lab.js";

const TRIANGLE = "view=cheapest&network=triangle";
const title = (page) => page.locator(".explanation h2");

async function click(page, name) {
  await button(page, name).click();
  await painted(page);
  await settled(page);
}

test("the bounds close as the command's do, and each method opens at its first step", async (t) => {
  const page = await open(t, "view=cheapest&network=skutella&step=last");
  const [found] = native("cheapest", "skutella", "--method", "subgradient").sessions;
  const lower = Math.floor(100 * found.lower_bound) / 100;
  await shows(part(page, "interval"), `from ${lower} to ${Number(found.cost.toFixed(2))}`);
  await visit(page, `${TRIANGLE}&step=last`);
  await shows(part(page, "interval"), "the cheapest costs 9.");
  await click(page, "The proof");
  await shows(title(page), "is it cheapest?");
  await press(page, "End");
  assert.match(await text(page, ".working"), /ab\s+3\s+\+\s+ac\s+3\s+\+\s+bc\s+3\s+=[^]*9/);
  await click(page, "Against a tree");
  assert.equal(await count(page, "svg.network"), 2);
  await click(page, "Skutella's graph");
  await shows(part(page, "coded"), "Cheapest coded flow: 8.75");
});

test("greedy offers the network on which it misses", async (t) => {
  const page = await open(t, "view=cheapest&method=greedy&network=butterfly");
  await click(page, "See a network where greedy misses");
  await click(page, "Skip");
  await shows(title(page), "Greedy misses the best");
});

for (const outer of ["step=802&tab=links", "view=online&phi=4&step=401"]) {
  test(`Look inside ${outer} finds the same cost, and either Back returns to the step`, async (t) => {
    const page = await open(t, outer, { reducedMotion: "reduce" });
    const moment = async () => [await text(page, ".place"), await drawing(page)];
    const before = await moment();
    const cost = Number(await text(page, ".answer b"));
    await click(page, "Look inside");
    await shows(part(page, "interval"), `exact solver: ${cost}`);
    await page.goBack();
    await button(page, "Look inside").waitFor();
    await settled(page);
    assert.deepEqual(await moment(), before);
    await click(page, "Look inside");
    await page.reload();
    await page.getByRole("button", { name: "Back to" }).click();
    await button(page, "Look inside").waitFor();
    await settled(page);
    assert.deepEqual(await moment(), before);
  });
}

test("a dragged price makes the flow jump to another corner, and a bad one is refused", async (t) => {
  const page = await open(t, `${TRIANGLE}&method=try`);
  assert.equal(await count(page, ".extreme"), 4);
  await shows(page.locator(".extreme.best"), "costs 9");
  await page.getByRole("slider", { name: "Price of s→a" }).focus();
  await press(page, "End");
  await shows(page.locator(".extreme.best"), "costs 11");
  assert.ok(!(await linksOf(page, ".casing")).includes(1));
  await type(page, "Price of s→a, typed", "-3");
  await shows(page.getByRole("alert"), "at least 0");
  await click(page, "Reset");
  await shows(page.locator(".extreme.best"), "costs 9");
});

test("a step's prices can be changed in Try it, and had back", async (t) => {
  const page = await open(t, "step=802", { reducedMotion: "reduce" });
  await click(page, "Look inside");
  await click(page, "Try it");
  const before = await text(page, ".answer b");
  await page.getByRole("slider", { name: "Price of" }).focus();
  await press(page, "End");
  await shows(part(page, "prices"), "You changed a price");
  assert.notEqual(await text(page, ".answer b"), before);
  await click(page, "Reset");
  await shows(part(page, "prices"), "These are that step's prices");
  assert.equal(await text(page, ".answer b"), before);
});

test("the cheapest flow is pictured where room is short, and where it is on no corner", async (t) => {
  const phone = await open(t, `${TRIANGLE}&method=try`, PHONE);
  await shows(phone.locator(".polytope .best"), "costs 9");
  const page = await open(t, "view=cheapest&network=skutella&method=try");
  await shows(page.locator(".polytope .best"), "costs 8.75");
});

test("the last average is drawn without the slivers of early rounds", async (t) => {
  const page = await open(t, "view=cheapest&network=backbone&step=last");
  assert.equal((await linksOf(page, ".casing")).length, 3);
  assert.doesNotMatch(await text(page, ".stage"), /≈0/);
});

test("clicks build a flow, which is judged against the cheapest", async (t) => {
  const page = await open(t, `${TRIANGLE}&method=try&build=1`);
  for (const link of [1, 2, 4, 6]) await clickLink(page, link);
  await shows(title(page), "One receiver is still short");
  await clickLink(page, 8);
  await shows(title(page), "22.2% over the cheapest");
  for (const link of [1, 2, 4, 6, 8, 3, 3, 5, 5, 7, 7, 9, 9]) await clickLink(page, link);
  await shows(title(page), "You have found a cheapest flow");
});

test("the FPTAS's average moves in the polytope, whose axes can be chosen", async (t) => {
  const page = await open(t, "tab=corners&step=3&details=1");
  const point = () => page.locator(".solid .point").getAttribute("style");
  const first = await point();
  await press(page, "End");
  assert.notEqual(await point(), first);
  await choose(page.getByRole("combobox", { name: "Axis 3" }), "none");
  assert.equal(await count(page, ".face"), 1);
});
