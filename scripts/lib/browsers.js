// Finds and starts the installed browsers. As a command, succeeds if the named one is there.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const NAMES = {
  chromium: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "chromium-headless-shell",
  ],
  firefox: ["firefox", "firefox-esr", "/Applications/Firefox.app/Contents/MacOS/firefox"],
  webkit: ["WebKitWebDriver"],
};

/**
 * The browser's path: from the variable CHROMIUM, FIREFOX or WEBKIT, or else by its usual names.
 * @param {keyof typeof NAMES} browser
 * @returns {string | undefined}
 */
export function find(browser) {
  const folders = ["", ...(process.env.PATH ?? "").split(delimiter)];
  const paths = NAMES[browser].flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[browser.toUpperCase()] ?? paths.find((path) => existsSync(path));
}

/**
 * @param {string[]} [flags]
 * @returns {Promise<import("playwright-core").Browser>}
 */
export async function launchChromium(flags = []) {
  const { chromium } = await import("playwright-core");
  const quiet = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
  ];
  return chromium.launch({ executablePath: find("chromium"), args: [...quiet, ...flags] });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exit(find(/** @type {keyof typeof NAMES} */ (process.argv[2])) ? 0 : 1);
}
