// Node.js reads the module from disk.
import { readFileSync } from "node:fs";
import { initSync } from "./npm.js";

initSync({ module: readFileSync(new URL("npm_bg.wasm", import.meta.url)) });

export { fptas, online, optimum, preset } from "./npm.js";
