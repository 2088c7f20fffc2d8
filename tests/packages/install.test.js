// What users install, installed outside the checkout.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { run, scratch } from "./support.js";

/** The dependencies are built once for both routes, and without optimisation, to save minutes. */
function installAndSolve(folder, ...source) {
  const target = ["--target-dir", resolve("target/install")];
  const quick = ["--debug", "--config", "profile.dev.opt-level=0", ...target];
  // Cargo takes a checkout's files for unchanged, and would keep an earlier commit's messages.
  run(".", "cargo", "clean", "--package", "butterfly-lab", ...target);
  run(folder, "cargo", "install", "--locked", "--root", folder, ...quick, ...source);
  assert.deepEqual(readdirSync(join(folder, "bin")), ["butterfly-lab"]);
  const report = JSON.parse(
    run(folder, "bin/butterfly-lab", "fptas", "extended-butterfly", "--json"),
  );
  assert.deepEqual([report.lambda.toFixed(3), report.phases], ["0.937", 290]);
}

test("cargo installs the command from a git URL", (t) => {
  installAndSolve(scratch(t), "--git", pathToFileURL(resolve(".")).href, "butterfly-lab");
});

test("cargo installs the command from the packaged crate", (t) => {
  const folder = scratch(t);
  const unchecked = ["--locked", "--no-verify", "--allow-dirty"];
  run(".", "cargo", "package", "--package", "butterfly-lab", ...unchecked, "--target-dir", folder);
  const crate = readdirSync(join(folder, "package")).find((name) => name.endsWith(".crate"));
  run(folder, "tar", "xzf", join("package", crate));
  installAndSolve(folder, "--path", crate.replace(".crate", ""));
});
