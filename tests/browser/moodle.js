// A SCORM 1.2 runtime with the habits of Moodle's, and the server behind it.

/**
 * Runs in the course's page. `stored` is what the server holds of this attempt. On the `moodle`
 * that it defines, `network` is "up", "down" (a commit reports success all the same) or "refusing".
 */
export function installMoodle({ stored = {}, mode = "normal", forcesCompleted = false }) {
  const [SCORE, STATUS] = ["cmi.core.score.raw", "cmi.core.lesson_status"];
  const moodle = { stored, network: "up", isFinished: false };
  const values = { [STATUS]: "not attempted", ...stored };
  const given = { "cmi.core.lesson_mode": mode, "cmi.core.student_id": "s-1" };
  const lastSent = { ...values };
  let isOpen = false;

  function store() {
    const changed = Object.entries(values).filter(([name, value]) => lastSent[name] !== value);
    Object.assign(lastSent, values);
    if (moodle.network === "up" && navigator.onLine)
      Object.assign(stored, Object.fromEntries(changed));
    if (forcesCompleted && SCORE in stored && stored[STATUS] === "incomplete")
      stored[STATUS] = "completed";
    return String(moodle.network !== "refusing");
  }

  window.moodle = moodle;
  window.API = {
    LMSInitialize: () => String(!isOpen && (isOpen = true)),
    LMSGetValue: (name) => given[name] ?? values[name] ?? "",
    LMSSetValue(name, value) {
      if (isOpen) values[name] = name.includes(".score.") ? Number(value) : value;
      return String(isOpen);
    },
    LMSCommit: () => (isOpen ? store() : "false"),
    LMSFinish() {
      if (values[STATUS] === "not attempted") values[STATUS] = "completed";
      [isOpen, moodle.isFinished] = [false, true];
      return store();
    },
  };
}
