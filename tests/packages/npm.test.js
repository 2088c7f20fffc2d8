// The npm tarball, in Node.js, TypeScript, a bare page and Vite.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../scripts/lib/browsers.js";
import { freePort, serve } from "../../scripts/lib/server.js";
import { project, run } from "./support.js";

const native = (...words) => JSON.parse(run(".", "target/debug/butterfly-lab", ...words, "--json"));

function imported(t) {
  const folder = project(t, { "all.js": 'export * from "butterfly-lab";' });
  return import(pathToFileURL(join(folder, "all.js")));
}

/** A page that imports the package by `specifier`, and shows a result. */
const pageImporting = (specifier) => ({
  "index.html": '<!doctype html><script type="module" src="main.js"></script>',
  "main.js": `import { fptas } from "${specifier}";
    document.body.innerHTML = "<output>" + fptas("extended-butterfly").phases + "</output>";`,
});

const printed = (stream, text) =>
  new Promise((resolve) => stream.on("data", (chunk) => chunk.includes(text) && resolve()));

async function assertSolves(t, url) {
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const fault = new Promise((resolve) => page.on("pageerror", resolve));
  await page.goto(url);
  assert.equal(await Promise.race([page.locator("output").innerText(), fault]), "290");
}

async function assertFolderSolves(t, folder) {
  const server = await serve({ "/": folder });
  t.after(server.close);
  await assertSolves(t, `${server.origin}/`);
}

test("the package's results equal the command's to the last bit", async (t) => {
  const { fptas, online, optimum, preset } = await imported(t);
  for (const name of ["extended-butterfly", "backbone"]) {
    assert.deepEqual(
      fptas(preset(name), { epsilon: 0.1 }),
      native("fptas", name, "--epsilon", "0.1"),
    );
    assert.deepEqual(optimum(name, { routing: true }), native("optimum", name, "--routing"));
    assert.deepEqual(
      online(name, { phi: 4, shift: true, seed: 3 }),
      native("online", name, "--phi", "4", "--shift", "--seed", "3"),
    );
    assert.deepEqual(
      online(name, { policy: "first-fit" }),
      native("online", name, "--policy", "first-fit"),
    );
    for (const [command, solve] of Object.entries({ fptas, online }))
      assert.deepEqual(
        solve(name, { oracle: "greedy" }),
        native(command, name, "--oracle", "greedy"),
      );
  }
});

test("the cheapest flow is the command's, by each method", async (t) => {
  const { cheapest } = await imported(t);
  assert.equal(cheapest("triangle").sessions[0].cost, 9);
  for (const method of ["lp", "subgradient", "greedy", "tree"]) {
    assert.deepEqual(
      cheapest("skutella", { method, iterations: 50 }),
      native("cheapest", "skutella", "--method", method, "--iterations=50"),
    );
  }
  assert.throws(() => cheapest("triangle", { method: "best" }), /greedy or tree, not "best"/);
  assert.throws(() => cheapest("triangle", { iterations: 0 }), /number of iterations/);
});

test("packets are sent as the command sends them", async (t) => {
  const { packets } = await imported(t);
  assert.deepEqual(
    packets("combination-4-2", { construct: true, field: 2, message: "née", cut: [5] }),
    native("packets", "combination-4-2", "--construct", "--field=2", "--message=née", "--cut=5"),
  );
  assert.throws(() => packets("butterfly", { field: 3 }), /2, 4, 16 or 256 elements, not 3/);
  assert.throws(() => packets("butterfly", { cut: [0] }), /no link 0/);
});

test("bad input throws an error that names the cause", async (t) => {
  const { fptas, online, optimum, preset } = await imported(t);
  const paper = preset("extended-butterfly");
  assert.throws(() => fptas(paper, { epsilon: NaN }), /ε must be a number from 0.001 to 0.9/);
  assert.throws(() => fptas(paper, { eps: 0.1 }), /no option "eps"/);
  assert.throws(() => online(paper, { seed: 1.5 }), /seed must be a whole number/);
  assert.throws(
    () => optimum({ ...paper, links: [{ from: "1", to: "x", capacity: 1 }] }),
    /link 1: there is no node "x"/,
  );
  assert.throws(() => fptas(paper, { oracle: "fast" }), /must be exact or greedy, not "fast"/);
  assert.throws(() => online(paper, { policy: "best" }), /prices or first-fit, not "best"/);
  assert.throws(() => optimum(null), /not a scenario/);
  assert.throws(() => optimum({ ...paper, links: undefined }), /missing field `links`/);
  assert.throws(() => optimum({ ...paper, version: 3 }), /version/);
});

