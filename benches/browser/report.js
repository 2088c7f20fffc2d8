// Prints results as Markdown tables.

/** @type {(value: number) => string} */
export const round = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");
/** @type {(ms: number) => string} */
export const time = (ms) => (ms < 1000 ? `${round(ms)} ms` : `${round(ms / 1000)} s`);
/** @type {(bytes: number) => string} */
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
/** @type {(...cells: (string | number)[]) => void} */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @type {(title: string, ...names: string[]) => void} */
export function heading(title, ...names) {
  console.log(`\n### ${title}\n`);
  row(...names);
  console.log(`|${"---|".repeat(names.length)}`);
}
