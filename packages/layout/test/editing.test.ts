// Letters are 1 wide, and lines 2 high. `editing.system.test.ts` asks Chromium the same of real fonts.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lay } from "./fixtures.ts";

/** The positions that a key leads through, until it leads nowhere. */
function walk(layout, from, direction, unit?) {
  const positions = [];
  for (let position = from, last = JSON.stringify(layout.caretAt(from)); positions.length < 200; ) {
    const next = layout.moveCaret(position, direction, unit);
    const isStill = next.index === (position.index ?? position) && JSON.stringify(layout.caretAt(next)) === last;
    if (isStill) break;
    positions.push(next);
    [position, last] = [next, JSON.stringify(layout.caretAt(next))];
  }
  return positions;
}
const indices = (...args) => walk(...args).map(({ index }) => index);
const places = (layout, ...args) =>
  walk(layout, ...args).map((position) => {
    const { x, y } = layout.caretAt(position);
    return `${position.index}@${x},${y}`;
  });
const upstream = (index) => ({ index, affinity: "upstream" });
const downstream = (index) => ({ index, affinity: "downstream" });

describe("affinity", () => {
  it("chooses the line at a wrap, and not at a hard break", () => {
    const layout = lay("aa-bb\ncc", { width: 3 });
    expect([upstream(3), downstream(3), upstream(6)].map(layout.caretAt)).toEqual([
      { x: 3, y: 0, height: 2 },
      { x: 0, y: 2, height: 2 },
      { x: 0, y: 4, height: 2 },
    ]);
  });

  it("chooses the side where the direction changes", () => {
    const layout = lay("aאבגb");
    const xs = [upstream(1), downstream(1), upstream(4), downstream(4)].map((position) => layout.caretAt(position).x);
    expect(xs).toEqual([1, 4, 1, 4]);
  });

  it("comes from the grapheme that is clicked", () => {
    const layout = lay("aאבגb-cc", { width: 6 });
    expect([0.8, 1.2, 3.8, 4.2, 99].map((x) => layout.positionAt(x, 1))).toEqual([
      upstream(1),
      upstream(4),
      downstream(1),
      downstream(4),
      upstream(6),
    ]);
  });

  it("is that of the paragraph's end, for a click beyond it", () => {
    const layout = lay("aאב", { width: 9 });
    expect(layout.caretAt(layout.positionAt(8, 1))).toEqual(layout.caretAt(3));
  });
});

describe("by grapheme", () => {
  it("goes through the text as it is read", () => {
    const layout = lay("a\u0301אב😀\r\nb");
    expect(indices(layout, 0, "forward")).toEqual([2, 3, 4, 6, 8, 9]);
    expect(indices(layout, 9, "backward")).toEqual([8, 6, 4, 3, 2, 0]);
  });

  it("goes across the page one letter at a time, beside the letter that it passed", () => {
    const layout = lay("aאבגb");
    expect(places(layout, 0, "right")).toEqual(["1@1,0", "3@2,0", "2@3,0", "1@4,0", "5@5,0"]);
    expect(places(layout, 5, "left")).toEqual(["4@4,0", "2@3,0", "3@2,0", "4@1,0", "0@0,0"]);
  });

  it("stops once at a wrap, and on both sides of a hard break", () => {
    const layout = lay("a b\nc", { width: 1.5 });
    expect(indices(layout, 0, "right")).toEqual([1, 2, 3, 4, 5]);
    expect(indices(layout, 5, "left")).toEqual([4, 3, 2, 1, 0]);
    expect(layout.moveCaret(1, "right")).toEqual(downstream(2));
    expect(layout.moveCaret(upstream(2), "right").index).toBe(3);
  });

  it("goes on to the next line by the left edge of a right-to-left paragraph", () => {
    expect(places(lay("אב גד", { width: 3 }), 0, "left")).toEqual(["1@2,0", "2@1,0", "3@3,2", "4@2,2", "5@1,2"]);
  });

  it("stays within the text that is shown, and before an ellipsis", () => {
    const layout = lay("abc def ghi", { width: 5, maxLines: 1, ellipsis: "..." });
    expect(places(layout, 0, "forward")).toEqual(["1@1,0", "2@2,0"]);
    expect(places(layout, 9, "left")).toEqual(["1@1,0", "0@0,0"]);
  });

  it("passes a box as one grapheme", () => {
    const layout = lay("a\ufffcb", { boxes: [{ index: 1, width: 5, height: 1 }] });
    expect(places(layout, 0, "right")).toEqual(["1@1,0", "2@6,0", "3@7,0"]);
  });
});

