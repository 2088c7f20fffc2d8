// The part of wasm-bindgen's generated glue that main.js uses.
export { cheapest, fptas, online, optimum, packets, preset } from "./index.js";
export function initSync(options: { module: BufferSource }): unknown;
export function onPanic(tell: (cause: string) => void): void;
export function __wbg_reset_state(): void;
