// What can be wrong with one screen. Each check gives a list of faults, which is empty if all is well.
import { readFileSync } from "node:fs";
import axe from "axe-core";
import { LAPTOP, PHONE, text } from "./lab.js";

export const PICTURE = ".picture > .drawing svg.network, .picture > .diagram";

const styled = readFileSync("www/styles/themes.css", "utf8").matchAll(/\.theme-([\w-]+)/g);
export const THEMES = [...new Set(["light", ...Array.from(styled, ([, name]) => name)])];

/** Gathers a walk's faults, each with where it was met, so that one run reports them all. */
export function findings() {
  const found = [];
  const note = (where, ...faults) => found.push(...faults.flat().map((it) => `${where}: ${it}`));
  return { found, note };
}

/** The boxes that scroll sideways, and those of the page itself that scroll at all, as only a phone's may. */
export const overflowing = (page) =>
  page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const wide = all(
      "html, header, main, .stage, .panel, .lesson-text, .transport, .tab-bar",
    ).filter((box) => box.scrollWidth > box.clientWidth + 1);
    const fixed = innerWidth < 896 ? "main, .stage" : "html, main, .stage";
    const tall = all(fixed).filter((box) => box.scrollHeight > box.clientHeight + 1);
    return [...wide.map((box) => [box, "wide"]), ...tall.map((box) => [box, "tall"])].map(
      ([box, fault]) => `${box.className || box.tagName} is too ${fault}`,
    );
  });

/** Those of `selectors` that are not one element, whole within the screen and every box around it. */
export const cutOff = (page, selectors) =>
  page.evaluate((selectors) => {
    const isWhole = (element) => {
      const inner = element.getBoundingClientRect();
      const frames = [new DOMRect(0, 0, innerWidth, innerHeight)];
      for (const bar of document.querySelectorAll(".transport, .opening .ways")) {
        const covers =
          getComputedStyle(bar).position === "fixed" && !element.closest(".transport, .ways");
        if (covers) frames.push(new DOMRect(0, 0, innerWidth, bar.getBoundingClientRect().top));
      }
      for (let box = element.parentElement; box; box = box.parentElement) {
        if (getComputedStyle(box).overflowY !== "visible") frames.push(box.getBoundingClientRect());
      }
      const holds = (outer) =>
        Math.min(
          inner.top - outer.top,
          outer.bottom - inner.bottom,
          inner.left - outer.left,
          outer.right - inner.right,
        ) >= -1;
      return element.checkVisibility() && frames.every(holds);
    };
    return selectors.flatMap((selector) => {
      const elements = document.querySelectorAll(selector);
      if (elements.length !== 1) return [`${selector} is there ${elements.length} times`];
      return isWhole(elements[0]) ? [] : [`${selector} is cut off`];
    });
  }, selectors);

/** Those of `selectors` that no scrolling of the page brings whole onto the screen. */
export async function outOfReach(page, selectors) {
  const faults = [];
  for (const selector of selectors) {
    await page.evaluate((selector) => {
      const top = document.querySelector(selector)?.getBoundingClientRect().top ?? 0;
      scrollBy(0, top - (document.querySelector(".lesson-head")?.offsetHeight ?? 0));
    }, selector);
    faults.push(...(await cutOff(page, [selector])));
  }
  await page.evaluate(() => scrollTo(0, 0));
  return faults;
}

/** The texts in the pictures that lie on another. */
export const piledLabels = (page) =>
  page.locator(".picture :is(text, .side-title)").evaluateAll((texts) => {
    const boxes = texts.map((text) => {
      const range = new Range();
      range.selectNodeContents(text);
      return range.getBoundingClientRect();
    });
    // A text's box is a little higher than its letters.
    const meet = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
    return texts.flatMap((text, index) => {
      const other = boxes.slice(0, index).findIndex((box) => meet(box, boxes[index]));
      return other < 0 ? [] : [`${text.textContent} lies on ${texts[other].textContent}`];
    });
  });

export const animations = (page) =>
  page.evaluate(() =>
    document.getAnimations().map(({ effect }) => `${effect.target.getAttribute("class")} moves`),
  );

export const powersOfTen = async (page) =>
  (await text(page, "main")).match(/10[⁻⁰¹²³⁴-⁹]+|\de[-+]?\d+\b/g) ?? [];

/** Names, file formats, keys and the default messages, which stay as they are. */
const UNTRANSLATED =
  /Butterfly Lab|FPTAS|GraphML|NetworkX|SNDlib|DIMACS|Excel|SCORM|JSON|Markdown|English|model-translated|Hello, butterfly|Skutella|argmin|Fmin|maxt|epsilon|\b(SVG|PNG|CSV|DOT|GML|STP|GIF|PDF|log|min|max)\b/g;

/** The English words in the page's text, labels and fields, if `language` has other letters. */
export async function englishWords(page, language) {
  if (new Intl.Locale(language).maximize().script === "Latn") return [];
  const all = await page.evaluate(() => {
    const labels = [...document.querySelectorAll("#app :is([aria-label], [title])")];
    const named = labels.map((element) => `${element.ariaLabel ?? ""} ${element.title ?? ""}`);
    const typed = Array.from(document.querySelectorAll("#app .field input"), ({ value }) => value);
    const shown = [document.title, document.querySelector("#app").innerText];
    return [...shown, ...named, ...typed].join(" ");
  });
  return [...new Set(all.replace(UNTRANSLATED, "").match(/[A-Za-z]{4,}/g))];
}

/** The options of `open` for a page that axe is to look at. A colour is never caught on its way. */
export const AUDITED = { init: axe.source, reducedMotion: "reduce" };

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** What axe finds against WCAG 2.2 AA: all rules in the first theme, and those on colour in the rest. */
const violations = (page, themes) =>
  page.evaluate(
    async ([tags, themes]) => {
      const { axe } = window;
      const colourRules = axe
        .getRules(tags)
        .filter((rule) => rule.tags.includes("cat.color"))
        .map((rule) => rule.ruleId);
      const root = document.documentElement;
      const [own, found] = [root.className, []];
      for (const theme of themes) {
        root.className = own.replace(/theme-[\w-]+/, `theme-${theme}`);
        const runOnly = theme === themes[0] ? tags : colourRules;
        const { violations } = await axe.run({ runOnly, resultTypes: ["violations"] });
        for (const { id, nodes } of violations) {
          found.push(...nodes.map(({ target }) => `${id} at ${target} in the ${theme} theme`));
        }
      }
      root.className = own;
      return found;
    },
    [WCAG, themes],
  );

/** axe looks at the two layouts. Colours do not depend on the layout, so a phone has one theme. */
export async function audit(page, screen) {
  if (screen === LAPTOP) return violations(page, THEMES);
  return screen === PHONE ? violations(page, THEMES.slice(0, 1)) : [];
}
