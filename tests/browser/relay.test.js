// The wireless relay: the classic cases and the puzzle.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  button,
  count,
  native,
  open,
  part,
  press,
  shareLink,
  shows,
  tile,
  type,
  visit,
} from "./lab.js";

const title = (page) => page.locator(".explanation h2");
const tick = (page, name) => page.getByRole("checkbox", { name, exact: true }).click();

test("two phones swap the reader's texts in three transmissions, or four by forwarding", async (t) => {
  const page = await open(t, "view=relay");
  await type(page, "Text a", "<i>é");
  await button(page, "End").click();
  await shows(part(page, "phone-2"), "“<i>é”");
  await shows(part(page, "phone-1"), "“OK”");
  await shows(part(page, "bits"), "01110011 00100010");
  assert.equal(await count(page, ".air-time .xor"), 3);
  await button(page, "Forward").click();
  await shows(title(page), "Forwarding takes 4");
  assert.equal(await count(page, ".air-time .xor"), 4);
});

test("a phone overhears just if it is drawn within the sender's range", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
  for (const [name, expected] of [
    ["x", [true, false, true, false]],
    ["cross", [true, true, false, true]],
  ]) {
    await visit(page, `view=relay&case=${name}&step=1`);
    const range = await page.locator(".range").boundingBox();
    for (const [index, hears] of expected.entries()) {
      const phone = part(page, `phone-${index + 1}`);
      const [[x, y], [rangeX, rangeY]] = [middle(await phone.boundingBox()), middle(range)];
      assert.equal(Math.hypot(x - rangeX, y - rangeY) < range.width / 2, hears);
      assert.equal(await phone.locator("p:has(.verb) .source-0").count(), Number(hears));
    }
  }
});

test("the puzzle shows who can decode, and compares with the command's minimum", async (t) => {
  const page = await open(t, "view=relay");
  await button(page, "Puzzle").click();
  for (const cell of ["1 has a", "1 has b"]) await tick(page, `Broadcast ${cell}`);
  await shows(title(page), "1 of 3 phones can decode");
  assert.deepEqual([await count(page, ".station.served"), await count(page, ".stuck")], [1, 2]);
  for (const cell of ["2 has b", "2 has c"]) await tick(page, `Broadcast ${cell}`);
  await shows(page.locator(".sentence"), "fewest possible");
  for (let phones = 3; phones < 6; phones += 1) await button(page, "One phone more").click();
  for (const cell of ["4 has e", "5 has d"]) await tick(page, `Phone ${cell}`);
  const { broadcasts, instant } = native("relay", "--has", "2/3/1/5/4/");
  await shows(tile(page, "fewest"), String(broadcasts.length));
  await shows(tile(page, "instant"), String(instant.length));
  await button(page, "One phone more").click();
  await shows(page.getByRole("alert"), "7 stations are over the limit of 6");
  const other = await open(t, (await shareLink(page)).split("#")[1]);
  await shows(title(other), "3 of 6 phones can decode");
  await button(other, "Fewest").click();
  await shows(title(other), `${broadcasts.length} broadcasts serve every phone`);
});

test("Predict asks for the broadcasts and then for the bits", async (t) => {
  const page = await open(t, "view=relay&predict=1&step=2");
  for (const answer of ["1", "01001111"]) {
    await button(page, "Step").click();
    await type(page, "Your answer", answer);
    await shows(page.locator(".quiz h2"), "Right");
    await button(page, "Go on").click();
  }
});

for (const [screen, options] of [
  ["at 1280×720", {}],
  ["on a phone", PHONE],
]) {
  test(`${screen} no station lies on another or outside the picture`, async (t) => {
    const page = await open(t, "", { ...options, reducedMotion: "reduce" });
    const full = "has=2,3,4,5,6/1,3,4,5,6/1,2,4,5,6/1,2,3,5,6/1,2,3,4,6/1,2,3,4,5&send=fewest";
    for (const scene of ["case=x", "case=cross", `case=puzzle&${full}`, "case=puzzle&has=////"]) {
      await visit(page, `view=relay&${scene}&text-a=Hello world`);
      await press(page, "End");
      const faults = await page.locator(".air").evaluate((air) => {
        const frame = air.getBoundingClientRect();
        const boxes = Array.from(air.querySelectorAll(".station"), (it) =>
          it.getBoundingClientRect(),
        );
        const meet = (a, b) =>
          a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const isOut = ({ left, right, top, bottom }) =>
          left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom;
        return boxes.filter((box) => isOut(box) || boxes.some((other) => meet(box, other))).length;
      });
      assert.equal(faults, 0, scene);
    }
  });

  test(`${screen} every sender's range is whole, and so is a short message`, async (t) => {
    const page = await open(t, "", { ...options, reducedMotion: "reduce" });
    for (const [name, steps] of Object.entries({ swap: 3, x: 3, cross: 5 })) {
      for (let step = 0; step <= steps; step += 1) {
        await visit(page, `view=relay&case=${name}&step=${step}`);
        const spills = await page.locator(".range path").evaluate((path) => {
          const frame = path.closest(".air").getBoundingClientRect();
          const along = (_, at) => path.getPointAtLength((at / 60) * path.getTotalLength());
          return Array.from({ length: 60 }, along)
            .map((point) => point.matrixTransform(path.getScreenCTM()))
            .some(
              ({ x, y }) => x < frame.left || x > frame.right || y < frame.top || y > frame.bottom,
            );
        });
        assert.equal(spills, false, `${name} at step ${step}`);
      }
    }
    await visit(page, "view=relay&step=last&text-a=Hello world");
    assert.match(await page.locator("[data-part=phone-2]").innerText(), /“Hello world”/);
  });
}
