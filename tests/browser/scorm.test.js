// The SCORM package, from the lecturer's dialog to the gradebook.
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { serve } from "../../scripts/lib/server.js";
import { scratch } from "../packages/support.js";
import { button, choose, download, open, shows } from "./lab.js";
import { installMoodle } from "./moodle.js";
import { answer, giveUp } from "./student.js";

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

async function exportPackage(t) {
  const lecturer = await open(t, "view=line");
  await button(lecturer, "Share").click();
  await button(lecturer, "Homework").click();
  await shows(lecturer.locator("dialog"), "For practice, not for exams");
  await choose(lecturer.getByRole("combobox", { name: "Questions" }), "4");
  return (await download(lecturer, button(lecturer, "Save the SCORM package"))).bytes;
}

/** The package, which the first test to need it saves for all. */
let zip;

/** A course system on a server of its own, with four questions on the lossy line imported. */
async function courseSystem(t, { hasClock = false } = {}) {
  zip ??= await exportPackage(t);
  const folder = scratch(t);
  mkdirSync(join(folder, "package"));
  unzip(zip, join(folder, "package"));
  const manifest = readFileSync(join(folder, "package/imsmanifest.xml"), "utf8");
  const [, launch] = /scormtype="sco" href="([^"]+)"/.exec(manifest);
  copyFileSync("node_modules/scorm-again/dist/scorm12.min.js", join(folder, "scorm12.js"));
  writeFileSync(
    join(folder, "index.html"),
    '<!doctype html><link rel="icon" href="data:,"><script src="scorm12.js"></script>',
  );
  const server = await serve({ "/": folder });
  t.after(server.close);
  // A launch in the `host` of an earlier one has the same browser's storage.
  return async (install, given, host) => {
    if (host) await host.reload();
    host ??= await open(t, "", { url: `${server.origin}/`, ready: false });
    // Before the package starts, which could not cancel a timer of the real clock's afterwards.
    if (hasClock) await host.clock.install();
    await host.evaluate(install, given);
    await host.evaluate((src) => {
      const frame = { src, width: 1200, height: 650 };
      document.body.append(Object.assign(document.createElement("iframe"), frame));
    }, `package/${launch}`);
    const close = () => host.evaluate(() => document.querySelector("iframe").remove());
    return { host, lab: host.frameLocator("iframe"), close };
  };
}

/** Launches the package in `scorm-again`, which keeps to the standard. */
async function standardCourse(t) {
  const launch = await courseSystem(t);
  const install = (cmi) => {
    window.API = new window.Scorm12API({ logLevel: 5 });
    window.API.loadFromJSON(cmi, "cmi");
  };
  return async (cmi) => {
    const { host, lab, close } = await launch(install, cmi);
    const report = () => ({
      isFinished: window.API.isTerminated(),
      ...window.API.renderCMIToJSONObject().cmi,
    });
    return { host, lab, leave: () => close().then(() => host.evaluate(report)) };
  };
}

const [SCORE, STATUS] = ["cmi.core.score.raw", "cmi.core.lesson_status"];

async function moodleCourse(t, options) {
  const launch = await courseSystem(t, options);
  return async (attempt = {}, earlier = undefined) => {
    const { host, lab, close } = await launch(installMoodle, attempt, earlier?.host);
    await lab.locator("main[data-state=done]").waitFor();
    const stored = () => host.evaluate(() => window.moodle.stored);
    return {
      host,
      lab,
      stored,
      network: (state) => host.evaluate((state) => (window.moodle.network = state), state),
      leave: () => close().then(stored),
    };
  };
}

const grade = (stored) => [stored[SCORE], stored[STATUS]];

test("the SCORM runtime receives the score, and the student resumes where they left off", async (t) => {
  const launch = await standardCourse(t);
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
  await shows(second.lab.locator(".score"), /75%.*3 of 4 right.*was sent to your course/);
  const { core } = await second.leave();
  assert.deepEqual(
    [core.lesson_status, core.score],
    ["completed", { raw: "75", min: "0", max: "100" }],
  );
});

test("a reloaded frame, whose session has ended, sends the student back to the course", async (t) => {
  const launch = await standardCourse(t);
  const { host, lab, leave } = await launch({ core: { student_id: "s-1" } });
  await answer(lab, 1, true);
  await host.evaluate(() => document.querySelector("iframe").contentWindow.location.reload());
  await shows(lab.getByRole("alert"), "Open the homework again from your course");
  assert.equal(await lab.locator(".quiz").count(), 0);
  assert.equal((await leave()).core.score.raw, "25");
});

