// Downloads and the clipboard, for the page's Rust code.
(() => {
  "use strict";

  const PNG_SCALE = 2;
  const COLOURS = ["fill", "stroke"];
  const PROPERTIES = [
    ...COLOURS,
    ...[
      "stroke-width",
      "stroke-dasharray",
      "stroke-dashoffset",
      "stroke-linecap",
      "stroke-linejoin",
      "opacity",
    ],
    ...[
      "fill-opacity",
      "stroke-opacity",
      "paint-order",
      "text-anchor",
      "dominant-baseline",
      "text-decoration-line",
    ],
    ...["font-family", "font-size", "font-weight", "font-style"],
  ];

  /**
   * @param {string} name
   * @param {Blob} blob
   */
  function download(name, blob) {
    const link = Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(blob),
      download: name,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /**
   * @param {string} name
   * @param {string} svg
   * @returns {Promise<void>}
   */
  async function savePng(name, svg) {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    await image.decode();
    const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    download(name, await canvas.convertToBlob());
  }

  /**
   * A colour as rgb(), since drawing programs do not know the mixes of the style sheet.
   * @param {string} colour
   * @returns {string}
   */
  function plainColour(colour) {
    const context = /^(ok|color)/.test(colour) ? new OffscreenCanvas(1, 1).getContext("2d") : null;
    if (!context) return colour;
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(", ")})`;
  }

  /**
   * @param {SVGSVGElement} svg
   * @returns {string}
   */
  function standalone(svg) {
    const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
    const copies = copy.querySelectorAll("*");
    svg.querySelectorAll("*").forEach((element, index) => {
      const style = getComputedStyle(element);
      copies[index].removeAttribute("style");
      for (const name of PROPERTIES) {
        const value = style.getPropertyValue(name);
        copies[index].setAttribute(
          name,
          COLOURS.includes(name) ? plainColour(value) : value.replace(/calc\((.*?)\)/g, "$1"),
        );
      }
    });
    const paper = document.createElementNS(svg.namespaceURI, "rect");
    for (const side of /** @type {const} */ (["width", "height"])) {
      paper.setAttribute(side, "100%");
      copy.setAttribute(side, svg.viewBox.baseVal[side].toFixed(0));
    }
    paper.setAttribute("fill", plainColour(getComputedStyle(document.body).backgroundColor));
    copy.prepend(paper);
    // XML cannot hold control characters, which a node's name can.
    return new XMLSerializer()
      .serializeToString(copy)
      .replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, "\uFFFD");
  }

  /**
   * The older command works where the clipboard API is withheld: over plain HTTP and in frames.
   * @param {HTMLInputElement} field
   * @returns {boolean}
   */
  function copy(field) {
    field.select();
    return document.execCommand("copy");
  }

  Object.assign(globalThis, {
    butterflyFiles: {
      /** @type {(name: string, type: string, text: string) => void} */
      save: (name, type, text) => download(name, new Blob([text], { type })),
      /** @type {(name: string, svg: string, failed: () => void) => void} */
      savePng: (name, svg, failed) => void savePng(name, svg).catch(() => failed()),
      standalone,
      copy,
    },
  });
})();
