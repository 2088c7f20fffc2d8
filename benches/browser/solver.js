// Times the solver and its rivals. Runs in a worker.
import { compact, textbook } from "./models.js";
import { median, timed } from "./statistics.js";

/** @typedef {import("../../npm/index.js").Scenario} Scenario */
/** @typedef {{ session: number, size: number, prices: number[] }} Call Our answer costs 1 at these prices. */
/** @typedef {(session: number, size: number) => import("./peers.js").Solver} Rival */
/** @typedef {{ ms: number, way: string, sampled: number }} Timing */

/** Milliseconds that one way of one rival may take; beyond it, the run is sampled. */
const BUDGET = 5000;
const WINDOWS = 8;

const modulePath = "/module/bench.js";
const lab = await import(modulePath);
const { memory } = await lab.default();

/**
 * One call of our own API, in a module that has run nothing before.
 * @param {{ name: string, scenario: Scenario | string, options: object }} call
 * @returns {{ ms: number, bytes: number, report: Record<string, number> }}
 */
export function ours({ name, scenario, options }) {
  const { ms, value } = timed(() => lab[name](scenario, options));
  return { ms, bytes: memory.buffer.byteLength, report: { ...value, flows: 0, utilization: 0 } };
}

/** @type {(name: string) => Scenario} */
export const preset = (name) => lab.preset(name);

/** @type {(order: import("./main.js").Order) => Scenario} */
export const generated = (order) => lab.generated(...order);

/**
 * What `rival` would take for all `calls`. A sample is several windows of
 * consecutive phases, each after one untimed phase, so warm starts work as in a whole run.
 * @param {string} name The rival, for an error message.
 * @param {Call[]} calls
 * @param {number} sessions
 * @param {Rival} rival
 * @returns {Omit<Timing, "way">}
 */
function replay(name, calls, sessions, rival) {
  const solvers = calls.slice(0, sessions).map(({ session, size }) => rival(session, size));
  /** @type {(from: number, phases: number) => number} */
  const run = (from, phases) => {
    const part = calls.slice(from * sessions, (from + phases) * sessions);
    const prices = part.map((call) => Float64Array.from(call.prices));
    const { ms, value } = timed(() =>
      part.map((call, index) => solvers[call.session](prices[index])),
    );
    // A rival may be less exact than we are, but never find a cheaper flow.
    const wrong = value.findIndex((cost) => !(cost >= 1 - 1e-6 && cost <= 1 + 1e-4));
    if (wrong >= 0)
      throw new Error(
        `the answers disagree at call ${from * sessions + wrong + 1}: ${name} finds ${value[wrong]} times our cost`,
      );
    return ms;
  };
  const phases = calls.length / sessions;
  const first = run(0, 1) / sessions;
  const probe = Math.min(phases - 1, Math.ceil(Math.min(60, BUDGET / first) / sessions));
  const affordable = (BUDGET * probe) / run(1, probe);
  if (affordable >= phases) return { ms: run(0, phases), sampled: calls.length };
  const stride = Math.max(2, Math.floor(phases / WINDOWS));
  const length = Math.min(stride - 1, Math.ceil(affordable / WINDOWS));
  let [ms, sampled] = [0, 0];
  for (let start = 0; start + length < phases; start += stride) {
    run(start, 1);
    ms += run(start + 1, length);
    sampled += length * sessions;
  }
  return { ms: (ms * calls.length) / sampled, sampled };
}

/** @type {(timings: Timing[]) => Timing} */
const fastest = (timings) => timings.toSorted((a, b) => a.ms - b.ms)[0];

/**
 * The baseline and the peers as the oracle of one FPTAS run.
 * @param {{ scenario: Scenario, epsilon: number, only?: string }} run `only` names one rival.
 * @returns {Promise<{ calls: number, rivals: Record<string, Timing> }>}
 */
export async function oracles({ scenario, epsilon, only }) {
  const { ORACLES } = await import("./peers.js");
  /** @type {Call[]} */
  const calls = lab.oracleCalls(scenario, epsilon);
  const baseline = new lab.Baseline(scenario);
  /** @type {(name: string, way: string, rival: Rival) => Timing} */
  const time = (name, way, rival) => ({
    way,
    ...replay(`${name} (${way})`, calls, scenario.sessions.length, rival),
  });
  /** @type {Record<string, Timing>} */
  const rivals = {};
  if (!only)
    rivals.baseline = time(
      "the baseline",
      "rebuilt",
      (session, size) => (prices) => baseline.cost(session, size, prices),
    );
  for (const [name, ways] of Object.entries(ORACLES)) {
    if (only && name !== only) continue;
    rivals[name] = fastest(
      Object.entries(ways).map(([way, make]) =>
        time(name, way, (session, size) => make(textbook(scenario, session, size))),
      ),
    );
  }
  return { calls: calls.length, rivals };
}

/**
 * HiGHS on the compact LP, not counting the time to write the LP down.
 * @param {{ scenario: Scenario, lambda: number }} problem
 * @returns {Promise<Timing>}
 */
export async function highsOptimum({ scenario, lambda }) {
  const { HIGHS_FROM_COLD } = await import("./peers.js");
  const model = compact(scenario);
  return fastest(
    Object.entries(HIGHS_FROM_COLD).map(([way, make]) => {
      const times = [];
      while (times.length < 5 && times.reduce((sum, ms) => sum + ms, 0) < BUDGET) {
        const solve = make(model);
        const { ms, value } = timed(() => solve(Float64Array.of(-1)));
        if (!(Math.abs(-value / lambda - 1) <= 1e-6))
          throw new Error(`the optima disagree: ${-value} and ${lambda}`);
        times.push(ms);
      }
      return { way, ms: median(times), sampled: 1 };
    }),
  );
}

/**
 * Our median time for a call once its code is compiled, as the rivals' is.
 * @param {Parameters<typeof ours>[0]} call
 * @returns {number}
 */
export function warm(call) {
  const runs = ours(call).ms < BUDGET ? 5 : 1;
  return median(Array.from({ length: runs }, () => ours(call).ms));
}
