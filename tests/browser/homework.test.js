// Homework, from the lecturer's dialog to the score in a real SCORM runtime.
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { serve } from "../../scripts/lib/server.js";
import { scratch } from "../packages/support.js";
import { PHONE, button, choose, clickLink, count, download, open, shows, text } from "./lab.js";

/** The package stores its files uncompressed, each behind a header of 30 bytes and its name. */
function unzip(zip, folder) {
  for (let at = 0; zip.readUInt32LE(at) === 0x04034b50;) {
    const [size, named, extra] = [
      zip.readUInt32LE(at + 18),
      zip.readUInt16LE(at + 26),
      zip.readUInt16LE(at + 28),
    ];
    const start = at + 30 + named + extra;
    writeFileSync(
      join(folder, zip.toString("utf8", at + 30, at + 30 + named)),
      zip.subarray(start, start + size),
    );
    at = start + size;
  }
}

/** A course system on a server of its own, with four questions on the lossy line imported. */
async function courseSystem(t) {
  const lecturer = await open(t, "view=line");
  await button(lecturer, "Share").click();
  await button(lecturer, "Homework").click();
  await shows(lecturer.locator("dialog"), "For practice, not for exams");
  await choose(lecturer.getByRole("combobox", { name: "Questions" }), "4");
  const { bytes } = await download(lecturer, button(lecturer, "Save the SCORM package"));
  const folder = scratch(t);
  mkdirSync(join(folder, "package"));
  unzip(bytes, join(folder, "package"));
  const manifest = readFileSync(join(folder, "package/imsmanifest.xml"), "utf8");
  const [, launch] = /scormtype="sco" href="([^"]+)"/.exec(manifest);
  copyFileSync("node_modules/scorm-again/dist/scorm12.min.js", join(folder, "scorm12.js"));
  writeFileSync(
    join(folder, "index.html"),
    '<!doctype html><link rel="icon" href="data:,"><script src="scorm12.js"></script>',
  );
  const server = await serve({ "/": folder });
  t.after(server.close);
  return async (cmi, { refuses = false } = {}) => {
    const host = await open(t, "", { url: `${server.origin}/`, ready: false });
    await host.evaluate(
      ([cmi, src, refuses]) => {
        window.API = new window.Scorm12API({ logLevel: 5 });
        window.API.loadFromJSON(cmi, "cmi");
        if (refuses) window.API.LMSCommit = () => "false";
        document.body.append(
          Object.assign(document.createElement("iframe"), { src, width: 1200, height: 650 }),
        );
      },
      [cmi, `package/${launch}`, refuses],
    );
    const leave = () =>
      host.evaluate(() => {
        document.querySelector("iframe").remove();
        return { isFinished: window.API.isTerminated(), ...window.API.renderCMIToJSONObject().cmi };
      });
    return { host, lab: host.frameLocator("iframe"), leave };
  };
}

/** Works a question on the lossy line out from what the screen says. */
async function solve(lab) {
  const prompt = await lab.locator(".quiz > p").first().innerText();
  const cells = await lab.locator(".quiz td").allInnerTexts();
  const passes = cells.map((loss) => 1 - parseFloat(loss) / 100);
  const numbers = prompt.match(/\d+/g)?.map(Number) ?? [];
  if (/next mix/.test(prompt)) return numbers[1] > numbers[2];
  if (passes.length > 0)
    return 100 * (/only pass/.test(prompt) ? passes.reduce((a, b) => a * b) : Math.min(...passes));
  const [held, all] = numbers.toSorted((a, b) => a - b);
  return /percent/.test(prompt) ? (100 * (all - held)) / all : all - held;
}

