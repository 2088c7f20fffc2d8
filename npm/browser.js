// Browsers and bundlers fetch the module from beside this file.
import init from "./npm.js";

await init();

export { fptas, online, optimum, preset } from "./npm.js";
