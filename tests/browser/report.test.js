// What the page says of a file that it opens, and the choices that read it otherwise.
import assert from "node:assert/strict";
import { test } from "node:test";
import { choose, open, openFile, shows } from "./lab.js";

const menu = (page, name) => page.getByRole("combobox", { name });
const pills = (page) => page.locator("svg.network .pill text").allTextContents();

test("a file's capacities and direction are named, and can be chosen", async (t) => {
  const page = await open(t);
  await openFile(page, "roads.csv", "from,to,capacity,lanes\ns,a,10,2\na,t,5,3\n");
  const report = page.locator(".report");
  await shows(report, "3 nodes, 2 links");
  await shows(report.locator("li"), '"capacity"');
  await shows(page.locator(".pill"), "10");
  await choose(menu(page, "Capacities from"), "lanes");
  await shows(report.locator("li"), '"lanes"');
  assert.deepEqual(await pills(page), ["2", "3"]);
  await choose(menu(page, "Edges run"), "both ways, each at full capacity");
  await shows(report, "3 nodes, 4 links");
  assert.deepEqual(await pills(page), ["2", "2", "3", "3"]);
  await choose(menu(page, "Edges run"), "both ways, sharing one capacity");
  await shows(report.locator("li"), "share one capacity on 2 edges");
  assert.deepEqual(await pills(page), ["2", "3"]);
});

test("a guessed encoding is named, and can be overridden", async (t) => {
  const page = await open(t);
  const moscow = [0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0];
  const kazan = [0xca, 0xe0, 0xe7, 0xe0, 0xed, 0xfc];
  const comma = Buffer.from(",");
  const head = Buffer.from("from,to,capacity\n");
  await openFile(page, "cities.csv", [...head, ...moscow, ...comma, ...kazan, ...comma, 0x35]);
  await shows(page.locator(".report li"), "windows-1251");
  await shows(page.locator('[data-node="1"]'), "Москва");
  await choose(menu(page, "Encoding"), "windows-1252");
  await shows(page.locator('[data-node="1"]'), "Ìîñêâà");
});

test("a missing capacity is asked for, and nothing is shown until it is given", async (t) => {
  const page = await open(t);
  await openFile(page, "gap.csv", "from,to,Mbps\ns,a,10\na,t,\n# session,s,t,5\n");
  const report = page.locator(".report");
  await shows(report, "line 3: this edge has no capacity");
  assert.deepEqual(await pills(page), []);
  const field = report.getByRole("textbox");
  await field.fill("-1");
  await field.press("Enter");
  await shows(report.getByRole("alert"), "0 or more");
  await field.fill("0.02 Gbps");
  await field.press("Enter");
  await shows(report.locator("li"), "Gave capacity 20 Mbit/s to 1 edge");
  await shows(report, "3 nodes, 2 links");
});
