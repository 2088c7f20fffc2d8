// The package, for Node.js, browsers and bundlers alike.
//
// The module comes inside a script and starts at once. A file of its own would be lost by bundlers
// that move this one, and waiting for it would need a top-level await, which others refuse.
import base64 from "./module.js";
import * as solver from "./npm.js";

const binary = atob(base64);
solver.initSync({ module: new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at)) });

/** Why the module last panicked. */
let panic = "";
const listen = () => solver.onPanic((cause) => (panic = cause));
listen();

/**
 * Calls the module. A call that breaks off leaves its memory and stack in disorder,
 * so the next one gets a fresh instance.
 * @template Result
 * @param {() => Result} call
 * @returns {Result}
 */
function guarded(call) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
    const cause = panic || `${error.message}; it may have run out of memory`;
    panic = "";
    solver.__wbg_reset_state();
    listen();
    throw new Error(`the solver broke off: ${cause}`, { cause: error });
  }
}

/**
 * A copy in which a field that is undefined is absent, as it would be in JSON.
 * What is wrong with a value stays in it, for the solver to name.
 * @template T
 * @param {T} value
 * @param {number} depth How many levels to copy. Those below may hold anything, even cycles.
 * @returns {T}
 */
function defined(value, depth) {
  if (depth === 0 || typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return /** @type {T} */ (value.map((item) => defined(item, depth - 1)));
  // A Map, a Set or a Date keeps its content elsewhere than in fields.
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([name, field]) => [name, defined(field, depth - 1)]);
  return Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(value));
}

/** A scenario holds lists, which hold nodes, links and sessions. */
const SCENARIO_DEPTH = 3;

/**
 * @template Scenario, Options, Report
 * @param {(scenario: Scenario, options?: Options) => Report} solve
 * @returns {(scenario: Scenario, options?: Options) => Report}
 */
function lenient(solve) {
  return (scenario, options) =>
    guarded(() => solve(defined(scenario, SCENARIO_DEPTH), defined(options, 1)));
}

export const cheapest = lenient(solver.cheapest);
export const fptas = lenient(solver.fptas);
export const online = lenient(solver.online);
export const optimum = lenient(solver.optimum);
export const packets = lenient(solver.packets);
export const { preset } = solver;
