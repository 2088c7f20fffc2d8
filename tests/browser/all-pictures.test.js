// A picture cannot scroll: it holds everything, or says how much it holds.
import assert from "node:assert/strict";
import { test } from "node:test";
import { backbone } from "../../benches/browser/scenarios.js";
import { PHONE, button, count, download, open, pack, painted, visit } from "./lab.js";
import { tour, viewsOf } from "./scenes.js";
import { openSlides, slidePictures, textsOf } from "./svg.js";

const network = backbone({ nodes: 50, edges: 88, sessions: 2, receivers: 8 });
const LARGE = `packed=${pack(JSON.stringify(network))}&epsilon=0.5&oracle=greedy`;
const longName = (id) => `${id} of the Institute for Long Names`;
const WIDE = `packed=${pack(
  JSON.stringify({
    version: 1,
    name: "Wide",
    nodes: ["s", "t"].map((id) => ({ id: longName(id) })),
    links: Array(12).fill({ from: longName("s"), to: longName("t"), capacity: 1 }),
    sessions: [{ source: longName("s"), receivers: [longName("t")], demand: 12 }],
  }),
)}`;

const tabs = (scene, names) => names.split(" ").map((name) => `${scene}&tab=${name}`);
/** Tabs that other settings bring up, or fill further than a view's first ones do. */
const FULLER = [
  ...tabs("view=online&shift=1&step=last", "pseudocode shifting ratios objectives prices links"),
  ...tabs("view=packets&network=combination-5-3", "receivers inside field links"),
  "view=packets&network=butterfly&mode=forward-a&tab=bits",
  "view=packets&network=combination-4-2&field=2&tab=field",
  ...tabs("view=board&puzzle=fano&moves=5-11", "receivers links field"),
  "view=packets&mode=construct&network=combination-5-3&step=last&tab=frontiers",
  ...tabs("view=line&strips=4&step=last", "means rate delay"),
  ...tabs("view=relay&case=puzzle&xors=1,2&step=last", "puzzle bits"),
];
const CROWDED = [
  ...tabs(`${LARGE}&step=last`, "links flows prices"),
  `${LARGE}&step=last&tab=flows&flow=1`,
  ...tabs(`${WIDE}&view=packets`, "inside links"),
];

const save = async (page, format = "SVG") =>
  (await download(page, button(page.getByRole("group", { name: "Panel" }), format))).bytes;

async function drawn(page) {
  await page.getByRole("button", { name: /^Print/ }).waitFor();
  return Promise.all((await slidePictures(page)).map((svg) => textsOf(page, svg)));
}

/** From the Share dialog, the texts of the slide of the run's last step, at which the page is. */
async function lastSlide(page) {
  // In one go, so that none of the steps before it is drawn.
  await button(page, "Slides").evaluate(async (opener) => {
    const field = (name) => document.querySelector(`input[aria-label="${name}"]`);
    opener.click();
    while (!field("To step")) await new Promise((resolve) => setTimeout(resolve));
    field("From step").value = field("To step").value;
    field("From step").dispatchEvent(new Event("change", { bubbles: true }));
  });
  const slides = await drawn(page);
  assert.equal(slides.length, 1);
  return slides[0];
}

const linkNumbers = ({ whole }) => whole.filter((text) => /^#\d+$/.test(text));
const tallies = ({ whole }) => whole.filter((text) => text.startsWith("Showing"));

async function assertWhole(page, scene) {
  for (const details of [1, 0]) {
    await visit(page, `${scene}&details=${details}`);
    const where = `${scene.replace(/^packed=[^&]*/, "own network")}, details ${details}`;
    await button(page, "Share").click();
    assert.deepEqual((await textsOf(page, String(await save(page)))).cut, [], where);
    assert.deepEqual((await lastSlide(page)).cut, [], where);
  }
}

test("no tab is cut off in its saved Panel or on its slide", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  const views = (await viewsOf(page)).filter(({ hasSteps }) => hasSteps);
  for await (const scene of tour(page, FULLER, views)) await assertWhole(page, scene);
});

test("nor is a tab of a large network, or of one with long names", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  for (const scene of CROWDED) await assertWhole(page, scene);
});

test("a saved Panel holds every page of a table, and leaves the screen as it was", async (t) => {
  for (const options of [{}, PHONE]) {
    const page = await open(t, `${LARGE}&tab=links`, options);
    await button(page, "Next rows").click();
    const scroller = page.locator(".pane .scroller");
    await scroller.evaluate((box) => box.scrollTo(0, 100));
    const state = () =>
      scroller.evaluate((box) => [box.innerText, box.scrollTop, box.offsetHeight, box.offsetWidth]);
    const before = await state();
    await button(page, "Share").click();
    const [svg, png] = [String(await save(page)), await save(page, "PNG")];
    await page.keyboard.press("Escape");
    const every = network.links.map((_, index) => `#${index + 1}`);
    assert.deepEqual(linkNumbers(await textsOf(page, svg)), every);
    // A panel is narrow, so it takes three pixels for one to print sharply.
    assert.equal(png.readUInt32BE(20), 3 * Number(/height="(\d+)"/.exec(svg)[1]));
    await painted(page);
    assert.deepEqual(await state(), before);
    assert.equal(await count(page, ".pane tbody tr"), 30);
  }
});

test("a slide has all rows, or else the chosen one and a true count", async (t) => {
  const page = await open(t, "step=last&tab=links");
  await button(page, "Share").click();
  const small = await lastSlide(page);
  assert.deepEqual([linkNumbers(small).length, tallies(small)], [17, []]);
  await visit(page, `${LARGE}&step=last&tab=links&link=59`);
  await button(page, "Share").click();
  const large = await lastSlide(page);
  assert.deepEqual(tallies(large), [`Showing ${linkNumbers(large).length} of 176`]);
  assert.ok(linkNumbers(large).includes("#59"));
});

test("a lesson's slide shows its chart whole, under much else or among others", async (t) => {
  const words = "Some words of a lecturer. ".repeat(20);
  const scenes = [
    "tab: interval\nstep: last\nregions: headline, controls, tab",
    "view: experiments\nnetwork: butterfly\npoint: utilization",
  ];
  const pages = scenes.map((scene) => `## Page\n\n\`\`\`scene\n${scene}\n\`\`\`\n\n${words}\n`);
  const page = await open(t, `own=${pack(`# Charts\n\n${pages.join("\n")}`)}`);
  await openSlides(page);
  const [crowded, cards] = await drawn(page);
  assert.deepEqual([crowded.cut, cards.cut], [[], []]);
  assert.ok(crowded.whole.includes("phase"));
  assert.ok(cards.whole.includes("link number"));
  assert.match(String(tallies(cards)), /^Showing \d of 9$/);
});
