// Slides, their animation, and pictures as files.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  FILE,
  PHONE,
  button,
  choose,
  count,
  download,
  open,
  pack,
  painted,
  shows,
  text,
  type,
  visit,
} from "./lab.js";
import { LESSONS } from "./scenes.js";
import { openSlides, slidePictures, textsOf } from "./svg.js";

const drawn = (page, slides) =>
  page.getByRole("button", { name: `Print ${slides} slides` }).waitFor();

/** The words on each slide, without their spaces. */
const slideTexts = (page) =>
  page.locator(".slides img").evaluateAll((images) =>
    images.map(({ src }) => {
      const svg = new DOMParser().parseFromString(
        decodeURIComponent(src.slice(src.indexOf(",") + 1)),
        "image/svg+xml",
      );
      return svg.documentElement.textContent.replace(/\s/g, "");
    }),
  );

async function printed(page) {
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  const boxes = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)];
  return {
    pages: pdf.match(/\/Type \/Page\b/g).length,
    isWide:
      boxes.length > 0 &&
      boxes.every(([, width, height]) => Math.abs(width / height - 16 / 9) < 0.01),
    isVector: pdf.includes("/Type /Font") && !pdf.includes("/Subtype /Image"),
  };
}

/** The share of pixels in which two pictures differ clearly, at the size of the first. */
const difference = (page, urls) =>
  page.evaluate(async (urls) => {
    const images = urls.map((src) => Object.assign(new Image(), { src }));
    await Promise.all(images.map((image) => image.decode()));
    const [width, height] = [images[0].width >> 2, images[0].height >> 2];
    const [a, b] = images.map((image) => {
      const whole = new OffscreenCanvas(images[0].width, images[0].height);
      whole.getContext("2d").drawImage(image, 0, 0, whole.width, whole.height);
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.imageSmoothingQuality = "high";
      context.drawImage(whole, 0, 0, width, height);
      return context.getImageData(0, 0, width, height).data;
    });
    return a.filter((value, at) => Math.abs(value - b[at]) > 40).length / (0.75 * a.length);
  }, urls);
const url = (type, bytes) => `data:image/${type};base64,${bytes.toString("base64")}`;

test("a range of steps prints as 16:9 vector slides, one a step, with sentence and formula", async (t) => {
  const page = await open(t, "step=3", { url: FILE });
  const sentence = await text(page, ".sentence");
  const formula = await text(page, ".code [aria-current] .rule");
  await openSlides(page);
  await type(page, "From step", "2");
  await type(page, "To step", "8");
  await drawn(page, 7);
  assert.deepEqual(await printed(page), { pages: 7, isWide: true, isVector: true });
  const texts = await slideTexts(page);
  assert.equal(new Set(texts).size, 7);
  for (const words of [sentence, formula])
    assert.ok(texts[1].includes(words.replace(/\s/g, "")), words);
  await type(page, "To step", "2000");
  await shows(page.getByRole("alert"), "over 500 slides");
  await button(page, "Back").click();
  await shows(page.locator(".sentence"), sentence);
});

test("a long deck is shown and printed a batch at a time, and no slide is left out", async (t) => {
  const page = await open(t, "network=butterfly&step=0");
  await openSlides(page);
  await type(page, "To step", "103");
  await page.getByRole("button", { name: /^Print/ }).waitFor();
  const seen = new Set();
  for (const [batch, slides] of [
    ["Slides 1–100", 100],
    ["Slides 101–104", 4],
  ]) {
    if (seen.size > 0) await choose(page.getByLabel("Slides to show and print"), batch);
    assert.equal(await count(page, ".slides img"), slides);
    await button(page, `Print these ${slides}, or save them as PDF`).waitFor();
    assert.equal((await printed(page)).pages, slides);
    for (const words of await slideTexts(page)) seen.add(words);
  }
  assert.equal(seen.size, 104);
  await choose(page.getByLabel("Slides to show and print"), "Slides 1–100");
  await button(page, "Save as an animation (GIF)").click();
  await shows(page.locator(".making"), /Frame [1-9]\d* of 104/);
  assert.equal(await count(page, ".slides img"), 4);
});

test("a lesson's long page is shrunk until all of it is on its slide", async (t) => {
  const paragraphs = Array.from({ length: 12 }, () => "Some words of a lecturer. ".repeat(6));
  const lesson = `# Long\n\n## A page\n\n${paragraphs.join("\n\n")}\n\nFinis`;
  const page = await open(t, `own=${pack(lesson)}`);
  await openSlides(page);
  await page.locator(".slides img").waitFor();
  const [bottom, height] = await page.locator(".slides img").evaluate(({ src }) => {
    const box = document.body.appendChild(document.createElement("div"));
    box.innerHTML = decodeURIComponent(src.slice(src.indexOf(",") + 1));
    const last = [...box.querySelectorAll("text")].find((it) => it.textContent.includes("Finis"));
    const frame = box.firstElementChild.getBoundingClientRect();
    return [last?.getBoundingClientRect().bottom - frame.top, frame.height];
  });
  assert.ok(bottom < 0.95 * height, `${bottom} of ${height}`);
});

test("a slide leaves out the screen's hints about its controls", async (t) => {
  const page = await open(t);
  const HINT = /PressStep|Pointat|[Cc]licka/;
  for (const [scene, step] of [
    ["view=fptas", "0"],
    ["view=fptas", "4"],
    ["view=online", "0"],
    ["view=packets", "1"],
    ["view=packets&mode=construct", "0"],
    ["view=cheapest&network=triangle", "0"],
    ["view=cheapest&network=triangle&method=try", "0"],
    ["view=cheapest&network=triangle&method=try&build=1", "0"],
  ]) {
    await visit(page, `${scene}&step=${step}`);
    assert.match((await text(page, ".stage")).replace(/\s/g, ""), HINT, scene);
    await openSlides(page);
    await type(page, "To step", step);
    await button(page, "Print this slide, or save it as PDF").waitFor();
    const [words] = await slideTexts(page);
    assert.doesNotMatch(words, HINT, scene);
    const described = await page.locator(".slides img").getAttribute("alt");
    assert.doesNotMatch(described.replace(/\s/g, ""), HINT, scene);
    await button(page, "Back").click();
  }
});

