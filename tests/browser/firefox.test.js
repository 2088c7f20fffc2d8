import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { find } from "../../scripts/lib/browsers.js";

test(
  "in Firefox, the one-file page solves, steps, decodes and makes slides",
  { timeout: 180_000 },
  async (t) => {
    const browser = await puppeteer.launch({
      browser: "firefox",
      timeout: 0,
      executablePath: find("firefox"),
      defaultViewport: { width: 1280, height: 720 },
    });
    t.after(() => browser.close());
    const [page, faults] = [await browser.newPage(), []];
    // The test's own limit is the only one, since the machine may be busy.
    page.setDefaultTimeout(0);
    page.on("pageerror", (error) => faults.push(error.message));
    const shows = (selector, text) =>
      page.waitForFunction(
        (selector, text) => document.querySelector(selector)?.textContent.includes(text),
        {},
        selector,
        text,
      );
    await page.goto(pathToFileURL(resolve("dist/butterfly-lab.html")).href);
    await shows("[data-part=result]", "290 phases");
    await shows(".sentence", "found the bottleneck");
    await page.keyboard.press("End");
    await shows("[data-part=result]", "93.7%");
    await page.keyboard.press("Home");
    await shows(".place", "start");
    await page.keyboard.press("ArrowDown");
    await shows(".place", "phase 1 of 290");
    await shows("[data-part=explanation] h2", "A");
    for (const line of ["send", "find"]) {
      await page.keyboard.press("ArrowLeft");
      await shows(".code [aria-current]", line);
    }
    await page.waitForSelector(".pipes .dots");
    await page.click(".views > button:nth-child(3)");
    await shows("[data-part=acceptance]", "first fit196");
    await page.click(".views details:nth-child(1) summary");
    await page.click(".views details:nth-child(1) button:first-child");
    await shows(".work", "Tap a link");
    await page.click(".tools ::-p-text(Is it possible)");
    await shows(".answers", "it can be solved over GF(2)");
    await page.click(".views details:nth-child(1) summary");
    await page.click(".views details:nth-child(1) button:nth-child(2)");
    await shows(".receptions", "Hello, butterfly!");
    await page.click("header [aria-label=Share]");
    await page.click("dialog ::-p-text(Slides)");
    await shows(".slides-tools", "save them as PDF");
    const slide = await page.$eval(".slides img", async (image) => {
      await image.decode();
      return decodeURIComponent(image.src);
    });
    assert.match(slide, /class="pipes"/);
    assert.doesNotMatch(slide, /NaN|undefined/);
    assert.deepEqual(faults, []);
  },
);
