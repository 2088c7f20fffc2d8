// Opens the built page for a test, and fails the test on any console error or outside request.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { launchChromium } from "../../scripts/lib/browsers.js";
import { serve } from "../../scripts/lib/server.js";

export const FILE = pathToFileURL(resolve("dist/butterfly-lab.html")).href;
export const LAPTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export const PHONES = [
  { ...PHONE, viewport: { width: 360, height: 640 } },
  { ...PHONE, viewport: { width: 390, height: 664 } },
  PHONE,
];

/** In milliseconds. It only ends a test that hangs, so it is ample for a slow and busy machine. */
const PATIENCE = 120_000;
const MOUNTS = { "/course/lab/": "dist", "/course/": "tests/browser/course" };

let browser, server;
before(async () => ([browser, server] = await Promise.all([launchChromium(), serve(MOUNTS)])));
after(async () => {
  await browser.close();
  server.close();
});

export const site = () => `${server.origin}/course/lab/`;
export const course = () => `${server.origin}/course/`;
export const native = (...words) =>
  JSON.parse(execFileSync("target/debug/butterfly-lab", [...words, "--json"]));

/** Runs in the page, and keeps the workers that owe it an answer in `busyWorkers`. */
function watchWorkers() {
  const busy = (window.busyWorkers = new Set());
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      for (const name of ["message", "error"]) this.addEventListener(name, () => busy.delete(this));
    }
    postMessage(message) {
      busy.add(this);
      super.postMessage(message);
    }
    terminate() {
      busy.delete(this);
      super.terminate();
    }
  };
}

/**
 * A fresh profile at `url`, by default the site. From a file, the network is off.
 * The page's own address stays `bare`, and so plays the opening, only if a test says so.
 * A test that provokes an error gives its pattern as `expected`.
 */
export async function open(
  t,
  fragment = "",
  { url = site(), init, ready = true, bare = false, expected, ...options } = {},
) {
  const context = await browser.newContext({
    ...LAPTOP,
    offline: url.startsWith("file:"),
    ...options,
  });
  const [page, faults] = [await context.newPage(), []];
  context.setDefaultTimeout(PATIENCE);
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  context.on("request", (request) => {
    const own = [url.split("#")[0], site(), "blob:", "data:"].some((prefix) =>
      request.url().startsWith(prefix),
    );
    if (!own) faults.push(`a request to ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(
      faults.filter((fault) => !expected?.test(fault)),
      [],
    );
  });
  await context.addInitScript(watchWorkers);
  if (init) await page.addInitScript(init);
  const moment = fragment || (!bare && [site(), FILE].includes(url) ? "v=1" : "");
  await page.goto(moment ? `${url}#${moment}` : url);
  if (ready) await rested(page);
  return page;
}

/** Waits for the run's own results. A reference such as λ* may come later. */
export const settled = (page) =>
  page.locator("main:is([data-state=done], [data-state=idle])").first().waitFor();

/** Waits until every worker has finished, and the page has not changed for two frames. */
export const rested = (page) =>
  page.evaluate(async (patience) => {
    const deadline = performance.now() + patience;
    let quietFrames = 0;
    const observer = new MutationObserver(() => (quietFrames = 0));
    observer.observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    while (quietFrames < 2) {
      if (performance.now() > deadline) throw new Error(`${location.hash} never comes to rest`);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const main = document.querySelector("main");
      const isDone = main && ["done", "idle", undefined].includes(main.dataset.state);
      quietFrames = isDone && window.busyWorkers.size === 0 ? quietFrames + 1 : 0;
      // To ask for every frame of a long wait would take the processor from the workers.
      if (quietFrames === 0) await new Promise((resolve) => setTimeout(resolve, 30));
    }
    observer.disconnect();
  }, PATIENCE);

export const part = (page, name) => page.locator(`[data-part=${name}]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const tile = (page, part) => page.locator(`.tile[data-part=${part}] strong`);
export const count = (page, selector) => page.locator(selector).count();
export const text = (page, selector) => page.locator(selector).first().innerText();

/** A network's or a lesson's text as a link holds it. */
export const pack = (text) => deflateSync(text).toString("base64url");

/** Waits until the element's text includes `expected`. */
export const shows = (locator, expected) => locator.filter({ hasText: expected }).first().waitFor();

/** Goes to another moment without a reload, as a link within the page does. */
export const follow = (page, fragment) =>
  page.evaluate(
    (fragment) =>
      new Promise((resolve) => {
        // The same fragment twice would be no change.
        history.replaceState(null, "", "#");
        addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = fragment;
      }),
    fragment,
  );

export const visit = (page, fragment) => follow(page, fragment).then(() => rested(page));

/**
 * Waits until the page has drawn all that has happened. After a slow rendering Yew goes on in a
 * timer, which input can overtake, and a picture is drawn a frame after its box is measured.
 */
export const painted = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame += 1) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
  });

export async function press(page, key) {
  await page.keyboard.press(key);
  await painted(page);
}

/** Opens a run from the top bar, through its menu if it is in one. */
export async function openView(page, title) {
  const menu = page.locator(".views details", { has: page.getByText(title, { exact: true }) });
  if ((await menu.count()) > 0) await menu.locator("summary").click();
  await button(page.locator(".views"), title).click();
}

export async function choose(menu, label) {
  await menu.selectOption({ label });
  await painted(menu.page());
}

export async function type(page, label, value) {
  const field = page.getByRole("textbox", { name: label, exact: true }).first();
  await field.fill(value);
  await field.press("Enter");
  await painted(page);
}

/** Clicks a link of the drawing on its line. */
export async function clickLink(page, number) {
  const { x, y } = await page.locator(`.link[data-link="${number}"]`).evaluate((line) => {
    const { x, y } = line
      .getPointAtLength(0.3 * line.getTotalLength())
      .matrixTransform(line.getScreenCTM());
    return { x, y };
  });
  await page.mouse.click(x, y);
  await painted(page);
}

export async function nodeSpot(page, number) {
  const box = await page.locator(`[data-node="${number}"] .body`).boundingBox();
  return [box.x + box.width / 2, box.y + box.height / 2];
}

export async function openFile(page, name, content) {
  await button(page, "Open").click();
  await page.setInputFiles("dialog [type=file]", {
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(content),
  });
}

export const openScenario = (page, scenario) =>
  openFile(page, "network.json", JSON.stringify({ version: 1, ...scenario }));

export async function download(page, trigger) {
  const [file] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return {
    name: file.suggestedFilename(),
    bytes: readFileSync(await file.path()),
    saveAs: (path) => file.saveAs(path),
  };
}

export async function shareLink(page) {
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: /^Link to/ }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

/** The drawing's markup, once the pointer is off it. */
export async function drawing(page) {
  await page.mouse.move(0, 0);
  await painted(page);
  return page.locator("svg.network").innerHTML();
}

/** The numbers of the links that the pipes matching `selector` are drawn on. */
export const linksOf = (page, selector) =>
  page
    .locator(`.pipes ${selector}`)
    .evaluateAll((pipes) =>
      pipes.map((pipe) =>
        Number(document.querySelector(`path.link[d="${pipe.getAttribute("d")}"]`).dataset.link),
      ),
    );
