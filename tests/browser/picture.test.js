// What the picture shows, and what it keeps back until it is asked for.
import assert from "node:assert/strict";
import { test } from "node:test";
import { backbone } from "../../benches/browser/scenarios.js";
import { powersOfTen } from "./faults.js";
import {
  button,
  choose,
  count,
  linksOf,
  open,
  openScenario,
  part,
  settled,
  shows,
  site,
  text,
} from "./lab.js";

const details = (page) => page.getByRole("switch", { name: "Details" });
const show = (page, label) => choose(page.getByRole("combobox", { name: "Show" }), label);
const numbers = (page) => page.locator(".marks").allTextContents();

test("Details brings back the raw values, and is remembered both ways", async (t) => {
  const page = await open(t, "step=4");
  for (const isOn of [true, false]) {
    await details(page).click();
    assert.equal((await powersOfTen(page)).length > 0, isOn);
    assert.equal(
      (await page.locator(".code [aria-current]").textContent()).includes("pe←pe"),
      isOn,
    );
    // A new visit, whose address says nothing of Details.
    await page.goto("about:blank");
    await page.goto(`${site()}#step=4`);
    await settled(page);
    assert.equal(await details(page).isChecked(), isOn);
    assert.equal((await powersOfTen(page)).length > 0, isOn);
  }
});

test("a link carries one number, which the Show menu can pin", async (t) => {
  const page = await open(t, "step=3");
  for (const [label, onBottleneck] of [
    ["prices", "1.00"],
    ["the flow", "100"],
    ["loads", "100%"],
    ["capacities", "100"],
    ["link numbers", "#10"],
  ]) {
    await show(page, label);
    assert.deepEqual(
      await page.locator(".marks[data-link='10'] text").allTextContents(),
      [onBottleneck],
      label,
    );
    assert.equal(await count(page, ".marks .pill"), await count(page, ".marks"), label);
  }
});

test("the Show menu draws a min cut, for any receiver", async (t) => {
  const page = await open(t);
  assert.deepEqual(await linksOf(page, ".wall.cut"), []);
  await show(page, "a min cut");
  // The links 3→8 and 9→8, then 5→12 and 11→12.
  for (const [source, receiver, links] of [
    ["1", "8", [9, 14]],
    ["2", "12", [11, 17]],
  ]) {
    await choose(page.getByLabel("Receiver to cut off"), `to ${receiver}`);
    assert.deepEqual(await linksOf(page, ".wall.cut"), links);
    const cutOff = await page.locator(".node.cut-off .name").allTextContents();
    assert.deepEqual([cutOff.includes(receiver), cutOff.includes(source)], [true, false]);
    assert.match(await text(page, "[data-part=working] .answer"), /200/);
  }
});

test("the Show menu draws the trees of the best routing, together and alone", async (t) => {
  const page = await open(t, "network=butterfly");
  await show(page, "best routing");
  await shows(part(page, "working").locator(".answer"), "1.5");
  const colours = await page
    .locator(".pipes .strand")
    .evaluateAll((strands) => strands.map((strand) => getComputedStyle(strand).stroke));
  assert.equal(new Set(colours).size, 3);
  const trees = new Set();
  for (const number of [1, 2, 3]) {
    await choose(page.getByRole("combobox", { name: "Tree" }), `tree ${number}`);
    await shows(part(page, "explanation"), `Tree ${number} of 3`);
    const links = await linksOf(page, ".casing");
    assert.ok(links.length >= 4 && links.length < 9, `tree ${number} has the links ${links}`);
    trees.add(String(links));
  }
  assert.equal(trees.size, 3);
});

test("a crowded network recedes, and its labels come with zoom", async (t) => {
  const page = await open(t, "epsilon=0.5");
  await openScenario(page, backbone({ nodes: 50, edges: 88, sessions: 2, receivers: 2 }));
  await shows(page.locator(".notice"), "50 nodes");
  await settled(page);
  await show(page, "capacities");
  const far = (await numbers(page)).length;
  assert.ok(far < 176 / 4, `${far} of 176 links have a number`);
  for (let turn = 0; turn < 3; turn += 1) await button(page, "Zoom in").click();
  const near = await page.locator("svg.network").evaluate((svg) => {
    const frame = svg.getBoundingClientRect();
    const boxes = Array.from(svg.querySelectorAll(".marks"), (marks) =>
      marks.getBoundingClientRect(),
    );
    return boxes.filter(
      (box) =>
        box.left >= frame.left &&
        box.right <= frame.right &&
        box.top >= frame.top &&
        box.bottom <= frame.bottom,
    ).length;
  });
  assert.ok(near > far, `${near} numbers in view after the zoom, ${far} before`);
  await button(page, "Fit the network").click();
  assert.equal((await numbers(page)).length, far);
});