test("every lesson prints with a slide for each page, and all its numbers", async (t) => {
  const page = await open(t, "lesson=why-code");
  await openSlides(page);
  for (const [index, { pages }] of LESSONS.entries()) {
    await page
      .getByLabel("Made from")
      .last()
      .selectOption({ index: index + 1 });
    await painted(page);
    await drawn(page, pages.length);
    assert.equal((await printed(page)).pages, pages.length);
    for (const [at, words] of (await slideTexts(page)).entries()) {
      assert.ok(words.includes(pages[at].title.replace(/\s/g, "")), pages[at].fragment);
      assert.doesNotMatch(words, /Solving|[{}]/, pages[at].fragment);
    }
    for (const [at, svg] of (await slidePictures(page)).entries()) {
      assert.deepEqual((await textsOf(page, svg)).cut, [], pages[at].fragment);
    }
  }
});

test("a phone in the dark theme makes the same slides as a laptop", async (t) => {
  const pictures = [];
  for (const options of [{}, { ...PHONE, colorScheme: "dark" }]) {
    const page = await open(t, "view=cheapest&network=triangle&step=2", options);
    await openSlides(page);
    pictures.push(await page.locator(".slides img").first().getAttribute("src"));
    if (pictures.length === 2) assert.ok((await difference(page, pictures)) < 0.005);
  }
});

test("a range saves as one looping GIF, and both kinds of work can be stopped", async (t) => {
  const page = await open(t, "step=0");
  await openSlides(page);
  await type(page, "To step", "39");
  await button(page.locator(".slides-tools"), "Stop").click();
  await painted(page);
  const stoppedAt = await count(page, ".slides img");
  assert.equal(await count(page, ".slide.posing"), 0);
  // A slide that was under way would be taken after two spells of stillness.
  for (let spell = 0; spell < 3; spell += 1) await painted(page);
  assert.equal(await count(page, ".slides img"), stoppedAt);
  await button(page, "Go on").click();
  await drawn(page, 40);
  let saved = 0;
  page.on("download", () => (saved += 1));
  await button(page, "Save as an animation (GIF)").click();
  await shows(page.locator(".making"), /Frame \d+ of 40/);
  await button(page.locator(".slides-tools"), "Stop").click();
  await type(page, "To step", "3");
  await drawn(page, 4);
  await choose(page.getByLabel("Pace of the animation"), "0.5 s a slide");
  const file = await download(page, button(page, "Save as an animation (GIF)"));
  const { last, ...gif } = await page.evaluate(async (bytes) => {
    const decoder = new ImageDecoder({
      data: Uint8Array.from(atob(bytes), (it) => it.charCodeAt(0)),
      type: "image/gif",
    });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const { image } = await decoder.decode({ frameIndex: frameCount - 1 });
    const canvas = Object.assign(document.createElement("canvas"), {
      width: image.displayWidth,
      height: image.displayHeight,
    });
    canvas.getContext("2d").drawImage(image, 0, 0);
    return {
      frameCount,
      repetitionCount,
      width: canvas.width,
      duration: image.duration,
      last: canvas.toDataURL(),
    };
  }, file.bytes.toString("base64"));
  assert.deepEqual(gif, {
    frameCount: 4,
    repetitionCount: Infinity,
    width: 1280,
    duration: 500_000,
  });
  const slides = await page.locator(".slides img").evaluateAll((all) => all.map(({ src }) => src));
  assert.ok((await difference(page, [last, slides[3]])) < 0.001);
  assert.ok((await difference(page, [last, slides[0]])) > 0.01);
  assert.deepEqual([file.name, saved], ["extended-butterfly.gif", 1]);
});

test("every kind of picture saves as an SVG and a PNG that look like the screen", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  await page.addStyleTag({ content: ".zoom, .menu { display: none }" });
  for (const [scene, group, selector] of [
    ["step=802", "Drawing", ".picture"],
    ["view=packets&step=3", "Drawing", ".picture"],
    ["view=cheapest&network=triangle&method=try", "Drawing", ".picture"],
    ["view=line&step=19", "Drawing", ".picture"],
    ["view=relay&case=cross&step=5", "Drawing", ".picture"],
    ["tab=flows&step=last", "Panel", ".pane"],
    ["view=packets&tab=inside", "Panel", ".pane"],
  ]) {
    // The screen must show all of the gallery, as its picture does.
    await page.setViewportSize({ width: 1280, height: scene.includes("flows") ? 1400 : 720 });
    await visit(page, scene);
    await painted(page);
    const screen = url("png", await page.locator(selector).screenshot());
    await button(page, "Share").click();
    const save = async (format) =>
      (await download(page, button(page.getByRole("group", { name: group }), format))).bytes;
    const [svg, png] = [await save("SVG"), await save("PNG")];
    await page.keyboard.press("Escape");
    // Inkscape 1.2 or librsvg would show each of these wrongly, or not at all.
    assert.doesNotMatch(
      String(svg),
      /foreignObject|var\(|rgba\(|dominant-baseline|text-decoration-line| href=|filter="[^"]*"><filter/,
      scene,
    );
    for (const file of [url("svg+xml", svg), url("png", png)]) {
      const share = await difference(page, [screen, file]);
      assert.ok(share < 0.01, `${scene}: ${share}`);
    }
  }
});
