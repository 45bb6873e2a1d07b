// Chromium sets the same text in the same fonts. Its lines, and the places of its graphemes, must be ours.

import { loadFont } from "@x/all";
import { launchChromium } from "@x/testing/chromium";
import { debianFont } from "@x/testing/debian";
import { paragraphsOf } from "@x/testing/real-text";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { lay, realFontBytes } from "./fixtures.ts";

/** Large, so that Chromium's rounding to pixels and their 64ths hardly counts. */
const SIZE = 200;
const TOLERANCE = 1;

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium("--font-render-hinting=none");
  page = await browser.newPage();
  await page.setContent("<!doctype html><body>");
});
afterAll(() => browser?.close());

const IPA_GOTHIC = "/usr/share/fonts/opentype/ipafont-gothic/ipag.ttf";

function bytesOf(family) {
  return family === "IPA Gothic" ? debianFont(IPA_GOTHIC, "fonts-ipafont-gothic") : realFontBytes(family);
}

const fonts = new Map();
async function fontOf(family) {
  if (!fonts.has(family)) {
    const bytes = bytesOf(family);
    fonts.set(family, loadFont(bytes));
    await page.evaluate(
      async ([name, url]) => void document.fonts.add(await new FontFace(name, `url(${url})`).load()),
      [`Our ${family}`, `data:font/ttf;base64,${Buffer.from(bytes).toString("base64")}`],
    );
  }
  return fonts.get(family);
}

/** Runs in the page: the box of each range, and the index that a click at each point gives. */
function measure({ text, style, ranges, points }) {
  const block = document.createElement("div");
  Object.assign(block.style, style, { position: "fixed", left: 0, top: 0, whiteSpace: "pre-wrap" });
  block.textContent = text;
  document.body.replaceChildren(block);
  const boxes = ranges.map(([start, end]) => {
    const range = new Range();
    range.setStart(block.firstChild, start);
    range.setEnd(block.firstChild, end);
    // After a soft hyphen, the first rectangle is the hyphen's.
    const { left, right, top } = [...range.getClientRects()].findLast(({ width }) => width > 0);
    return { left, right, top };
  });
  const indices = points.map(([x, y]) => document.caretPositionFromPoint(x, y).offset);
  return { boxes, indices, height: block.offsetHeight };
}

async function compare(families, text, { ems, unit = "word", points = () => [], ...options }) {
  const { direction = "ltr", align = "start", overflowWrap = "normal" } = options;
  const [width, lineHeight] = [ems * SIZE, 3 * SIZE];
  const loaded = [];
  for (const family of families) loaded.push(await fontOf(family));
  const layout = lay(text, { ...options, direction, size: SIZE, width, lineHeight, tatweel: false }, loaded);
  const ranges = [...new Intl.Segmenter("en", { granularity: unit }).segment(text)]
    .filter(({ segment }) => !/[\s\p{Cf}]/u.test(segment))
    .map(({ index, segment }) => [index, index + segment.length]);
  const font = `${SIZE}px/${lineHeight}px ${families.map((family) => `"Our ${family}"`)}`;
  const style = { font, width: `${width}px`, direction, textAlign: align, overflowWrap };
  const theirs = await page.evaluate(measure, { text, style, ranges, points: points(layout) });
  const differences = ranges.flatMap(([start, end], number) => {
    const { left, right, top } = theirs.boxes[number];
    const { x, y, width } = layout.selection(start, end).at(-1);
    const isSame = Math.abs(x - left) < TOLERANCE && Math.abs(x + width - right) < TOLERANCE;
    const line = Math.floor((top + SIZE) / lineHeight);
    if (isSame && y === line * lineHeight) return [];
    return `${text.slice(start, end)} at ${start}: ${[x, x + width, y / lineHeight]} for ${[left, right, line]}`;
  });
  expect(differences.slice(0, 5)).toEqual([]);
  expect(layout.height).toBe(theirs.height);
  return { layout, indices: theirs.indices };
}

