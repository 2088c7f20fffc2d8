// The benchmark's own networks: seeded backbones of any size.

/** @typedef {import("../../npm/index.js").Scenario} Scenario */
/** @typedef {{ nodes: number, edges: number, sessions: number, receivers: number }} Shape */

/**
 * Numbers in [0, 1) by Lehmer's generator.
 * @param {number} seed From 1.
 * @returns {() => number}
 */
export function seeded(seed) {
  let state = (seed * 69_621) % 2_147_483_647;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/**
 * Random points joined by a tree and then by the shortest further edges, each edge both ways.
 * @param {Shape} shape
 * @returns {Scenario}
 */
export function backbone(shape) {
  const random = seeded(1);
  /** @type {<T>(items: T[]) => T} */
  const pick = (items) => items[Math.floor(random() * items.length)];
  const nodes = Array.from({ length: shape.nodes }, (_, index) => ({
    id: `n${index}`,
    x: random(),
    y: random(),
  }));
  const pairs = nodes.flatMap((a, index) =>
    nodes.slice(0, index).map((b) => ({ a, b, length: Math.hypot(a.x - b.x, a.y - b.y) })),
  );
  pairs.sort((one, other) => one.length - other.length);
  const tree = new Map(pairs.toReversed().map((pair) => [pair.a, pair]));
  const edges = [...new Set([...tree.values(), ...pairs])].slice(0, shape.edges);
  const links = edges.flatMap(({ a, b }) => {
    const capacity = pick([40, 100, 400]);
    return [
      { from: a.id, to: b.id, capacity },
      { from: b.id, to: a.id, capacity },
    ];
  });
  const sessions = Array.from({ length: shape.sessions }, () => {
    const members = new Set();
    while (members.size <= shape.receivers) members.add(pick(nodes).id);
    const [source, ...receivers] = members;
    return { source, receivers, demand: pick([5, 10, 20]) };
  });
  return { version: 1, name: `generated-${shape.nodes}`, nodes, links, sessions };
}

/**
 * The same network with a demand of 1 to 20 from each of its first 100 nodes to each other one.
 * @param {Scenario} scenario
 * @returns {Scenario}
 */
export function withFullMatrix(scenario) {
  const ends = scenario.nodes.slice(0, 100).map(({ id }) => id);
  const sessions = ends.flatMap((source, i) =>
    ends.flatMap((receiver, j) =>
      i === j ? [] : [{ source, receivers: [receiver], demand: 1 + ((7 * i + 13 * j) % 20) }],
    ),
  );
  return { ...scenario, sessions };
}