test("a preview says that it does not count, and leaves the attempt and its numbers alone", async (t) => {
  const launch = await moodleCourse(t);
  const paper = async (lab) => {
    const questions = [];
    for (const number of [1, 2, 3, 4]) questions.push(await giveUp(lab, number));
    return questions.join();
  };
  const preview = await launch({ mode: "browse" });
  await shows(preview.lab.getByRole("alert"), "your answers do not count");
  const papers = [await paper(preview.lab)];
  assert.doesNotMatch(await preview.lab.locator(".score").innerText(), /course/);
  const stored = await preview.leave();
  assert.deepEqual(grade(stored), [undefined, "browsed"]);
  for (const attempt of [{ stored }, {}]) {
    const { lab, leave } = await launch(attempt, preview);
    papers.push(await paper(lab));
    assert.deepEqual(grade(await leave()), [0, "completed"]);
  }
  assert.equal(new Set(papers).size, 3);
});

test("a review shows the score that the course holds, and says that new answers do not count", async (t) => {
  const launch = await moodleCourse(t);
  const stored = { [SCORE]: "50", [STATUS]: "completed", "cmi.suspend_data": "1.7.1110" };
  const finished = await launch({ mode: "review", stored });
  await shows(finished.lab.locator(".score"), "Your course holds a score of 50%");
  stored["cmi.suspend_data"] = "1.7.11";
  const { lab, leave } = await launch({ mode: "review", stored }, finished);
  await shows(lab.getByRole("alert"), "these answers do not count");
  for (const number of [1, 2, 3, 4]) await answer(lab, number, true);
  await shows(lab.locator(".score"), /100%.*Your course holds a score of 50%/);
  assert.deepEqual(grade(await leave()), ["50", "completed"]);
});

test("opening the package gives no score, and lowers none", async (t) => {
  const launch = await moodleCourse(t);
  const look = await launch({ forcesCompleted: true });
  assert.deepEqual(grade(await look.leave()), [undefined, "incomplete"]);
  const { lab, leave } = await launch({ stored: { [SCORE]: "75", [STATUS]: "completed" } }, look);
  for (const number of [1, 2, 3, 4]) await answer(lab, number, number === 1);
  await shows(lab.locator(".score"), /25%.*Your course holds a score of 75%/);
  assert.deepEqual(grade(await leave()), ["75", "completed"]);
});

test("an answer that is lost unnoticed arrives with the next, even a wrong one", async (t) => {
  const { lab, network, stored } = await (await moodleCourse(t))();
  for (const number of [1, 2, 3, 4]) {
    await network(number === 3 ? "down" : "up");
    await answer(lab, number, number < 4);
  }
  await shows(lab.locator(".score"), /75%.*was sent to your course/);
  assert.deepEqual(grade(await stored()), [75, "completed"]);
});

for (const failure of ["refused", "given offline"]) {
  test(`a last answer that is ${failure} claims nothing, and is sent again by itself`, async (t) => {
    const { host, lab, network, stored } = await (await moodleCourse(t, { hasClock: true }))();
    const fail = (on) =>
      failure === "refused" ? network(on ? "refusing" : "up") : host.context().setOffline(on);
    for (const number of [1, 2, 3]) await answer(lab, number, true);
    await fail(true);
    await answer(lab, 4, true);
    await shows(lab.getByRole("alert"), "has not reached the course");
    assert.doesNotMatch(await lab.locator(".score").innerText(), /course/);
    await fail(false);
    await host.clock.fastForward("00:05");
    await shows(lab.locator(".score"), "was sent to your course");
    assert.deepEqual(grade(await stored()), [100, "completed"]);
  });
}

test("answers that never left the browser reach the course at the next launch", async (t) => {
  const launch = await moodleCourse(t);
  const first = await launch();
  await answer(first.lab, 1, true);
  await first.network("down");
  for (const number of [2, 3, 4]) await answer(first.lab, number, number < 4);
  const stored = await first.leave();
  assert.deepEqual(grade(stored), [25, "incomplete"]);
  const second = await launch({ stored }, first);
  await shows(second.lab.locator(".score"), "75%");
  assert.deepEqual(grade(await second.stored()), [75, "completed"]);
});

test("a package that finds no course system says so before its first question", async (t) => {
  const { lab } = await (await courseSystem(t))(() => {});
  await shows(lab.locator(".quiz h2"), "Question 1 of 4");
  await shows(lab.getByRole("alert"), "No course system was found, so your answers do not count");
});
