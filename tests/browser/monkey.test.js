import assert from "node:assert/strict";
import { test } from "node:test";
import { seeded } from "../../benches/browser/scenarios.js";
import { button, open, part, shows, visit } from "./lab.js";
import { viewsOf } from "./scenes.js";

const ACTIONS = 2000;
const KEYS = [
  "ArrowRight",
  "ArrowRight",
  "ArrowLeft",
  "ArrowDown",
  "ArrowUp",
  "Shift+ArrowRight",
  "Home",
  "End",
  "Space",
  "Enter",
  "Tab",
  "Escape",
  "Delete",
  "Control+z",
  "Control+y",
  "PageDown",
  "PageUp",
  "?",
];
const WORDS = ["0.3", "2", "7", "0", "-1", "", "1e999", "0,05", "abc", "<i>", "1e-90", "🦋"];
// The file picker is left out, as it opens a window of the system.
const CONTROLS =
  ":is(button, summary, input:not([type=file]), select, path.link, [data-node] .body, .plot, .canvas)";

const NONSENSE = /NaN|\binf\b|undefined|has stopped|worker failed|failed its check/;

/** Looks in the text, the attributes and the fields. Packed text may spell anything. */
async function assertSense(page, when) {
  const found = await page.evaluate((nonsense) => {
    const fields = Array.from(
      document.querySelectorAll("input:not([readonly])"),
      (field) => field.value,
    );
    const markup = document
      .querySelector("#app")
      .outerHTML.replace(/(packed|own|puzzle)=[\w-]+|src="data:[^"]*/g, "");
    const all = [markup, ...fields].join(" ");
    const at = all.search(nonsense);
    return at >= 0 && all.slice(Math.max(0, at - 200), at + 100);
  }, NONSENSE);
  if (found) assert.fail(`${when}, at ${page.url()}: ${found}`);
}

/** Where the monkey wanders depends on timing, so it is also carried to each view, as it is. */
async function carry(page, view) {
  const moment = new URLSearchParams(new URL(page.url()).hash.slice(1));
  moment.delete("homework");
  moment.set("view", view);
  await page.evaluate((fragment) => {
    history.replaceState(null, "", "#");
    location.hash = fragment;
  }, moment.toString());
  await page.locator(`main[data-view=${view}]`).first().waitFor();
}

test("the monkey would see a NaN in the text, the picture or a field", async (t) => {
  const page = await open(t);
  for (const plant of [
    () => document.querySelector(".sentence").append(String(NaN)),
    () => document.querySelector(".wall").setAttribute("style", "stroke-width:NaNpx"),
    () => (document.querySelector(".slider [type=text]").value = String(NaN)),
  ]) {
    // A language's parts are all made anew, which clears what was planted.
    for (const language of ["zh", "en"]) await visit(page, `lang=${language}`);
    await assertSense(page, "at the start");
    await page.evaluate(plant);
    await assert.rejects(assertSense(page, "once planted"), /NaN/);
  }
});

test(
  `${ACTIONS} seeded clicks, keys and drags leave no error, NaN or stuck state`,
  { timeout: 900_000 },
  async (t) => {
    const random = seeded(Number(process.env.MONKEY_SEED ?? 1));
    const pick = (items) => items[Math.floor(random() * items.length)];
    const page = await open(t, "", {
      acceptDownloads: false,
      reducedMotion: "reduce",
      init: () => (window.print = () => {}),
    });
    const all = (await viewsOf(page)).map(({ view }) => view);
    const [views, stay] = [new Set(), Math.ceil(ACTIONS / all.length)];
    for (let action = 0; action < ACTIONS; action += 1) {
      await assertSense(page, `before action ${action}`);
      if (action % stay === 0) await carry(page, all[action / stay]);
      const [kind, choice, across, down, word] = [
        random(),
        random(),
        random(),
        random(),
        pick(WORDS),
      ];
      const { x, y, tag, view } = await page.evaluate(
        ([selector, choice, across, down]) => {
          const controls = [
            ...(document.querySelector("dialog") ?? document).querySelectorAll(selector),
          ].filter((control) => control.checkVisibility());
          const control = controls[Math.floor(choice * controls.length)];
          const view = document.querySelector("main")?.dataset.view;
          control?.scrollIntoView({ block: "nearest" });
          const box = control?.getBoundingClientRect() ?? new DOMRect();
          if (control?.tagName === "SELECT") {
            control.selectedIndex = Math.floor(across * control.length);
            control.dispatchEvent(new Event("change", { bubbles: true }));
          }
          return {
            x: box.x + (0.1 + 0.8 * across) * box.width,
            y: box.y + (0.1 + 0.8 * down) * box.height,
            tag: control?.type,
            view,
          };
        },
        [CONTROLS, choice, across, down],
      );
      views.add(view);
      if (kind < 0.25) {
        await page.keyboard.press(pick(KEYS));
      } else if (kind < 0.35) {
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(1280 * random(), 720 * random(), { steps: 2 });
        await page.mouse.up();
      } else if (tag !== "select-one") {
        await page.mouse.click(x, y, { clickCount: tag === "text" ? 3 : 1 });
        if (tag === "text")
          await page.keyboard.insertText(word).then(() => page.keyboard.press("Enter"));
      }
    }
    assert.deepEqual(
      all.filter((view) => !views.has(view)),
      [],
    );
    await page.evaluate(() => (location.hash = "epsilon=0.2&presenter=0&lang=en"));
    await shows(part(page, "result"), "phases");
    await button(page, "End").click();
    await shows(part(page, "result"), "87.0%");
    await shows(page.locator(".place"), "end");
  },
);
