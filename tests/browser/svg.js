// Reads the SVG pictures that the page makes.
import { button } from "./lab.js";

export async function openSlides(page) {
  await button(page, "Share").click();
  await button(page, "Slides").click();
}

/** The SVG of each slide that is shown. */
export const slidePictures = (page) =>
  page
    .locator(".slides img")
    .evaluateAll((images) =>
      images.map(({ src }) => decodeURIComponent(src.slice(src.indexOf(",") + 1))),
    );

/** A picture's texts: those that a reader sees `whole`, and those `cut` by its edge or a clip. */
export const textsOf = (page, svg) =>
  page.evaluate((svg) => {
    const host = document.body.appendChild(document.createElement("div"));
    const root = host.attachShadow({ mode: "open" });
    root.innerHTML = svg;
    const onScreen = (shape, space) => {
      const { x, y, width, height } = shape.getBBox();
      const [from, to] = [new DOMPoint(x, y), new DOMPoint(x + width, y + height)].map((corner) =>
        corner.matrixTransform(space.getScreenCTM()),
      );
      return new DOMRect(from.x, from.y, to.x - from.x, to.y - from.y);
    };
    const frames = [...root.querySelectorAll("clipPath")].map(({ parentNode, firstChild }) => [
      parentNode,
      onScreen(firstChild, parentNode),
    ]);
    frames.push([root, root.firstChild.getBoundingClientRect()]);
    const found = { whole: [], cut: [] };
    for (const text of root.querySelectorAll("text")) {
      const { left, right, top, bottom, height } = text.getBoundingClientRect();
      // A line's box is taller than its letters.
      const slack = 0.25 * height;
      const holds = ([group, frame]) =>
        !group.contains(text) ||
        (left > frame.left - 2 &&
          right < frame.right + 2 &&
          top > frame.top - slack &&
          bottom < frame.bottom + slack);
      if (height > 0) found[frames.every(holds) ? "whole" : "cut"].push(text.textContent.trim());
    }
    host.remove();
    return found;
  }, svg);
