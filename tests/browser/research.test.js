// A researcher's way through the page: a demand matrix, shared links, and what is saved for a paper.
import assert from "node:assert/strict";
import { test } from "node:test";
import { backbone, withFullMatrix } from "../../benches/browser/scenarios.js";
import {
  button,
  clickLink,
  count,
  download,
  open,
  openScenario,
  openView,
  part,
  rested,
  shows,
} from "./lab.js";

/** 8.9 cm in CSS pixels, and a pixel in points. */
const [COLUMN, POINTS] = [336, 0.75];

async function save(page, group, format) {
  await button(page, "Share").click();
  const file = await download(page, button(page.getByRole("group", { name: group }), format));
  await page.keyboard.press("Escape");
  return file;
}

test("a second file gives the demands, which survive a reload and are refused by Online", async (t) => {
  const page = await open(t);
  const network = withFullMatrix(backbone({ nodes: 16, edges: 26, sessions: 0, receivers: 1 }));
  const rows = network.sessions.map((it) => `${it.source},${it.receivers},${it.demand}\n`);
  await openScenario(page, { ...network, sessions: [] });
  await rested(page);
  await button(page, "Open").click();
  await page
    .getByRole("dialog")
    .getByLabel("Demands from a file…")
    .setInputFiles({ name: "d.csv", mimeType: "text/csv", buffer: Buffer.from(rows.join("")) });
  await shows(page.locator(".report"), "240 sessions");
  await openView(page, "FPTAS");
  await rested(page);
  await page.reload();
  await shows(page.locator("main"), "240 sessions");
  assert.deepEqual(
    JSON.parse((await save(page, "Network", "JSON")).bytes).sessions,
    network.sessions,
  );
  await openView(page, "Online");
  await shows(page.locator("main"), "at most 200 sessions, and this network has 240");
});

test("the editor shares one link's capacity or all, and each is then one pipe", async (t) => {
  const page = await open(t, "view=edit&network=butterfly");
  const links = async () => JSON.parse((await save(page, "Network", "JSON")).bytes).links;
  const shared = async () => (await links()).filter((link) => link.shared_capacity).length;
  await page.getByRole("switch", { name: /^All links/ }).click();
  assert.deepEqual([await shared(), await count(page, "svg.network .pill")], [18, 9]);
  await clickLink(page, 1);
  await page.getByRole("switch", { name: /^This link/ }).click();
  assert.deepEqual([await shared(), await count(page, "svg.network .pill")], [16, 10]);
});

test("the page saves the model, and a picture that is legible in a column", async (t) => {
  const page = await open(t, "network=undirected-butterfly&step=40");
  await shows(part(page, "result"), "phases");
  const model = await save(page, "Network", "LP");
  assert.equal(model.name, "undirected-butterfly.lp");
  assert.match(String(model.bytes), /^Maximize$/m);

  const figure = await save(page, "For a paper", "SVG");
  assert.match(figure.name, /^undirected-butterfly-/);
  await page.setContent(`<div style="width:${COLUMN}px">${figure.bytes}</div>`);
  const sizes = await page.locator("text").evaluateAll((labels) =>
    labels.map((label) => {
      const { a, b } = label.getScreenCTM();
      return parseFloat(getComputedStyle(label).fontSize) * Math.hypot(a, b);
    }),
  );
  assert.equal((await page.locator("svg").first().boundingBox()).width, COLUMN);
  assert.ok(sizes.length > 10 && Math.min(...sizes) * POINTS >= 7, `${Math.min(...sizes)} px`);
});
