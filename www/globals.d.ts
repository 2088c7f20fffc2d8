/** What wasm-bindgen's generated glue, page.js, declares. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): unknown;
};

/** The one-file page's glue, which www/loader.js wraps in this function. */
declare function butterflyGlue(): typeof wasm_bindgen;

/** In workers only. */
declare function importScripts(url: string): void;

interface Window {
  /** The SCORM 1.2 runtime of a course system. */
  API?: ScormApi;
}

interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}
