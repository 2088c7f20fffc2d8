import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import {
  PHONE,
  button,
  choose,
  count,
  download,
  drawing,
  nodeSpot,
  open,
  openFile,
  openView,
  painted,
  press,
  settled,
  shareLink,
  shows,
  text,
  tile,
  type,
} from "./lab.js";

const SPOTS = [
  [0.5, 0.12],
  [0.2, 0.3],
  [0.8, 0.3],
  [0.5, 0.45],
  [0.5, 0.68],
  [0.2, 0.86],
  [0.8, 0.86],
];
const LINKS = [
  [1, 2],
  [1, 3],
  [2, 4],
  [3, 4],
  [4, 5],
  [2, 6],
  [3, 7],
  [5, 6],
  [5, 7],
];
const TOPOLOGIES = "../shared/topologies";

const optimum = (page, share) => shows(tile(page, "optimum"), new RegExp(`^${share}(\\.0)?%$`));

async function drawButterfly(page, tap) {
  await button(page, "Open").click();
  await button(page, "Draw a new network").click();
  await shows(page.locator("[data-part=optimum]"), "Add at least two nodes.");
  for (const [x, y] of SPOTS) {
    const box = await page.locator(".canvas").boundingBox();
    await tap(box.x + x * box.width, box.y + y * box.height);
  }
  await button(page, "+ Link").click();
  for (const node of LINKS.flat()) await tap(...(await nodeSpot(page, node)));
  await button(page, "+ Session").click();
  for (const node of [1, 6, 7]) await tap(...(await nodeSpot(page, node)));
  await optimum(page, 200);
}

test("the butterfly is drawn from nothing, undone, reloaded and opened from its link", async (t) => {
  const page = await open(t);
  await drawButterfly(page, (x, y) => page.mouse.click(x, y));
  assert.equal(await page.getByText("min cut 2").count(), 2);
  await button(page, "Erase").click();
  await page.mouse.click(...(await nodeSpot(page, 4)));
  await painted(page);
  await optimum(page, 100);
  await press(page, "Control+z");
  await optimum(page, 200);
  await page.reload();
  await optimum(page, 200);
  await openView(page, "Online");
  await type(page, /φ, typed/, "3");
  await settled(page);
  await button(page, "Back").click();
  const fresh = await open(t, "", { url: await shareLink(page) });
  await fresh.waitForFunction(
    (box) => document.querySelector("svg.network").getAttribute("viewBox") === box,
    await page.locator("svg.network").getAttribute("viewBox"),
  );
  assert.deepEqual(
    [await drawing(fresh), await text(fresh, ".place")],
    [await drawing(page), await text(page, ".place")],
  );
});

test("the butterfly is drawn by touch on a phone", async (t) => {
  const page = await open(t, "", PHONE);
  await drawButterfly(page, (x, y) => page.touchscreen.tap(x, y));
  assert.equal(await count(page, "path.link"), 9);
});

test("the tables make every edit, and refuse bad ones in place", async (t) => {
  const page = await open(t, "view=edit&network=butterfly&tab=nodes");
  await button(page, "Add a node").press("Enter");
  await type(page, "Name of node 8", "y");
  assert.match(await page.getByRole("alert").innerText(), /"y" is already taken/);
  await type(page, "Name of node 8", "far");
  await button(page, "Links").press("Enter");
  await page.getByLabel("New links, one a line").fill("x far");
  await button(page, "Add the links").press("Enter");
  await type(page, "Capacity of link x→far", "-3");
  assert.match(
    await page.getByRole("alert").innerText(),
    /link 10: the capacity must be a positive number/,
  );
  await type(page, "Capacity of link x→far", "1e999");
  assert.match(await page.getByRole("alert").innerText(), /“1e999” is not a number/);
  await type(page, "Capacity of link x→far", "0,5");
  await button(page, "Sessions").press("Enter");
  await choose(page.getByLabel("Add a receiver…"), "far");
  await optimum(page, 50);
});

test("dragging moves a node or pans, and Fit brings the picture back", async (t) => {
  const page = await open(t, "view=edit&network=butterfly");
  const drag = async ([x, y], dx) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + dx, y, { steps: 4 });
    await page.mouse.up();
    await painted(page);
  };
  const [start, other] = [await nodeSpot(page, 4), await nodeSpot(page, 1)];
  await drag(start, 80);
  // Nodes are drawn on whole pixels.
  assert.ok(Math.abs((await nodeSpot(page, 4))[0] - start[0] - 80) <= 1.5);
  assert.deepEqual(await nodeSpot(page, 1), other);
  await drag([other[0] - 250, other[1]], 60);
  await button(page, "Zoom in").click();
  assert.notDeepEqual(await nodeSpot(page, 1), other);
  await button(page, "Fit the network").click();
  assert.deepEqual(await nodeSpot(page, 1), other);
});

