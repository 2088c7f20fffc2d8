// The benchmark's entry point; scripts/bench builds what it needs.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { launchChromium } from "../../scripts/lib/browsers.js";
import { serve } from "../../scripts/lib/server.js";
import { certified, oracles } from "./oracle-parts.js";
import { page } from "./page-parts.js";
import { backbone } from "./scenarios.js";
import { fptas, growth, inFreshPage, matrix, optimum } from "./solver-parts.js";

/** @typedef {import("../../npm/index.js").Scenario} Scenario */
/** @typedef {{ browser: import("playwright-core").Browser, origin: string, paper: Scenario, scenarios: Scenario[], connected: Scenario[], large: Scenario[] }} Bench */
/** @typedef {[family: string, size: number, sessions: number, receivers: number]} Order */

/** @type {Record<string, (bench: Bench) => Promise<void>>} */
const PARTS = { fptas, oracles, certified, optimum, matrix, page, growth };
const GENERATED = [
  { nodes: 28, edges: 41, sessions: 8, receivers: 4 },
  { nodes: 50, edges: 88, sessions: 20, receivers: 5 },
];
/** @type {Order[]} */
const CONNECTED = [
  ["hypercube", 5, 3, 8],
  ["hypercube", 6, 3, 8],
  ["torus", 8, 4, 8],
  ["fat tree", 8, 4, 8],
  ["grid", 12, 1, 3],
];
/** @type {Order[]} */
const LARGE = [
  ["random", 1000, 20, 5],
  ["torus", 31, 20, 5],
];
// Isolation gives the page a fine clock.
const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

/** @type {(file: string) => Scenario} */
const read = (file) => ({
  ...JSON.parse(readFileSync(resolve(process.env.CALLER ?? ".", file), "utf8")),
  name: basename(file, ".json"),
});

const { values, positionals } = parseArgs({
  options: { only: { type: "string" }, connected: { type: "string" } },
  allowPositionals: true,
});
const parts = values.only?.split(",") ?? Object.keys(PARTS);
const unknown = parts.find((part) => !(part in PARTS));
if (unknown !== undefined)
  throw new Error(`there is no part "${unknown}"; choose from ${Object.keys(PARTS).join(", ")}`);
const scenarios = positionals.length > 0 ? positionals.map(read) : GENERATED.map(backbone);

const mounts = {
  "/site/": "dist",
  "/bench/": "benches/browser",
  "/module/": "target/wasm/bench",
  "/peers/": "node_modules",
};
const [{ origin, close }, browser] = await Promise.all([
  serve(mounts, 0, ISOLATED),
  launchChromium(),
]);
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  const paper = await inFreshPage({ browser, origin }, "preset", "extended-butterfly");
  /** @type {(orders: Order[]) => Promise<Scenario[]>} */
  const generate = (orders) =>
    Promise.all(orders.map((order) => inFreshPage({ browser, origin }, "generated", order)));
  const connected = values.connected?.split(",").map(read) ?? (await generate(CONNECTED));
  const bench = { browser, origin, paper, scenarios, connected, large: await generate(LARGE) };
  for (const part of parts) await PARTS[part](bench);
} finally {
  await browser.close();
  close();
}
