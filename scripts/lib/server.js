// A static file server on the loopback address, for the tests and the benchmark.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".wasm": "application/wasm",
};

/**
 * @param {Record<string, string>} mounts Folders by the path, ending in a slash, at which they appear.
 * @param {number} [port] By default, any free one.
 * @param {Record<string, string>} [headers]
 * @returns {Promise<{ origin: string, close: () => void }>}
 */
export function serve(mounts, port = 0, headers = {}) {
  const server = createServer(async (request, response) => {
    try {
      const asked = decodeURIComponent((request.url ?? "/").split("?")[0]);
      const path = normalize(asked).replaceAll("\\", "/");
      const prefix = Object.keys(mounts).find((mount) => path.startsWith(mount));
      if (prefix === undefined) throw new Error("not mounted");
      const file = join(
        mounts[prefix],
        path.slice(prefix.length),
        path.endsWith("/") ? "index.html" : "",
      );
      const body = await readFile(file);
      response
        .writeHead(200, {
          "content-type": TYPES[extname(file)] ?? "application/octet-stream",
          ...headers,
        })
        .end(body);
    } catch {
      response.writeHead(404).end("not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({
        origin: `http://127.0.0.1:${address.port}`,
        close: () => server.close().closeAllConnections(),
      });
    });
  });
}

/** @returns {Promise<string>} A port for a program that must be told one. */
export async function freePort() {
  const server = await serve({});
  server.close();
  return new URL(server.origin).port;
}
