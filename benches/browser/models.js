// The two linear programs that the peers are given.

/** @typedef {import("../../npm/index.js").Scenario} Scenario */
/** @typedef {{ terms: [number, number][], low: number, high: number }} Row */
/** @typedef {{ cost: number[], upper: number[], rows: Row[] }} Model A minimisation over variables from 0. */

/** @type {(model: Model, cost: number, upper: number) => number} */
const variable = (model, cost, upper) => (model.cost.push(cost), model.upper.push(upper) - 1);

/**
 * Adds a conceptual flow to each receiver, within the variables `actual`.
 * @param {Model} model
 * @param {Scenario} scenario
 * @param {Scenario["sessions"][number]} session
 * @param {number[]} actual
 * @param {Pick<Row, "terms" | "low">} rate What a receiver's inflow is balanced against.
 */
function addReceivers(model, scenario, session, actual, rate) {
  for (const receiver of session.receivers) {
    const balance = new Map(scenario.nodes.map(({ id }) => [id, /** @type {Row["terms"]} */ ([])]));
    scenario.links.forEach((link, index) => {
      const part = variable(model, 0, Infinity);
      model.rows.push({
        terms: [
          [actual[index], -1],
          [part, 1],
        ],
        low: -Infinity,
        high: 0,
      });
      balance.get(link.to)?.push([part, 1]);
      balance.get(link.from)?.push([part, -1]);
    });
    balance.delete(session.source);
    for (const [node, terms] of balance) {
      const { terms: more, low } = node === receiver ? rate : { terms: [], low: 0 };
      model.rows.push({ terms: [...terms, ...more], low, high: low });
    }
  }
}

/**
 * The oracle's problem. Its first variables are the links' shares.
 * @param {Scenario} scenario
 * @param {number} session
 * @param {number} size
 * @returns {Model}
 */
export function textbook(scenario, session, size) {
  const model = { cost: [], upper: [], rows: [] };
  const actual = scenario.links.map((link) =>
    variable(model, 1, Math.min(1, link.capacity / size)),
  );
  addReceivers(model, scenario, scenario.sessions[session], actual, { terms: [], low: 1 });
  return model;
}

/**
 * The compact LP, whose least cost is −λ*.
 * @param {Scenario} scenario
 * @returns {Model}
 */
export function compact(scenario) {
  /** @type {Model} */
  const model = { cost: [], upper: [], rows: [] };
  const lambda = variable(model, -1, Infinity);
  const loads = scenario.sessions.map((session) => {
    const actual = scenario.links.map(() => variable(model, 0, Infinity));
    addReceivers(model, scenario, session, actual, { terms: [[lambda, -session.demand]], low: 0 });
    return actual;
  });
  scenario.links.forEach((link, index) => {
    model.rows.push({
      terms: loads.map((actual) => [actual[index], 1]),
      low: -Infinity,
      high: link.capacity,
    });
  });
  return model;
}