describe("by word", () => {
  const stops = (text, direction) => {
    const found = indices(lay(text), direction === "forward" ? 0 : text.length, direction, "word");
    return text.replace(/(?:)/g, (_, index) => (found.includes(index) ? "|" : ""));
  };

  it.each([
    ["foo|,| bar|...| (|baz|)|", "|foo|, |bar|... |(|baz|)"],
    ["it's| 3.14| a|.|b| a_b| x|-|y|", "|it's |3.14 |a|.|b |a_b |x|-|y"],
    ["  one|\n|\n| two|  |\n|x|", "|  |one|\n|\n |two  |\n|x"],
    ["a|\u00a0b|\u200bc|", "|a\u00a0|b\u200b|c"],
    ["ภาษา|ไทย|", "|ภาษา|ไทย"],
    ["e\u0301|.|", "|e\u0301|."],
  ])("stops as in %j", (forward, backward) => {
    const text = forward.replaceAll("|", "");
    expect([stops(text, "forward"), stops(text, "backward")]).toEqual([forward, backward]);
  });

  it("ends a jump to the right at each word's right edge", () => {
    const layout = lay("ab אב גד cd");
    expect(walk(layout, 0, "right", "word").map((position) => layout.caretAt(position).x)).toEqual([2, 5, 8, 11]);
    expect(walk(layout, 11, "left", "word").map((position) => layout.caretAt(position).x)).toEqual([9, 6, 3, 0]);
  });

  it("takes the caller's segmenter", () => {
    const segmenter = { segment: () => [{ index: 0 }, { index: 1 }] };
    expect(indices(lay("กขคง", { segmenter }), 0, "forward", "word")).toEqual([1, 4]);
  });

  it("selects a word, its punctuation or its spaces", () => {
    const text = "one,,  two\n\nx";
    const words = [1, 3, 6, 7, 10, 11, 13].map(lay(text).wordAt).map(({ start, end }) => text.slice(start, end));
    expect(words).toEqual(["one", ",,", "  ", "two", "two", "", "x"]);
  });
});

describe("by line", () => {
  const layout = lay("abcde\nf\nghi jklmn", { width: 5 });

  it("keeps its place past a short line, and ends at the text's ends", () => {
    expect(places(layout, 4, "down")).toEqual(["7@1,2", "12@4,4", "16@4,6", "17@5,6"]);
    expect(places(layout, 14, "backward", "line")).toEqual(["10@2,4", "7@1,2", "2@2,0", "0@0,0"]);
  });

  it("forgets the place after any other move", () => {
    const moved = layout.moveCaret(layout.moveCaret(4, "down"), "left");
    expect(layout.moveCaret(moved, "down").index).toBe(8);
  });

  it("goes to the line's ends, and stays on the line at a wrap", () => {
    expect(layout.moveCaret(9, "forward", "lineEdge")).toEqual(upstream(12));
    expect(layout.moveCaret(upstream(12), "backward", "lineEdge").index).toBe(8);
    expect(layout.moveCaret(2, "right", "lineEdge").index).toBe(5);
    expect(["left", "right"].map((side) => lay("אבג").moveCaret(1, side, "lineEdge").index)).toEqual([3, 0]);
  });

  it.each([
    ["vertical-rl", "left", "right"],
    ["vertical-lr", "right", "left"],
  ])("in %s, the arrows turn with the lines", (writingMode, next, previous) => {
    const vertical = lay("abc def", { width: 4, writingMode });
    expect(["down", "up", next].map((direction) => vertical.moveCaret(1, direction).index)).toEqual([2, 0, 5]);
    expect(vertical.moveCaret(5, previous).index).toBe(1);
  });
});

