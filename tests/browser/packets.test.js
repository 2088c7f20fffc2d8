import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  clickLink,
  nodeSpot,
  open,
  painted,
  part,
  press,
  shows,
  text,
  tile,
} from "./lab.js";

const MESSAGE = "déjà 你好 🦋 <b>x</b>";
const decoded = (page) => page.locator(".receptions q").allTextContents();
const ranks = async (page) =>
  (await page.locator(".rank").allTextContents()).map((rank) => Number(rank.split(" ")[1]));

for (const [network, receivers, full, link, afterCut] of [
  ["butterfly", 2, 2, 6, [1, 1]],
  ["extended-butterfly", 4, 3, 10, [3, 2, 2, 3]],
]) {
  test(`on the ${network}, every receiver decodes what is typed, until a link is cut`, async (t) => {
    const page = await open(t, `view=packets&mode=random&network=${network}`);
    const field = page.getByRole("textbox", { name: "Message" });
    const write = (message) => field.fill(message).then(() => painted(page));
    await write(MESSAGE);
    assert.deepEqual(await decoded(page), Array(receivers).fill(MESSAGE));
    assert.equal(await page.locator("main b").count(), 0);
    await write("");
    assert.equal(await page.getByText("the empty message").count(), receivers);
    await write("好".repeat(41));
    assert.match(await page.getByRole("alert").innerText(), /123 bytes.*120/);
    assert.equal(await field.inputValue(), "好".repeat(41));
    await write(MESSAGE);
    assert.deepEqual(await ranks(page), Array(receivers).fill(full));
    await clickLink(page, link);
    assert.deepEqual(await ranks(page), afterCut);
    assert.match(
      await text(page, ".receptions .failed"),
      /cannot decode: after the cut, the planned links can bring it only/,
    );
  });
}

test("forwarding leaves one receiver short, and XOR serves both", async (t) => {
  const page = await open(t, "view=packets");
  await button(page, "Start with two messages on the butterfly").click();
  await page.getByRole("textbox", { name: "Message a" }).fill(MESSAGE);
  await painted(page);
  assert.deepEqual(await decoded(page), [MESSAGE, MESSAGE, "OK"]);
  await shows(tile(page, "routing"), "1.5");
  await button(page, "Code a ⊕ b").click();
  assert.deepEqual(await decoded(page), [MESSAGE, "OK", MESSAGE, "OK"]);
  assert.match(await text(page, ".bits .total"), /^b\s+01001111 01001011/);
});

test("a node shows what it mixes, and a receiver its elimination", async (t) => {
  const page = await open(t, "details=1");
  await button(page, "Send packets").click();
  await shows(part(page, "decoded"), "of 4");
  await page.mouse.click(...(await nodeSpot(page, 6)));
  await painted(page);
  assert.match(await text(page, "[data-part=inside]"), /Output, as a sum[^]*\d+⟨1⟩ \+ \d+⟨2⟩/);
  await page.mouse.click(...(await nodeSpot(page, 8)));
  await painted(page);
  assert.match(await text(page, ".matrix"), /this is a[^]*this is b[^]*this is c/);
  await press(page, "Shift+ArrowLeft");
  assert.match(await text(page, ".matrix"), /\d+→8: new/);
});

test("a link with a hand-picked code opens on it, and leads to the board", async (t) => {
  const page = await open(
    t,
    "view=packets&network=combination-4-2&field=2&tab=code&code=1,0,0,1,1,1,1,1",
  );
  assert.match(await part(page, "decoded").innerText(), /^5 of 6/);
  await shows(
    page.locator(".pane"),
    "Of all 256 scalar codes over GF(2), the best serve 5 of the 6",
  );
  await shows(page.locator(".pane"), "2,000 random codes");
  await button(page, "Change your mixes on the board").click();
  await shows(part(page, "served"), "5 of 6");
});

test("the scrubber stands where its label says", async (t) => {
  const page = await open(t, "view=packets&step=1");
  const scrubber = page.getByRole("slider", { name: "Place in the run" });
  for (let moves = 0; moves < 6; moves += 1) {
    const [, step, total] = /(\d+) of (\d+)/.exec(await text(page, ".place"));
    assert.deepEqual(
      [await scrubber.inputValue(), await scrubber.getAttribute("max")],
      [step, total],
    );
    await button(page, "Step").click();
  }
});
