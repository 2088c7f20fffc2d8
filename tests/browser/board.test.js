// The board and its puzzles, as a student and a lecturer use them.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { AUDITED, PICTURE, audit, cutOff, findings, overflowing } from "./faults.js";
import {
  FILE,
  LAPTOP,
  PHONE,
  button,
  clickLink,
  count,
  download,
  open,
  openFile,
  openView,
  pack,
  painted,
  part,
  press,
  rested,
  shareLink,
  shows,
  text,
  type,
  visit,
} from "./lab.js";
import { LANGUAGES } from "./scenes.js";
import { openSlides, slidePictures, textsOf } from "./svg.js";

const SMALL_PHONE = { ...PHONE, viewport: { width: 390, height: 664 } };
const PUZZLES = readdirSync("www/puzzles").map((file) => file.replace(/^\d+-\d+-|\.json$/g, ""));
const packet = (page, name) => part(page, "work").getByRole("button", { name });

async function listed(page, name) {
  await button(page.locator("header"), "Lessons").click();
  await button(page, "Puzzles").click();
  const words = await page.locator(".puzzle-list button", { hasText: name }).innerText();
  await press(page, "Escape");
  return words;
}

test("on a phone, seven taps solve the butterfly with nothing scrolled, and that is kept", async (t) => {
  const page = await open(t, "view=board&puzzle=butterfly", { ...SMALL_PHONE, url: FILE });
  for (const [link, names] of [
    [1, [/^a/]],
    [2, [/^b/]],
    [6, [/^a/, "+ b"]],
  ]) {
    await page.locator(`.marks[data-link="${link}"] .blank`).tap();
    await part(page, "work").getByRole("textbox").waitFor();
    await painted(page);
    assert.deepEqual(await cutOff(page, [PICTURE, "[data-part=work]"]), []);
    for (const name of names) await packet(page, name).tap();
  }
  await shows(
    part(page, "answer"),
    "Links where a mix is made: 1. No code over GF(2) needs fewer.",
  );
  assert.deepEqual(await cutOff(page, [PICTURE, "[data-part=answer]", ".sentence"]), []);
  await shows(part(page, "work"), "(a+b) + (a) = b");
  await button(page, "Next puzzle").tap();
  await shows(page.locator(".explanation h2"), "Crossing messages");
  await page.reload();
  assert.match(await listed(page, "2. The butterfly"), /✓/);
  assert.doesNotMatch(await listed(page, "Crossing"), /✓/);
});

test("to try another packet makes no sum, and the sum is urged once each has failed", async (t) => {
  const page = await open(t, "view=board&puzzle=butterfly&moves=1-10,2-01");
  await clickLink(page, 6);
  for (const [name, mix, urged] of [
    [/^b/, "b", []],
    [/^a/, "a", ["+ b"]],
    ["+ a", "", []],
  ]) {
    await packet(page, name).click();
    await rested(page);
    assert.equal(await part(page, "work").getByRole("textbox").inputValue(), mix);
    assert.deepEqual(await page.locator(".advice .primary").allInnerTexts(), urged);
  }
});

test("a position that someone else has solved, or the search, earns no mark", async (t) => {
  const page = await open(t, "view=board&puzzle=butterfly&moves=1-10,2-01,6-11");
  await shows(part(page, "answer"), "Solved");
  await button(page, "Start again").click();
  await button(page, "Is it possible?").click();
  await button(page, "Show a solution").click();
  await shows(part(page, "served"), "2 of 2");
  assert.doesNotMatch(await listed(page, "2. The butterfly"), /✓/);
  await visit(page, "view=board&puzzle=four-relays");
  await button(page, "Impossible here").click();
  await shows(part(page, "answer"), /Solved.*linear over GF\(2\)/);
  assert.match(await listed(page, "Four relays"), /✓/);
});

test("the keyboard alone writes a code, undoes it, and is told what follows", async (t) => {
  const page = await open(t, "view=board&network=butterfly&board-field=3");
  const heard = page.locator(".stage [role=status]");
  for (const [opener, mix] of [
    ["Set s→u", "a"],
    ["Next link", "b"],
    ["Next link", "a+2b"],
  ]) {
    await button(page, opener).press("Enter");
    await painted(page);
    await press(page, "Tab");
    await page.keyboard.type(mix);
    await press(page, "Enter");
  }
  await shows(heard, "w→x carries a+2b. Receivers served: 2 of 2");
  await shows(part(page, "work"), /subtract row 1 from row 2.*2b.*multiply row 2 by 2/);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await shows(heard, "move 1 of 3");
  await press(page, "Control+y");
  await clickLink(page, 3);
  await type(page, "What u→w carries", "b");
  await shows(page.getByRole("alert"), "u cannot make b: it holds only a.");
  const friend = await open(t, new URL(await shareLink(page)).hash.slice(1));
  await shows(friend.locator(".stage [role=status]"), "move 2 of 3: s→v carries b");
});

test("a long search shows its progress and can be stopped", async (t) => {
  const relays = ["1", "2", "3", "4", "5", "6"];
  const trios = relays.flatMap((a) => relays.flatMap((b) => relays.map((c) => a + b + c)));
  const receivers = trios.filter(([a, b, c]) => a < b && b < c);
  const symbols = ["m", "k", "l"];
  const puzzle = {
    ...{ version: 1, field: 5, symbols, keys: ["k", "l"], taps: 2 },
    nodes: [
      { id: "s", has: symbols },
      ...relays.map((id) => ({ id })),
      ...receivers.map((id) => ({ id, wants: ["m"] })),
    ],
    links: [
      ...relays.map((to) => ({ from: "s", to })),
      ...receivers.flatMap((to) => [...to].map((from) => ({ from, to }))),
    ],
  };
  const page = await open(t, `view=board&puzzle=${pack(JSON.stringify(puzzle))}`);
  await button(page, "Is it possible?").click();
  await part(page, "answer").getByRole("progressbar").waitFor();
  await button(page, "Stop").click();
  await button(page, "Run again").waitFor();
  assert.doesNotMatch(await part(page, "answer").innerText(), /No code|Yes/);
  await visit(page, "view=board&network=backbone");
  await shows(page.getByRole("alert"), "a cycle, A→B→A");
});

