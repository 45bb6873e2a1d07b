// The page's answers, against harfbuzzjs.
import { readFileSync } from "node:fs";
import * as all from "@x/all";
import { buildCollection, buildFont, morxTable, noncontextualMorph } from "@x/font-builder";
import { googleFont, npmFont, serialize } from "@x/testing";
import { googleFontPath } from "@x/testing/google-fonts";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { decodeWebFont } from "@x/woff";
import { expect, test } from "vitest";
import { SAMPLES } from "../page/line/samples.ts";
import * as playground from "./page.ts";

const { choose, fetchedPackages, openFont, reference, shownGlyphs, tableRows, textOf, type } = playground;
playground.usePlayground();

const amiri = googleFont("amiri");
const importLines = async () => (await textOf("code")).split("\n\n")[0].split("\n").slice(1);
const picture = () => playground.page.locator("#picture img").getAttribute("src");

/** Runs the program that the page shows, with only what it imports. */
async function runShownCode(bytes) {
  const [imports, body] = (await textOf("code")).split("\n\n");
  const names = [...imports.matchAll(/\{ (.*) \}/g)].flatMap(([, list]) => list.split(", "));
  const program = new Function("bytes", ...names, `${body}\nreturn ${body.includes("const runs") ? "runs" : "[run]"}`);
  const runs = program(bytes, ...names.map((name) => ({ ...all, decodeWebFont })[name]));
  return serialize(runs.flatMap((run) => [...run]));
}

test("each sample of one script has HarfBuzz's glyphs, a picture, and code that gives the same", async () => {
  for (const { label, font, text } of SAMPLES.filter(({ label }) => label !== "Arabic inside English")) {
    const bytes = googleFontPath(font) ? readFileSync(googleFontPath(font)) : npmFont(font);
    const expected = reference(decodeWebFont(bytes), text);
    await choose("Sample", label);
    expect(await shownGlyphs(), label).toBe(expected);
    expect(await runShownCode(bytes), label).toBe(expected);
    expect([await textOf("warnings"), await textOf("errors")], label).toEqual(["", ""]);
    const width = await playground.page.$eval("#picture img", (image) => image.decode().then(() => image.naturalWidth));
    expect(width, label).toBeGreaterThan(100);
  }
});

test("mixed text is shaped run by run, from left to right", async () => {
  const text = "سلام fi";
  await type("Text", text);
  const shapeSlice = (start, end) => referenceShape(openReferenceFont(amiri), text, { start, end });
  const expected = serialize([...shapeSlice(5, 7), ...shapeSlice(0, 5)]);
  expect(await shownGlyphs()).toBe(expected);
  expect(await runShownCode(amiri)).toBe(expected);
  expect(await playground.page.locator("#clusters bdi").allTextContents()).toEqual(["fi", " ", "م", "ا", "ل", "س"]);
});

test("a package is fetched when the text or the font first needs it, and listed while it does", async () => {
  expect([fetchedPackages(), await importLines()]).toEqual([[], []]);
  await type("Text", "سلام");
  expect(fetchedPackages()).toEqual(["shaper-arabic"]);
  expect(await importLines()).toEqual(['import { arabic } from "@x/shaper-arabic";']);
  await choose("Sample", "Gujarati");
  expect(fetchedPackages()).toEqual(["shaper-arabic", "shaper-indic"]);
  expect(await importLines()).toEqual(['import { indic } from "@x/shaper-indic";']);

  await openFont(
    buildFont({ characters: "ab", tables: { morx: morxTable({ subtables: [noncontextualMorph({ 1: 9 })] }) } }),
  );
  await type("Text", "ab");
  expect(await shownGlyphs()).toBe("[9=0+500|2=1+500]");
  expect(fetchedPackages()).toEqual(["aat", "shaper-arabic", "shaper-indic"]);
  expect(await importLines()).toEqual(['import { aat } from "@x/aat";']);

  await choose("Sample", "Latin, variable WOFF2");
  expect(fetchedPackages()).toEqual(["aat", "shaper-arabic", "shaper-indic", "woff"]);
  expect(await importLines()).toEqual(['import { decodeWebFont } from "@x/woff";']);
  await choose("Sample", "N'Ko");
  expect(await importLines()).toEqual(['import { nko } from "@x/shaper-arabic";']);
});

