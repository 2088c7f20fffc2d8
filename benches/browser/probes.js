// Measures the real page from inside. Runs in the browser.
import { seeded } from "./scenarios.js";
import { median } from "./statistics.js";

/** @type {() => Promise<number>} */
const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
/** @type {() => Promise<void>} */
const task = () => new Promise((resolve) => setTimeout(resolve));
/** @type {(selector: string) => HTMLInputElement} */
const input = (selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector));
/** @type {() => boolean} */
const isDone = () => document.querySelector("main")?.dataset.state === "done";

/**
 * Moves a range input, and waits for the page to have rendered that.
 * @param {HTMLInputElement} range
 * @param {number} value
 * @returns {Promise<void>}
 */
async function move(range, value) {
  range.value = String(value);
  range.dispatchEvent(new Event("input", { bubbles: true }));
  // Yew renders in microtasks, which all run before this message arrives.
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/**
 * Moves a slider to each value at the start of a frame, as a pointer does, and
 * counts the frames up to the one that paints the result.
 * @param {{ part: string, values: number[] }} moves
 * @returns {Promise<{ frames: number, solving: number }>} Medians; solving is the worker's round trip.
 */
export async function slide({ part, values }) {
  const [frames, solving] = /** @type {number[][]} */ ([[], []]);
  const { postMessage } = Worker.prototype;
  let [sent, replied] = [0, 0];
  /** @this {Worker} @param {unknown} message */
  Worker.prototype.postMessage = function (message) {
    sent ||= performance.now();
    this.addEventListener("message", (event) => (replied = event.timeStamp), { once: true });
    postMessage.call(this, message);
  };
  for (const value of values) {
    await frame();
    sent = 0;
    await move(input(`[data-part=${part}] [type=range]`), value);
    let count = 0;
    do {
      await frame();
      count += 1;
    } while (!isDone());
    frames.push(count);
    solving.push(replied - sent);
  }
  Worker.prototype.postMessage = postMessage;
  return { frames: median(frames), solving: median(solving) };
}

/**
 * The frame rate over some seconds, and the longest task if any is over 50 ms.
 * @param {{ scrub: boolean, untilDone?: boolean }} options Whether to seek to a random step in
 *   each frame, and whether to watch for as long as the run takes.
 * @returns {Promise<{ fps: number, longest: number }>}
 */
export async function watch({ scrub, untilDone }) {
  const [random, scrubber] = [seeded(1), input(".scrubber input")];
  let [longest, frames] = [0, 0];
  const observer = new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map((entry) => entry.duration));
  });
  observer.observe({ type: "longtask" });
  const start = await frame();
  let now = start;
  while (untilDone ? frames === 0 || !isDone() : now - start < 4000) {
    if (scrub) void move(scrubber, Math.floor(random() * Number(scrubber.max)));
    now = await frame();
    frames += 1;
  }
  await task();
  observer.disconnect();
  return { fps: (1000 * frames) / (now - start), longest };
}

/** @returns {Promise<number[]>} The median milliseconds of a seek in the first, middle and last tenth of the trace. */
export async function seek() {
  const [random, scrubber] = [seeded(2), input(".scrubber input")];
  const times = /** @type {number[][]} */ ([[], [], []]);
  for (let round = 0; round < 120; round += 1) {
    await frame();
    await task();
    const start = performance.now();
    await move(scrubber, Math.floor((0.45 * (round % 3) + 0.1 * random()) * Number(scrubber.max)));
    times[round % 3].push(performance.now() - start);
  }
  return times.map(median);
}
