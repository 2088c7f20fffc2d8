// The parts of the benchmark that set the greedy oracle beside the exact one.
import { heading, megabytes, round, row, time } from "./report.js";
import { cold, inFreshPage } from "./solver-parts.js";

/** @typedef {import("./main.js").Bench} Bench */

/** Coarse enough for the slowest exact run to end within a minute. */
const EPSILON = 0.3;

/** @type {(share: number) => string} */
const percent = (share) => `${(100 * share).toFixed(1)}%`;

/** @type {(bench: Bench) => Promise<void>} */
export async function oracles(bench) {
  heading(
    `FPTAS on well-connected networks, ε = ${EPSILON}`,
    "scenario",
    "HiGHS, warm, a call",
    "exact: calls, time",
    "greedy: calls, time",
  );
  for (const scenario of bench.connected) {
    const run = { scenario, epsilon: EPSILON, only: "HiGHS" };
    const { calls, rivals } = await inFreshPage(bench, "oracles", run);
    const each = rivals.HiGHS.ms / calls;
    const cells = [];
    for (const oracle of ["exact", "greedy"]) {
      const options = { epsilon: EPSILON, oracle };
      const { ms, report } = await cold(bench, { name: "fptas", scenario, options });
      const made = report.phases * scenario.sessions.length;
      cells.push(`${made}, ${time(ms)}, **${round((each * made) / ms)}×**`);
    }
    row(scenario.name ?? "", `${time(each)} (${rivals.HiGHS.way})`, ...cells);
  }
}

/** @type {(bench: Bench) => Promise<void>} */
export async function certified(bench) {
  heading(
    "Greedy FPTAS at ε = 0.1, until certified within 5%",
    "scenario",
    "time",
    "phases",
    "proved gap",
    "memory",
  );
  for (const scenario of [...bench.scenarios, ...bench.connected, ...bench.large]) {
    const options = { oracle: "greedy", gap: 5 };
    const { ms, bytes, report } = await cold(bench, { name: "fptas", scenario, options });
    const gap = percent(report.upper_bound / report.tight_lambda - 1);
    row(scenario.name ?? "", time(ms), report.phases, gap, megabytes(bytes));
  }
}
