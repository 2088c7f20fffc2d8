// The page inside a course page, and at an address that is partly its host's.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  course,
  download,
  open,
  openView,
  painted,
  settled,
  shows,
  site,
  text,
  type,
} from "./lab.js";

const SANDBOX = 'sandbox="allow-scripts allow-same-origin"';

const frameOf = (fragment, attributes = "") =>
  `<iframe src="${site()}#${fragment}" width="1200" height="700" ${attributes}></iframe>`;

/** A long course page that ends with this <iframe>. */
async function embed(t, html, options = {}) {
  const host = await open(t, "", { url: course(), ready: false, ...options });
  const entries = await host.evaluate(() => history.length);
  await host.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), html);
  const lab = await (await host.waitForSelector("iframe")).contentFrame();
  await settled(lab);
  return { host, lab, entries };
}

/** Clicks without scrolling the button into view, as a real click would. */
const tap = (lab, name) => button(lab, name).dispatchEvent("click");

test("a lesson does not scroll its host, on load or as its pages turn", async (t) => {
  const { host, lab } = await embed(t, frameOf("lesson=prices&embed=1"));
  for (let number = 1; number <= 7; number += 1) {
    await shows(lab.locator(".lesson"), `${number} of`);
    await settled(lab);
    assert.equal(await host.evaluate(() => scrollY), 0, `page ${number}`);
    await tap(lab, number < 7 ? "Next" : "Leave the lesson");
  }
});

test("homework takes the focus only once the student is in its frame", async (t) => {
  const frame = frameOf("homework=1.2.5.line&student=1");
  const { host, lab } = await embed(t, frame);
  await lab.locator(".quiz").waitFor();
  await painted(lab);
  assert.notEqual(await host.evaluate(() => document.activeElement.tagName), "IFRAME");
  await button(lab, "Give up and show me").click();
  await lab.locator(".quiz:focus").waitFor();
});

test("a lesson and the views add nothing to their host's history", async (t) => {
  const { host, lab, entries } = await embed(t, frameOf("lesson=prices"));
  for (let turns = 0; turns < 3; turns += 1) await button(lab, "Next").click();
  await shows(lab.locator(".lesson"), "4 of");
  await openView(lab, "Online");
  await lab.waitForFunction(() => location.hash.includes("view=online"));
  assert.equal(await host.evaluate(() => history.length), entries);
});

test("the offered iframe line opens on the same moment, and allows full screen", async (t) => {
  const page = await open(t, "epsilon=0.2");
  await button(page, "Share").click();
  const line = await page.getByRole("textbox", { name: "For a course page" }).inputValue();
  // A frame of the host's own origin may go full screen without leave, so this one has another.
  const { lab } = await embed(t, line, { url: course().replace("127.0.0.1", "localhost") });
  assert.equal(await lab.getByLabel("ε, typed").inputValue(), "0.2");
  assert.equal(await lab.evaluate(() => document.fullscreenEnabled), true);
});

test("in a sandbox without forms, Predict's Check works", async (t) => {
  const { host, lab } = await embed(t, frameOf("network=butterfly&step=3&predict=1", SANDBOX));
  await lab.locator(".place").click();
  await host.keyboard.press("ArrowRight");
  await lab.getByRole("textbox", { name: "Your answer" }).fill("77");
  await button(lab, "Check").click();
  await shows(lab.locator(".quiz"), "Not quite");
});

test("in a sandbox without dialogs, Delete asks in the page, and deletes", async (t) => {
  const { lab } = await embed(t, frameOf("view=edit&network=butterfly", SANDBOX));
  await type(lab, "Name", "Mine");
  const entries = lab.getByRole("option", { name: /^Mine/ });
  for (const [answer, left] of [
    ["Keep it", 1],
    ["Delete it", 0],
  ]) {
    await button(lab, "Delete this network from the browser").click();
    await button(lab.getByRole("alert"), answer).click();
    assert.equal(await entries.count(), left, answer);
  }
});

test("where downloads are forbidden the page says so, and elsewhere it just saves", async (t) => {
  const forbidden = await embed(t, frameOf("", SANDBOX), {
    expected: /Download is disallowed/,
  });
  await button(forbidden.lab, "Share").click();
  await button(forbidden.lab, "Save the hand-out").click();
  await shows(forbidden.lab.getByRole("dialog").getByRole("alert"), "forbids downloads");

  const { host, lab } = await embed(
    t,
    frameOf("", 'sandbox="allow-scripts allow-same-origin allow-downloads"'),
  );
  await button(lab, "Share").click();
  assert.equal((await download(host, button(lab, "DOT"))).name, "extended-butterfly.dot");
  assert.equal(await lab.getByRole("alert").count(), 0);
});

test("no link holds the host's query until it is ticked in, and never the reader's theme", async (t) => {
  const page = await open(t, "epsilon=0.2", { url: `${site()}index.html?token=7&theme=dark` });
  const links = async () =>
    (
      await page.locator("dialog .copy input").evaluateAll((all) => all.map((it) => it.value))
    ).join();
  for (const dialog of ["Share", "Homework"]) {
    await button(page, dialog).click();
    await painted(page);
    assert.match(await links(), /index\.html#v=1/);
    assert.doesNotMatch(await links(), /token/);
    await page.getByRole("checkbox", { name: /in links/ }).click();
    await painted(page);
    assert.match(await links(), /index\.html\?token=7#v=1/);
    assert.doesNotMatch(await links(), /html#|theme/);
  }
});

test("a host's ?v=2 is not the version of our links, but #v=2 is", async (t) => {
  const page = await open(t, "", { url: `${site()}?v=2&epsilon=0.2` });
  assert.equal(await page.getByRole("alert").count(), 0);
  assert.equal(await page.getByLabel("ε, typed").inputValue(), "0.2");
  assert.match(await text(await open(t, "v=2"), "[role=alert]"), /version 2/);
});
