// Turns Trunk's output in dist/ into the release, in the form that www/loader.js reads.
//
// The module and its glue are shipped as xz: a fifth smaller than gzip makes them, and
// just as small on hosts that compress nothing.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";

execFileSync("xz", ["--force", "--check=crc32", "--lzma2=preset=9e,dict=2MiB,lc=4,pb=0", "dist/page.js", "dist/page_bg.wasm"]);
copyFileSync("node_modules/xz-decompress/dist/package/xz-decompress.min.js", "dist/xz.js");
const page = readFileSync("dist/index.html", "utf8").replace("<title>", '<meta name="packed"><title>');
writeFileSync("dist/index.html", page);

/** @type {(name: string) => string} */
const embedded = (name) => `<script id="${name}" type="application/octet-stream">${readFileSync(`dist/${name}`, "base64")}</script>`;
const assets = ["page.js.xz", "page_bg.wasm.xz", "xz.js"].map(embedded).join("");
writeFileSync("dist/butterfly-lab.html", `${page.replace(/(<\/body>\s*)?(<\/html>\s*)?$/, "")}${assets}</body></html>\n`);