/** Answers the question with this `number`, reads the worked answer, and goes on. */
async function answer(lab, number, rightly) {
  await shows(lab.locator(".quiz h2"), `Question ${number} of 4`);
  const solution = await solve(lab);
  const asked = await lab.locator(".asked").innerText();
  assert.equal(/decimals/.test(asked), /percent|%/.test(asked), asked);
  if (typeof solution === "boolean") {
    await button(lab, solution === rightly ? "Yes" : "No").click();
  } else {
    await lab
      .getByRole("textbox", { name: "Your answer" })
      .fill(String(solution + (rightly ? 0 : 7)));
    await button(lab, "Check").click();
  }
  await shows(lab.locator(".quiz h2"), rightly ? "Right" : "Not quite");
  assert.notEqual(await lab.locator(".quiz > p").first().innerText(), "");
  await button(lab, "Go on").click();
}

async function giveUp(lab, number) {
  await shows(lab.locator(".quiz h2"), `Question ${number} of`);
  const question = await lab.locator(".quiz").innerText();
  await button(lab, "Give up and show me").click();
  await button(lab, "Go on").click();
  return question;
}

test("the SCORM runtime receives the score, and the student resumes where they left off", async (t) => {
  const launch = await courseSystem(t);
  const first = await launch({ core: { student_id: "s-1" } });
  await answer(first.lab, 1, true);
  await answer(first.lab, 2, false);
  await shows(first.lab.locator(".quiz h2"), "Question 3 of 4");
  const third = await first.lab.locator(".quiz").innerText();
  const midway = await first.leave();
  assert.deepEqual(
    [midway.isFinished, midway.core.lesson_status, midway.core.exit, midway.core.score.raw],
    [true, "incomplete", "suspend", "25"],
  );

  const second = await launch({
    core: { student_id: "s-1", entry: "resume" },
    suspend_data: midway.suspend_data,
  });
  await shows(second.lab.locator(".quiz h2"), "Question 3 of 4");
  assert.equal(await second.lab.locator(".quiz").innerText(), third);
  await answer(second.lab, 3, true);
  await answer(second.lab, 4, true);
  await shows(second.lab.locator(".score"), /75%.*3 of 4 right.*Your course has received/);
  const { core } = await second.leave();
  assert.deepEqual(
    [core.lesson_status, core.score],
    ["completed", { raw: "75", min: "0", max: "100" }],
  );
});

test("a reloaded frame, whose session has ended, sends the student back to the course", async (t) => {
  const launch = await courseSystem(t);
  const { host, lab, leave } = await launch({ core: { student_id: "s-1" } });
  await answer(lab, 1, true);
  await host.evaluate(() => document.querySelector("iframe").contentWindow.location.reload());
  await shows(lab.getByRole("alert"), "Open the homework again from your course");
  assert.equal(await lab.locator(".quiz").count(), 0);
  assert.equal((await leave()).core.score.raw, "25");
});

test("a course's students get different numbers, and hear of a runtime that refuses", async (t) => {
  const launch = await courseSystem(t);
  const papers = [];
  for (const student_id of ["s-1", "s-2", "s-1"]) {
    const { lab, host } = await launch({ core: { student_id } });
    papers.push([await giveUp(lab, 1), await giveUp(lab, 2), await giveUp(lab, 3)].join());
    await host.evaluate(() => (window.API.LMSCommit = () => "false"));
    await giveUp(lab, 4);
    await shows(lab.getByRole("alert"), "did not take your progress");
    assert.doesNotMatch(await lab.locator(".score").innerText(), /has received/);
  }
  assert.ok(papers[0] !== papers[1] && papers[0] === papers[2]);
});

test("a finished assignment that is opened again claims no receipt from a runtime that refuses", async (t) => {
  const launch = await courseSystem(t);
  const core = { student_id: "s-1" };
  const first = await launch({ core });
  for (const number of [1, 2, 3, 4]) await giveUp(first.lab, number);
  const { suspend_data } = await first.leave();
  const { lab } = await launch({ core, suspend_data }, { refuses: true });
  assert.doesNotMatch(await lab.locator(".score").innerText(), /has received/);
  await shows(lab.getByRole("alert"), "did not take your progress");
});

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
