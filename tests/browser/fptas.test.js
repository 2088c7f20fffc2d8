import assert from "node:assert/strict";
import { test } from "node:test";
import {
  FILE,
  button,
  choose,
  clickLink,
  count,
  download,
  drawing,
  linksOf,
  native,
  nodeSpot,
  open,
  openFile,
  openView,
  painted,
  part,
  press,
  settled,
  shows,
  text,
  type,
  visit,
} from "./lab.js";

const prices = (page) =>
  page
    .locator(".pipes .wall")
    .evaluateAll((pipes) => pipes.map((pipe) => getComputedStyle(pipe).stroke));
const result = (page) => part(page, "result");
const EPSILON = /ε, typed/;

for (const [route, options] of [
  ["HTTP under a sub-path", {}],
  ["file://", { url: FILE }],
]) {
  test(`over ${route}, the page solves the paper's example exactly as the command does`, async (t) => {
    const [page, expected] = [
      await open(t, "step=last", options),
      native("fptas", "extended-butterfly", "--epsilon", "0.1"),
    ];
    assert.match(await result(page).innerText(), /290 phases.*99\.0%.*93\.7%/);
    await button(page, "Share").click();
    const { steps } = JSON.parse(
      (await download(page, button(page.getByRole("group", { name: "Trace" }), "JSON"))).bytes,
    );
    const { phase, tight_lambda, upper_bound } = steps.at(-1);
    assert.deepEqual(
      [phase, tight_lambda, upper_bound],
      [expected.phases, expected.tight_lambda, expected.upper_bound],
    );
  });

  test(`over ${route}, stepping changes the drawn prices and stepping back restores them`, async (t) => {
    // Without motion, a colour is never caught on its way.
    const page = await open(t, "", { ...options, reducedMotion: "reduce" });
    const [start, startPrices] = [await drawing(page), await prices(page)];
    for (let line = 0; line < 3; line += 1) await press(page, "ArrowRight");
    assert.notDeepEqual(await prices(page), startPrices);
    assert.match(await text(page, ".code [aria-current]"), /^raise/);
    for (let line = 0; line < 3; line += 1) await button(page, "Back").click();
    assert.deepEqual([await drawing(page), await prices(page)], [start, startPrices]);
  });

  test(`over ${route}, a fast drag never blanks the page and ends on the last value's result`, async (t) => {
    const page = await open(t, "", options);
    await page.evaluate(() => {
      // A result for another ε than the slider's must be marked stale, and some result must be there.
      window.faults = [];
      new MutationObserver(() => {
        const shown = document.querySelector("[data-part=result]")?.dataset.epsilon;
        const [wanted, state] = [
          document.querySelector(".slider [type=text]").value,
          document.querySelector("main").dataset.state,
        ];
        if (!shown || (shown !== wanted && state !== "stale"))
          window.faults.push([shown, wanted, state]);
      }).observe(document.body, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
    });
    const box = await page.getByRole("slider", { name: "ε" }).boundingBox();
    await page.mouse.move(box.x + 0.2 * box.width, box.y + box.height / 2);
    await page.mouse.down();
    for (const share of [0, 1, 0, 0.4])
      await page.mouse.move(box.x + share * box.width, box.y + box.height / 2, { steps: 12 });
    await page.mouse.up();
    await painted(page);
    await settled(page);
    const { lambda, phases } = native(
      "fptas",
      "extended-butterfly",
      "--epsilon",
      await page.getByLabel(EPSILON).inputValue(),
    );
    await page.getByRole("switch", { name: "Details" }).click();
    await shows(result(page), ` ${phases} phases`);
    await shows(part(page, "facts"), `λ=${lambda.toFixed(3)}`);
    assert.deepEqual([phases === 290, await page.evaluate(() => window.faults)], [false, []]);
  });
}

test("the keys move by line, iteration and phase, and play", async (t) => {
  const page = await open(t);
  const moves = [
    ["ArrowDown", "phase 1 of 290", /\bA\b/],
    ["ArrowDown", "phase 1 of 290", /\bB\b/],
    ["Shift+ArrowRight", "phase 1 of 290", /Phase 1 is over/],
    ["Shift+ArrowRight", "phase 2 of 290", /Phase 2/],
    ["End", "end", /Shrink/],
    ["PageUp", "phase 290 of 290", /stop/],
    ["Home", "start", /price/],
  ];
  for (const [key, place, title] of moves) {
    await press(page, key);
    assert.equal(await text(page, ".place"), place);
    assert.match(await part(page, "explanation").getByRole("heading").innerText(), title);
  }
  await choose(page.getByLabel("Speed"), "6,000 steps/s");
  await page.getByLabel("Speed").blur();
  await press(page, "Space");
  await shows(part(page, "working"), "308.3");
  await button(page, "Play").waitFor();
});

test("the transport's five buttons do what they say", async (t) => {
  const page = await open(t);
  assert.equal(await count(page, ".moves button"), 5);
  for (const [name, place] of [
    ["Step", "phase 1 of 290"],
    ["Back", "start"],
    ["Next phase", "phase 1 of 290"],
    ["Next phase", "phase 2 of 290"],
    ["End", "end"],
    ["Restart", "start"],
  ]) {
    await button(page, name).click();
    assert.equal(await text(page, ".place"), place, name);
  }
  await button(page, "Play").click();
  await shows(page.locator(".place"), "phase 1 of 290");
  await button(page, "Pause").click();
  await button(page, "Play").waitFor();
});

test("a receiver shows its conceptual flow, and the table follows the drawing", async (t) => {
  const page = await open(t, "tab=links");
  await page.mouse.click(...(await nodeSpot(page, 8)));
  await painted(page);
  assert.deepEqual(await linksOf(page, ".dots"), [1, 2, 6, 9, 12, 14]);
  await shows(page.locator(".marks"), "◆");
  await clickLink(page, 12);
  assert.equal(await page.locator("tr.lit").getAttribute("data-link"), "12");
  await page.locator("tr[data-link='3'] button").focus();
  assert.deepEqual(await linksOf(page, ".halo.lit"), [3, 12]);
});

test("a long run shows progress, can be stepped while it computes, and can be stopped", async (t) => {
  const page = await open(t, "epsilon=0.002", { ready: false });
  await page.getByRole("progressbar").waitFor();
  await shows(page.locator(".place"), "start");
  await press(page, "Shift+ArrowRight");
  assert.match(await text(page, ".place"), /^phase 1 of [\d,]+\+$/);
  await button(page, "Stop").click();
  await shows(page.locator(".progress"), "Stopped");
  await type(page, EPSILON, "0.2");
  await button(page, "End").click();
  await shows(result(page), "87.0%");
});

test("a gap stops the run early", async (t) => {
  const page = await open(t, "epsilon=0.05&details=1");
  await page.getByRole("switch", { name: "Stop when certified" }).click();
  const { phases } = native("fptas", "extended-butterfly", "--epsilon", "0.05", "--gap", "2");
  await shows(result(page), `early, after ${phases.toLocaleString("en")} phases`);
});

test("the guarantee of a full run is not shown after an early stop", async (t) => {
  const page = await open(t, "step=last&details=1");
  assert.match(await part(page, "facts").textContent(), /≥72\.9%/);
  await visit(page, "step=last&gap=20&epsilon=0.02");
  assert.match(await part(page, "facts").textContent(), /^λ=0\.923[^≥]*$/);
});

test("a parameter out of range and an unreachable receiver are explained", async (t) => {
  const page = await open(t, "step=last");
  await type(page, EPSILON, "7");
  assert.equal(
    await page.getByRole("alert").innerText(),
    "epsilon must be a number from 0.001 to 0.9, not “7”.",
  );
  assert.match(await result(page).innerText(), /93\.7%/);
  await openFile(
    page,
    "apart.json",
    JSON.stringify({
      version: 1,
      nodes: [{ id: "s" }, { id: "t" }],
      links: [{ from: "t", to: "s", capacity: 1 }],
      sessions: [{ source: "s", receivers: ["t"], demand: 1 }],
    }),
  );
  await shows(page.locator("[data-part=optimum]"), "Session A needs a path of links from s to t.");
  await openView(page, "FPTAS");
  await shows(page.getByRole("alert"), 'no path leads from the source "s" to the receiver "t"');
});

test("a failed worker is reported and replaced, and the settings stay", async (t) => {
  // A message that is no module makes the worker throw, as a trap in WebAssembly does.
  const init = () => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      postMessage.call(
        this,
        message instanceof WebAssembly.Module && !window.healthy ? "broken" : message,
      );
    };
  };
  const page = await open(t, "epsilon=0.2&step=last", { init, ready: false });
  await shows(page.getByRole("alert"), "worker failed");
  await page.evaluate(() => (window.healthy = true));
  await button(page, "Run again").click();
  await shows(result(page), "87.0%");
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a browser without WebAssembly is told so", async (t) => {
  const page = await open(t, "", { init: () => delete window.WebAssembly, ready: false });
  assert.match(
    await page.getByRole("alert").innerText(),
    /cannot run in this browser.*WebAssembly turned off/s,
  );
});

test("no number in the table of links is cut short", async (t) => {
  const page = await open(t, "step=4&tab=links&details=1");
  const clipped = await page
    .locator(".links td")
    .evaluateAll((cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length);
  assert.deepEqual(
    [clipped, await text(page, "tr[data-link='10'] td:nth-child(4)")],
    [0, "1.90×10⁻¹⁵"],
  );
});

test("keys that come faster than the page is drawn all count", async (t) => {
  const page = await open(t);
  await page.evaluate(() => {
    for (let press = 0; press < 9; press++)
      dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  });
  await shows(page.locator(".place"), "phase 2 of");
});
