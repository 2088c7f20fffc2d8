// Finishes Trunk's output in dist/, in the two forms that www/loader.js reads.
//   node pack.js LEVEL, where LEVEL is xz's, such as -6
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";

/** What the loader loads. The page's own scripts are named in index.html. */
const LOADED = ["page.js", "worker.js", "page_bg.wasm.xz"];
const OWN_SCRIPT = /<script data-own id="([^"]+)" src="\1"><\/script>/g;
const DECOMPRESSOR = "node_modules/xz-decompress/dist/package/xz-decompress.min.js";

/** The module is most of the download, and xz makes it a quarter smaller than a host's gzip. */
function compressModule() {
  execFileSync("xz", [process.argv[2], "--check=crc32", "--force", "dist/page_bg.wasm"]);
  copyFileSync(DECOMPRESSOR, "dist/xz.js");
}

/** @returns {string} The messages of a page that cannot start, in the other languages. */
function translatedMessages() {
  const files = readdirSync("www/text")
    .filter((language) => language !== "en")
    .map((language) => `www/text/${language}/start.html`);
  return files
    .filter(existsSync)
    .map((file) => readFileSync(file, "utf8"))
    .join("");
}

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

compressModule();
const page = endingIn(readFileSync("dist/index.html", "utf8"), translatedMessages()).replace(
  "<script data-own",
  '<script data-own id="xz.js" src="xz.js"></script>$&',
);
writeFileSync("dist/index.html", versioned(page));
writeFileSync("dist/butterfly-lab.html", oneFile(page));