test("a lecturer types a network, sets a puzzle up, and passes it on without the solution", async (t) => {
  const page = await open(t, "view=edit", { url: FILE });
  await button(page.locator("header"), "Open").click();
  await page.getByRole("button", { name: "Draw a new network" }).click();
  await page.getByLabel("New links, one a line").fill("s u\ns v\nu t\nv t\nv v");
  await button(page, "Add the links").click();
  await shows(page.getByRole("alert"), "Line 5");
  await page.getByLabel("New links, one a line").fill("s u\ns v\nu t\nv t\nu v");
  await button(page, "Add the links").click();
  await openView(page, "Board");
  await button(page, "Set up").click();
  await type(page, "What s has", "m, k");
  await type(page, "What t wants", "m");
  await type(page, "Random keys", "k");
  await type(page, "Title", "<b>Mine</b> & *yours*");
  await clickLink(page, 1);
  await type(page, "What s→u carries", "m+k");

  const isUnsolved = async (student) => {
    await shows(student.locator(".explanation h2"), "<b>Mine</b> & *yours*");
    await shows(student.locator(".sentence"), "but the random key k");
    assert.ok(await button(student, "Undo").isDisabled());
    assert.ok(await button(student, "Redo").isDisabled());
    await student.locator('.marks[data-link="1"] .blank').waitFor();
  };
  await isUnsolved(await open(t, new URL(await shareLink(page)).hash.slice(1)));
  await button(page, "Share").click();
  const path = join(mkdtempSync(join(tmpdir(), "puzzle-")), "hand-out.html");
  await (await download(page, button(page, "Save the hand-out"))).saveAs(path);
  await isUnsolved(await open(t, "", { url: pathToFileURL(path).href }));
  const file = await download(page, button(page.getByRole("group", { name: "Puzzle" }), "JSON"));
  const student = await open(t);
  await openFile(student, file.name, file.bytes);
  await isUnsolved(student);
  await visit(student, "view=online");
  await student.reload();
  assert.match(await listed(student, "Mine"), /Puzzle: <b>Mine/);

  await button(page, "Homework").click();
  assert.ok(await page.getByRole("checkbox", { name: /Mine/ }).isChecked());
  await button(page, "Try it").click();
  await shows(page.locator(".quiz"), "Count modulo 2");
  assert.equal(await count(page, ".task [data-node]"), 4);
  await button(page, "Give up and show me").click();
  await button(page, "Go on").click();
  await shows(page.locator(".quiz h2"), "Question 2");
});

test("each move makes a slide, and the worksheet is about the puzzle", async (t) => {
  const page = await open(t, "view=board&puzzle=butterfly&moves=1-10,2-01,6-11");
  await openSlides(page);
  await page.getByRole("button", { name: /^Print/ }).waitFor();
  const slides = await Promise.all((await slidePictures(page)).map((svg) => textsOf(page, svg)));
  const counted = (word) => slides.map(({ whole }) => whole.filter((it) => it === word).length);
  assert.deepEqual(
    [counted("?"), counted("a+b")],
    [
      [3, 2, 1, 0],
      [0, 0, 0, 3],
    ],
  );
  await press(page, "Escape");
  await button(page, "Share").click();
  await button(page, "Worksheet").click();
  await shows(page.locator(".worksheet h1"), "The butterfly");
  assert.deepEqual([await count(page, ".worksheet li"), await count(page, "[data-node]")], [6, 7]);
});

test("every puzzle fits a laptop and a phone in every language, and the list passes axe", async (t) => {
  const { found, note } = findings();
  for (const screen of [LAPTOP, SMALL_PHONE]) {
    const page = await open(t, "view=board", { ...screen, ...AUDITED });
    for (const scene of LANGUAGES.flatMap((it) =>
      PUZZLES.map((key) => `puzzle=${key}&lang=${it}`),
    )) {
      await visit(page, `view=board&${scene}&focus=link-1`);
      note(
        scene,
        await overflowing(page),
        await cutOff(page, [".sentence", PICTURE, "[data-part=work]"]),
      );
    }
    await page.locator("header .lessons").click();
    await rested(page);
    note("the list", await audit(page, LAPTOP));
  }
  assert.deepEqual(found, []);
});

test("a lesson's task is judged as the reader acts, and a finished lesson is marked", async (t) => {
  const page = await open(t, "lesson=multicast-theorem");
  await clickLink(page, 1);
  await shows(
    page.locator(".task-note"),
    "cut a capacity of 1, and a rate of 1 still gets through",
  );
  await page.getByText("Choose from a list").click();
  await page.getByRole("checkbox", { name: "s→v" }).click();
  await shows(page.locator(".task-note.done"), "min cut");
  await visit(page, "lesson=sure-code&page=3");
  assert.doesNotMatch(await part(page, "mixes").innerText(), /safe|breaks/);
  await part(page, "mixes").getByRole("button", { name: "a ⊕ b" }).click();
  await shows(page.locator(".task-note.done"), "XOR");
  await visit(page, "lesson=storage&page=5");
  await button(page, "Finish").click();
  await page.locator(".lesson-entry", { hasText: "✓" }).waitFor();
  assert.match(await text(page, ".lesson-entry:has(.good)"), /^Disks that fail/);
  assert.equal(await count(page, ".lesson-entry .good"), 1);
});
