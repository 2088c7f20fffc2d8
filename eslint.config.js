import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["www/**"], languageOptions: { sourceType: "script", globals: globals.browser } },
  {
    files: ["www/loader.js", "www/worker.js"],
    // www/globals.d.ts describes these.
    languageOptions: {
      globals: { butterflyGlue: false, importScripts: false, wasm_bindgen: false },
    },
  },
  { files: ["www/snapshot.js"], languageOptions: { globals: { butterflyPaint: false } } },
  { files: ["www/fit.js"], languageOptions: { globals: { butterflySnapshot: false } } },
  { files: ["scripts/**", "npm/**"], languageOptions: { globals: globals.node } },
  // These hold code for Node.js and code that it sends to the browser.
  {
    files: ["benches/**", "tests/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
