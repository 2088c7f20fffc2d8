// A picture cannot scroll. So a saved part grows until all of it shows, and a slide's parts shrink.
(() => {
  "use strict";

  /** In shares of the usual size: below the first, rows are left out instead. */
  const [LEGIBLE, SMALLEST] = [0.72, 0.1];
  const STEP = 0.96;
  const FEWEST_ROWS = 3;
  /** What a slide may leave out, and what among that the step is about. */
  const ROW = ".card, .scroller :is(tbody > tr, li)";
  const MARKED = ".lit, .used, [aria-current], :has([aria-pressed=true])";
  /** A wider box wraps its text anew, so its height is measured again. */
  const GROWTHS = 3;

  /** @type {(root: Element, selector: string) => HTMLElement[]} */
  const all = (root, selector) =>
    /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

  /** @type {(boxes: HTMLElement[]) => { across: number, down: number }} What they keep out of sight. */
  const excess = (boxes) => ({
    across: Math.max(0, ...boxes.map((box) => box.scrollWidth - box.clientWidth)),
    down: Math.max(0, ...boxes.map((box) => box.scrollHeight - box.clientHeight)),
  });

  /** @type {(box: HTMLElement) => boolean} Sizes are rounded, so one pixel tells nothing. */
  function isCut(box) {
    const { across, down } = excess([box, ...all(box, ".pane, .scroller")]);
    return across > 1 || down > 1;
  }

  /** @type {(box: HTMLElement, width: number, height: number) => void} */
  function resize(box, width, height) {
    Object.assign(box.style, { flex: "none", width: `${width}px`, height: `${height}px` });
  }

  /**
   * Notes how `root` is styled and scrolled.
   * @param {HTMLElement} root
   * @returns {() => void} What puts it back so.
   */
  function remember(root) {
    const { cssText } = root.style;
    const boxes = [...all(document.body, ".stage, .panel, main"), ...all(root, ".scroller")];
    const places = boxes.map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }));
    return () => {
      root.style.cssText = cssText;
      for (const { box, ...place } of places) box.scrollTo(place);
    };
  }

  /** @type {(root: HTMLElement) => void} Makes `root` so large that nothing in it scrolls. */
  function grow(root) {
    for (let turn = 0; turn < GROWTHS; turn += 1) {
      const { across, down } = excess(all(root, ".scroller"));
      if (across + down > 0) resize(root, root.offsetWidth + across, root.offsetHeight + down);
    }
  }

  /** @type {(box: HTMLElement, scale: number) => void} It keeps its place, and holds more. */
  function zoom(box, scale) {
    box.style.cssText = "";
    if (scale === 1) return;
    const { width, height } = box.getBoundingClientRect();
    resize(box, width / scale, height / scale);
    Object.assign(box.style, { transform: `scale(${scale})`, transformOrigin: "0 0" });
  }

  /**
   * Gives `box` the largest scale down to `least` at which it is whole.
   * @param {HTMLElement} box
   * @param {number} least
   * @param {(scale: number) => void} apply
   * @returns {number | undefined} That scale, if there is one.
   */
  function shrink(box, least, apply) {
    for (let scale = 1; scale >= least; scale *= STEP) {
      apply(scale);
      if (!isCut(box)) return scale;
    }
    return undefined;
  }

  /** @type {(row: HTMLElement) => boolean} */
  const isMarked = (row) => row.matches(MARKED) || (row.matches("[data-part]") && isPointedAt(row));
  /** @type {(part: HTMLElement) => boolean} */
  const isPointedAt = (part) => +getComputedStyle(part).getPropertyValue("--pointed") === 1;

  /** @type {(rows: HTMLElement[], shown: HTMLElement[]) => void} A list goes with its last row. */
  function showOnly(rows, shown) {
    const lists = rows.flatMap((row) => row.closest("table, ul, ol") ?? []);
    for (const part of new Set([...rows, ...lists])) {
      part.toggleAttribute("data-left-out", !shown.some((row) => part.contains(row)));
    }
  }

  /**
   * Shows all of `box` if it stays legible, or else the rows that fit and their `tally`.
   * @param {HTMLElement} box
   * @param {(scale: number) => void} apply
   * @param {(shown: number, rows: number) => string} tally
   */
  function fit(box, apply, tally) {
    /** @type {(part: HTMLElement) => boolean} */
    const isOutermost = (part) => !part.parentElement?.closest(ROW);
    const rows = all(box, ROW).filter((row) => isOutermost(row) && row.offsetHeight > 0);
    const [pager] = all(box, ".pager").filter(isOutermost);
    if (!pager && shrink(box, rows.length > 0 ? LEGIBLE : SMALLEST, apply)) return;
    if (rows.length === 0) return;
    pager?.toggleAttribute("data-left-out");
    const total = Number(pager?.dataset.rows ?? rows.length);
    const sign = Object.assign(document.createElement("p"), { className: "tally" });
    (rows[0].closest(".scroller") ?? box).append(sign);
    const marked = rows.filter(isMarked);
    const order = [...new Set([...marked, ...rows])];
    /** @type {(count: number) => void} */
    const show = (count) => {
      showOnly(rows, order.slice(0, count));
      sign.textContent = count < total ? tally(count, total) : "";
    };
    let count = marked.length || Math.min(FEWEST_ROWS, rows.length);
    show(count);
    shrink(box, SMALLEST, apply);
    for (; count < rows.length; count += 1) {
      show(count + 1);
      if (isCut(box)) return show(count);
    }
  }

  /**
   * @param {HTMLElement} slide
   * @param {(shown: number, rows: number) => string} tally The words for a list that is not whole.
   */
  function fitSlide(slide, tally) {
    const [text] = all(slide, ".lesson-text");
    /** @type {(scale: number) => void} */
    const setType = (scale) => {
      if (text) text.style.fontSize = scale < 1 ? `${scale}rem` : "";
    };
    const type = text ? (shrink(text, SMALLEST, setType) ?? SMALLEST) : 1;
    for (const box of all(slide, ".beside:is(.paths, .rows), .sheet")) {
      fit(box, (scale) => zoom(box, scale), tally);
    }
    for (const stage of all(slide, ".stage")) shrink(stage, SMALLEST, (it) => zoom(stage, it));
    for (const panel of all(slide, ".panel")) {
      /** @type {(scale: number) => void} A lesson's text shares the column, and gives way too. */
      const apply = (scale) => {
        setType(Math.min(type, Math.max(scale, LEGIBLE)));
        zoom(panel, scale);
      };
      fit(panel, apply, tally);
    }
  }

  /** @type {(root: HTMLElement) => Promise<string>} */
  async function takeWhole(root) {
    const { take, stillness } = butterflySnapshot;
    const putBack = remember(root);
    /** @type {(name: string) => Promise<void>} */
    const tellPagers = (name) => {
      root.dispatchEvent(new Event(name, { bubbles: true }));
      return stillness(root);
    };
    await tellPagers("unfold");
    grow(root);
    await stillness(root);
    try {
      return take(root);
    } finally {
      await tellPagers("fold");
      putBack();
    }
  }

  /** @type {(stage: HTMLElement) => Promise<string>} Paper is white, whatever the theme. */
  async function takeForPaper(stage) {
    const { take, stillness } = butterflySnapshot;
    const root = document.documentElement;
    const theme = root.getAttribute("class");
    root.className = "theme-light";
    stage.classList.add("for-paper");
    try {
      await stillness(stage);
      return take(stage);
    } finally {
      stage.classList.remove("for-paper");
      if (theme === null) root.removeAttribute("class");
      else root.className = theme;
    }
  }

  /** @type {Promise<unknown>} A second picture waits until the first has put the page back. */
  let latest = Promise.resolve();

  /** @type {(take: typeof takeWhole) => (root: HTMLElement) => Promise<unknown>} */
  const inTurn = (take) => (root) => (latest = Promise.allSettled([latest]).then(() => take(root)));

  Object.assign(globalThis, {
    butterflyFit: { fitSlide, takeWhole: inTurn(takeWhole), takeForPaper: inTurn(takeForPaper) },
  });
})();