/** Chromium's dictionaries are not Node's, so this gives the words that it finds in each stretch of the text. */
async function chromiumSegmenter(text) {
  const stretches = [];
  const collect = (stretch) => stretches.push(stretch) && [];
  lay(text, { width: 1, segmenter: { segment: collect } });
  const words = await page.evaluate((texts) => {
    const segmenter = new Intl.Segmenter("en", { granularity: "word" });
    return texts.map((stretch) => Array.from(segmenter.segment(stretch), ({ index }) => ({ index })));
  }, stretches);
  return { segment: (stretch) => words[stretches.indexOf(stretch)] };
}

const prose = (code) => paragraphsOf(code).slice(2, 8).join("\n");

test.each([
  ["eng", "Amiri", "ltr"],
  ["arb", "Amiri", "rtl"],
  ["heb", "Noto Sans Hebrew", "rtl"],
  ["guj", "Noto Sans Gujarati", "ltr"],
  ["hin", "Noto Sans Devanagari", "ltr"],
  ["tha", "Noto Sans Thai", "ltr"],
  ["lao", "Noto Sans Lao", "ltr"],
  ["khm", "Noto Sans Khmer", "ltr"],
  ["mya", "Noto Sans Myanmar", "ltr"],
])("breaks and places the words of real text: %s", async (code, family, direction) => {
  const segmenter = await chromiumSegmenter(prose(code));
  for (const ems of [7.3, 19.1, 33.7]) await compare([family], prose(code), { ems, direction, segmenter });
});

const MIXED = "Two words, مرحبا بالعالم, then ગુજરાતી ભાષા (and عام 1948 م) in a row: نص with ક્ષત્રિય too, and so on.";

test.each(["start", "end", "center", "justify"])("mixes directions and fonts, aligned to %s", async (align) => {
  for (const direction of ["ltr", "rtl"]) {
    for (const ems of [9.2, 14.9]) await compare(["Noto Sans Gujarati", "Amiri"], MIXED, { ems, direction, align });
  }
});

test.each([
  ["soft hyphens", "An extra\u00ador\u00addi\u00adnary hy\u00adphen\u00adation ex\u00adam\u00adple"],
  ["hard breaks and spaces", "one   two    \r\n\r\n  three       four\nfive"],
  ["tabs", "a\tbb\tcccccccc\td \t e\n\tf"],
  ["long words", "a Donaudampfschifffahrtsgesellschaft on well-known waters"],
])("treats %s alike", async (_, text) => {
  for (const overflowWrap of ["normal", "break-word"]) {
    for (const ems of [2.6, 3.3, 4.1, 5.7, 9.4]) {
      await compare(["Noto Sans Gujarati"], text, { ems, overflowWrap, unit: "grapheme" });
    }
  }
});

test("puts carets between the same letters for a click", async () => {
  await page.setViewportSize({ width: 20 * SIZE, height: 3 * SIZE });
  const xs = Array.from({ length: 200 }, (_, step) => 7 + step * 19.7);
  const text = "mow שלום עולם now";
  const points = () => xs.map((x) => [x, SIZE]);
  const { layout, indices } = await compare(["Noto Sans Hebrew"], text, { ems: 20, unit: "grapheme", points });
  expect(xs.map((x) => layout.indexAt(x, SIZE))).toEqual(indices);
});

/** Runs in the page. Each part is a text and its style; gives the box of each word, and the size of the whole. */
function measureParts({ parts, style }) {
  const block = document.createElement("div");
  const plain = { whiteSpace: "pre-wrap", textSpacingTrim: "space-all", textAutospace: "no-autospace" };
  Object.assign(block.style, style, plain, { position: "fixed", left: 0, top: 0 });
  document.body.replaceChildren(block);
  const words = parts.flatMap(({ text, css, start }) => {
    const span = block.appendChild(Object.assign(document.createElement("span"), { textContent: text }));
    Object.assign(span.style, css);
    return Array.from(
      text.matchAll(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}「」、。]|[\p{sc=Latn}\p{sc=Mong}\d]+/gu),
      (word) => {
        const range = new Range();
        range.setStart(span.firstChild, word.index);
        range.setEnd(span.firstChild, word.index + word[0].length);
        return { range, start: start + word.index, end: start + word.index + word[0].length };
      },
    );
  });
  const boxes = words.map(({ range, start, end }) => ({ start, end, ...range.getClientRects()[0].toJSON() }));
  return { boxes, width: block.offsetWidth, height: block.offsetHeight };
}

