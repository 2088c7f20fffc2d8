// Starts the page and its workers from one compiled module.
//
// The site loads each file from beside the page, so that `script-src 'self' 'wasm-unsafe-eval'`
// allows it. The one-file page holds them in <script> elements whose ids are their names: its own
// scripts inline, and the rest in base64.
(() => {
  "use strict";

  /** A release marks its files with ?v=…, so that a cached glue never meets a newer module. */
  const VERSION = document.currentScript?.getAttribute("src")?.match(/\?.*/)?.[0] ?? "";
  /** A release names its gzipped module here; scripts/serve leaves the module as it is. */
  const GZIPPED = document.documentElement.dataset.gzippedModule;
  const MODULE = GZIPPED ?? "page_bg.wasm";
  const [GLUE, WORKER] = ["page.js", "worker.js"];
  const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

  /** @typedef {Map<string, Uint8Array<ArrayBuffer>>} Files The page's files by name. */

  /**
   * One of the messages of www/text/, in the reader's language if it is there.
   * @param {string} name
   * @returns {HTMLTemplateElement}
   */
  function template(name) {
    const asked = /[#?&]lang=([\w-]+)/.exec(location.href)?.slice(1) ?? [];
    const running = document.querySelector("main") ? [document.documentElement.lang] : [];
    const found = [...running, ...asked, ...navigator.languages, "en"]
      .map((tag) => document.getElementById(`${name}-${tag.split("-")[0].toLowerCase()}`))
      .find((element) => element !== null);
    return /** @type {HTMLTemplateElement} */ (found);
  }

  /**
   * Replaces the page by a message.
   * @param {string} name
   * @param {unknown} [cause]
   */
  function explain(name, cause = "") {
    const { content } = template(name);
    const message = document.importNode(content, true);
    message.querySelector("pre")?.append(String(cause));
    // A new element, since the page's own code may go on drawing into the old one.
    const app = Object.assign(document.createElement("div"), { id: "app" });
    app.append(message);
    document.getElementById("app")?.replaceWith(app);
  }

  /**
   * @param {Element} script A file in base64.
   * @returns {Uint8Array<ArrayBuffer>}
   */
  function unpack(script) {
    const text = atob(script.textContent ?? "");
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index += 1) bytes[index] = text.charCodeAt(index);
    return bytes;
  }

  /**
   * @param {string} name
   * @returns {Promise<Uint8Array<ArrayBuffer>>}
   */
  async function read(name) {
    const inside = document.querySelector(`script[id="${name}"]:not([src])`);
    if (inside) return unpack(inside);
    const response = await fetch(name + VERSION);
    if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  }

  /**
   * All that the page needs to run, and to write a hand-out.
   * @returns {Promise<Files>}
   */
  async function readAll() {
    const linked = Array.from(document.querySelectorAll("script[data-own][src]"), ({ id }) => id);
    const names = [MODULE, GLUE, WORKER, ...linked];
    const contents = await Promise.all(names.map(read));
    return new Map(names.map((name, index) => [name, contents[index]]));
  }

  /** @type {(files: Files, name: string) => string} */
  const text = (files, name) => new TextDecoder().decode(files.get(name));

  /**
   * @param {Files} files
   * @returns {Promise<WebAssembly.Module>}
   */
  async function compile(files) {
    const stored = new Blob([/** @type {BlobPart} */ (files.get(MODULE))]).stream();
    const plain = GZIPPED ? stored.pipeThrough(new DecompressionStream("gzip")) : stored;
    return WebAssembly.compile(await new Response(plain).arrayBuffer());
  }

  /** @type {() => boolean} */
  const isOneFile = () => document.getElementById(MODULE) !== null;

  /**
   * @param {Files} files
   * @returns {Promise<typeof wasm_bindgen>}
   */
  async function runGlue(files) {
    const script = document.createElement("script");
    if (isOneFile()) {
      // Run bare, the glue would work out its own URL, which throws in a srcdoc or blob: frame.
      script.text = `function butterflyGlue() {\n${text(files, GLUE)}\nreturn wasm_bindgen;\n}`;
      document.head.append(script);
      return butterflyGlue();
    }
    await new Promise((resolve, reject) => {
      script.onload = resolve;
      script.onerror = () => reject(new Error(`${GLUE} did not load`));
      script.src = GLUE + VERSION;
      document.head.append(script);
    });
    return wasm_bindgen;
  }

  /**
   * A page without an origin, as in a sandboxed frame, can start a worker only from a Blob.
   * @param {Files} files
   * @returns {string}
   */
  function workerUrl(files) {
    if (!isOneFile() && origin !== "null") return WORKER + VERSION;
    const parts = [text(files, GLUE), "\n", text(files, WORKER)];
    return URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
  }

  /** @type {(bytes: Uint8Array) => string} */
  const base64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

  /**
   * The one-file page, as scripts/lib/pack.js also writes it.
   * @param {HTMLElement} pristine The document before anything was drawn.
   * @param {Files} files
   * @param {string} fragment
   * @returns {string}
   */
  function handOut(pristine, files, fragment) {
    const page = /** @type {HTMLElement} */ (pristine.cloneNode(true));
    page.removeAttribute("data-scripted");
    page.querySelector("meta[name=start]")?.setAttribute("content", fragment);
    // This also drops what a host or the development server has added.
    for (const script of page.querySelectorAll("script:not([data-own])")) script.remove();
    for (const [name, bytes] of files) {
      const own = page.querySelector(`script[id="${name}"]`);
      if (!own) {
        const data = { id: name, type: "application/octet-stream", text: base64(bytes) };
        const script = Object.assign(document.createElement("script"), data);
        script.toggleAttribute("data-own");
        page.querySelector("body")?.append(script);
      } else if (own.hasAttribute("src")) {
        own.removeAttribute("src");
        own.textContent = text(files, name);
      }
    }
    return `<!doctype html>${page.outerHTML}`;
  }

  /** @returns {Promise<void>} */
  async function load() {
    if (typeof WebAssembly !== "object" || typeof DecompressionStream !== "function") {
      return explain("unsupported");
    }
    try {
      new WebAssembly.Module(EMPTY_MODULE);
    } catch (refusal) {
      return explain("forbidden", refusal);
    }
    const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
    const files = await readAll();
    const [module, start] = await Promise.all([compile(files), runGlue(files)]);
    const url = workerUrl(files);
    Object.assign(globalThis, {
      butterflyLoader: {
        /** @returns {Worker} */
        spawn() {
          const worker = new Worker(url);
          worker.postMessage(module);
          return worker;
        },
        fail: (/** @type {string} */ cause) => explain("failed", cause),
        start: () => document.querySelector("meta[name=start]")?.getAttribute("content") ?? "",
        handOut: (/** @type {string} */ fragment) => handOut(pristine, files, fragment),
      },
    });
    await start({ module_or_path: module });
  }

  // Until this is set, the page says that scripts do not run here.
  document.documentElement.toggleAttribute("data-scripted", true);
  document.addEventListener("securitypolicyviolation", (violation) => {
    if (violation.disposition === "enforce" && violation.effectiveDirective === "worker-src") {
      explain("forbidden", `Workers are refused by: ${violation.originalPolicy}`);
    }
  });
  document.addEventListener("DOMContentLoaded", () => {
    load().catch((cause) => explain("unserved", cause));
  });
})();