test("edits outlive a preset, a link and a new visit, and Back returns to them", async (t) => {
  const page = await open(t, "view=edit&network=butterfly");
  await type(page, "Demand of session A", "4");
  await choose(page.getByLabel("Network", { exact: true }), "Small backbone");
  await page.goBack();
  await optimum(page, 50);
  await page.goto(page.url().split("#")[0]);
  await choose(page.getByLabel("Network", { exact: true }), "Butterfly, edited (7 nodes, 9 links)");
  await button(page, "End").click();
  await shows(page.locator("[data-part=interval] .tick-mark"), " 50.0%");
});

for (const [fault, init] of [
  [
    "full",
    () =>
      (Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      }),
  ],
  [
    "blocked",
    () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("no", "SecurityError");
        },
      }),
  ],
]) {
  test(`storage that is ${fault} is reported, and the page goes on`, async (t) => {
    const page = await open(t, "view=edit&network=butterfly", { init });
    await type(page, "Demand of session A", "4");
    await shows(page.getByRole("alert"), "storage is full or blocked");
    await optimum(page, 50);
  });
}

test("files come by paste and drop, and a bad one leaves the work alone", async (t) => {
  const page = await open(t);
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "From\tTo\tBandwidth\ns\ta\t1Gbps\na\tt\t2Gbps\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await shows(page.locator(".notice"), "3 nodes, 2 links");
  assert.ok((await count(page, ".notice li")) > 0);
  assert.match(await text(page, ".advice"), /Tap the new session's source/);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["digraph {\n a -> b [capacity=-1]\n}"], "bad.dot"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await shows(page.getByRole("alert"), /bad\.dot was not opened: line 2/);
  assert.equal(await count(page, "[data-node]"), 3);
});

test("hostile names stay text on the page and in the saved drawing and table", async (t) => {
  const [page, names] = [await open(t), ["<img onerror=x()>", "=1+1"]];
  const links = [{ from: names[0], to: names[1], capacity: 1 }];
  await openFile(
    page,
    "names.json",
    JSON.stringify({
      version: 1,
      name: "</script><b>$*",
      nodes: names.map((id) => ({ id })),
      links,
      sessions: [{ source: names[0], receivers: [names[1]], demand: 1 }],
    }),
  );
  await shows(page.locator(".notice"), "Opened </script><b>$*");
  assert.deepEqual(
    [
      await page.locator(".caption.strong").allTextContents(),
      await count(page, "#app img, #app b"),
    ],
    [names, 0],
  );
  await button(page, "Share").click();
  const save = async (group, format) =>
    (await download(page, button(page.getByRole("group", { name: group, exact: true }), format)))
      .bytes;
  const labels = await page.evaluate(
    (svg) =>
      [
        ...new DOMParser()
          .parseFromString(svg, "image/svg+xml")
          .querySelectorAll(".caption.strong, img, parsererror"),
      ].map((label) => label.textContent),
    String(await save("Drawing", "SVG")),
  );
  assert.deepEqual(labels, names);
  assert.match(String(await save("Network", "CSV")), /<img onerror=x\(\)>,'=1\+1,1/);
  assert.equal((await save("Drawing", "PNG")).toString("latin1", 1, 4), "PNG");
});

test(
  "public topologies open, take a session and solve",
  { skip: !existsSync(TOPOLOGIES) && "they are not part of the project" },
  async (t) => {
    const page = await open(t, "view=edit");
    for (const name of readdirSync(TOPOLOGIES).filter((name) => name !== "SOURCES.tsv")) {
      await openFile(page, name, readFileSync(`${TOPOLOGIES}/${name}`));
      await page.locator("dialog").waitFor({ state: "detached" });
      const median = button(page, "Use the others' median");
      if (await median.count()) await median.click();
      if (name.endsWith(".max")) {
        await optimum(page, "1,?300");
        continue;
      }
      if (name.startsWith("topohub")) {
        await shows(page.locator(".report"), "Read 66 sessions");
        await shows(tile(page, "optimum"), /^[\d.]+%$/);
        continue;
      }
      await button(page, "Links").click();
      const [source, receiver] = (await text(page, ".editable tbody th")).split("→");
      await button(page, "Sessions").click();
      await choose(page.getByLabel("New session from…"), source);
      await button(page, "Add the session").click();
      await choose(page.getByLabel("Add a receiver…"), receiver);
      await shows(tile(page, "optimum"), /^[\d.,]+[kMG]?[%×]$/);
    }
  },
);
