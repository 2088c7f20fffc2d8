// Folders outside the checkout, in which to install things as users do.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, encoding: "utf8", stdio: "pipe" });

export function scratch(t) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "butterfly-lab-")));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A JavaScript project that has installed the tarball, and holds these files. */
export function project(t, files) {
  const folder = scratch(t);
  for (const [name, text] of Object.entries({ "package.json": '{"type": "module"}', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  const tarball = readdirSync("dist").find((name) => name.endsWith(".tgz"));
  run(folder, "npm", "install", "--offline", "--no-audit", resolve("dist", tarball));
  return folder;
}
