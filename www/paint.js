// A box of the page as SVG shapes: its background, borders, shadows and outline.
/* exported butterflyPaint */

/** @typedef {{ x: number, y: number, width: number, height: number }} Box */

const butterflyPaint = (() => {
  "use strict";

  const SIDES = ["top", "right", "bottom", "left"];
  const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"];
  const COLOUR = /(?:rgba?|color|okl\w+)\([^)]*\)/;
  let definitions = 0;

  /**
   * An SVG element. Attributes that are undefined are left out, and numbers are rounded.
   * @param {string} name
   * @param {Record<string, string | number | undefined>} attributes
   * @param {(Node | string)[]} children
   * @returns {SVGElement}
   */
  function make(name, attributes, ...children) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) {
      if (value === undefined) continue;
      element.setAttribute(key, typeof value === "number" ? String(+value.toFixed(2)) : value);
    }
    element.append(...children);
    return element;
  }

  /** @type {(colour: string) => boolean} */
  const shows = (colour) => colour !== "" && !/^rgba\(.*, 0\)$|^transparent$/.test(colour);

  /** @type {(list: string) => string[]} The items of a list, whatever is inside their brackets. */
  function items(list) {
    const found = [""];
    let depth = 0;
    for (const character of list) {
      depth += Number(character === "(") - Number(character === ")");
      if (character === "," && depth === 0) found.push("");
      else found[found.length - 1] += character;
    }
    return found.map((item) => item.trim());
  }

  /** @type {(text: string, whole: number) => number} `3px`, `50%` or their calc(), in pixels. */
  function pixels(text, whole) {
    const terms = text.replace(/([+-]) /g, "$1").matchAll(/([+-]?[\d.]+)(px|%)/g);
    return [...terms].reduce(
      (sum, [, size, unit]) => sum + +size * (unit === "%" ? whole / 100 : 1),
      0,
    );
  }

  /**
   * The outline of a box with the corners of `style`, moved outward `by` so much.
   * @param {Box} box
   * @param {CSSStyleDeclaration} style
   * @returns {string}
   */
  function outline(box, style, by = 0) {
    const [width, height] = [box.width + 2 * by, box.height + 2 * by];
    const [a, b, c, d] = CORNERS.map((corner) => {
      const radius = pixels(style.getPropertyValue(`border-${corner}-radius`), box.width);
      return Math.max(0, Math.min(radius && radius + by, width / 2, height / 2));
    });
    /** @type {(r: number, x: number, y: number) => (string | number)[]} */
    const arc = (r, x, y) => (r > 0 ? ["a", r, r, 0, 0, 1, x * r, y * r] : []);
    const path = [
      ["M", box.x - by + a, box.y - by],
      ["h", width - a - b, arc(b, 1, 1)],
      ["v", height - b - c, arc(c, -1, 1)],
      ["h", c + d - width, arc(d, -1, -1)],
      ["v", a + d - height, arc(a, 1, -1), "z"],
    ];
    return path
      .flat(2)
      .map((part) => (typeof part === "number" ? +part.toFixed(2) : part))
      .join(" ");
  }

  /** @type {(d: string, content: Node[]) => SVGElement} `content`, cut to the path `d`. */
  function clipped(d, content) {
    const id = `clip-${(definitions += 1)}`;
    const clip = make("clipPath", { id }, make("path", { d }));
    return make("g", { "clip-path": `url(#${id})` }, clip, ...content);
  }

  /** @type {(content: Node[]) => SVGElement} `content`, without its colours. */
  function greyed(content) {
    const id = `grey-${(definitions += 1)}`;
    const filter = make("filter", { id }, make("feColorMatrix", { type: "saturate", values: 0 }));
    // Inkscape hangs on a filter that is inside what it filters.
    return make("g", {}, filter, make("g", { filter: `url(#${id})` }, ...content));
  }

  /** @type {(direction: string, box: Box) => number} Clockwise from the top, in radians. */
  function angle(direction, box) {
    if (direction.endsWith("deg")) return (parseFloat(direction) * Math.PI) / 180;
    const [up, right, down, left] = SIDES.map((side) => Number(direction.includes(side)));
    return Math.atan2((right - left) * box.height, (up - down) * box.width);
  }

  /** @type {(colour: string) => Record<string, string>} Drawing programs take opacity apart. */
  function stopColour(colour) {
    const [, rgb, opacity] = /^rgba\((.*), (.*)\)$/.exec(colour) ?? [];
    return rgb
      ? { "stop-color": `rgb(${rgb})`, "stop-opacity": opacity }
      : { "stop-color": colour };
  }

  /** @type {(image: string, box: Box, d: string) => SVGElement[]} Only linear ones are known. */
  function gradient(image, box, d) {
    const [, repeats, inside] = /^(repeating-)?linear-gradient\((.*)\)$/.exec(image) ?? [];
    if (!inside) return [];
    const stops = items(inside);
    const turn = angle(COLOUR.test(stops[0]) ? "bottom" : (stops.shift() ?? ""), box);
    const [dx, dy] = [Math.sin(turn), -Math.cos(turn)];
    const length = Math.abs(box.width * dx) + Math.abs(box.height * dy);
    const places = stops.map((stop, index) => {
      const place = stop.replace(COLOUR, "").trim();
      return place ? pixels(place, length) : (length * index) / (stops.length - 1);
    });
    const period = repeats ? Math.max(...places) : length;
    const [x1, y1] = [
      box.x + (box.width - length * dx) / 2,
      box.y + (box.height - length * dy) / 2,
    ];
    const id = `ramp-${(definitions += 1)}`;
    const line = { x1, y1, x2: x1 + period * dx, y2: y1 + period * dy };
    const definition = make(
      "linearGradient",
      { id, ...line, gradientUnits: "userSpaceOnUse", spreadMethod: repeats && "repeat" },
      ...stops.map((stop, index) =>
        make("stop", {
          offset: `${((100 * places[index]) / period).toFixed(1)}%`,
          ...stopColour(COLOUR.exec(stop)?.[0] ?? ""),
        }),
      ),
    );
    return [definition, make("path", { d, fill: `url(#${id})` })];
  }

  /**
   * The sharp shadows, which the page uses as rings and bands.
   * @type {(box: Box, style: CSSStyleDeclaration, inside: boolean) => SVGElement[]}
   */
  function shadows(box, style, inside) {
    return items(style.boxShadow).flatMap((shadow) => {
      const fill = COLOUR.exec(shadow)?.[0];
      const [x, y, blur, spread] = shadow.replace(COLOUR, "").trim().split(" ").map(parseFloat);
      if (!fill || blur > 0 || shadow.includes("inset") !== inside) return [];
      const moved = { x: box.x + x, y: box.y + y, width: box.width, height: box.height };
      const d = outline(box, style) + outline(moved, style, inside ? -spread : spread);
      const ring = make("path", { d, fill, "fill-rule": "evenodd" });
      return [inside ? clipped(outline(box, style), [ring]) : ring];
    });
  }

  /** @type {(d: string, line: { width: number, kind: string, colour: string }) => SVGElement[]} */
  function stroke(d, { width, kind, colour }) {
    if (!(width > 0) || kind === "none" || !shows(colour)) return [];
    const dashes = { dotted: `${width}`, dashed: `${3 * width} ${2 * width}` }[kind];
    return [
      make("path", {
        d,
        fill: "none",
        stroke: colour,
        "stroke-width": width,
        "stroke-dasharray": dashes,
      }),
    ];
  }

  /** @type {(style: CSSStyleDeclaration, name: string) => { width: number, kind: string, colour: string }} */
  const lineOf = (style, name) => ({
    width: parseFloat(style.getPropertyValue(`${name}-width`)),
    kind: style.getPropertyValue(`${name}-style`),
    colour: style.getPropertyValue(`${name}-color`),
  });

  /** @type {(box: Box, style: CSSStyleDeclaration) => SVGElement[]} */
  function borders(box, style) {
    const lines = SIDES.map((side) => lineOf(style, `border-${side}`));
    if (new Set(lines.map((line) => JSON.stringify(line))).size === 1) {
      return stroke(outline(box, style, -lines[0].width / 2), lines[0]);
    }
    // Unlike sides meet in mitres, which is how a style sheet draws a triangle.
    const [top, right, bottom, left] = lines.map((line) => line.width);
    /** @type {(share: number) => string[]} The corners, this share of the way through the border. */
    const corners = (share) => {
      const [x0, x1] = [box.x + share * left, box.x + box.width - share * right];
      const [y0, y1] = [box.y + share * top, box.y + box.height - share * bottom];
      return [`${x0} ${y0}`, `${x1} ${y0}`, `${x1} ${y1}`, `${x0} ${y1}`];
    };
    const [outer, middle, inner] = [0, 0.5, 1].map(corners);
    return lines.flatMap((line, from) => {
      const to = (from + 1) % 4;
      if (line.kind !== "solid") return stroke(`M${middle[from]}L${middle[to]}`, line);
      const d = `M${outer[from]}L${outer[to]}L${inner[to]}L${inner[from]}z`;
      return line.width > 0 && shows(line.colour) ? [make("path", { d, fill: line.colour })] : [];
    });
  }

  /** @type {(box: Box, style: CSSStyleDeclaration) => SVGElement[]} What lies under the content. */
  function under(box, style) {
    const d = outline(box, style);
    const fill = style.backgroundColor;
    return [
      ...shadows(box, style, false),
      ...(shows(fill) ? [make("path", { d, fill })] : []),
      ...items(style.backgroundImage)
        .reverse()
        .flatMap((image) => gradient(image, box, d)),
      ...shadows(box, style, true),
      ...borders(box, style),
    ];
  }

  /** @type {(box: Box, style: CSSStyleDeclaration) => SVGElement[]} What lies over it. */
  function over(box, style) {
    const line = lineOf(style, "outline");
    return stroke(outline(box, style, parseFloat(style.outlineOffset) + line.width / 2), line);
  }

  return { make, outline, clipped, greyed, under, over };
})();
