// Timing and summarising, in Node.js and in the browser.

/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/**
 * @template T
 * @param {() => T} work
 * @returns {{ ms: number, value: T }}
 */
export function timed(work) {
  const start = performance.now();
  const value = work();
  return { ms: performance.now() - start, value };
}
