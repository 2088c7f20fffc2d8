// Finishes Trunk's output in dist/, in the two forms that www/loader.js reads.
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { hostedAt } from "./preview.js";

/** Its name does not end in .gz, which some hosts take as an order to have the browser unpack it. */
const GZIPPED_MODULE = "page_bg.bin";
/** What the loader loads. The page's own scripts are named in index.html. */
const LOADED = ["page.js", "worker.js", GZIPPED_MODULE];
const OWN_SCRIPT = /<script data-own id="([^"]+)" src="\1"><\/script>/g;

/** @type {(page: string, markup: string) => string} */
const endingIn = (page, markup) => page.replace(/<\/body>\s*<\/html>\s*$/, (end) => markup + end);

/** @type {(page: string) => string} The site's page, whose links change with any of its files. */
function versioned(page) {
  const hash = createHash("sha256");
  const own = Array.from(page.matchAll(OWN_SCRIPT), ([, name]) => name);
  for (const name of [...own, ...LOADED]) hash.update(readFileSync(`dist/${name}`));
  const version = hash.digest("hex").slice(0, 12);
  return page.replace(OWN_SCRIPT, `<script data-own id="$1" src="$1?v=${version}"></script>`);
}

/** @type {(name: string) => string} */
function inline(name) {
  const code = readFileSync(`dist/${name}`, "utf8");
  if (/<\/script|<!--/i.test(code)) throw new Error(`${name} holds markup that ends a script`);
  return `<script data-own id="${name}">${code}</script>`;
}

/** @type {(name: string) => string} */
function encoded(name) {
  const content = readFileSync(`dist/${name}`).toString("base64");
  return `<script data-own id="${name}" type="application/octet-stream">${content}</script>`;
}

/** @type {(page: string) => string} */
function oneFile(page) {
  const inlined = page.replace(OWN_SCRIPT, (_, name) => inline(name));
  return endingIn(inlined, LOADED.map(encoded).join(""));
}

// Many hosts send a file as it is, and the first picture waits for the module.
writeFileSync(`dist/${GZIPPED_MODULE}`, gzipSync(readFileSync("dist/page_bg.wasm")));
rmSync("dist/page_bg.wasm");
const page = hostedAt(readFileSync("dist/index.html", "utf8"), process.env.SITE_URL).replace(
  "<html",
  `<html data-gzipped-module="${GZIPPED_MODULE}"`,
);
writeFileSync("dist/index.html", versioned(page));
writeFileSync("dist/butterfly-lab.html", oneFile(page));
