// A lecturer's TeX on the screen, for a screen reader, and on a slide.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { count, open, pack, shows } from "./lab.js";
import { openSlides, slidePictures, textsOf } from "./svg.js";

const own = (text) => `own=${pack(`<!-- butterfly-lab lesson 2 -->\n\n# T\n\n## P\n\n${text}\n`)}`;

test("fractions, sums and programs are MathML that a screen reader gets, and a slide draws", async (t) => {
  const page = await open(t, `own=${pack(readFileSync("tests/fixtures/lesson-v2.md"))}`);
  const [above, below] = await Promise.all(
    [0, 1].map((part) => page.locator(".lesson-text mfrac > *").nth(part).boundingBox()),
  );
  assert.ok(above.y + above.height <= below.y + 1);
  assert.equal(await count(page, ".lesson-text mtd"), 4);
  await shows(page.locator(".lesson-text td"), "the receivers");
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  const roles = nodes.filter((node) => !node.ignored).map((node) => node.role.value);
  assert.ok(roles.includes("MathMLMath") && roles.includes("MathMLFraction"));

  const price = await page.locator(".lesson-text mfrac > *").first().textContent();
  await openSlides(page);
  await page.getByRole("button", { name: /^Print/ }).waitFor();
  const [slide] = await slidePictures(page);
  const { whole } = await textsOf(page, slide);
  for (const sign of [price, "∑", "max", "≥", "("]) assert.ok(whole.includes(sign), sign);
  assert.equal(slide.match(/<path class="rule"/g).length, 3, "two bars and a root");
});

test("markup in a formula does nothing, and a formula past reading shows as it was typed", async (t) => {
  const markup = "$\\operatorname{</mo><script>go()</script><mo>}$ $\\eqref{x}$";
  const deepest = `$${"\\sqrt{".repeat(125)}x${"}".repeat(125)}$ $${"{".repeat(250)}x${"}".repeat(250)}$`;
  const page = await open(t, own(`${markup} $\\frac{1}$ ${deepest} $${"\\sqrt".repeat(9000)}y$`));
  await shows(page.locator(".lesson-text"), "\\frac{1}");
  assert.equal(await count(page, ".lesson-text msqrt"), 125);
  assert.equal(await count(page, ".lesson-text :is(script, a, [href])"), 0);
});
