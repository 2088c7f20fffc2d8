// The page on hosts that restrict it: it runs where it can, and says why where it cannot.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../scripts/lib/browsers.js";
import { serve } from "../../scripts/lib/server.js";

const STRICT = "script-src 'self' 'wasm-unsafe-eval'";
const INLINE = "script-src 'unsafe-inline' 'wasm-unsafe-eval'";
const [SITE, ONE_FILE] = ["index.html", "butterfly-lab.html"];

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

const policy = (directives) => ({ "content-security-policy": directives });

/** Serves the release with these headers, and gives the URL of one of its files. */
async function hosted(t, file, headers) {
  const server = await serve({ "/course/lab/": "dist" }, 0, headers);
  t.after(server.close);
  return `${server.origin}/course/lab/${file}`;
}

function saved(t, html) {
  const folder = mkdtempSync(join(tmpdir(), "hosting-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "page.html"), html);
  return pathToFileURL(join(folder, "page.html")).href;
}

const handOutFrom = async (t, page) =>
  saved(t, await page.evaluate(() => globalThis.butterflyLoader.handOut("")));

async function visit(t, url, options = {}) {
  const [page, faults] = [await browser.newPage(options), []];
  t.after(() => page.close());
  page.setDefaultTimeout(120_000);
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(url);
  return { page, faults };
}

/** The frame of a course page that is one <iframe> with these attributes. */
async function framed(t, attributes) {
  const { page } = await visit(
    t,
    saved(t, `<iframe width=1200 height=700 ${attributes}></iframe>`),
  );
  return page.frameLocator("iframe");
}

/** Only a worker can bring the page to this state. */
async function solves(page) {
  await page.locator("main[data-state=done]").waitFor();
  assert.ok((await page.locator("svg.network .node .body").count()) > 0);
}

async function says(page, heading) {
  await page.getByRole("alert").getByRole("heading", { name: heading }).waitFor();
  assert.equal(await page.getByRole("progressbar").count(), 0);
}

test(`the site runs under ${STRICT}, and so writes a hand-out that runs offline`, async (t) => {
  const site = await visit(t, await hosted(t, SITE, policy(STRICT)));
  await solves(site.page);
  const handOut = await visit(t, await handOutFrom(t, site.page), { offline: true });
  await solves(handOut.page);
  assert.deepEqual([...site.faults, ...handOut.faults], []);
});

test("the one-file page needs no unsafe-eval", async (t) => {
  const url = await hosted(t, ONE_FILE, policy(`${INLINE}; worker-src blob:`));
  const { page, faults } = await visit(t, url);
  await solves(page);
  assert.deepEqual(faults, []);
});

test("the site runs in a sandboxed frame, if its host lets any origin read it", async (t) => {
  const url = await hosted(t, SITE, { "access-control-allow-origin": "*" });
  await solves(await framed(t, `sandbox="allow-scripts" src="${url}"`));
});

test("the one-file page runs in a frame that has no URL of its own", async (t) => {
  const html = readFileSync(join("dist", ONE_FILE), "utf8");
  await solves(
    await framed(t, `srcdoc="${html.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`),
  );
});

for (const [file, directives, heading] of [
  [SITE, "script-src 'none'", "needs scripts"],
  [ONE_FILE, STRICT, "needs scripts"],
  [SITE, "script-src 'self'", "does not let Butterfly Lab run"],
  [SITE, `${STRICT}; worker-src 'none'`, "does not let Butterfly Lab run"],
  [ONE_FILE, INLINE, "does not let Butterfly Lab run"],
]) {
  test(`under ${directives}, ${file} says why it cannot run`, async (t) => {
    const { page } = await visit(t, await hosted(t, file, policy(directives)));
    await says(page, heading);
  });
}

test("a hand-out of a hand-out runs, whichever page the first came from", async (t) => {
  for (const file of [SITE, ONE_FILE]) {
    let { page } = await visit(t, await hosted(t, file, {}));
    for (let copies = 0; copies < 2; copies += 1) {
      await solves(page);
      ({ page } = await visit(t, await handOutFrom(t, page), { offline: true }));
    }
    await solves(page);
  }
});

test("a browser that cannot unpack the page is told that it is too old", async (t) => {
  const { page } = await visit(t, "about:blank");
  await page.addInitScript(() => delete window.DecompressionStream);
  await page.goto(await hosted(t, ONE_FILE, {}));
  await says(page, "cannot run in this browser");
});

test("a module that arrives cut short is reported, in the reader's language", async (t) => {
  const { page } = await visit(t, "about:blank", { locale: "zh-CN" });
  const body = readFileSync("dist/page_bg.bin").subarray(0, 300_000);
  await page.route(/\.bin/, (route) => route.fulfill({ body }));
  await page.goto(await hosted(t, SITE, {}));
  await says(page, "未能加载");
});

test("without scripts the page says so in every language, and with them in none", async (t) => {
  const url = await hosted(t, ONE_FILE, {});
  const { page } = await visit(t, url, { javaScriptEnabled: false });
  await says(page, "needs scripts");
  await says(page, "需要运行脚本");
  const running = (await visit(t, url)).page;
  await solves(running);
  assert.equal(await running.locator(".message:visible").count(), 0);
});

test("in a frame that forbids scripts, the site and a hand-out say so", async (t) => {
  const url = await hosted(t, SITE, {});
  await says(await framed(t, `sandbox src="${url}"`), "needs scripts");
  const { page } = await visit(t, url);
  await solves(page);
  const handOut = await handOutFrom(t, page);
  await says(await framed(t, `sandbox src="${handOut}"`), "needs scripts");
});

test("the site, the one-file page and a hand-out carry the licence notices", async (t) => {
  const { page } = await visit(t, await hosted(t, SITE, {}));
  await solves(page);
  const handOut = await handOutFrom(t, page);
  for (const url of [page.url(), await hosted(t, ONE_FILE, {}), handOut]) {
    const copy = (await visit(t, url)).page;
    const { text, elements } = await copy.locator("template#notices").evaluate(({ content }) => ({
      text: content.textContent,
      elements: content.childElementCount,
    }));
    assert.match(text, /^minilp [\d.]+ \(Apache-2.0\)\n(.+\n)*\s+Apache License/m);
    assert.match(text, /^yew [\d.]+ .*\n(.+\n)*\s*MIT License\s+Copyright .*Kolodin/m);
    assert.equal(elements, 0, "an address in angle brackets is text, not markup");
  }
});
