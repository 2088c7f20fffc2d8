// The part of the benchmark that is about the page: its start, latency, frame rate and memory.
import { pathToFileURL } from "node:url";
import { heading, megabytes, row, time } from "./report.js";
import { median } from "./statistics.js";

/** @typedef {import("./main.js").Bench} Bench */
/** @typedef {import("playwright-core").Page} Page */
/** @typedef {typeof import("./probes.js")} Probes */

/** Notes the main thread's WebAssembly memory, which the page does not expose. Its module is the last to start. */
const SPY = `{
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...all) => (globalThis.instance = await instantiate(...all));
}`;

/** @type {(page: Page) => Promise<unknown>} */
const done = (page) => page.waitForSelector("main[data-state=done]", { timeout: 120_000 });

/**
 * @template {keyof Probes} Name
 * @param {Page} page
 * @param {Name} name
 * @param {Parameters<Probes[Name]>[0]} [argument]
 * @returns {ReturnType<Probes[Name]>}
 */
const probe = (page, name, argument) =>
  /** @type {ReturnType<Probes[Name]>} */ (
    page.evaluate(
      `import("/bench/probes.js").then((all) => all.${name}(${JSON.stringify(argument)}))`,
    )
  );

/** @type {(bench: Bench, fragment: string) => Promise<Page>} */
async function open({ browser, origin }, fragment) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(SPY);
  await page.goto(`${origin}/site/#${fragment}`);
  await done(page);
  return page;
}

/** @type {(page: Page, scenario: import("./main.js").Scenario) => Promise<void>} */
async function load(page, scenario) {
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await page.setInputFiles("[type=file]", {
    name: "network.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(scenario)),
  });
  await page.getByText("Opened").waitFor();
}

