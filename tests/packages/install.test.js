// What users install, installed outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { launchChromium } from "../../scripts/lib/browsers.js";
import { serve } from "../../scripts/lib/server.js";

const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, encoding: "utf8", stdio: "pipe" });
const native = (...words) => JSON.parse(run(".", "target/release/butterfly-lab", ...words, "--json"));

function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "butterfly-lab-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The dependencies are built once for both routes, and without optimisation, to save minutes. */
function installAndSolve(folder, ...source) {
  const quick = ["--debug", "--config", "profile.dev.opt-level=0", "--target-dir", resolve("target/install")];
  run(folder, "cargo", "install", "--locked", "--root", folder, ...quick, ...source);
  assert.deepEqual(readdirSync(join(folder, "bin")), ["butterfly-lab"]);
  const report = JSON.parse(run(folder, "bin/butterfly-lab", "fptas", "extended-butterfly", "--json"));
  assert.deepEqual([report.lambda.toFixed(3), report.phases], ["0.937", 290]);
}

test("cargo installs the command from a git URL", (t) => {
  installAndSolve(scratch(t), "--git", pathToFileURL(resolve(".")).href, "butterfly-lab");
});

test("cargo installs the command from the packaged crate", (t) => {
  const folder = scratch(t);
  run(".", "cargo", "package", "--locked", "--no-verify", "--allow-dirty", "--target-dir", folder);
  const crate = readdirSync(join(folder, "package")).find((name) => name.endsWith(".crate"));
  run(folder, "tar", "xzf", join("package", crate));
  installAndSolve(folder, "--path", crate.replace(".crate", ""));
});

test("npm installs the solver, with its types, for Node.js and the browser", async (t) => {
  const folder = scratch(t);
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  run(folder, "npm", "install", "--offline", "--no-audit", resolve("dist", readdirSync("dist").find((name) => name.endsWith(".tgz"))));
  writeFileSync(join(folder, "all.js"), 'export * from "butterfly-lab";');
  const { fptas, online, optimum, preset } = await import(pathToFileURL(join(folder, "all.js")));

  // Equal to the last bit, since a run must not depend on the platform.
  for (const name of ["extended-butterfly", "backbone"]) {
    assert.deepEqual(fptas(preset(name), { epsilon: 0.1 }), native("fptas", name, "--epsilon", "0.1"));
    assert.deepEqual(optimum(name, { routing: true }), native("optimum", name, "--routing"));
    assert.deepEqual(online(name, { phi: 4, shift: true, seed: 3 }), native("online", name, "--phi", "4", "--shift", "--seed", "3"));
  }
  const paper = preset("extended-butterfly");
  assert.throws(() => fptas(paper, { epsilon: NaN }), /ε must be a number from 0.001 to 0.9/);
  assert.throws(() => fptas(paper, { eps: 0.1 }), /no option "eps"/);
  assert.throws(() => online(paper, { seed: 1.5 }), /seed must be a whole number/);
  assert.throws(() => optimum({ ...paper, links: [{ from: "1", to: "x", capacity: 1 }] }), /link 1: there is no node "x"/);
  assert.throws(() => optimum(null), /not a scenario/);

  writeFileSync(join(folder, "typed.ts"), 'import { fptas } from "butterfly-lab";\nconst phases: number = fptas("butterfly").phases;\n// @ts-expect-error\nfptas("butterfly", { epsilon: "small" });\n');
  run(folder, resolve("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "typed.ts");

  writeFileSync(join(folder, "index.html"), "<!doctype html>");
  const [server, browser] = await Promise.all([serve({ "/": folder }), launchChromium()]);
  t.after(() => browser.close().then(server.close));
  const page = await browser.newPage();
  await page.goto(`${server.origin}/`);
  assert.equal(await page.evaluate('import("/node_modules/butterfly-lab/browser.js").then((lab) => lab.fptas("extended-butterfly").phases)'), 290);
});

test("the page is under 500 KB gzipped, as a site and as one file", () => {
  const size = (...names) => names.reduce((sum, name) => sum + gzipSync(readFileSync(join("dist", name)), { level: 9 }).length, 0);
  for (const bytes of [size("index.html", "page.js.xz", "page_bg.wasm.xz", "xz.js"), size("butterfly-lab.html")]) assert.ok(bytes < 500_000, `${bytes} bytes`);
});
