// Finishes Trunk's output in dist/, in the two forms that www/loader.js reads.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** What the loader loads. The page's own scripts are named in index.html. */
const LOADED = ["page.js", "worker.js", "page_bg.wasm"];
const OWN_SCRIPT = /<script data-own id="([^"]+)" src="\1"><\/script>/g;

const page = readFileSync("dist/index.html", "utf8");

/** @returns {string} The site's page, whose links change whenever any of its files does. */
function versioned() {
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

/**
 * Compressed first, since base64 spoils what a host's gzip can do by a third.
 * @type {(name: string) => string}
 */
function encoded(name) {
  const content = gzipSync(readFileSync(`dist/${name}`), { level: 9 }).toString("base64");
  return `<script data-own id="${name}" type="application/gzip">${content}</script>`;
}

/** @returns {string} */
function oneFile() {
  return page
    .replace(OWN_SCRIPT, (_, name) => inline(name))
    .replace(/<\/body>\s*<\/html>\s*$/, (end) => LOADED.map(encoded).join("") + end);
}

writeFileSync("dist/index.html", versioned());
writeFileSync("dist/butterfly-lab.html", oneFile());
