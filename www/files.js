// Downloads, pictures, typing and the clipboard, for the page's Rust code.
(() => {
  "use strict";

  const PNG_SCALE = 2;
  /** In pixels: 300 to the inch, across a column of a paper. */
  const LEAST_WIDTH = 1050;
  /** In pixels: the longest canvas that every browser makes. */
  const LONGEST_SIDE = 32_767;

  /** @type {(svg: string) => string} */
  const imageUrl = (svg) => `data:image/svg+xml,${encodeURIComponent(svg)}`;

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

  /** @type {(svg: string) => Promise<HTMLImageElement>} */
  async function decoded(svg) {
    const image = Object.assign(new Image(), { src: imageUrl(svg) });
    await image.decode();
    return image;
  }

  /** @type {(width: number, height: number) => OffscreenCanvasRenderingContext2D} */
  const newCanvas = (width, height) =>
    /** @type {OffscreenCanvasRenderingContext2D} */ (
      new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true })
    );

  /**
   * @param {string} name
   * @param {string} svg
   * @returns {Promise<void>}
   */
  async function savePng(name, svg) {
    const image = await decoded(svg);
    const sharp = Math.max(PNG_SCALE, Math.ceil(LEAST_WIDTH / image.width));
    const room = Math.floor(LONGEST_SIDE / Math.max(image.width, image.height));
    const scale = Math.max(1, Math.min(sharp, room));
    const context = newCanvas(scale * image.width, scale * image.height);
    context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
    download(name, await context.canvas.convertToBlob());
  }

  /** @type {OffscreenCanvasRenderingContext2D | undefined} One serves all frames of an animation. */
  let frame;

  /**
   * @param {string} svg
   * @param {number} width
   * @param {number} height
   * @returns {Promise<Uint8ClampedArray>}
   */
  async function pixels(svg, width, height) {
    // A picture that is decoded already would leave the page no turn to take a click.
    await new Promise((resolve) => setTimeout(resolve));
    const image = await decoded(svg);
    frame ??= newCanvas(width, height);
    Object.assign(frame.canvas, { width, height });
    frame.drawImage(image, 0, 0, width, height);
    return frame.getImageData(0, 0, width, height).data;
  }

  /**
   * Only the older command puts its change into the field's own undo history.
   * @param {HTMLTextAreaElement} field
   * @param {string} text
   */
  function insert(field, text) {
    // It fires an input event, which must not reach the page's code while that is running.
    queueMicrotask(() => {
      field.focus();
      document.execCommand("insertText", false, text);
    });
  }

  /**
   * The picture is scaled to fit whole, on white.
   * @param {File} file
   * @param {number} width
   * @param {number} height
   * @returns {Promise<Uint8ClampedArray>}
   */
  async function readImage(file, width, height) {
    const image = await createImageBitmap(file);
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const scale = Math.min(width / image.width, height / image.height);
    const [wide, high] = [image.width * scale, image.height * scale];
    context.fillStyle = "white";
    context.fillRect(0, 0, width, height);
    context.imageSmoothingQuality = "high";
    context.drawImage(image, (width - wide) / 2, (height - high) / 2, wide, high);
    image.close();
    return context.getImageData(0, 0, width, height).data.filter((_, at) => at % 4 < 3);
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
      /** @type {(name: string, type: string, content: BlobPart) => void} */
      save: (name, type, content) => download(name, new Blob([content], { type })),
      /** @type {(name: string, svg: string, failed: () => void) => void} */
      savePng: (name, svg, failed) => void savePng(name, svg).catch(() => failed()),
      imageUrl,
      pixels,
      insert,
      readImage,
      copy,
    },
  });
})();
