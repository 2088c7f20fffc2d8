// Starts the page and its workers from one compiled module.
//
// The module and its glue come from beside the page or, in the one-file page,
// from <script> elements in base64. Workers start from a Blob, since file:// has
// no other way.
(() => {
  "use strict";

  /** @type {Map<string, Uint8Array<ArrayBuffer>>} Every file loaded, to go into a hand-out. */
  const assets = new Map();

  /**
   * Replaces the page by one of index.html's messages.
   * @param {string} template
   * @param {unknown} [cause]
   */
  function explain(template, cause = "") {
    const { content } = /** @type {HTMLTemplateElement} */ (document.getElementById(template));
    const message = document.importNode(content, true);
    message.querySelector("pre")?.append(String(cause));
    document.getElementById("app")?.replaceChildren(message);
  }

  /**
   * @param {string} name
   * @returns {Promise<Uint8Array<ArrayBuffer>>}
   */
  async function asset(name) {
    const inside = document.getElementById(name);
    let bytes;
    if (inside) {
      const text = atob(inside.textContent ?? "");
      bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
    } else {
      // The names never change, so a cached glue could meet a newer module.
      const response = await fetch(name, { cache: "no-cache" });
      if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
      bytes = new Uint8Array(await response.arrayBuffer());
    }
    assets.set(name, bytes);
    return bytes;
  }

  /**
   * The glue and the module: packed in a release, and plain under `trunk serve`.
   * @returns {Promise<BufferSource[]>}
   */
  async function program() {
    const names = ["page.js", "page_bg.wasm"];
    if (!document.querySelector("meta[name=packed]")) return Promise.all(names.map(asset));
    const [decoder, ...packed] = await Promise.all(["xz.js", ...names.map((name) => `${name}.xz`)].map(asset));
    /** @type {typeof import("xz-decompress")} */
    const xz = new Function(`${new TextDecoder().decode(decoder)}\nreturn globalThis["xz-decompress"];`)();
    return Promise.all(packed.map((bytes) => new Response(new xz.XzReadableStream(new Blob([bytes]).stream())).arrayBuffer()));
  }

  /**
   * The one-file page.
   * @param {HTMLElement} pristine The document before anything was drawn.
   * @param {string} fragment
   * @returns {string}
   */
  function handOut(pristine, fragment) {
    const page = /** @type {HTMLElement} */ (pristine.cloneNode(true));
    page.querySelector("meta[name=start]")?.setAttribute("content", fragment);
    for (const [name, bytes] of assets) {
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
    const [glueBytes, moduleBytes] = await program();
    const [glue, module] = [new TextDecoder().decode(glueBytes), await WebAssembly.compile(moduleBytes)];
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
        handOut: (/** @type {string} */ fragment) => handOut(pristine, fragment),
      },
    });
    /** @type {(options: { module_or_path: WebAssembly.Module }) => Promise<unknown>} */
    const start = new Function(`${glue}\nreturn wasm_bindgen;`)();
    await start({ module_or_path: module });
  }

  document.addEventListener("DOMContentLoaded", () => load().catch((cause) => explain("unserved", cause)));
})();
