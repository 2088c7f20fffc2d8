// Writes dist/butterfly-lab.html: the page with its glue and module inside, as www/loader.js reads them.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** @type {(name: string) => string} */
const embedded = (name) => {
  const packed = gzipSync(readFileSync(`dist/${name}`), { level: 9 }).toString("base64");
  return `<script id="${name}" type="application/octet-stream" data-gzip="yes">${packed}</script>`;
};

const page = readFileSync("dist/index.html", "utf8").replace(/(<\/body>\s*)?(<\/html>\s*)?$/, "");
writeFileSync("dist/butterfly-lab.html", `${page}${embedded("page.js")}${embedded("page_bg.wasm")}</body></html>\n`);
