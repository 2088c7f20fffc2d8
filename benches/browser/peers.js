// HiGHS and GLPK, each in every way that might be its fastest. Runs in a worker.

/** @typedef {import("./models.js").Model} Model */
/** @typedef {(costs: Float64Array) => number} Solver Takes the first variables' costs and gives the least cost. */
/** @typedef {Record<string, (model: Model) => Solver>} Ways */

/** @type {(path: string) => Promise<any>} */
const load = async (path) => (await import(`/peers/${path}`)).default();
/** @type {import("highs").Highs} */
const highs = await load("highs/build/highs.mjs");
/** @type {import("glpk.js/node").GLPK} Its synchronous build saves the messages that its default one sends to a worker. */
const glpk = await load("glpk.js/dist/glpk.js");

/**
 * A model that stays in HiGHS's memory, so that each solve starts from the last basis.
 * @param {Record<string, string | number>} options
 * @returns {(model: Model) => Solver}
 */
const persistent =
  (options) =>
  ({ cost, upper, rows }) => {
    const [terms, starts] = [rows.flatMap((row) => row.terms), [0]];
    for (const row of rows) starts.push(starts[starts.length - 1] + row.terms.length);
    const size = { numCols: cost.length, numRows: rows.length };
    const model = highs.createModel({
      ...size,
      colCost: cost,
      colLower: cost.map(() => 0),
      colUpper: upper,
      rowLower: rows.map((row) => row.low),
      rowUpper: rows.map((row) => row.high),
      matrix: {
        ...size,
        format: "csr",
        starts,
        indices: terms.map(([index]) => index),
        values: terms.map(([, value]) => value),
      },
    });
    model.options.set({ output_flag: false, ...options });
    return (costs) => {
      model.changeColsCost({ kind: "range", from: 0, to: costs.length - 1 }, costs);
      model.run();
      return model.getObjectiveValue();
    };
  };

/**
 * glpk.js keeps no model, so all that can be reused is the object that describes it.
 * @param {boolean} presol
 * @returns {(model: Model) => Solver}
 */
const rebuilt =
  (presol) =>
  ({ upper, rows }) => {
    /** @type {(index: number, coef: number) => { name: string, coef: number }} */
    const term = (index, coef) => ({ name: `x${index}`, coef });
    const subjectTo = rows.map(({ terms, low, high }, index) => ({
      name: `r${index}`,
      vars: terms.map(([index, coef]) => term(index, coef)),
      bnds: { type: low === high ? glpk.GLP_FX : glpk.GLP_UP, lb: high, ub: high },
    }));
    const bounds = upper.flatMap((ub, index) =>
      ub < Infinity ? [{ name: `x${index}`, type: glpk.GLP_DB, lb: 0, ub }] : [],
    );
    return (costs) => {
      const objective = {
        direction: glpk.GLP_MIN,
        name: "cost",
        vars: Array.from(costs, (coef, index) => term(index, coef)),
      };
      return glpk.solve(
        { name: "flow", objective, subjectTo, bounds },
        { msglev: glpk.GLP_MSG_OFF, presol },
      ).result.z;
    };
  };

/** @type {Record<string, Ways>} */
export const ORACLES = {
  HiGHS: {
    "warm primal simplex": persistent({ presolve: "off", simplex_strategy: 4 }),
    "warm dual simplex": persistent({ presolve: "off", simplex_strategy: 1 }),
  },
  GLPK: { presolved: rebuilt(true), "not presolved": rebuilt(false) },
};

/** @type {Ways} */
export const HIGHS_FROM_COLD = {
  simplex: persistent({}),
  "interior point": persistent({ solver: "ipm", run_crossover: "off" }),
};
