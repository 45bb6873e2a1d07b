// Chromium edits the same text in the same font. Its carets and its deletions must be ours.
import { launchChromium } from "@x/testing/chromium";
import { paragraphsOf } from "@x/testing/real-text";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { lay, realFont, realFontBytes } from "./fixtures.ts";

const SIZE = 200;
const WIDTH = 14.3 * SIZE;

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium("--font-render-hinting=none");
  page = await browser.newPage();
});
afterAll(() => browser?.close());

/** Puts the text in an editable block, and gives our layout of it. */
async function open(family, text, { direction = "ltr", writingMode = "horizontal-tb" } = {}) {
  const url = `data:font/ttf;base64,${Buffer.from(realFontBytes(family)).toString("base64")}`;
  const style = { font: `${SIZE}px/3 "Our ${family}"`, inlineSize: `${WIDTH}px`, direction, writingMode };
  await page.evaluate(
    async ({ family, url, text, style }) => {
      document.fonts.add(await new FontFace(`Our ${family}`, `url(${url})`).load());
      const block = Object.assign(document.createElement("div"), { contentEditable: "true", textContent: text });
      const plain = { position: "fixed", left: 0, top: 0, whiteSpace: "pre-wrap", overflowWrap: "normal" };
      Object.assign(block.style, style, plain, { lineBreak: "auto", textRendering: "geometricPrecision" });
      document.body.replaceChildren(block);
      block.focus();
    },
    { family, url, text, style },
  );
  const options = { size: SIZE, width: WIDTH, lineHeight: 3 * SIZE, lineBreak: "browser", direction, writingMode };
  return lay(text, options, [realFont(family)]);
}

/** Each trip is an index to start from and a list of moves. Gives the index after every move. */
function chromiumTrips(trips) {
  return page.evaluate((trips) => {
    const selection = getSelection();
    const granularities = { grapheme: "character", word: "word", line: "line", lineEdge: "lineboundary" };
    return trips.map(([start, moves]) => {
      selection.collapse(document.body.firstChild.firstChild, start);
      return moves.map(([direction, unit]) => {
        selection.modify("move", direction, granularities[unit]);
        return selection.focusOffset;
      });
    });
  }, trips);
}

async function compareTrips(layout, trips) {
  const ours = trips.map(([start, moves]) => {
    let position = start;
    return moves.map(([direction, unit]) => {
      position = layout.moveCaret(position, direction, unit);
      return position.index;
    });
  });
  expect(ours).toEqual(await chromiumTrips(trips));
}

const repeated = (count, ...move) => new Array(count).fill(move);

/** From each end of the text to the other. */
function compareWalks(layout, text, unit) {
  const walk = (start, direction) => {
    let count = 0;
    for (let index = start; index !== text.length - start; count++)
      index = layout.moveCaret(index, direction, unit).index;
    return [start, repeated(count, direction, unit)];
  };
  return compareTrips(layout, [walk(0, "forward"), walk(text.length, "backward")]);
}

const TRANSLATIONS = [
  ["eng", "Amiri", "ltr"],
  ["arb", "Amiri", "rtl"],
  ["heb", "Noto Sans Hebrew", "rtl"],
  ["guj", "Noto Sans Gujarati", "ltr"],
  ["hin", "Noto Sans Devanagari", "ltr"],
  ["tha", "Noto Sans Thai", "ltr"],
];
const sampleOf = (code) => paragraphsOf(code).slice(2, 4).join("\n");

test.each(TRANSLATIONS)("%s moves by grapheme, and to the ends of lines", async (code, family, direction) => {
  const text = sampleOf(code);
  const layout = await open(family, text, { direction });
  await compareWalks(layout, text, "grapheme");
  const toEnds = ["forward", "backward", "left", "right", "left"].map((side) => [side, "lineEdge"]);
  await compareTrips(
    layout,
    layout.lines.map(({ start }) => [start, toEnds]),
  );
});

