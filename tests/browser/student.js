// A student who answers homework on the lossy line.
import assert from "node:assert/strict";
import { button, shows } from "./lab.js";

/** Works a question on the lossy line out from what the screen says. */
async function solve(lab) {
  const prompt = await lab.locator(".quiz > p").first().innerText();
  const cells = await lab.locator(".quiz td").allInnerTexts();
  const passes = cells.map((loss) => 1 - parseFloat(loss) / 100);
  const numbers = prompt.match(/\d+/g)?.map(Number) ?? [];
  if (/next mix/.test(prompt)) return numbers[1] > numbers[2];
  if (passes.length > 0)
    return 100 * (/only pass/.test(prompt) ? passes.reduce((a, b) => a * b) : Math.min(...passes));
  const [held, all] = numbers.toSorted((a, b) => a - b);
  return /percent/.test(prompt) ? (100 * (all - held)) / all : all - held;
}

/** Answers the question with this `number`, reads the worked answer, and goes on. */
export async function answer(lab, number, rightly) {
  await shows(lab.locator(".quiz h2"), `Question ${number} of 4`);
  const solution = await solve(lab);
  const asked = await lab.locator(".asked").innerText();
  assert.equal(/decimals/.test(asked), /percent|%/.test(asked), asked);
  if (typeof solution === "boolean") {
    await button(lab, solution === rightly ? "Yes" : "No").click();
  } else {
    await lab
      .getByRole("textbox", { name: "Your answer" })
      .fill(String(solution + (rightly ? 0 : 7)));
    await button(lab, "Check").click();
  }
  await shows(lab.locator(".quiz h2"), rightly ? "Right" : "Not quite");
  assert.notEqual(await lab.locator(".quiz > p").first().innerText(), "");
  await button(lab, "Go on").click();
}

export async function giveUp(lab, number) {
  await shows(lab.locator(".quiz h2"), `Question ${number} of`);
  const question = await lab.locator(".quiz").innerText();
  await button(lab, "Give up and show me").click();
  await button(lab, "Go on").click();
  return question;
}
