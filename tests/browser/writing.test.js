// A lecturer writes a lesson in the page, and passes it on.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { scratch } from "../packages/support.js";
import {
  FILE,
  button,
  count,
  download,
  open,
  pack,
  painted,
  settled,
  shows,
  text,
  visit,
} from "./lab.js";

const source = (page) => page.getByRole("textbox", { name: "The lesson's Markdown" });
const openLessons = (page) => button(page.locator("header"), "Lessons").click();

async function begin(page) {
  await openLessons(page);
  await button(page, "Write a lesson from this moment").click();
  await page.waitForFunction(() => document.activeElement.matches("textarea"));
}

async function replace(page, before, after) {
  await source(page).fill((await source(page).inputValue()).replace(before, after));
  await painted(page);
}

test("a lesson is written from two moments, and opens from its hand-out with no network", async (t) => {
  const page = await open(t, "epsilon=0.3&step=4", { url: FILE });
  await begin(page);
  await page.keyboard.type("It takes ");
  const numbers = page.getByLabel("Quote a number…");
  const label = await numbers.locator("option", { hasText: /^phases = / }).innerText();
  const phases = label.split(" = ")[1];
  await numbers.selectOption({ label });
  await page.keyboard.type(" **phases**.");
  await shows(page.locator(".preview"), `It takes ${phases} phases.`);
  await page.locator(".preview svg.network").waitFor();
  await button(page, "Done").click();

  await visit(page, "view=relay&case=cross&step=2");
  await openLessons(page);
  await button(page, "Add this moment").click();
  await page.waitForFunction(() => document.activeElement.matches("textarea"));
  await button(page, "Add a question").click();
  await shows(page.locator(".preview .choices"), "The right answer");
  await replace(page, "My lesson", "Prices & <b>relays</b>");
  await shows(page.locator(".mistakes"), "No mistakes found");
  await button(page.locator("dialog"), "Share").click();
  const file = await download(page, button(page, "Save the hand-out"));
  const path = join(scratch(t), file.name);
  await file.saveAs(path);

  const student = await open(t, "", { url: pathToFileURL(path).href });
  await shows(student.locator(".lesson-head"), "Prices & <b>relays</b> 1 of 2");
  await shows(student.locator(".lesson-text"), `It takes ${phases} phases.`);
  await button(student, "Next").click();
  await student.locator("[data-part=phone-4]").waitFor();
  await button(student, "A wrong answer").click();
  assert.match(await text(student, ".feedback:visible"), /^Not quite\. The mistake/);
  await button(student, "Finish").click();
  await shows(student.locator(".lesson-list.own"), "Edit a copy");
});

test("a mistake is named by its line, on any page, and the text outlasts a reload", async (t) => {
  const page = await open(t);
  await begin(page);
  const written = readFileSync("tests/fixtures/lesson-v1.md", "utf8")
    .replace("{epsilon}", "{epsilom}")
    .replace("network: butterfly", "netwerk: butterfly");
  await source(page).fill(written);
  await shows(page.locator(".mistakes"), "Line 18: This scene has no number called “epsilom”");
  await page.getByRole("button", { name: /^Line 29: .*netwerk/ }).click();
  const selected = (field) => field.value.slice(field.selectionStart, field.selectionEnd);
  assert.equal(await source(page).evaluate(selected), "netwerk: butterfly");
  await page.reload();
  await openLessons(page);
  await button(page.locator("dialog"), "Edit").click();
  await painted(page);
  assert.equal(await source(page).inputValue(), written);
  const kept = () =>
    page.evaluate(
      () => Object.keys(localStorage).filter((name) => name.includes("/lesson/")).length,
    );
  assert.equal(await kept(), 1);
  const file = await download(page, button(page, "Save as a file"));
  assert.equal(String(file.bytes), written);
  await button(page, "Delete the lesson").click();
  assert.equal(await kept(), 1);
  await button(page, "Delete the lesson").click();
  await painted(page);
  assert.equal(await kept(), 0);
});

test("a saved lesson opens from its file, and travels in a link", async (t) => {
  const page = await open(t);
  await openLessons(page);
  await page.setInputFiles("dialog [type=file]", "tests/fixtures/lesson-v1.md");
  await shows(page.locator(".lesson-text"), /The lit link costs [\d.,]+, at/);
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link to this moment" }).inputValue();
  const student = await open(t, link.split("#")[1]);
  await shows(student.locator(".lesson-text"), await text(page, ".lesson-text p"));
});

test("where nothing can be stored, the editor says so and keeps the text", async (t) => {
  const init = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  };
  const page = await open(t, "", { init });
  await begin(page);
  await page.keyboard.type("Still here");
  await shows(page.locator("dialog [role=alert]"), "Save it as a file");
  await shows(page.locator(".preview"), "Still here");
});

test("someone else's lesson runs no script and loads nothing", async (t) => {
  const hostile = `# <img src=/a onerror=hit()>
## <script>hit()</script>
\`\`\`scene
point: x"]{} main{background:url(/b)} [x="
point: </style><img src=/c>
\`\`\`
<iframe src="/d"></iframe>

Text <img src=/e onerror=hit()> ![f](/f) [g](javascript:hit()) <https://example.org> *<b onclick=hit()>h</b>*

[i](javascript:hit())
`;
  const page = await open(t, "", {
    init: () => (window.hit = () => console.error("a script ran")),
  });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await visit(page, `own=${pack(hostile)}`);
  await shows(page.locator(".lesson-text"), "<script>hit()</script>");
  assert.equal(await count(page, ".lesson :is(img, script, iframe, a, b, .explore)"), 0);
  await button(page, "Share").click();
  await button(page, "Slides").click();
  await settled(page);
  assert.deepEqual(
    requests.filter((url) => !/^data:|\.js\?/.test(url)),
    [],
  );
});

test("a question that is added goes to the end of the page at the caret", async (t) => {
  const page = await open(t);
  await begin(page);
  await source(page).fill("# T\n\n## One\n\nFirst.\n\n## Two\n\nSecond.\n");
  await button(page, "Done").click();
  await openLessons(page);
  await button(page.locator("dialog"), "Edit").click();
  await page.waitForFunction(() => document.activeElement.matches("textarea"));
  await button(page, "Add a question").click();
  await shows(page.locator(".preview .choices"), "The right answer");
  await source(page).press("Control+Home");
  await button(page, "Add a question").click();
  await painted(page);
  assert.match(
    await source(page).inputValue(),
    /^# T\s+## One\s+First\.\s+Your question[^#]+## Two\s+Second\.\s+Your question[^#]+$/,
  );
});

test("Share names a lesson's mistakes, also those that only its solved scene shows", async (t) => {
  const page = await open(t);
  await begin(page);
  await page.keyboard.type("It takes {phasis} phases.");
  await button(page.locator("dialog"), "Share").click();
  await shows(page.locator("dialog [role=alert]"), /has a mistake.*no number called “phasis”/);
  await button(page.locator("dialog"), "Edit").click();
  await painted(page);
  await replace(page, "phasis", "phases");
  await button(page.locator("dialog"), "Share").click();
  await shows(page.locator("main .lesson-text"), /It takes \d+ phases/);
  assert.equal(await count(page, "dialog [role=alert]"), 0);
});
