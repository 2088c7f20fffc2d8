// The greedy oracle on the page: its switch, its offer and its experiment.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, count, native, open, openScenario, part, settled, shows } from "./lab.js";

/** A 6-cube with three sessions of eight: minutes for the exact oracle. */
function cube() {
  const ids = Array.from({ length: 64 }, (_, node) => `${node}`);
  const bits = [1, 2, 4, 8, 16, 32];
  return {
    nodes: ids.map((id) => ({ id })),
    links: ids.flatMap((from) => bits.map((bit) => ({ from, to: `${from ^ bit}`, capacity: 1 }))),
    sessions: [0, 1, 2].map((source) => ({
      source: `${source}`,
      receivers: [1, 2, 3, 4, 5, 6, 7, 8].map((turn) => `${3 + ((turn * (7 + 4 * source)) % 61)}`),
      demand: 1,
    })),
  };
}

test("the switch waits behind Details, and greedy flows show a proved gap for a guarantee", async (t) => {
  assert.equal(await count(await open(t), "[data-part=oracle]"), 0);
  const page = await open(t, "details=1");
  assert.match(await part(page, "facts").textContent(), /of λ/);
  await button(page, "Greedy flows").click();
  await shows(part(page, "result"), "no guarantee");
  await settled(page);
  const { phases } = native("fptas", "extended-butterfly", "--oracle", "greedy");
  assert.match(
    await part(page, "result").innerText(),
    new RegExp(`${phases} phases.*within 1\\.\\d+%`),
  );
  assert.doesNotMatch(await part(page, "facts").textContent(), /of λ|ω/);
  await page.waitForURL(/oracle=greedy/);
});

for (const view of ["fptas", "online"]) {
  test(`a slow exact run of ${view} offers the greedy oracle, and one click ends it`, async (t) => {
    const page = await open(t, `view=${view}&epsilon=0.2`);
    await openScenario(page, cube());
    await button(page, "Use greedy flows").click();
    await settled(page);
    assert.equal(await button(page, "Greedy flows").getAttribute("aria-pressed"), "true");
  });
}

test("the experiments compare the oracles", async (t) => {
  const page = await open(t, "view=experiments&network=butterfly");
  assert.match(
    await part(page, "oracle-answers").innerText(),
    /% with exact flows and .*% with greedy/,
  );
  assert.match(await part(page, "oracle-times").innerText(), /takes [\d.]+× as long/);
});
