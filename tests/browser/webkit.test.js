// A smoke test in Safari's engine, through WebKitGTK's WebDriver on a virtual screen.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { find } from "../../scripts/lib/browsers.js";
import { freePort, serve } from "../../scripts/lib/server.js";

const ARROW_DOWN = "\uE015";
const skip = process.platform !== "linux" && "WebKitGTK is for Linux";

/** Tries until `attempt` succeeds or the test is out of time, and then throws its last error. */
async function eventually(t, attempt) {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (t.signal.aborted) throw error;
      await pause(100);
    }
  }
}

/** Starts the browser, and gives a function that sends it a WebDriver command. */
async function launch(t) {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x800x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  t.after(() => screen.kill());
  const display = `:${parseInt(await once(screen.stdout, "data"))}`;
  const port = await freePort();
  // In a process group of its own, so that the browser ends with it.
  const driver = spawn(find("webkit"), [`--port=${port}`], {
    env: { ...process.env, DISPLAY: display, GDK_BACKEND: "x11" },
    stdio: "ignore",
    detached: true,
  });
  t.after(() => process.kill(-driver.pid));

  async function send(path, body) {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await eventually(t, () => send("/status"));
  const { sessionId } = await send("/session", { capabilities: {} });
  return (command, body) => send(`/session/${sessionId}/${command}`, body);
}

test("in WebKit, both pages solve, draw and step", { skip, timeout: 180_000 }, async (t) => {
  const strict = { "content-security-policy": "script-src 'self' 'wasm-unsafe-eval'" };
  const [send, server] = await Promise.all([launch(t), serve({ "/": "dist" }, 0, strict)]);
  t.after(server.close);
  const evaluate = (code) => send("execute/sync", { script: `return (${code})()`, args: [] });
  const place = () => evaluate(() => document.querySelector(".place").textContent);

  for (const url of [`${server.origin}/`, pathToFileURL(resolve("dist/butterfly-lab.html")).href]) {
    await send("url", { url: `${url}#v=1` });
    await eventually(t, () =>
      send("element", { using: "css selector", value: "main[data-state=done]" }),
    );
    const { fill, width } = await evaluate(() => {
      const node = document.querySelector("svg.network .node .body");
      return { fill: getComputedStyle(node).fill, width: node.getBoundingClientRect().width };
    });
    assert.ok(width > 0);
    assert.notEqual(
      fill,
      "rgb(0, 0, 0)",
      "black is the fill of a node whose style is not understood",
    );

    const first = await place();
    const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: ARROW_DOWN }));
    await send("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    await eventually(t, async () => assert.notEqual(await place(), first));
  }
});
