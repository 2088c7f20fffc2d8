// The parts of the benchmark that are about the solver.
import { heading, megabytes, round, row, time } from "./report.js";
import { backbone, withFullMatrix } from "./scenarios.js";
import { median } from "./statistics.js";

/** @typedef {import("./main.js").Bench} Bench */
/** @typedef {typeof import("./solver.js")} Solver */

const COLD_RUNS = 5;
/** Milliseconds from which a run is timed once. */
const LONG = 2000;

/**
 * Calls a function of solver.js in a worker and browser context of its own, where no code is warm.
 * @template {keyof Solver} Name
 * @param {Pick<Bench, "browser" | "origin">} bench
 * @param {Name} name
 * @param {Parameters<Solver[Name]>[0]} argument
 * @returns {Promise<Awaited<ReturnType<Solver[Name]>>>}
 */
export async function inFreshPage({ browser, origin }, name, argument) {
  const page = await browser.newPage();
  await page.goto(`${origin}/bench/`);
  const started = page.evaluate(
    'void (globalThis.worker = new Worker("statistics.js", { type: "module" }))',
  );
  const [worker] = await Promise.all([page.waitForEvent("worker"), started]);
  const result = await worker.evaluate(
    `import("/bench/solver.js").then((solver) => solver.${name}(${JSON.stringify(argument)}))`,
  );
  await page.close();
  return /** @type {Awaited<ReturnType<Solver[Name]>>} */ (result);
}

/**
 * @param {Bench} bench
 * @param {Parameters<Solver["ours"]>[0]} call
 * @returns {Promise<ReturnType<Solver["ours"]>>} With the median time of several cold runs, or of one long one.
 */
export async function cold(bench, call) {
  const runs = [await inFreshPage(bench, "ours", call)];
  while (runs.length < COLD_RUNS && runs[0].ms < LONG)
    runs.push(await inFreshPage(bench, "ours", call));
  return { ...runs[0], ms: median(runs.map((run) => run.ms)) };
}

/** @type {(bench: Bench) => Promise<void>} */
export async function fptas(bench) {
  heading(
    "FPTAS",
    "scenario",
    "ε",
    "oracle calls",
    "ours, from cold",
    "ours, warm",
    "baseline",
    "HiGHS",
    "GLPK",
  );
  for (const { scenario, epsilon } of [
    { scenario: bench.paper, epsilon: 0.01 },
    ...bench.scenarios.map((scenario) => ({ scenario, epsilon: 0.2 })),
  ]) {
    const { ms } = await cold(bench, { name: "fptas", scenario, options: { epsilon } });
    const warm = await inFreshPage(bench, "warm", {
      name: "fptas",
      scenario,
      options: { epsilon },
    });
    const { calls, rivals } = await inFreshPage(bench, "oracles", { scenario, epsilon });
    const cells = Object.values(rivals).map((rival) => {
      const sample =
        rival.sampled < calls ? `, from ${rival.sampled.toLocaleString("en")} calls` : "";
      return `${time(rival.ms)}, **${round(rival.ms / ms)}×** cold, ${round(rival.ms / warm)}× warm (${rival.way}${sample})`;
    });
    row(scenario.name ?? "", epsilon, calls.toLocaleString("en"), time(ms), time(warm), ...cells);
  }
}

/** @type {(bench: Bench, title: string, scenarios: Bench["scenarios"]) => Promise<void>} */
async function besideHighs(bench, title, scenarios) {
  heading(title, "scenario", "sessions", "ours", "memory", "HiGHS on the compact LP");
  for (const scenario of scenarios) {
    const { ms, bytes, report } = await cold(bench, { name: "optimum", scenario, options: {} });
    const highs = await inFreshPage(bench, "highsOptimum", { scenario, lambda: report.lambda });
    row(
      scenario.name ?? "",
      scenario.sessions.length.toLocaleString("en"),
      time(ms),
      megabytes(bytes),
      `${time(highs.ms)}, **${round(highs.ms / ms)}×** (${highs.way})`,
    );
  }
}

/** @type {(bench: Bench) => Promise<void>} */
export const optimum = (bench) =>
  besideHighs(bench, "Exact optimum", [...bench.scenarios, ...bench.connected]);

/** @type {(bench: Bench) => Promise<void>} */
export const matrix = (bench) =>
  besideHighs(
    bench,
    "Exact optimum of a full demand matrix",
    [...bench.scenarios, ...bench.connected].map(withFullMatrix),
  );

/** @type {(bench: Bench) => Promise<void>} */
export async function growth(bench) {
  heading(
    "Growth",
    "scenario",
    "FPTAS at ε = 0.4, per iteration",
    "optimum",
    "online, per request",
    "most memory",
  );
  const base = { nodes: 40, edges: 70, sessions: 4, receivers: 3, requests: 100 };
  const changes = {
    base: {},
    "10× links": { nodes: 400, edges: 700 },
    "10× sessions": { sessions: 40 },
    "10× receivers": { receivers: 30 },
    "10× requests": { requests: 1000 },
  };
  /** @type {number[] | undefined} */
  let first;
  for (const [label, change] of Object.entries(changes)) {
    const shape = { ...base, ...change };
    const scenario = backbone(shape);
    const offline = await cold(bench, { name: "fptas", scenario, options: { epsilon: 0.4 } });
    const exact = await cold(bench, { name: "optimum", scenario, options: {} });
    const online = await cold(bench, {
      name: "online",
      scenario,
      options: { requests: shape.requests },
    });
    const figures = [
      offline.ms / offline.report.phases / shape.sessions,
      exact.ms,
      online.ms / online.report.requests,
      Math.max(offline.bytes, exact.bytes, online.bytes),
    ];
    const reference = (first ??= figures);
    row(
      label,
      ...figures.map(
        (figure, index) =>
          `${(index < 3 ? time : megabytes)(figure)} (${round(figure / reference[index])}×)`,
      ),
    );
  }
}
