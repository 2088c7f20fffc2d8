// Homework as a link: setting it, and doing it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PHONE, button, choose, clickLink, count, open, press, shows, text } from "./lab.js";
import { answer, giveUp } from "./student.js";

test("without a course system a link shows the score, and a reload is no second try", async (t) => {
  const lecturer = await open(t);
  await button(lecturer, "Share").click();
  await button(lecturer, "Homework").click();
  await lecturer.getByRole("checkbox", { name: "FPTAS" }).click();
  await shows(lecturer.locator("dialog [role=alert]"), "at least one topic");
  await lecturer.getByRole("checkbox", { name: "Lossy line" }).click();
  await choose(lecturer.getByRole("combobox", { name: "Questions" }), "4");
  const link = await lecturer.getByRole("textbox", { name: "Link for students" }).inputValue();
  const page = await open(t, link.split("#")[1]);
  await answer(page, 1, true);
  await button(page, "Give up and show me").click();
  await shows(page.locator(".quiz h2"), "Not quite");
  await page.reload();
  await answer(page, 3, true);
  await answer(page, 4, false);
  await shows(page.locator(".score"), /50%.*sent to nobody/);
  await button(page, "Try again with other numbers").click();
  await shows(page.locator(".quiz h2"), "Question 1 of 4");
});

test("every topic can be answered on a phone, and the browser computes the frozen numbers", async (t) => {
  const [link, progress, ...expected] = readFileSync("tests/fixtures/homework-v1.txt", "utf8")
    .trim()
    .split("\n");
  const page = await open(t, `${link}&student=${progress.split(".")[1]}`, PHONE);
  for (const [index, value] of expected.entries()) {
    await shows(page.locator(".quiz h2"), `Question ${index + 1} of 12`);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    if (value.startsWith("links")) {
      await clickLink(page, 1);
      assert.equal(await count(page, ".quiz [aria-checked=true]"), 1);
      await button(page, "Check").click();
    } else if (/true|false/.test(value)) {
      await button(page, value === "true" ? "Yes" : "No").click();
    } else {
      await page.getByRole("textbox", { name: "Your answer" }).fill(value);
      await button(page, "Check").click();
    }
    await button(page, "Go on").waitFor();
    assert.equal(await text(page, ".quiz h2"), value.startsWith("links") ? "Not quite" : "Right");
    await button(page, "Go on").click();
  }
  await page.locator(".score").waitFor();
});

test("the dialog sets the same assignment after it was tried, closed or reloaded", async (t) => {
  const page = await open(t);
  const link = () => page.getByRole("textbox", { name: "Link for students" }).inputValue();
  const begin = async () => {
    await button(page, "Share").click();
    await button(page, "Homework").click();
  };
  await begin();
  await page.getByRole("checkbox", { name: "Lossy line" }).click();
  await choose(page.getByRole("combobox", { name: "Questions" }), "4");
  const first = await link();
  await button(page, "Try it").click();
  await button(page, "Leave").click();
  assert.equal(await link(), first);
  await press(page, "Escape");
  await begin();
  assert.equal(await link(), first);
  await button(page, "Try it").click();
  await page.waitForURL(/homework=/);
  await page.reload();
  await button(page, "Leave").click();
  await begin();
  assert.equal(await link(), first);
});

for (const isAsleep of [false, true]) {
  test(`a second tab ${isAsleep ? "that slept " : ""}follows the first, and overwrites nothing`, async (t) => {
    const first = await open(t, "homework=1.4.9.line");
    const second = await first.context().newPage();
    if (isAsleep)
      await second.addInitScript(() =>
        addEventListener("storage", (event) => event.stopImmediatePropagation()),
      );
    await second.goto(first.url());
    await shows(second.locator(".quiz h2"), "Question 1 of 4");
    await first.bringToFront();
    for (const number of [1, 2, 3]) await answer(first, number, true);
    await giveUp(first, 4);
    await second.bringToFront();
    if (isAsleep) await button(second, "Give up and show me").click();
    await shows(second.locator(".score"), "75%");
    await first.reload();
    await shows(first.locator(".score"), "75%");
  });
}