test("a package that arrives late does not bring back older text", async () => {
  const { page } = playground;
  const held = new Promise((resolve) => page.route("**/arabic-*.js", resolve));
  await page.fill("#text", "سلام");
  const route = await held;
  await page.fill("#text", "fit");
  await route.continue();
  await playground.settled();
  expect(await shownGlyphs()).toBe(reference(amiri, "fit"));
});

test.each([
  ["Features", "-liga", "office", { features: "-liga" }],
  ["Language", "ur", "۴۶۷", { language: "ur" }],
  ["Script", "Latn", "سلام", { script: "Latn" }],
  ["Direction", "rtl", "(office)", { direction: "rtl" }],
  ["Cluster level", "1", "بَب", { clusterLevel: 1 }],
])("the option %s", async (label, value, text, options) => {
  await type("Text", text);
  await (["Direction", "Cluster level"].includes(label) ? choose : type)(label, value);
  const expected = reference(amiri, text, options);
  expect(expected).not.toBe(reference(amiri, text));
  expect([await shownGlyphs(), await runShownCode(amiri)]).toEqual([expected, expected]);
});

test("an axis changes the advances and the picture", async () => {
  const { label, font, text } = SAMPLES[1];
  await choose("Sample", label);
  const before = await picture();
  await playground.page.getByRole("slider", { name: "Weight (wght)" }).fill("800");
  await playground.settled();
  const expected = reference(decodeWebFont(npmFont(font)), text, {}, { variations: { wght: 800 } });
  expect([await shownGlyphs(), await runShownCode(npmFont(font))]).toEqual([expected, expected]);
  expect(await picture()).not.toBe(before);
});

test("a collection offers its faces", async () => {
  const collection = buildCollection([buildFont({ characters: "ab" }), buildFont({ characters: "ba" })]);
  await openFont(collection, "two.ttc");
  await type("Text", "a");
  expect(await shownGlyphs()).toBe("[1=0+500]");
  await playground.page.getByLabel("Face").press("ArrowUp");
  await playground.settled();
  expect([await shownGlyphs(), await runShownCode(collection)]).toEqual(["[2=0+500]", "[2=0+500]"]);
});

test("steps show the vowel sign i after its consonant, and then before it", async () => {
  await choose("Sample", "Devanagari");
  await type("Text", "अकि");
  const rowsAt = async (step) => {
    await playground.page.getByRole("listbox", { name: "Steps" }).selectOption(step);
    return (await tableRows()).map((cells) => `${cells[1]} ${cells[8]}`.trim());
  };
  expect(await rowsAt("normalization")).toEqual(["uni0905", "uni0915", "uni093F"]);
  const before = await picture();
  expect(await rowsAt("initial reordering")).toEqual(["uni0905", "uni093F changed", "uni0915 changed"]);
  expect(await picture()).not.toBe(before);
});

test.each([
  ["سلم", "", "2 1 0"],
  ["سلم", "ltr", "0 1 2"],
  ["abc", "rtl", "2 1 0"],
  ["abc", "ttb", "0 1 2"],
  ["abc", "btt", "2 1 0"],
])("the steps of %s, with the direction '%s', are in visual order", async (text, direction, clusters) => {
  await type("Text", text);
  await playground.page.selectOption("#direction", { value: direction });
  await playground.settled();
  await playground.page.selectOption("#steps", "normalization");
  expect((await tableRows()).map((cells) => cells[3]).join(" ")).toBe(clusters);
});
