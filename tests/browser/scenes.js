// The moments that the sweeping tests go through: every view and tab, and every lesson page.
import { readFileSync, readdirSync } from "node:fs";
import { painted, settled, shows, visit } from "./lab.js";

export const SCENES = [
  "step=802",
  "step=4&tab=links",
  "tab=flows&step=last",
  "tab=flows&step=last&flow=2&node=8",
  "tab=interval&gap=2",
  "tab=prices&show=cut",
  "network=butterfly&show=trees",
  "network=backbone&step=2",
  "oracle=greedy&step=2",
  "view=online&phi=4",
  "view=online&tab=ratios&show=load",
  "view=online&network=thin-path&shift=1&step=42",
  "view=packets&network=butterfly&mode=forward-a",
  "view=packets&cut=10&tab=inside",
  "view=packets&network=combination-4-2&field=2&tab=code",
  "view=packets&network=combination-5-3&step=2&loss=0.2",
  "view=packets&tab=field",
  "view=packets&mode=construct&network=combination-4-2&field=2&step=3",
  "view=line&step=9",
  "view=line&losses=0.1,0.2,0.3,0.1,0.2,0.3,0.1,0.2&strips=64&step=40&tab=rate",
  "view=line&step=last&tab=delay",
  "view=relay&step=3",
  "view=relay&case=cross&step=1",
  "view=relay&case=puzzle&xors=1,2&step=last",
  "view=cheapest&network=triangle&step=2",
  "view=experiments",
  "view=edit",
  "view=edit&tab=nodes",
  "view=edit&tab=edit-links&link=2",
  "epsilon=9",
];

/** A lesson's page as its Markdown gives it, read without the page's own parser. */
function readPage(name, source, number) {
  const all = (pattern) => Array.from(source.matchAll(pattern), (match) => match[1]);
  return {
    fragment: `lesson=${name}&page=${number}`,
    number,
    title: source.split("\n")[0],
    points: all(/^point: (.*)/gm),
    regions: all(/^regions: (.*)/gm).flatMap((list) => list.split(/, */)),
    /** For each answer, whether it is the right one. */
    answers: all(/^- \[([ x])\]/gm).map((mark) => mark === "x"),
  };
}

export const LESSONS = readdirSync("www/lessons")
  .toSorted()
  .map((file) => {
    const name = file.replace(/^\d+-|\.md$/g, "");
    const pagesIn = (folder) => readFileSync(`${folder}/${file}`, "utf8").split(/^## /m).slice(1);
    const chinese = pagesIn("www/text/zh/lessons");
    const pages = pagesIn("www/lessons").map((source, index) => ({
      ...readPage(name, source, index + 1),
      chineseTitle: chinese[index].split("\n")[0],
    }));
    return { name, pages };
  });

export const LESSON_PAGES = LESSONS.flatMap((lesson) => lesson.pages);

/** Waits until a lesson shows this page, with all its numbers filled in. */
export async function arrived(page, { title, chineseTitle }) {
  const isChinese = (await page.locator("html").getAttribute("lang")) === "zh-Hans";
  await shows(page.locator(".lesson-text h2"), isChinese ? chineseTitle : title);
  await settled(page);
  await page.locator(".lesson-text", { hasNotText: /[…{}]/ }).waitFor();
  await painted(page);
}

export async function turnTo(page, lessonPage) {
  await visit(page, lessonPage.fragment);
  await arrived(page, lessonPage);
}

/** The selectors of the parts that the open lesson page lights. */
export const pointed = (page) =>
  page
    .locator(".lesson style")
    .evaluate((style) => style.sheet.cssRules[0]?.selectorText.split(", ") ?? []);
