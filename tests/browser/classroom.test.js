import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { FILE, button, clickLink, download, open, press, shows, text, tile, type } from "./lab.js";

test("questions are answered wrongly and rightly, with reasons", async (t) => {
  const page = await open(t, "network=butterfly&step=1&predict=1", { url: FILE });
  const answer = async (links) => {
    await button(page, "Step").click();
    for (const link of links) await clickLink(page, link);
    await button(page, "Check").click();
    return text(page, ".quiz");
  };
  assert.match(await answer([1, 3, 6, 8, 9]), /^Not quite[^]*25\.0% more/);
  await button(page, "Back").click();
  assert.match(await answer([1, 2, 5, 7]), /^Right[^]*links s→u, s→v, u→y and v→z/);
  await button(page, "Go on").click();
  await press(page, "Space");
  const price = Number(/is ([\d.]+)\./.exec(await text(page, ".quiz"))[1]);
  await type(page, "Your answer", String(price * 1.1));
  assert.match(await text(page, ".quiz"), /^Right/);
});

for (const [fragment, said, verdict] of [
  ["view=online&step=0", "No", /^Not quite[^]*answer is yes[^]*cost/],
  ["view=packets&network=butterfly&mode=forward-a&step=4", "No", /^Right[^]*never sees the other/],
]) {
  test(`a yes-or-no question is asked at ${fragment}`, async (t) => {
    const page = await open(t, `${fragment}&predict=1`);
    await press(page, "ArrowRight");
    await button(page, said).click();
    assert.match(await text(page, ".quiz"), verdict);
  });
}

test("the worksheet and its key print apart, from the same questions", async (t) => {
  const page = await open(t);
  await button(page, "Share").click();
  await button(page, "Worksheet").click();
  const places = () => page.locator(".worksheet li > p > strong:first-child").allTextContents();
  const asked = await places();
  assert.doesNotMatch(await text(page, ".worksheet"), /The new price is/);
  await button(page, "Answer key").click();
  assert.deepEqual([await places(), asked.length], [asked, 6]);
  await page.emulateMedia({ media: "print" });
  assert.match(await text(page, ".worksheet"), /^Answer key[^]*The new price is/);
});

for (const [route, options] of [
  ["the site", {}],
  ["the one-file page", { url: FILE }],
]) {
  test(`a hand-out saved from ${route} opens offline on its own network`, async (t) => {
    const [page, folder] = [
      await open(t, "view=edit&network=butterfly", options),
      mkdtempSync(join(tmpdir(), "hand-out-")),
    ];
    t.after(() => rmSync(folder, { recursive: true }));
    await type(page, "Name", '"></script> exercise');
    await type(page, "Demand of session A", "4");
    await button(page, "Share").click();
    const file = await download(page, button(page, "Save the hand-out"));
    await file.saveAs(join(folder, file.name));
    const handOut = await open(t, "", { url: pathToFileURL(join(folder, file.name)).href });
    assert.deepEqual(
      [
        await tile(handOut, "optimum").innerText(),
        await handOut.getByRole("textbox", { name: "Name" }).inputValue(),
      ],
      ["50.0%", '"></script> exercise'],
    );
  });
}

test("parameters choose the theme and the presenter and embed modes", async (t) => {
  const style = (page, name) =>
    page.evaluate((name) => getComputedStyle(document.body)[name], name);
  const [plain, system] = [await open(t), await open(t, "", { colorScheme: "dark" })];
  const chosen = await open(t, "", { url: `${FILE}?theme=dark&presenter=1&embed=1` });
  assert.notEqual(await style(system, "backgroundColor"), await style(plain, "backgroundColor"));
  assert.equal(await style(chosen, "backgroundColor"), await style(system, "backgroundColor"));
  assert.ok(
    parseFloat(await style(chosen, "fontSize")) > 1.2 * parseFloat(await style(plain, "fontSize")),
  );
  assert.equal(await chosen.locator("header").isVisible(), false);
  await press(plain, "?");
  await shows(plain.getByRole("dialog"), "PageUp, PageDown");
});