test.each(TRANSLATIONS)("%s moves by word", async (code, family, direction) => {
  // Chromium does not stop between a vowel sign and punctuation, as it does after a letter.
  const text = sampleOf(code).replace(/(?<=\p{M})\p{P}+/gu, "");
  await compareWalks(await open(family, text, { direction }), text, "word");
});

test("punctuation, numbers and empty lines have the same stops", async () => {
  const text = "  foo, bar... (baz) it's 3.14 a.b a:b a_b x-y 1,000 $5 + ,+, e++ _ __h  \n\n “q” a\u00a0b\tc.\nend  ";
  await compareWalks(await open("Amiri", text), text, "word");
});

test.each([
  ["eng", "Noto Sans Hebrew", { direction: "ltr" }],
  ["heb", "Noto Sans Hebrew", { direction: "rtl" }],
  ["eng", "Noto Sans Hebrew", { writingMode: "vertical-rl" }],
])("%s in %s with %j moves from line to line", async (code, family, options) => {
  // Chromium rounds the place that it remembers to whole pixels, and splits a ligature evenly.
  const text = sampleOf(code).replaceAll("f", "b");
  const layout = await open(family, text, options);
  const moves = ["forward", "backward"].flatMap((order) => repeated(layout.lines.length + 1, order, "line"));
  await compareTrips(
    layout,
    [0, 3, 11, 17, layout.lines[0].end - 1].map((start) => [start, moves]),
  );
});

// Chromium's arrow keys follow the order of the text, so its drawing is what tells the order on the page.
test.each(["ltr", "rtl"])(
  "in a %s paragraph, an arrow goes from edge to edge of Chromium's letters",
  async (direction) => {
    const text = "ab (אבג 12 דה) cd, וז!";
    const layout = await open("Noto Sans Hebrew", text, { direction });
    const edges = await page.evaluate((length) => {
      const node = document.body.firstChild.firstChild;
      return Array.from({ length }, (_, index) => {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        return [...range.getClientRects()].find(({ width }) => width > 0).right;
      });
    }, text.length);
    let position = layout.moveCaret(0, "left", "lineEdge");
    for (const edge of edges.sort((a, b) => a - b)) {
      position = layout.moveCaret(position, "right");
      expect(Math.abs(layout.caretAt(position).x - edge)).toBeLessThan(1);
    }
  },
);

const DELETED = [
  ..."क्षेत्र ર્કિ بَّ น้ำ 한 𐐀 👨‍👩‍👧 👍🏽 🇫🇷🇩🇪 🇫🇷🇩 1️⃣ ❤️ ☝️🏽 ❤‍🔥 🏴󠁧󠁢󠁳󠁣󠁴󠁿 a🏽".split(" "),
  ...["e\u0301", "\u1100\u1161\u11a8", "1\u20e3", "葛\u{e0100}", "ᠠ\u180b", "a\u0301\ufe0f", "a\ufe0f\ufe0f"],
  ...["😀\u200d", "😀\u0301"],
];

test.each([
  ["backward", "delete"],
  ["forward", "forwardDelete"],
])("deleting %s leaves the same text, key by key", async (direction, command) => {
  const text = `x${DELETED.join("x")}x`;
  const ours = [];
  for (let left = text; left.length > 1; ours.push(left)) {
    const { start, end } = lay(left).deletionAt(direction === "backward" ? left.length : 0, direction);
    left = left.slice(0, start) + left.slice(end);
  }
  await open("Amiri", text);
  const theirs = await page.evaluate(
    ([command, count]) => {
      const block = document.body.firstChild;
      getSelection().collapse(block.firstChild, command === "delete" ? block.textContent.length : 0);
      return Array.from({ length: count }, () => document.execCommand(command) && block.textContent);
    },
    [command, ours.length],
  );
  expect(ours).toEqual(theirs);
});
