// The linear programs that the peers are given.

/** @typedef {import("../../npm/index.js").Scenario} Scenario */
/** @typedef {{ terms: [number, number][], low: number, high: number }} Row */
/** @typedef {{ cost: number[], upper: number[], rows: Row[] }} Model A minimisation over variables from 0. */

/** @type {(model: Model, cost: number, upper: number) => number} */
const variable = (model, cost, upper) => (model.cost.push(cost), model.upper.push(upper) - 1);

/**
 * What enters each node but the source, less what leaves it.
 * @param {Scenario} scenario
 * @param {number[]} flow The variables of the links.
 * @param {string} source
 * @returns {Map<string, Row["terms"]>}
 */
function balances(scenario, flow, source) {
  const balance = new Map(scenario.nodes.map(({ id }) => [id, /** @type {Row["terms"]} */ ([])]));
  scenario.links.forEach((link, index) => {
    balance.get(link.to)?.push([flow[index], 1]);
    balance.get(link.from)?.push([flow[index], -1]);
  });
  balance.delete(source);
  return balance;
}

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
    const parts = actual.map((share) => {
      const part = variable(model, 0, Infinity);
      model.rows.push({
        terms: [
          [share, -1],
          [part, 1],
        ],
        low: -Infinity,
        high: 0,
      });
      return part;
    });
    for (const [node, terms] of balances(scenario, parts, session.source)) {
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
 * Adds one flow from `source` that leaves λ times each of its unicasts' demands at the receiver.
 * @param {Model} model
 * @param {Scenario} scenario
 * @param {Scenario["sessions"]} unicasts All from one source.
 * @param {number} lambda
 * @returns {number[]} The variables of the links.
 */
function addCommodity(model, scenario, unicasts, lambda) {
  const flow = scenario.links.map(() => variable(model, 0, Infinity));
  const balance = balances(scenario, flow, unicasts[0].source);
  for (const [node, terms] of balance) {
    const here = unicasts.filter(({ receivers }) => receivers[0] === node);
    const demand = here.reduce((sum, session) => sum + session.demand, 0);
    model.rows.push({ terms: demand ? [...terms, [lambda, -demand]] : terms, low: 0, high: 0 });
  }
  return flow;
}

/**
 * The compact LP, whose least cost is −λ*. Unicasts are one commodity a source.
 * @param {Scenario} scenario
 * @returns {Model}
 */
export function compact(scenario) {
  /** @type {Model} */
  const model = { cost: [], upper: [], rows: [] };
  const lambda = variable(model, -1, Infinity);
  const multicasts = scenario.sessions.filter(({ receivers }) => receivers.length > 1);
  const loads = multicasts.map((session) => {
    const actual = scenario.links.map(() => variable(model, 0, Infinity));
    addReceivers(model, scenario, session, actual, { terms: [[lambda, -session.demand]], low: 0 });
    return actual;
  });
  for (const { id } of scenario.nodes) {
    const unicasts = scenario.sessions.filter(
      (it) => it.source === id && it.receivers.length === 1,
    );
    if (unicasts.length > 0) loads.push(addCommodity(model, scenario, unicasts, lambda));
  }
  scenario.links.forEach((link, index) => {
    model.rows.push({
      terms: loads.map((actual) => [actual[index], 1]),
      low: -Infinity,
      high: link.capacity,
    });
  });
  return model;
}
