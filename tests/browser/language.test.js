// The page in Simplified Chinese.
import assert from "node:assert/strict";
import { test } from "node:test";
import { englishWords } from "./faults.js";
import {
  FILE,
  button,
  choose,
  open,
  pack,
  press,
  settled,
  shows,
  site,
  text,
  type,
} from "./lab.js";
import { LESSONS } from "./scenes.js";

const CHINESE = { locale: "zh-CN" };

const language = (page) => page.locator("html").getAttribute("lang");

const english = async (page, where) =>
  (await englishWords(page, "zh")).map((word) => `${where}: ${word}`);

test("a Chinese browser takes a lesson in Chinese, from a file, to its checked end", async (t) => {
  const page = await open(t, "", { url: FILE, ...CHINESE });
  assert.equal(await language(page), "zh-Hans");
  await button(page.locator("header"), "课程").click();
  const index = LESSONS.findIndex(({ name }) => name === "prices");
  await page.locator(".lesson-entry").nth(index).click();
  const found = [];
  for (const { number, answers, fragment } of LESSONS[index].pages) {
    await shows(page.locator(".lesson-head span"), new RegExp(`^\\D*${number}\\D`));
    await settled(page);
    await page.locator(".lesson-text", { hasNotText: /[…{}]/ }).waitFor();
    if (answers.length > 0) {
      await page.locator(".choices button").nth(answers.indexOf(true)).click();
      await page.locator(".feedback:visible .good").waitFor();
    }
    found.push(...(await english(page, fragment)));
    await page.locator(".lesson-head button:not(.icon-button)").click();
  }
  await page.locator("dialog .lesson-list").waitFor();
  assert.deepEqual(found, []);
});

test("no dialog or homework is left in English", async (t) => {
  const page = await open(t, "details=1", CHINESE);
  const found = [];
  for (const dialog of ["课程", "显示", "分享"]) {
    await press(page, "Escape");
    await button(page.locator("header"), dialog).click();
    await page.getByRole("dialog").waitFor();
    found.push(...(await english(page, dialog)));
  }
  await button(page, "作业").click();
  found.push(...(await english(page, "setting homework")));
  await button(page, "试做").click();
  await page.locator(".quiz").waitFor();
  found.push(...(await english(page, "homework")));
  assert.deepEqual(found, []);
});

test("an edited preset keeps its Chinese name", async (t) => {
  const page = await open(t, "view=edit&network=butterfly&link=2", CHINESE);
  const name = page.locator(".panel .field input").first();
  const before = await name.inputValue();
  await type(page, await page.locator(".inspector input").first().getAttribute("aria-label"), "7");
  assert.equal(await name.inputValue(), `${before}（已编辑）`);
  assert.deepEqual(await english(page, "after the edit"), []);
});

test("the menu and lang= override the browser, and the menu's choice is remembered", async (t) => {
  assert.equal(await language(await open(t, "", { locale: "de-DE" })), "en");
  assert.equal(await language(await open(t, "lang=en", CHINESE)), "en");
  assert.equal(await language(await open(t, "", { url: `${site()}?lang=zh` })), "zh-Hans");
  assert.match(await text(await open(t, "lang=zh&epsilon=9"), ".notice li"), /\p{Script=Han}/u);
  const page = await open(t, "step=802");
  await button(page, "Display").click();
  await choose(page.getByLabel("Language"), "简体中文（模型翻译）");
  await shows(page.locator("dialog"), "由模型翻译");
  assert.deepEqual(await english(page, "after the change"), []);
  await page.goto(site());
  await settled(page);
  assert.equal(await language(page), "zh-Hans");
});

test("a worker gives its reason for stopping in Chinese", async (t) => {
  const scenario = {
    version: 1,
    name: "多",
    nodes: [{ id: "s" }, { id: "t" }],
    links: [{ from: "s", to: "t", capacity: 1 }],
    sessions: Array(11).fill({ source: "s", receivers: ["t"], demand: 1 }),
  };
  const packed = pack(JSON.stringify(scenario));
  const page = await open(t, `view=online&requests=10000&packed=${packed}`, {
    ...CHINESE,
    ready: false,
  });
  await page.locator("main[data-state=failed] .notice.error").waitFor();
  assert.deepEqual(await english(page, "a refusal"), []);
});