const toCss = ({ size, letterSpacing, wordSpacing, textIndent, baselineShift, align, ...same }) => {
  const lengths = { fontSize: size, letterSpacing, wordSpacing, textIndent, verticalAlign: baselineShift };
  const given = Object.entries(lengths).filter(([, length]) => length !== undefined);
  return { ...same, textAlign: align, ...Object.fromEntries(given.map(([name, length]) => [name, `${length}px`])) };
};

/** `pieces` are texts, or pairs of a text and its style. */
async function compareStyled(families, pieces, { ems, ...options }) {
  let text = "";
  const parts = pieces.map((piece) => {
    const [own, style = {}] = [piece].flat();
    text += own;
    return { text: own, start: text.length - own.length, end: text.length, style, css: toCss(style) };
  });
  const loaded = [];
  for (const family of families) loaded.push(await fontOf(family));
  const spans = parts.map(({ start, end, style }) => ({ start, end, ...style }));
  const layout = lay(text, { ...options, size: SIZE, width: ems * SIZE, spans, lineBreak: "browser" }, loaded);
  const font = `${SIZE}px ${families.map((family) => `"Our ${family}"`)}`;
  const theirs = await page.evaluate(measureParts, {
    parts,
    style: { font, inlineSize: `${ems * SIZE}px`, ...toCss(options) },
  });
  // Chromium rounds each line's height to whole pixels, and that adds up.
  const across = 2 * layout.lines.length;
  const differences = theirs.boxes.filter(({ start, end, left, top, width, height }) => {
    const [ours] = layout.selection(start, end);
    if (!options.writingMode)
      return !(
        Math.abs(ours.x - left) < TOLERANCE &&
        ours.y < top + height / 2 &&
        top + height / 2 < ours.y + ours.height
      );
    const { baseline } = layout.lines.findLast((line) => line.start <= start);
    return !(Math.abs(ours.y - top) < TOLERANCE && Math.abs(baseline - left - width / 2) < across);
  });
  expect(theirs.boxes.length).toBeGreaterThan(5);
  expect(differences.map(({ start, end }) => `${text.slice(start, end)} at ${start}`)).toEqual([]);
  expect(Math.hypot(layout.width - theirs.width, layout.height - theirs.height)).toBeLessThan(across);
}

const STYLED = [
  "Pages 12-15 and/or ",
  ["an office ", { letterSpacing: 20 }],
  "of Wa",
  ["ter ", { size: 320 }],
  ["up ", { baselineShift: 90 }],
  ["there,  \nwhere it is", { color: "#f00", wordSpacing: 50 }],
  " said to be",
];

test.each([
  {},
  { align: "end" },
  { align: "justify" },
  { textIndent: 300 },
  { wordBreak: "break-all" },
  { letterSpacing: 9 },
])("sets styled text with %j", async (options) => {
  for (const ems of [5.3, 8.4, 13.1]) await compareStyled(["Roboto"], STYLED, { ems, ...options });
});

test.each([9.1, 13.3, 17.2])("balances a heading in %d ems", async (ems) => {
  await compareStyled(["Roboto"], ["A heading that is a little too long for one line"], { ems, textWrap: "balance" });
});

const JAPANESE = ["縦書きの「", ["文章", { size: 300 }], "」には、Latin words や 2026 年も、ちょっと入ります。"];

test.each([
  ["vertical-rl", "start"],
  ["vertical-rl", "justify"],
  ["vertical-lr", "center"],
  [undefined, "justify"],
])("sets Japanese with Latin in %s lines, aligned to %s", async (writingMode, align) => {
  for (const ems of [6.3, 9.7]) await compareStyled(["Roboto", "IPA Gothic"], JAPANESE, { ems, writingMode, align });
});

test("sets Mongolian from left to right", async () => {
  const text = ["ᠬᠦᠮᠦᠨ ᠪᠦᠷ ᠲᠥᠷᠥᠵᠦ 日本 ᠮᠡᠨᠳᠡᠯᠡᠬᠦ ᠡᠷᠬᠡ ᠴᠢᠯᠥᠭᠡ ᠲᠡᠢ"];
  for (const ems of [5.2, 8.9]) {
    await compareStyled(["Noto Sans Mongolian", "IPA Gothic"], text, { ems, writingMode: "vertical-lr" });
  }
});