describe("deletion", () => {
  const removed = (text, index, direction) => {
    const { start, end } = lay(text).deletionAt(index, direction);
    return text.slice(start, end);
  };

  it.each([
    ["क्षे", "े"],
    ["ب\u0651\u064e", "\u064e"],
    ["👨‍👩‍👧", "👨‍👩‍👧"],
    ["👍🏽", "👍🏽"],
    ["🇫🇷", "🇫🇷"],
    ["1\ufe0f\u20e3", "1\ufe0f\u20e3"],
    ["葛\u{e0100}", "葛\u{e0100}"],
    ["😀\u0301", "\u0301"],
    ["\r\n", "\r\n"],
    ["𐐀", "𐐀"],
  ])("backspace takes one piece of %s, and delete all of it", (grapheme, piece) => {
    const text = `🇩🇪${grapheme}x`;
    expect([removed(text, text.length - 1, "backward"), removed(text, 4, "forward")]).toEqual([piece, grapheme]);
  });

  it("removes nothing at the text's ends, and never half of a character or of an emoji", () => {
    expect([removed("a", 0, "backward"), removed("a", 1, "forward")]).toEqual(["", ""]);
    for (const direction of ["backward", "forward"]) {
      expect([removed("a𐐀b", 2, direction), removed("a👍🏽b", 3, direction)]).toEqual(["𐐀", "👍🏽"]);
    }
  });
});

it.each([
  [(layout) => layout.moveCaret(9, "left"), RangeError, /^from /],
  [(layout) => layout.moveCaret(0), TypeError, /^direction /],
  [(layout) => layout.moveCaret(0, "north"), RangeError, /^direction /],
  [(layout) => layout.moveCaret(0, "left", "page"), RangeError, /^unit /],
  [(layout) => layout.moveCaret({ index: 0, affinity: "left" }, "left"), RangeError, /^affinity /],
  [(layout) => layout.moveCaret({ index: 0, goal: Number.NaN }, "up"), RangeError, /^goal /],
  [(layout) => layout.caretAt({}), TypeError, /^index /],
  [(layout) => layout.deletionAt(0, "left"), RangeError, /^direction /],
  [(layout) => layout.wordAt(0.5), RangeError, /^index /],
])("names a bad argument: %s", (call, Class, message) => {
  expect(() => call(lay("ab"))).toThrow(Class);
  expect(() => call(lay("ab"))).toThrow(message);
});

it("in any text, an arrow passes every grapheme once, never turns back, and a click finds each of its stops", () => {
  const texts = fc.array(fc.constantFrom(..."abאב1 ,-\n"), { maxLength: 24 }).map((letters) => letters.join(""));
  const property = fc.property(texts, fc.integer({ min: 1, max: 9 }), fc.boolean(), (text, width, isRightToLeft) => {
    const layout = lay(text, { width, direction: isRightToLeft ? "rtl" : "ltr" });
    const positions = walk(layout, 0, isRightToLeft ? "left" : "right");
    expect(positions.at(-1)?.index ?? 0).toBe(text.length);
    expect(positions.length).toBeGreaterThanOrEqual(text.length);
    expect(positions.length).toBeLessThan(text.length + layout.lines.length);
    let last = layout.caretAt(0);
    for (const caret of positions.map(layout.caretAt)) {
      const step = (caret.x - last.x) * (isRightToLeft ? -1 : 1);
      expect(caret.y > last.y || (caret.y === last.y && step >= 0 && step <= 1)).toBe(true);
      expect(layout.caretAt(layout.positionAt(caret.x, caret.y + 1))).toEqual(caret);
      last = caret;
    }
    for (const direction of ["left", "right", "forward", "backward"]) {
      expect(walk(layout, text.length >> 1, direction, "word").length).toBeLessThan(text.length + layout.lines.length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

it("a jump over a very long word, and a walk along it, do not hang", () => {
  const layout = lay("אב".repeat(20_000));
  expect(layout.moveCaret(0, "left", "word").index).toBe(40_000);
  let position = downstream(0);
  for (let step = 0; step < 40_000; step++) position = layout.moveCaret(position, "left");
  expect(position.index).toBe(40_000);
});
