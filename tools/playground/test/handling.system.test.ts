// The keyboard, bad input, and input that looks like markup.
import { buildFont, encode, fixed, fvarTable, glyfTables, runningOffsets, simpleGlyph } from "@x/font-builder";
import { googleFont, npmFont } from "@x/testing";
import { expect, test } from "vitest";
import * as playground from "./page.ts";

const { choose, openFont, reference, settled, shownGlyphs, tableRows, textOf, type } = playground;
playground.usePlayground();

const amiri = googleFont("amiri");

async function press(...keys) {
  for (const key of keys) await playground.page.keyboard.press(key);
  await settled();
}

/** Presses Tab until the control has the focus. */
async function tabTo(selector, key = "Tab") {
  for (let presses = 0; presses < 60; presses++) {
    await playground.page.keyboard.press(key);
    if (await playground.page.locator(`${selector}:focus-visible`).count()) return;
  }
  throw new Error(`${key} does not reach ${selector}`);
}

test("the keyboard alone works the page", async () => {
  const { page } = playground;
  await tabTo("#sample");
  await press("ArrowDown");
  expect(await textOf("font-name")).toContain("Source Serif 4");
  await tabTo("[name=wght]");
  await press("End");
  expect(await textOf("code")).toContain("variations: { wght: 900 }");

  const choosing = page.waitForEvent("filechooser");
  await tabTo("#open", "Shift+Tab");
  await press("Enter");
  await (await choosing).setFiles({ name: "amiri.ttf", mimeType: "font/ttf", buffer: Buffer.from(amiri) });
  await tabTo("#text");
  await press("Control+a", "f", "i");
  expect(await shownGlyphs()).toBe(reference(amiri, "fi"));

  await tabTo("#steps");
  await press("Home");
  expect(await textOf("summary")).toMatch(/^After normalization: 2 glyphs/);
  await tabTo("#next");
  await press(...Array(await page.locator("#steps option").count()).fill("Enter"));
  expect(await textOf("summary")).toMatch(/^1 glyph in 1 cluster/);
  await press("Shift+Tab", "Space");
  expect(await textOf("summary")).toMatch(/^After /);

  await tabTo("button[value=liga]");
  await press("Space", "Space");
  expect(await page.getByRole("button", { name: "liga: off" }).count()).toBe(1);
  expect(await shownGlyphs()).toBe(reference(amiri, "fi", { features: "-liga" }));
  await press("Space");
  expect(await page.inputValue("#features")).toBe("");

  await tabTo("#direction", "Shift+Tab");
  await press("ArrowDown", "ArrowDown");
  expect(await shownGlyphs()).toBe(reference(amiri, "fi", { direction: "rtl" }));
});

test("a font can be dropped on the page", async () => {
  const dataTransfer = await playground.page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], "dropped.ttf"));
      return transfer;
    },
    [...buildFont({ characters: "ab" })],
  );
  await playground.page.dispatchEvent("h1", "drop", { dataTransfer });
  await type("Text", "ba");
  expect(await textOf("font-name")).toContain("dropped.ttf");
  expect(await shownGlyphs()).toBe("[2=0+500|1=1+500]");
});

test("a bad font is explained, and the font before it stays in use", async () => {
  const webFont = npmFont("@fontsource/amiri/files/amiri-latin-400-normal.woff2");
  for (const [bytes, cause] of [
    [[], /empty/],
    ["<!doctype html><html></html>", /HTML page/],
    [amiri.subarray(0, 100), /cut short/],
    [webFont.subarray(0, 2000), /cut short/],
  ]) {
    await openFont(bytes, "bad.ttf");
    expect(await playground.page.getByRole("alert").first().textContent()).toMatch(/^Could not open bad\.ttf\. /);
    expect(await textOf("font-errors")).toMatch(cause);
  }
  await type("Text", "fit");
  expect(await shownGlyphs()).toBe(reference(amiri, "fit"));
  await choose("Sample", "Thai");
  expect(await textOf("font-errors")).toBe("");
});

test("a damaged table, missing characters and missing outlines are told of, beside the glyphs", async () => {
  await openFont(buildFont({ characters: "a", tables: { GSUB: [1, 0, 0x7000] } }));
  await type("Text", "aж");
  expect(await textOf("warnings")).toMatch(/GSUB table is damaged.*no glyph for U\+0436\./);
  expect(await textOf("picture")).toMatch(/^There is no picture\. .*no outline/);
  expect(await shownGlyphs()).toBe("[1=0+500|0=1+500]");
});

test.each([
  ["Language", "no such!", /^language must be a BCP 47 tag/],
  ["Features", "liga[", /^features/],
  ["Text", "a".repeat(1001), /up to 1000 characters/],
])("a bad value of %s is explained in place of a result", async (label, value, message) => {
  await type(label, value);
  expect(await textOf("errors")).toMatch(message);
  expect([await tableRows(), await textOf("code")]).toEqual([[], ""]);
  await type(label, "");
  expect(await textOf("errors")).toBe("");
});

test("a package that cannot be fetched is named", async () => {
  await playground.page.route("**/arabic-*.js", (route) => route.abort());
  await type("Text", "سلام");
  expect(await textOf("errors")).toMatch(/^@x\/shaper-arabic could not be fetched/);
  expect(await tableRows()).toEqual([]);
});

test("markup stays text, wherever it comes from", async () => {
  const { page } = playground;
  const markup = (source) => `"></title><u onclick='x()'>${source}</u>&amp;`;
  const strings = ["family", "axis"].map((source) => encode([...markup(source)].map((unit) => unit.charCodeAt(0))));
  const offsets = runningOffsets(strings);
  const records = [1, 256].map((nameId, index) => [3, 1, 0x409, nameId, strings[index].length, offsets[index]]);
  const glyphName = markup("glyph");
  const tables = {
    ...glyfTables([
      [],
      simpleGlyph([
        [0, 0],
        [0, 500],
        [500, 0],
      ]),
    ]),
    name: [0, 2, 30, records, strings],
    fvar: fvarTable({ "<u>a": [0, 0, 100] }),
    post: [fixed(2), new Uint8Array(28), 2, 0, 258, Uint8Array.of(glyphName.length), glyphName],
  };
  await openFont(buildFont({ characters: "u", glyphCount: 2, tables }), markup("file"));
  await type("Text", markup("text"));

  expect(await textOf("font-name")).toContain(markup("family") + markup("file"));
  expect(await textOf("axes")).toContain(`${markup("axis")} (<u>a)`);
  expect((await tableRows()).map((cells) => cells[1])).toContain(glyphName);
  expect((await page.locator("#clusters bdi").allTextContents()).join("")).toBe(markup("text"));
  expect(await page.getAttribute("#picture img", "alt")).toBe(markup("text"));
  expect(await textOf("code")).toContain(`const text = ${JSON.stringify(markup("text"))};`);
  expect(await page.locator("u").count()).toBe(0);

  await openFont([], markup("file"));
  await type("Language", markup("language"));
  expect(await textOf("font-errors")).toContain(markup("file"));
  expect(await textOf("errors")).toContain(markup("language"));
  expect(await page.locator("u").count()).toBe(0);
});
