// Starts the page and its workers from one compiled module.
//
// The module and its glue come from beside the page or, in the one-file page,
// from gzipped <script> elements. Workers start from a Blob, since file:// has
// no other way.
(() => {
  "use strict";

  const GLUE = "page.js";
  const MODULE = "page_bg.wasm";

  /**
   * Replaces the page by one of index.html's messages.
   * @param {string} template
   * @param {unknown} [cause]
   */
  function explain(template, cause = "") {
    const source = /** @type {HTMLTemplateElement} */ (document.getElementById(template));
    const message = document.importNode(source.content, true);
    message.querySelector("pre")?.append(String(cause));
    document.getElementById("app")?.replaceChildren(message);
  }

  /**
   * @param {string} name
   * @returns {Promise<Uint8Array<ArrayBuffer>>}
   */
  async function asset(name) {
    const inside = document.getElementById(name);
    let response;
    if (inside) {
      const text = atob(inside.textContent ?? "");
      const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
      const stream = new Blob([bytes]).stream();
      response = new Response(inside.dataset.gzip ? stream.pipeThrough(new DecompressionStream("gzip")) : stream);
    } else {
      // The names never change, so a cached glue could meet a newer module.
      response = await fetch(name, { cache: "no-cache" });
      if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
    }
    return new Uint8Array(await response.arrayBuffer());
  }

  /**
   * The one-file page.
   * @param {HTMLElement} pristine The document before anything was drawn.
   * @param {Record<string, Uint8Array>} assets
   * @param {string} fragment
   * @returns {string}
   */
  function handOut(pristine, assets, fragment) {
    const page = /** @type {HTMLElement} */ (pristine.cloneNode(true));
    page.querySelector("meta[name=start]")?.setAttribute("content", fragment);
    for (const [name, bytes] of Object.entries(assets)) {
      if (page.querySelector(`[id="${name}"]`)) continue;
      const script = Object.assign(document.createElement("script"), { id: name, type: "application/octet-stream" });
      script.textContent = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
      page.querySelector("body")?.append(script);
    }
    return `<!doctype html>${page.outerHTML}`;
  }

  /** @returns {Promise<void>} */
  async function load() {
    if (typeof WebAssembly !== "object") return explain("unsupported");
    const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
    const [glueBytes, moduleBytes] = await Promise.all([asset(GLUE), asset(MODULE)]);
    const glue = new TextDecoder().decode(glueBytes);
    const module = await WebAssembly.compile(moduleBytes);
    const boot = "\nonmessage = (event) => wasm_bindgen.initSync({ module: event.data });";
    const workerUrl = URL.createObjectURL(new Blob([glue, boot], { type: "text/javascript" }));
    Object.assign(globalThis, {
      butterflyLoader: {
        /** @returns {Worker} */
        spawn() {
          const worker = new Worker(workerUrl);
          worker.postMessage(module);
          return worker;
        },
        fail: (/** @type {string} */ cause) => explain("failed", cause),
        start: () => document.querySelector("meta[name=start]")?.getAttribute("content") ?? "",
        handOut: (/** @type {string} */ fragment) =>
          handOut(pristine, { [GLUE]: glueBytes, [MODULE]: moduleBytes }, fragment),
      },
    });
    /** @type {(options: { module_or_path: WebAssembly.Module }) => Promise<unknown>} */
    const start = new Function(`${glue}\nreturn wasm_bindgen;`)();
    await start({ module_or_path: module });
  }

  document.addEventListener("DOMContentLoaded", () => load().catch((cause) => explain("unserved", cause)));
})();
