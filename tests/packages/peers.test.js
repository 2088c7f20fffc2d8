// Other people's programs on what the command writes, and calling it as the manual says.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { test } from "node:test";
import loadHighs from "highs";
import { backbone, withFullMatrix } from "../../benches/browser/scenarios.js";
import { run, scratch } from "./support.js";

const highs = await loadHighs();
const lab = (...words) => run(".", "target/debug/butterfly-lab", ...words);

function assertSameOptimum(...input) {
  const { Status, ObjectiveValue } = highs.solve(lab("convert", ...input, "--to", "lp"));
  const { lambda } = JSON.parse(lab("optimum", ...input, "--json"));
  assert.equal(Status, "Optimal", input.join(" "));
  assert.ok(Math.abs(ObjectiveValue / lambda - 1) < 1e-6, `${input}: ${ObjectiveValue}, ${lambda}`);
}

function saved(t, scenario) {
  const file = join(scratch(t), "network.json");
  writeFileSync(file, JSON.stringify(scenario));
  return file;
}

test("HiGHS solves an exported model to the same λ", (t) => {
  for (const preset of ["extended-butterfly", "undirected-butterfly", "combination-5-3"]) {
    assertSameOptimum(preset);
  }
  const network = backbone({ nodes: 16, edges: 26, sessions: 3, receivers: 4 });
  const matrix = withFullMatrix(network);
  const mixed = { ...matrix, sessions: [...network.sessions, ...matrix.sessions] };
  for (const scenario of [network, matrix, mixed]) {
    assertSameOptimum(saved(t, scenario));
    assertSameOptimum(saved(t, scenario), "--direction", "shared");
  }
});

test("no name, and no rate in bit/s, upsets the model", (t) => {
  const names = ["End", "e1 + 2 x <= 3", "Subject To\\ 北京:", "-inf"];
  const [source, ...others] = names;
  const links = names.flatMap((from, index) =>
    names.slice(index + 1).map((to) => ({ from, to, capacity: 4e10 + 1e10 * index })),
  );
  const sessions = [{ source, receivers: others.slice(1), demand: 3e9 }];
  const nodes = names.map((id) => ({ id }));
  assertSameOptimum(saved(t, { version: 1, name: "a\nEnd", nodes, links, sessions }));
});

test("the manual's ten lines of Python solve a NetworkX graph", () => {
  const manual = readFileSync("docs/interfaces.md", "utf8");
  const [, promised, lines] = manual.match(/lines print (\S+):\s+```python\n([^]*?)\n```/);
  assert.ok(lines.split("\n").length <= 10);
  const env = { ...process.env, PATH: resolve("target/debug") + delimiter + process.env.PATH };
  const printed = execFileSync("python3", ["-c", lines], { env, encoding: "utf8", stdio: "pipe" });
  assert.equal(printed.trim(), promised);
});
