import assert from "node:assert/strict";
import { test } from "node:test";
import { FILE, button, clickLink, download, drawing, native, nodeSpot, open, openFile, settled, shows, text, tile, type } from "./lab.js";

const prices = (page) => page.locator(".wires .line").evaluateAll((lines) => lines.map((line) => [getComputedStyle(line).stroke, line.getAttribute("d")]));

for (const [route, options] of [["HTTP under a sub-path", {}], ["file://", { url: FILE }]]) {
  test(`over ${route}, the page solves the paper's example exactly as the command does`, async (t) => {
    const [page, expected] = [await open(t, "", options), native("fptas", "extended-butterfly", "--epsilon", "0.1")];
    assert.match(await text(page, "[data-part=result]"), /λ = 0\.937\s+after 290 phases/);
    await button(page, "Share").click();
    const { steps } = JSON.parse((await download(page, button(page.getByRole("group", { name: "Trace" }), "JSON"))).bytes);
    const { phase, tight_lambda, upper_bound } = steps.at(-1);
    assert.deepEqual([phase, tight_lambda, upper_bound], [expected.phases, expected.tight_lambda, expected.upper_bound]);
  });

  test(`over ${route}, stepping changes the drawn prices and stepping back restores them`, async (t) => {
    const page = await open(t, "", options);
    const [start, startPrices] = [await drawing(page), await prices(page)];
    for (let line = 0; line < 4; line += 1) await page.keyboard.press("ArrowRight");
    assert.notDeepEqual(await prices(page), startPrices);
    assert.match(await text(page, ".code [aria-current]"), /^pe ← pe/);
    for (let line = 0; line < 4; line += 1) await button(page, "Back one line").click();
    assert.deepEqual([await drawing(page), await prices(page)], [start, startPrices]);
  });

  test(`over ${route}, a fast drag never blanks the page and ends on the last value's result`, async (t) => {
    const page = await open(t, "", options);
    await page.evaluate(() => {
      // A result for another ε than the slider's must be marked stale, and some result must be there.
      window.faults = [];
      new MutationObserver(() => {
        const shown = document.querySelector("[data-part=result] .tile-label")?.textContent.split("= ")[1];
        const [wanted, state] = [document.querySelector(".slider [type=text]").value, document.querySelector("main").dataset.state];
        if (!shown || (shown !== wanted && state !== "stale")) window.faults.push([shown, wanted, state]);
      }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
    });
    const box = await page.getByRole("slider", { name: "ε" }).boundingBox();
    await page.mouse.move(box.x + 0.2 * box.width, box.y + box.height / 2);
    await page.mouse.down();
    for (const share of [0, 1, 0, 0.4]) await page.mouse.move(box.x + share * box.width, box.y + box.height / 2, { steps: 12 });
    await page.mouse.up();
    await settled(page);
    const { lambda, phases } = native("fptas", "extended-butterfly", "--epsilon", await page.getByLabel("ε, typed").inputValue());
    assert.match(await text(page, "[data-part=result]"), new RegExp(`λ = ${lambda.toFixed(3)}\\s+after ${phases} phases`));
    assert.deepEqual([phases === 290, await page.evaluate(() => window.faults)], [false, []]);
  });
}

test("the keys move by line, iteration and phase, and play", async (t) => {
  const page = await open(t);
  const moves = [["ArrowDown", "phase 1 of 290 · session 1"], ["ArrowDown", "phase 1 of 290 · session 2"], ["Shift+ArrowRight", "phase 1 of 290"], ["Shift+ArrowRight", "phase 2 of 290"], ["End", "output"], ["PageUp", "phase 290 of 290"], ["Home", "start"]];
  for (const [key, place] of moves) {
    await page.keyboard.press(key);
    assert.equal(await text(page, ".place"), place);
  }
  await page.getByLabel("Speed").selectOption("6000");
  await page.getByLabel("Speed").blur();
  await page.keyboard.press("Space");
  await shows(page.locator(".sentence"), "Scaled down by 308.3");
  await button(page, "Play").waitFor();
});

test("a receiver shows its conceptual flow, and the table follows the drawing", async (t) => {
  const page = await open(t, "tab=links");
  await page.mouse.click(...(await nodeSpot(page, 8)));
  const dotted = await page.locator(".flows .dots").evaluateAll((paths) => paths.map((path) => path.getAttribute("d")).join(""));
  assert.equal(dotted.match(/M/g).length, 6);
  assert.ok((await page.locator(".shared").count()) > 0);
  await clickLink(page, 12);
  assert.equal(await page.locator("tr.lit").getAttribute("data-link"), "12");
  await page.locator("tr[data-link='3'] button").focus();
  assert.equal(await page.locator(".link.lit[data-link='3']").count(), 1);
});

test("a long run shows progress, can be stepped while it computes, and can be stopped", async (t) => {
  const page = await open(t, "epsilon=0.002", { ready: false });
  await page.getByRole("progressbar").waitFor();
  await page.keyboard.press("Shift+ArrowRight");
  assert.match(await text(page, ".place"), /^phase 1 of [\d,]+\+$/);
  await button(page, "Stop").click();
  await shows(page.locator(".progress"), "Stopped");
  await type(page, "ε, typed", "0.2");
  await shows(tile(page, "result"), "0.871");
});

test("a gap stops the run early", async (t) => {
  const page = await open(t, "epsilon=0.05");
  await page.getByRole("switch", { name: "Stop when certified" }).click();
  await shows(page.locator("[data-part=result]"), `stopped early, after ${native("fptas", "extended-butterfly", "--epsilon", "0.05", "--gap", "2").phases} phases`);
});

test("a parameter out of range and an unreachable receiver are explained", async (t) => {
  const page = await open(t);
  await type(page, "ε, typed", "7");
  assert.equal(await page.getByRole("alert").innerText(), "epsilon must be a number from 0.001 to 0.9, not “7”.");
  assert.equal(await tile(page, "result").innerText(), "λ = 0.937");
  await openFile(page, "apart.json", JSON.stringify({ version: 1, nodes: [{ id: "s" }, { id: "t" }], links: [{ from: "t", to: "s", capacity: 1 }], sessions: [{ source: "s", receivers: ["t"], demand: 1 }] }));
  await shows(page.locator("[data-part=optimum]"), "Session 1 needs a path of links from s to t.");
  await button(page, "FPTAS").click();
  await shows(page.getByRole("alert"), 'no path leads from the source "s" to the receiver "t"');
});

test("a failed worker is reported and replaced, and the settings stay", async (t) => {
  // A message that is no module makes the worker throw, as a trap in WebAssembly does.
  const init = () => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      postMessage.call(this, message instanceof WebAssembly.Module && !window.healthy ? "broken" : message);
    };
  };
  const page = await open(t, "epsilon=0.2", { init, ready: false });
  await shows(page.getByRole("alert"), "worker failed");
  await page.evaluate(() => (window.healthy = true));
  await button(page, "Run again").click();
  await shows(tile(page, "result"), "0.871");
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a browser without WebAssembly is told so", async (t) => {
  const page = await open(t, "", { init: () => delete window.WebAssembly, ready: false });
  assert.match(await page.getByRole("alert").innerText(), /needs WebAssembly/);
});

test("no number in the table of links is cut short", async (t) => {
  const page = await open(t, "step=4&tab=links");
  const clipped = await page.locator(".links td").evaluateAll((cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length);
  assert.deepEqual([clipped, await text(page, "tr[data-link='10'] td:nth-child(3)")], [0, "1.90×10⁻¹⁵"]);
});
