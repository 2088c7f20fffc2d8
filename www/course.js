// The SCORM 1.2 runtime of a course system, for the page's Rust code.
(() => {
  "use strict";

  /** @type {ScormApi | undefined} */
  let api;
  let start = 0;

  /**
   * A course system puts its runtime into a window around the page, or around its opener.
   * @param {Window | null} inner
   * @returns {ScormApi | undefined}
   */
  function findAround(inner) {
    for (let frame = inner; frame; frame = frame.parent === frame ? null : frame.parent) {
      try {
        if (typeof frame.API?.LMSInitialize === "function") return frame.API;
      } catch {
        // A window of another origin has no runtime for this page, but one around it may.
      }
    }
    return undefined;
  }

  /** @type {(result: unknown) => boolean} Some systems answer with a boolean, not its word. */
  const isTrue = (result) => String(result) === "true";

  /** @type {(milliseconds: number) => string} As HHHH:MM:SS. */
  function timespan(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
  }

  /** @type {(name: string) => string} */
  const read = (name) => String(api?.LMSGetValue(name) ?? "");

  /** @type {(name: string, value: string) => boolean} */
  const write = (name, value) => isTrue(api?.LMSSetValue(name, value));

  const find = () => findAround(window) ?? findAround(window.top?.opener ?? null);

  /** @returns {boolean} A runtime has one session, so it refuses a frame that is reloaded. */
  function connect() {
    if (api) return true;
    const found = find();
    if (!found || !isTrue(found.LMSInitialize(""))) return false;
    api = found;
    start = Date.now();
    return true;
  }

  function finish() {
    write("cmi.core.session_time", timespan(Date.now() - start));
    api?.LMSFinish("");
    api = undefined;
  }

  Object.assign(globalThis, {
    butterflyCourse: {
      isPresent: () => find() !== undefined,
      connect,
      read,
      write,
      commit: () => isTrue(api?.LMSCommit("")),
      finish,
    },
  });
})();
