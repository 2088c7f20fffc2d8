// What the walks go through. Views, tabs, lessons and languages come from the page and its files.
import { readFileSync, readdirSync } from "node:fs";
import { count, painted, settled, shows, visit } from "./lab.js";

export const LANGUAGES = readdirSync("www/text");
export const TRANSLATIONS = LANGUAGES.filter((language) => language !== "en");

/** States that no view or tab opens in by itself. */
export const MOMENTS = [
  "step=802",
  "step=4",
  "step=4&tab=links",
  "tab=flows&step=last",
  "tab=flows&step=last&flow=2&node=8",
  "tab=interval&gap=2",
  "tab=prices&show=cut",
  "network=butterfly&show=trees",
  "network=backbone&step=2",
  "oracle=greedy&step=2",
  "view=online",
  "view=online&phi=4",
  "view=online&tab=ratios&show=load",
  "view=online&network=thin-path&shift=1&step=42",
  "view=online&policy=first-fit&step=787",
  "view=online&policy=own&verdicts=1,0,1",
  "view=online&network=long-and-short&order=own&size=50&arrivals=1,4,1",
  "view=online&tab=overload",
  "tab=theorem-2&step=800",
  "view=program&column=1",
  "view=program&network=backbone&step=1&link=9",
  "view=program&step=2&link=12",
  "view=packets",
  "view=packets&network=butterfly&mode=forward-a",
  "view=packets&cut=10&tab=inside",
  "view=packets&network=combination-4-2&field=2&tab=field&code=1,0,0,1,1,1,1,1",
  "view=packets&network=combination-5-3&step=2&loss=0.2",
  "view=packets&mode=construct&network=combination-4-2&field=2&step=3",
  "view=board&puzzle=butterfly&moves=1-10,2-01,6-11&focus=link-6",
  "view=board&puzzle=tapped-butterfly&board-field=7&moves=1-10&focus=link-2&ask=possible&tab=links",
  "view=board&puzzle=two-failures&moves=1-1000,3-0110&focus=receiver-6&tab=set-up",
  "view=board&puzzle=decode&tab=field",
  "view=board&network=backbone",
  "view=line&step=9",
  "view=line&losses=0.1,0.2,0.3,0.1,0.2,0.3,0.1,0.2&strips=64&step=40&tab=rate",
  "view=relay&step=3",
  "view=relay&case=cross&step=1",
  "view=relay&case=puzzle&xors=1,2&step=last",
  "view=cheapest&network=triangle&step=2",
  "view=edit&tab=edit-links&link=2",
];

/** Opens each view of the top bar and each of its tabs, and gives their names in links. */
export async function viewsOf(page) {
  const views = [];
  const hadDetails = await page.getByRole("switch", { name: "Details" }).isChecked();
  // Some tabs wait behind Details.
  await visit(page, "details=1");
  for (const opener of await page.locator(".views button").all()) {
    await opener.dispatchEvent("click");
    await opener.and(page.locator("[aria-pressed=true]")).waitFor({ state: "attached" });
    // A sheet has neither tabs nor steps, and its results take seconds.
    if ((await count(page, "main > .sheet")) === 0) await settled(page);
    await painted(page);
    const tabs = [];
    for (const tab of await page.locator(".tab-bar button").all()) {
      await tab.dispatchEvent("click");
      await painted(page);
      tabs.push((await shown(page)).tab);
    }
    const hasSteps = (await count(page, "[data-part=transport]")) > 0;
    views.push({ view: (await shown(page)).view, tabs, hasSteps });
  }
  await visit(page, `details=${Number(hadDetails)}`);
  return views;
}

const shown = (page) =>
  page.evaluate(() => ({
    view: document.querySelector("main").dataset.view,
    tab: document.querySelector(".pane")?.dataset.tab,
  }));

/** Visits each of `moments`, and then each tab of `views` that none of them has shown. */
export async function* tour(page, moments, views) {
  const seen = new Set();
  const link = ({ view, tab }) => `view=${view}&step=last${tab ? `&tab=${tab}` : ""}`;
  for (const moment of moments) {
    await visit(page, moment);
    seen.add(link(await shown(page)));
    yield moment;
  }
  for (const { view, tabs } of views) {
    const links = tabs.length > 0 ? tabs.map((tab) => link({ view, tab })) : [link({ view })];
    for (const unseen of links.filter((it) => !seen.has(it))) {
      await visit(page, unseen);
      yield unseen;
    }
  }
}

/** A lesson's page as its Markdown gives it, read without the page's own parser. */
function readPage(name, source, number) {
  const all = (pattern) => Array.from(source.matchAll(pattern), (match) => match[1]);
  return {
    fragment: `lesson=${name}&page=${number}`,
    number,
    points: all(/^point: (.*)/gm),
    regions: all(/^regions: (.*)/gm).flatMap((list) => list.split(/, */)),
    /** For each answer, whether it is the right one. */
    answers: all(/^- \[([ x])\]/gm).map((mark) => mark === "x"),
  };
}

/** The lessons, with their titles in `language`. */
export const lessonsIn = (language) =>
  readdirSync("www/lessons")
    .toSorted()
    .map((file) => {
      const name = file.replace(/^\d+-|\.md$/g, "");
      const pagesIn = (folder) => readFileSync(`${folder}/${file}`, "utf8").split(/^## /m).slice(1);
      const words = pagesIn(language === "en" ? "www/lessons" : `www/text/${language}/lessons`);
      const pages = pagesIn("www/lessons").map((source, index) => ({
        ...readPage(name, source, index + 1),
        title: words[index].split("\n")[0],
      }));
      return { name, pages };
    });

export const LESSONS = lessonsIn("en");

/** Waits until a lesson shows this page, with all its numbers filled in. */
export async function arrived(page, { title }) {
  await shows(page.locator(".lesson-text h2"), title);
  await settled(page);
  await page.locator(".lesson-text", { hasNotText: /[…{}]/ }).waitFor();
  await painted(page);
}

/** The selectors of the parts that the open lesson page lights. */
export const pointed = (page) =>
  page
    .locator(".lesson style")
    .evaluate((style) => style.sheet.cssRules[0]?.selectorText.split(", ") ?? []);
