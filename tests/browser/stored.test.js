// What the user has made is not lost: to another tab, the browser, a hand-out or a reload.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { scratch } from "../packages/support.js";
import { button, download, open, pack, painted, settled, shows, type, visit } from "./lab.js";

const EDITOR = "view=edit&network=butterfly&tab=edit-links";

async function widen(page, link) {
  await page.bringToFront();
  const field = page
    .locator(".pane tbody tr")
    .nth(link - 1)
    .getByRole("textbox")
    .first();
  await field.fill("2");
  await field.press("Enter");
  await painted(page);
}

const storedCapacities = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([name]) => name.includes("/network/"))
      .map(([, file]) =>
        JSON.parse(file)
          .links.slice(0, 2)
          .map((link) => link.capacity)
          .join(),
      )
      .sort(),
  );

test("a network outlasts another tab's edits through the same content", async (t) => {
  const first = await open(t, EDITOR);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await settled(second);
  await widen(first, 1);
  await widen(second, 1);
  await widen(second, 2);
  assert.deepEqual(await storedCapacities(second), ["2,1", "2,2"]);
});

test("the browser is asked to keep the storage once there is work in it", async (t) => {
  const init = () => {
    window.asked = 0;
    StorageManager.prototype.persist = async () => void (window.asked += 1);
  };
  const page = await open(t, EDITOR, { init });
  assert.equal(await page.evaluate(() => window.asked), 0);
  await widen(page, 1);
  await widen(page, 2);
  assert.equal(await page.evaluate(() => window.asked), 1);
});

test("a file that was refused opens when it is mended and chosen again", async (t) => {
  const [page, path] = [await open(t), join(scratch(t), "links.csv")];
  await button(page, "Open").click();
  writeFileSync(path, "from,to,capacity\ns,t,-4\n");
  await page.setInputFiles("[type=file]", path);
  await shows(page.locator("dialog [role=alert]"), "line 2");
  // A browser's own file picker reports nothing if the field still holds the same file.
  assert.equal(await page.getByLabel("Choose a file…").inputValue(), "");
  writeFileSync(path, "from,to,capacity\ns,t,4\n");
  await page.setInputFiles("[type=file]", path);
  await shows(page.locator(".report"), "Opened links");
});

test("a hand-out holds the lecturer's picture, but only if it shows it", async (t) => {
  const page = await open(t, "view=line&step=last");
  const buffer = await page.screenshot();
  await page.setInputFiles("[type=file]", { name: "me.png", mimeType: "image/png", buffer });
  await button(page, "Remove picture").waitFor();
  const pixels = (page) =>
    page
      .locator("canvas")
      .first()
      .evaluate((it) => it.toDataURL());
  const handOut = async () => {
    await button(page, "Share").click();
    const link = await page.getByRole("textbox", { name: "Link to this moment" }).inputValue();
    assert.doesNotMatch(link, /photo/);
    const path = join(scratch(t), "hand-out.html");
    await (await download(page, button(page, "Save the hand-out"))).saveAs(path);
    return open(t, "", { url: pathToFileURL(path).href });
  };
  const student = await handOut();
  await visit(student, "view=line&step=last");
  await student.reload();
  await settled(student).then(() => painted(student));
  await button(student, "Remove picture").waitFor();
  assert.equal(await pixels(student), await pixels(page));
  await visit(page, "view=fptas");
  const other = await handOut();
  await visit(other, "view=line");
  assert.equal(await button(other, "Remove picture").count(), 0);
});

test("a lesson's numbers are its scene's after a control is used and the page reloaded", async (t) => {
  const scene = "view: fptas\nnetwork: butterfly\nepsilon: 0.3\nshow: trees\nregions: controls";
  const lesson = `# T\n## P\n\`\`\`scene\n${scene}\n\`\`\`\nAt {epsilon}, trees carry {routing}.`;
  const page = await open(t, `own=${pack(lesson)}`);
  const numbers = () => shows(page.locator(".lesson-text"), "At 0.3, trees carry 1.5.");
  await numbers();
  await type(page, /ε, typed/, "0.2");
  await page.waitForURL(/epsilon=0\.2/);
  await page.reload();
  await numbers();
  await visit(page, `view=fptas&network=butterfly&epsilon=0.3&own=${pack(lesson)}`);
  await page.reload();
  await numbers();
});
