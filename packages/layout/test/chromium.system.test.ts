// Chromium sets the same text in the same fonts. Its lines, and the places of its graphemes, must be ours.
import { loadFont } from "@x/all";
import { launchChromium } from "@x/testing/chromium";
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
});
afterAll(() => browser?.close());

const fonts = new Map();
async function fontOf(family) {
  if (!fonts.has(family)) {
    const bytes = realFontBytes(family);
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
