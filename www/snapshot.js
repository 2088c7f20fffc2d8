// A part of the page as one SVG picture of plain shapes and text, which any program can open.
/* exported butterflySnapshot */

const butterflySnapshot = (() => {
  "use strict";

  const { make, outline, clipped, greyed, under, over } = butterflyPaint;
  const FONT = ["font-family", "font-size", "font-weight", "font-style"];
  /** What an SVG element takes from its parent, unless it says otherwise. */
  const INHERITED = [
    ...["fill", "fill-opacity", "paint-order", "text-anchor", "visibility"],
    ...["stroke", "stroke-width", "stroke-opacity", "stroke-linecap", "stroke-linejoin"],
    ...["stroke-dasharray", "stroke-dashoffset", ...FONT],
  ];
  /** The rest, with the value that needs no saying. */
  const OWN = { opacity: "1", "vector-effect": "none" };
  /** Inkscape 1.2 finds an image only under this older name. */
  const XLINK = "http://www.w3.org/1999/xlink";
  const QUOTES = new Map([
    ["open-quote", "“"],
    ["close-quote", "”"],
  ]);
  /** The operators that grow with what they hold. */
  const TALL = /^[()[\]{}|‖⟨⟩⌈-⌋∏-∑∫-∳⋀-⋃⨀-⨆]$/;
  /** In rem. */
  const LAPTOP = { width: 80, height: 45 };
  /** A part that never rests is taken as it is after so many frames. */
  const MOST_FRAMES = 30;

  const ruler = /** @type {CanvasRenderingContext2D} */ (
    document.createElement("canvas").getContext("2d")
  );

  /** @type {(text: string, style: CSSStyleDeclaration) => TextMetrics} */
  function measure(text, style) {
    ruler.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    return ruler.measureText(text);
  }

  /** @type {(style: CSSStyleDeclaration) => number} How far the baseline lies below a line's middle. */
  function drop(style) {
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = measure("", style);
    return (fontBoundingBoxAscent - fontBoundingBoxDescent) / 2;
  }

  /** @type {(text: Element, style: CSSStyleDeclaration) => void} In terms that every program knows. */
  function typeset(text, style) {
    if (style.dominantBaseline === "central") text.setAttribute("dy", String(drop(style)));
    if (style.textDecorationLine !== "none") {
      text.setAttribute("text-decoration", style.textDecorationLine);
    }
  }

  /**
   * A copy of an SVG element, with its styles as attributes.
   * @param {Element} element
   * @param {CSSStyleDeclaration} [around] The style of its parent, if that is copied too.
   * @returns {Element[]}
   */
  function vector(element, around) {
    const style = getComputedStyle(element);
    if (style.display === "none") return [];
    const copy = around ? /** @type {Element} */ (element.cloneNode()) : make("g", {});
    copy.removeAttribute("style");
    for (const name of [...INHERITED, ...Object.keys(OWN)]) {
      const value = style.getPropertyValue(name);
      const implied = OWN[/** @type {keyof OWN} */ (name)] ?? around?.getPropertyValue(name);
      if (value === implied) copy.removeAttribute(name);
      else copy.setAttribute(name, value.replace(/calc\((.*?)\)/g, "$1"));
    }
    if (element instanceof SVGTextElement) typeset(copy, style);
    if (element instanceof SVGGraphicsElement && (!around || style.transform !== "none")) {
      const parent =
        around && /** @type {SVGGraphicsElement} */ (element.parentNode).getScreenCTM();
      const own = element.getScreenCTM();
      const matrix = own && parent ? parent.inverse().multiply(own) : own;
      if (matrix) copy.setAttribute("transform", written(matrix));
    }
    for (const child of element.childNodes) {
      copy.append(...(child instanceof Element ? vector(child, style) : [child.textContent ?? ""]));
    }
    return [copy];
  }

  /** @type {(matrix: DOMMatrix) => string} */
  const written = ({ a, b, c, d, e, f }) =>
    `matrix(${[a, b, c, d, e, f].map((entry) => +entry.toFixed(4))})`;

  /**
   * `text` in the font of `style`, in the middle of `box`'s height. A reader's own font is
   * stretched to the width, if one is given, so that words side by side do not collide.
   * @type {(text: string, box: Omit<Box, "width"> & { width?: number }, style: CSSStyleDeclaration) => SVGElement}
   */
  function label(text, box, style) {
    const font = Object.fromEntries(FONT.map((name) => [name, style.getPropertyValue(name)]));
    const place = { x: box.x, y: box.y + box.height / 2 + drop(style) };
    const fit = box.width ? { textLength: box.width, lengthAdjust: "spacingAndGlyphs" } : {};
    return make("text", { ...place, ...font, ...fit, fill: style.color }, text);
  }

  /** @type {(node: Text, style: CSSStyleDeclaration) => Element[]} One for each line. */
  function lines(node, style) {
    /** @type {(Box & { start: number, end: number })[]} */
    const found = [];
    const range = document.createRange();
    for (const { 0: character, index } of node.data.matchAll(/\S/gu)) {
      const end = index + character.length;
      range.setStart(node, index);
      range.setEnd(node, end);
      const { x, y, width, height, right } = [...range.getClientRects()].at(-1) ?? new DOMRect();
      const line = found.at(-1);
      if (height === 0) continue;
      if (line && y < line.y + line.height / 2) Object.assign(line, { end, width: right - line.x });
      else found.push({ x, y, width, height, start: index, end });
    }
    return found.map((line) => label(node.data.slice(line.start, line.end), line, style));
  }

  /** @type {(field: HTMLInputElement | HTMLSelectElement, box: Box, style: CSSStyleDeclaration) => SVGElement[]} */
  function control(field, box, style) {
    if (field instanceof HTMLInputElement && field.type === "range") {
      const share = (+field.value - +field.min) / (+field.max - +field.min) || 0;
      const [cy, r, stroke] = [box.y + box.height / 2, 7, style.getPropertyValue("--accent")];
      const track = make("path", {
        d: `M${box.x} ${cy}h${box.width}`,
        stroke,
        "stroke-width": 3,
        opacity: 0.4,
      });
      return [
        track,
        make("circle", { cx: box.x + r + share * (box.width - 2 * r), cy, r, fill: stroke }),
      ];
    }
    const text = field instanceof HTMLSelectElement ? field.selectedOptions[0]?.text : field.value;
    const x = box.x + parseFloat(style.paddingLeft) + 2;
    return [label(text ?? "", { x, y: box.y, height: box.height }, style)];
  }

  /** @type {(node: Node) => number} What has a position, or holds such a thing, lies on top. */
  function layer(node) {
    if (!(node instanceof HTMLElement)) return 0;
    const style = getComputedStyle(node);
    if (style.position === "static") return Math.max(0, ...Array.from(node.children, layer));
    return 0.5 + (parseInt(style.zIndex) || 0);
  }

  /** @type {(element: HTMLElement, box: Box, style: CSSStyleDeclaration) => Element[]} */
  function content(element, box, style) {
    if (element instanceof HTMLCanvasElement) {
      const { x, y, width, height } = box;
      const image = make("image", { x, y, width, height, preserveAspectRatio: "none" });
      image.setAttributeNS(XLINK, "xlink:href", element.toDataURL());
      return [image];
    }
    if (element instanceof HTMLInputElement || element instanceof HTMLSelectElement) {
      return control(element, box, style);
    }
    const em = parseFloat(style.fontSize);
    const bullet = { cx: box.x - 0.7 * em, cy: box.y + 0.75 * em, r: 0.16 * em, fill: style.color };
    const hasBullet = style.display === "list-item" && style.listStyleType === "disc";
    const children = [...element.childNodes].sort((a, b) => layer(a) - layer(b));
    return [
      ...(hasBullet ? [make("circle", bullet)] : []),
      ...children.flatMap((child) => (child instanceof Text ? lines(child, style) : shapes(child))),
    ];
  }

  /** @type {(inside: Element[], box: Box, style: CSSStyleDeclaration) => Element[]} A line too long for `box`. */
  function shortened(inside, { x, y, width, height }, style) {
    const kept = width - parseFloat(style.fontSize);
    return [
      clipped(outline({ x, y, width: kept, height }, style), inside),
      label("…", { x: x + kept, y, height }, style),
    ];
  }

  /**
   * Measures `element` without its transform, and gives that to what it has become.
   * @type {(element: HTMLElement, style: CSSStyleDeclaration) => Element[]}
   */
  function transformed(element, style) {
    const matrix = new DOMMatrix(style.transform);
    const [x, y] = style.transformOrigin.split(" ").map(parseFloat);
    const inline = element.style.transform;
    element.style.transform = "none";
    const box = element.getBoundingClientRect();
    const upright = shapes(element);
    element.style.transform = inline;
    const about = new DOMMatrix().translate(box.x + x, box.y + y);
    return [
      make(
        "g",
        { transform: written(about.multiply(matrix).multiply(about.inverse())) },
        ...upright,
      ),
    ];
  }

  /** @type {(sign: Element, style: CSSStyleDeclaration) => Element[]} A sum or a bracket may be enlarged. */
  function operator(sign, style) {
    const [text, box] = [sign.textContent ?? "", sign.getBoundingClientRect()];
    const ink = measure(text, style);
    const scale = box.height / (ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent);
    if (!TALL.test(text) || !(scale > 1.15)) return [];
    const glyph = label(
      text,
      { x: 0, y: ink.actualBoundingBoxAscent - drop(style), height: 0 },
      style,
    );
    const matrix = new DOMMatrix([box.width / ink.width, 0, 0, scale, box.x, box.y]);
    return [make("g", { transform: written(matrix) }, glyph)];
  }

  /** @type {(element: Element, style: CSSStyleDeclaration) => Element[]} A fraction's bar, or a root's sign. */
  function strokes(element, style) {
    const em = parseFloat(style.fontSize);
    const { x, y, right, bottom } = element.getBoundingClientRect();
    const [first, second] = Array.from(element.children, (part) => part.getBoundingClientRect());
    /** @type {(d: string) => Element[]} */
    const line = (d) => [
      make("path", {
        class: "rule",
        d,
        fill: "none",
        stroke: style.color,
        "stroke-width": em / 18,
      }),
    ];
    if (element.matches("mfrac:not([linethickness='0'])") && second) {
      return line(`M${x + 1} ${(first.bottom + second.top) / 2}H${right - 1}`);
    }
    if (!element.matches("msqrt, mroot") || !first) return [];
    const [foot, top] = [first.x - 0.35 * em, y + em / 12];
    return line(
      `M${foot - 0.2 * em} ${bottom - 0.45 * em}L${foot} ${bottom}L${first.x} ${top}H${right}`,
    );
  }

  /** @type {(element: Element) => Element[]} */
  function formula(element) {
    const style = getComputedStyle(element);
    if (style.display === "none" || style.visibility === "hidden") return [];
    const enlarged = element.matches("mo") ? operator(element, style) : [];
    if (enlarged.length > 0) return enlarged;
    const parts = [...element.childNodes].flatMap((child) =>
      child instanceof Text ? lines(child, style) : shapes(child),
    );
    const box = element.getBoundingClientRect();
    return [
      ...strokes(element, style),
      ...parts,
      ...(element.matches("mtd") ? under(box, style) : []),
    ];
  }

  /** @type {(node: Node) => Element[]} */
  function shapes(node) {
    if (node instanceof MathMLElement) return formula(node);
    if (!(node instanceof HTMLElement || node instanceof SVGSVGElement)) return [];
    const style = getComputedStyle(node);
    if (style.display === "none" || style.visibility === "hidden" || style.opacity === "0")
      return [];
    if (node instanceof HTMLElement && style.transform !== "none") return transformed(node, style);
    const box = node.getBoundingClientRect();
    const whole = node instanceof HTMLElement ? content(node, box, style) : vector(node);
    const runsOver = style.textOverflow === "ellipsis" && node.scrollWidth > node.clientWidth;
    const inside = runsOver ? shortened(whole, box, style) : whole;
    const clips = style.overflow !== "visible" && inside.length > 0;
    const all = [
      ...under(box, style),
      ...(clips ? [clipped(outline(box, style), inside)] : inside),
      ...over(box, style),
    ];
    const tinted = style.filter.startsWith("grayscale") ? [greyed(all)] : all;
    return style.opacity === "1" ? tinted : [make("g", { opacity: style.opacity }, ...tinted)];
  }

  /**
   * Puts elements in place of `::before` and `::after`, which cannot be measured.
   * @param {Element} root
   * @returns {() => void} What takes them away again.
   */
  function embody(root) {
    const ghosts = [...root.querySelectorAll(":not(svg, svg *)")].flatMap((host) =>
      ["::before", "::after"].flatMap((which) => {
        const style = getComputedStyle(host, which);
        const text = QUOTES.get(style.content) ?? /^"(.*)"$/.exec(style.content)?.[1];
        if (text === undefined) return [];
        const body = Object.assign(document.createElement("span"), { textContent: text });
        for (const name of style) body.style.setProperty(name, style.getPropertyValue(name));
        return [{ host, which, body }];
      }),
    );
    root.classList.add("embodied");
    for (const { host, which, body } of ghosts)
      host[which === "::before" ? "prepend" : "append"](body);
    return () => {
      for (const { body } of ghosts) body.remove();
      root.classList.remove("embodied");
    };
  }

  /** @type {(root: HTMLElement) => string} */
  function take(root) {
    const wasPosing = root.classList.contains("posing");
    root.classList.add("posing");
    const restore = embody(root);
    const { x, y, width, height } = root.getBoundingClientRect();
    const paper = make("rect", {
      width,
      height,
      fill: getComputedStyle(document.body).backgroundColor,
    });
    const picture = make("g", { transform: `translate(${-x} ${-y})` }, ...shapes(root));
    restore();
    root.classList.toggle("posing", wasPosing);
    const frame = {
      width: Math.round(width),
      height: Math.round(height),
      viewBox: `0 0 ${width} ${height}`,
    };
    const svg = make("svg", { ...frame, lang: document.documentElement.lang }, paper, picture);
    // XML cannot hold control characters, which a node's name can.
    return new XMLSerializer()
      .serializeToString(svg)
      .replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, "\uFFFD");
  }

  /**
   * A picture is drawn a frame after its box is measured, and that may move other boxes.
   * @type {(root: Element) => Promise<void>}
   */
  async function stillness(root) {
    let quietFrames = 0;
    const observer = new MutationObserver(() => (quietFrames = -1));
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    for (let frames = 0; quietFrames < 2 && frames < MOST_FRAMES; frames += 1) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      quietFrames += 1;
    }
    observer.disconnect();
  }

  /** @type {Map<MediaList, string>} The queries that have been answered for a laptop. */
  const assumed = new Map();

  /** @type {(on: boolean) => void} So a slide looks the same, on whatever screen it is made. */
  function assumeLaptop(on) {
    for (const [media, query] of assumed) media.mediaText = query;
    assumed.clear();
    const sheets = on ? [...document.querySelectorAll("style")] : [];
    for (const rule of sheets.flatMap(({ sheet }) => [...(sheet?.cssRules ?? [])])) {
      if (!(rule instanceof CSSMediaRule)) continue;
      const limits = [...rule.media.mediaText.matchAll(/(min|max)-(width|height): ([\d.]+)rem/g)];
      if (limits.length === 0) continue;
      const holds = limits.every(([, bound, side, limit]) => {
        const size = LAPTOP[/** @type {keyof LAPTOP} */ (side)];
        return bound === "min" ? size >= +limit : size <= +limit;
      });
      assumed.set(rule.media, rule.media.mediaText);
      rule.media.mediaText = holds ? "all" : "not all";
    }
  }

  return { take, stillness, assumeLaptop };
})();
