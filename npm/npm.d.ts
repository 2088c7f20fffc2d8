// The part of wasm-bindgen's generated glue that main.js uses.
export { fptas, online, optimum, preset } from "./index.js";
export function initSync(options: { module: BufferSource }): unknown;