test("a call that breaks off says so, and leaves the package usable", async (t) => {
  const { optimum, preset } = await imported(t);
  const scenario = preset("butterfly");
  // The module calls this while it reads a scenario. Each trap strands its stack frames.
  const trap = t.mock.method(Number, "isSafeInteger", () => {
    throw new WebAssembly.RuntimeError("unreachable");
  });
  for (let call = 0; call < 3000; call += 1)
    assert.throws(() => optimum(scenario), /the solver broke off: unreachable/);
  trap.mock.restore();
  assert.equal(optimum(scenario).lambda, 2);
});

test("a field that is undefined counts as absent", async (t) => {
  const { fptas, online, optimum, preset } = await imported(t);
  const plain = preset("butterfly");
  const nodes = plain.nodes.map(({ id }) => ({ id, x: undefined, y: undefined }));
  // Graph libraries leave such cycles in their nodes.
  nodes[0].neighbours = nodes;
  const sparse = { ...plain, name: undefined, nodes };
  assert.deepEqual(fptas(sparse, { epsilon: undefined, omega: undefined }), fptas(plain));
  assert.deepEqual(online(sparse, { order: undefined, size: undefined }), online(plain));
  assert.deepEqual(optimum(sparse, { routing: undefined }), optimum(plain));
  assert.ok("name" in sparse, "the caller's object is left as it was");
});

test("the types accept imported JSON and undefined fields, and refuse a wrong option", (t) => {
  const folder = project(t, {
    "scenario.json": readFileSync("tests/fixtures/scenario-v1.json"),
    "typed.ts": `import { fptas, online } from "butterfly-lab";
      import scenario from "./scenario.json" with { type: "json" };
      const duals: number[] = [online(scenario).dual, online(scenario, { policy: "prices" }).dual];
      // @ts-expect-error First fit has no dual.
      online(scenario, { policy: "first-fit", seed: 2 }).dual;
      const phases: number = fptas(scenario).phases;
      fptas({ ...scenario, name: undefined }, { gap: undefined });
      // @ts-expect-error
      fptas("butterfly", { epsilon: "small" });`,
  });
  const flags = ["--noEmit", "--strict", "--exactOptionalPropertyTypes", "--resolveJsonModule"];
  run(folder, resolve("node_modules/.bin/tsc"), ...flags, "--module", "nodenext", "typed.ts");
});

test("the package carries the notices of its own crates, and not the page's", (t) => {
  const notices = readFileSync(
    join(project(t, {}), "node_modules/butterfly-lab/NOTICES.txt"),
    "utf8",
  );
  assert.match(notices, /^minilp [\d.]+ \(Apache-2.0\)\n(.+\n)*\s+Apache License/m);
  assert.doesNotMatch(notices, /^yew /m);
});

test("the package runs in a page with no bundler", async (t) => {
  await assertFolderSolves(t, project(t, pageImporting("./node_modules/butterfly-lab/browser.js")));
});

for (const vite of ["vite6", "vite7"]) {
  const command = resolve("node_modules", vite, "bin/vite.js");

  test(`the package runs in the development server of ${vite}`, async (t) => {
    const port = await freePort();
    const words = [command, "--host", "127.0.0.1", "--port", port, "--strictPort"];
    const folder = project(t, pageImporting("butterfly-lab"));
    const server = spawn("node", words, { cwd: folder, stdio: ["pipe", "pipe", "inherit"] });
    const ended = once(server, "exit");
    try {
      await Promise.race([printed(server.stdout, port), ended]);
      await assertSolves(t, `http://127.0.0.1:${port}/`);
    } finally {
      // A Vite that has failed to bundle the package never ends by itself.
      server.kill("SIGKILL");
      await ended;
    }
  });

  test(`the package runs in a build by ${vite}`, async (t) => {
    const folder = project(t, pageImporting("butterfly-lab"));
    run(folder, "node", command, "build");
    await assertFolderSolves(t, join(folder, "dist"));
  });
}
