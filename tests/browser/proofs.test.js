// The linear programs, a link's worth, and the inequalities that follow the sliders.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  clickLink,
  count,
  linksOf,
  open,
  part,
  rested,
  shows,
  text,
  tile,
  type,
} from "./lab.js";

test("a row or a variable lights its link or flow, and a tap on a link finds its row", async (t) => {
  const page = await open(t, "view=program&network=butterfly");
  const programs = part(page, "programs");
  await button(programs, "A.1").click();
  await shows(part(page, "explanation"), "Flow A.1");
  assert.ok((await count(page, ".pipes .dots")) >= 4);
  await clickLink(page, 6);
  await shows(programs.locator("[aria-pressed=true]"), "w→x");
  assert.equal(await count(page, ".twins [aria-pressed=true]"), 1);
  assert.deepEqual(await linksOf(page, ".dots"), []);
  await page.waitForURL(/link=6/);
  await page.reload();
  await shows(part(page, "explanation"), "Link w→x");
});

test("a wider link answers beside its promise, and only one does the lesson's task", async (t) => {
  const page = await open(t, "lesson=prices&page=12");
  await clickLink(page, 12);
  await shows(page.locator(".task-note"), "at most 3.3% more of the demands. Gained: 0.0%");
  await clickLink(page, 10);
  await shows(page.locator(".task-note.done"), "gained 3.3%");
  await button(page, "Leave the lesson").click();
  await type(page, "Wider by, in %, typed", "200");
  await shows(tile(page, "gain"), "+33.3%");
  await shows(tile(page, "promise"), "+66.7%");
});

test("an inequality and its chart follow the slider", async (t) => {
  for (const [link, field, value, before, after] of [
    ["lesson=fptas-proof&page=9", "Price step ε, typed", "0.2", "≤ 1.111", "≤ 1.250"],
    ["lesson=online-proof&page=3", "Strictness φ, typed", "2", "≤ 6.000", "≤ 3.000"],
  ]) {
    const page = await open(t, link);
    await shows(page.locator(".claim"), before);
    const chart = await page.locator(".proof .plot svg").innerHTML();
    await type(page, field, value);
    await shows(page.locator(".claim"), after);
    await rested(page);
    assert.notEqual(await page.locator(".proof .plot svg").innerHTML(), chart);
  }
});

test("with Details the pseudocode is the paper's, and the proofs are one tab", async (t) => {
  const page = await open(t, "step=4");
  assert.equal(await button(page, "Proof").count(), 0);
  await page.getByRole("switch", { name: "Details" }).click();
  await shows(page.locator(".code li").nth(1), "while");
  assert.equal(await count(page, ".code li:not(:has(math))"), 0);
  await button(page, "Proof").click();
  await button(page, "Lemma 1").click();
  await page.locator("[data-chart=lemma-1]").waitFor();
  assert.match(await text(page, ".tab-bar [aria-pressed=true]"), /Proof/);
});
