// The part of wasm-bindgen's generated glue that the two entry points use.
export { fptas, online, optimum, preset } from "./index.js";
export function initSync(options: { module: BufferSource | Uint8Array }): unknown;
export default function init(): Promise<unknown>;
