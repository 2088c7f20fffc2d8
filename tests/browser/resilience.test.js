// The page after a panic, after a reload, and in a browser with older CSS.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  follow,
  open,
  pack,
  painted,
  openScenario,
  openView,
  press,
  rested,
  settled,
  shows,
  site,
  text,
  visit,
} from "./lab.js";
import { MOMENTS, viewsOf } from "./scenes.js";

test("a panic shows its message, and a reload goes on from there", async (t) => {
  const page = await open(t, "epsilon=0.2", { expected: /The test forbids this|unreachable/ });
  await page.evaluate(() => {
    Node.prototype.insertBefore = Node.prototype.appendChild = () => {
      throw new DOMException("The test forbids this.");
    };
  });
  await press(page, "ArrowDown");
  await shows(page.getByRole("alert"), "has stopped");
  assert.match(await text(page, "[role=alert] pre"), /panicked at .*\.rs/);
  await page.reload();
  await settled(page);
  assert.equal(await page.getByLabel("ε, typed").inputValue(), "0.2");
});

test("a network with no session is not under the stale veil, before or after a reload", async (t) => {
  const page = await open(t);
  await openScenario(page, {
    nodes: [{ id: "s" }, { id: "t" }],
    links: [{ from: "s", to: "t", capacity: 1 }],
    sessions: [],
  });
  await shows(page.locator(".notice"), "2 nodes");
  const assertUnveiled = async (when) => {
    await page.locator("[data-node]").first().waitFor();
    const veil = await page
      .locator(".drawing")
      .evaluate((drawing) => getComputedStyle(drawing, "::after").content);
    assert.deepEqual(
      [await page.locator("main").getAttribute("data-state"), veil],
      ["idle", "none"],
      when,
    );
  };
  for (const view of ["Edit", "FPTAS", "Online", "Packets"]) {
    await openView(page, view);
    await assertUnveiled(view);
    await page.waitForURL(new RegExp(`view=${view.toLowerCase()}.*packed=`));
    await page.reload();
    await assertUnveiled(`${view}, reloaded`);
  }
});

for (const theme of ["light", "dark"]) {
  test(`without light-dark() and color-mix(), the ${theme} picture keeps its colours`, async (t) => {
    const page = await open(t, "step=802", { colorScheme: theme, reducedMotion: "reduce" });
    const colours = () =>
      page.locator("body, svg.network *").evaluateAll((elements) =>
        elements.map((element) => {
          const { fill, stroke, backgroundColor } = getComputedStyle(element);
          return `${element.getAttribute("class")}: ${fill} ${stroke} ${backgroundColor}`;
        }),
      );
    const modern = await colours();
    // To a browser that lacks a function, its name is as unknown as any other.
    await page.route(site(), async (route) => {
      const response = await route.fetch();
      await route.fulfill({
        response,
        body: (await response.text()).replace(/light-dark\(|color-mix\(/g, "unknown("),
      });
    });
    await page.reload();
    await rested(page);
    assert.deepEqual(await colours(), modern);
    const inUse = await page.evaluate(() =>
      document.documentElement.outerHTML.match(/(unknown|light-dark|color-mix)\([^;}]*/g),
    );
    assert.equal(inUse, null);
  });
}

test("About shows the licence notices", async (t) => {
  const page = await open(t);
  await press(page, "?");
  const dialog = page.getByRole("dialog");
  await dialog.getByText(/^Licences/).click();
  const notices = await dialog.locator("pre").innerText();
  assert.match(notices, /minilp [^]*Apache License/);
  assert.match(notices, /yew [^]*MIT License/);
});

test("every view, slide and preview stands a network that cannot be solved yet", async (t) => {
  const nodes = [{ id: "s" }, { id: "t" }];
  const links = [{ from: "s", to: "t", capacity: 1 }];
  const page = await open(t, "details=1");
  const tabs = (await viewsOf(page)).flatMap(({ view, tabs }) => [
    `view=${view}`,
    ...tabs.map((tab) => `view=${view}&tab=${tab}`),
  ]);
  const scenes = new Set([
    ...tabs,
    ...MOMENTS.filter((moment) => !/network=|&puzzle=/.test(moment)),
  ]);
  for (const parts of [
    {},
    { nodes, links },
    { nodes, links, sessions: [{ source: "s", receivers: [], demand: 1 }] },
    { nodes, sessions: [{ source: "s", receivers: ["t"], demand: 1 }] },
  ]) {
    const network = {
      version: 1,
      name: "Unfinished",
      nodes: [],
      links: [],
      sessions: [],
      ...parts,
    };
    const packed = pack(JSON.stringify(network));
    for (const scene of scenes) {
      await follow(page, `${scene}&packed=${packed}`);
      await painted(page);
      await settled(page);
      assert.match(await page.title(), /Unfinished/, scene);
    }
    for (const view of ["cheapest&method=try", "packets&mode=construct", "board", "edit"]) {
      await visit(page, `view=${view}&packed=${packed}`);
      await button(page.locator("header"), "Lessons").click();
      await button(page, "Write a lesson from this moment").click();
      await button(page.locator("dialog"), "Share").click();
      await button(page, "Slides").click();
      await button(page, "Print this slide, or save it as PDF").waitFor();
    }
  }
});