/** @type {(page: Page) => Promise<number>} The WebAssembly memory of the page and its workers, and the page's JavaScript heap. */
async function memory(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const workers = page
    .workers()
    .map((worker) => worker.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength"));
  const sizes = await Promise.all([
    page.evaluate("instance.exports.memory.buffer.byteLength"),
    ...workers,
  ]);
  return sizes.reduce(
    (/** @type {number} */ sum, size) => sum + Number(size),
    (await devtools.send("Runtime.getHeapUsage")).usedSize,
  );
}

/** @type {(count: number, value: (index: number) => number) => number[]} */
const values = (count, value) => Array.from({ length: count }, (_, index) => value(index));
/** @type {(index: number) => number} Every ε from 0.1 to 0.5 comes up, in a scattered order. */
const epsilon = (index) => (10 + ((index * 17 + 3) % 41)) / 100;

/** @type {(bench: Bench) => Promise<void>} */
async function sliders(bench) {
  heading(
    "Sliders, extended butterfly",
    "slider",
    "frames to the painted result",
    "solving, with the worker's round trip",
  );
  /** @type {[string, string, string, number[]][]} */
  const cases = [
    ["ε from 0.1 to 0.5", "", "epsilon", values(82, epsilon)],
    ["ε at 0.1 and 0.11", "", "epsilon", values(40, (index) => (index % 2 ? 0.1 : 0.11))],
    ["φ from 0.1 to 32", "view=online", "phi", values(102, (index) => ((index * 19) % 51) - 20)],
  ];
  for (const [label, fragment, part, values] of cases) {
    const page = await open(bench, fragment);
    const { frames, solving } = await probe(page, "slide", { part, values });
    row(label, frames, time(solving));
    await page.close();
  }
}

/** @type {(bench: Bench) => Promise<void>} */
async function playing(bench) {
  heading(
    "Playing and scrubbing, ε = 0.2",
    "scenario",
    "playing 1 step/s",
    "playing 60 steps/s",
    "a seek each frame",
    "longest task",
    "seek: start, middle, end",
  );
  for (const scenario of [bench.paper, ...bench.scenarios]) {
    const page = await open(bench, "epsilon=0.2&step=2");
    await load(page, scenario);
    await done(page);
    const rates = [];
    await page.getByRole("button", { name: "Play", exact: true }).click();
    for (const label of ["1 step/s", "60 steps/s"]) {
      await page.getByLabel("Speed").selectOption({ label });
      rates.push(await probe(page, "watch", { scrub: false }));
    }
    rates.push(await probe(page, "watch", { scrub: true }));
    const longest = Math.max(...rates.map((rate) => rate.longest));
    const seeks = (await probe(page, "seek")).map(time).join(", ");
    row(
      scenario.name ?? "",
      ...rates.map((rate) => `${Math.round(rate.fps)} fps`),
      longest ? time(longest) : "under 50 ms",
      seeks,
    );
    await page.close();
  }
}

/** @type {(bench: Bench) => Promise<void>} */
async function large(bench) {
  heading(
    "The page on large networks, greedy, until certified within 5%",
    "scenario",
    "to the result",
    "while solving",
    "longest task",
    "memory",
  );
  for (const scenario of bench.large) {
    const page = await open(bench, "oracle=greedy&gap=5");
    const start = performance.now();
    await load(page, scenario);
    const { fps, longest } = await probe(page, "watch", { scrub: false, untilDone: true });
    const ms = performance.now() - start;
    const task = longest ? time(longest) : "under 50 ms";
    row(
      scenario.name ?? "",
      time(ms),
      `${Math.round(fps)} fps`,
      task,
      megabytes(await memory(page)),
    );
    await page.close();
  }
}

/** @type {(bench: Bench) => Promise<void>} */
async function footprint(bench) {
  heading("Memory", "what", "size");
  const long = await open(bench, "epsilon=0.01");
  row("memory with the ε = 0.01 trace", megabytes(await memory(long)));
  await long.close();
  const page = await open(bench, "");
  for (const [moves, total] of [
    [100, "100"],
    [900, "1,000"],
  ]) {
    await probe(page, "slide", { part: "epsilon", values: values(Number(moves), epsilon) });
    row(`memory after ${total} slider moves`, megabytes(await memory(page)));
  }
  await page.close();
  const longest = await open(bench, "");
  await longest.getByLabel("ε, typed").fill("0.001");
  await longest.keyboard.press("Enter");
  await longest.getByText("this run's trace would take over").waitFor({ timeout: 300_000 });
  row("memory when the ε = 0.001 run is stopped as too long", megabytes(await memory(longest)));
  await longest.close();
}

/** @type {(bench: Bench) => Promise<void>} */
async function firstPicture({ browser, origin }) {
  heading("Time to the first picture", "page", "from", "time", "transferred");
  const slow = { offline: false, latency: 20, downloadThroughput: 10e6 / 8, uploadThroughput: -1 };
  for (const [name, source, url] of [
    ["the one-file page", "disk", pathToFileURL("dist/butterfly-lab.html").href],
    ["the site", "a 10 Mbit/s line", `${origin}/site/`],
  ]) {
    const times = [];
    let bytes = 0;
    while (times.length < 5) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      const devtools = await page.context().newCDPSession(page);
      await devtools.send("Network.enable");
      if (source !== "disk") await devtools.send("Network.emulateNetworkConditions", slow);
      bytes = 0;
      devtools.on("Network.loadingFinished", (file) => (bytes += file.encodedDataLength));
      await page.goto(url, { waitUntil: "commit" });
      const drawn = () => document.querySelector("svg.network .node") && performance.now();
      times.push(Number(await (await page.waitForFunction(drawn)).jsonValue()));
      await page.close();
    }
    row(name, source, time(median(times)), megabytes(bytes));
  }
}

/** @type {(bench: Bench) => Promise<void>} */
export async function page(bench) {
  await firstPicture(bench);
  await sliders(bench);
  await playing(bench);
  await large(bench);
  await footprint(bench);
}
