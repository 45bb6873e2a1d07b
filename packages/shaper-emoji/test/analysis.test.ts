import {
  emojiPresentation,
  emojiSequenceKind,
  findEmojiSequences,
  isRecommendedEmoji,
  reorderEmojiSequence,
} from "@x/shaper-emoji";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ENTRIES, fromHex, SPELLINGS } from "./emojibase.ts";

const isLoneIndicator = ({ label }) => label.startsWith("regional indicator");
const labelsWhere = (predicate) => ENTRIES.filter(predicate).map(({ label }) => label);
const qualified = new Set(ENTRIES.map(({ sequence }) => sequence));

/** The kind that an entry's English name implies. The first pattern that matches counts. */
function kindFromLabel({ label, sequence, tone }) {
  const joined = [
    [/facing right/, "zwj-direction"],
    [/^(family|kiss|couple|handshake)|holding hands/, "zwj-multi-person-group"],
    [/(red|curly|white) hair|bald/, "zwj-hair"],
    [/^(black cat|black bird|lime|brown mushroom)$/, "zwj-colour"],
    [/bunny ears|wrestling/, Array.isArray(tone) ? "zwj-multi-person-group" : "zwj-gendered-person"],
    [/^(heart|mending|transgender|rainbow|pirate|service|polar|eye|face|head|phoenix|broken)/, "zwj-other"],
    [/./, /[♀♂]/.test(sequence) ? "zwj-gendered-person" : "zwj-role"],
  ];
  const alone = [
    [/^keycap: (.)$/, "keycap"],
    [/^flag: (England|Scotland|Wales)/, "tag-flag"],
    [/^flag: /, "regional-flag"],
    [/: .*skin tone/, "modifier"],
    [/./, sequence.endsWith("\ufe0f") ? "presentation" : "single"],
  ];
  return (sequence.includes("\u200d") ? joined : alone).find(([pattern]) => pattern.test(label))[1];
}

describe("every sequence of emojibase-data", () => {
  test("is found whole, among the others", () => {
    const text = [...qualified].join(" 1");
    expect(qualified.size).toBeGreaterThan(3900);
    expect(findEmojiSequences(text).map(({ start, end }) => text.slice(start, end))).toEqual([...qualified]);
  });

  test("has the kind that its name implies", () => {
    expect(labelsWhere((entry) => emojiSequenceKind(entry.sequence) !== kindFromLabel(entry))).toEqual([]);
  });

  test("asks for emoji presentation", () => {
    expect(labelsWhere(({ sequence }) => emojiPresentation(sequence) !== "emoji")).toEqual([]);
  });

  test("has its default presentation without a selector, and text with the text selector", () => {
    for (const { hexcode, type, label } of ENTRIES.filter((entry) => !entry.hexcode.includes("-"))) {
      const styles = [fromHex(hexcode), fromHex(`${hexcode}-FE0E`)].map(emojiPresentation);
      expect(styles, label).toEqual([type === 0 ? "text" : "emoji", "text"]);
    }
  });

  test("is recommended, but for the lone regional indicators", () => {
    expect(labelsWhere((entry) => isRecommendedEmoji(entry.sequence) === isLoneIndicator(entry))).toEqual([]);
  });

  test("is the only recommended spelling of its emoji", () => {
    const others = SPELLINGS.filter((spelling) => !qualified.has(spelling));
    expect(others.length).toBeGreaterThan(1000);
    expect(others.filter(isRecommendedEmoji)).toEqual([]);
  });

  test("is recommended with another tone only if that is in the data too", () => {
    const toned = ENTRIES.map(({ sequence }) => sequence.replace(/^(.)(?:\p{Emoji_Modifier}|\ufe0f)?/u, "$1🏽"));
    expect(toned.filter((sequence) => isRecommendedEmoji(sequence) !== qualified.has(sequence))).toEqual([]);
  });

  test("is in order already", () => {
    expect(labelsWhere(({ sequence }) => reorderEmojiSequence(sequence) !== sequence)).toEqual([]);
  });

  test("is restored from the reverse order, unless it is a group or of no kind", () => {
    const ordered = ENTRIES.filter((entry) => /direction|gendered|hair|role|colour/.test(kindFromLabel(entry)));
    const reversed = (sequence) => sequence.split("\u200d").reverse().join("\u200d");
    expect(ordered.filter(({ sequence }) => reorderEmojiSequence(reversed(sequence)) !== sequence)).toEqual([]);
    expect(ordered.length).toBeGreaterThan(1000);
  });
});

test.each([
  ["digits and signs without a selector", "0 # * 42", []],
  ["an odd regional indicator", "🇺🇦🇦", ["🇺🇦", "🇦"]],
  ["a joiner that joins nothing", "👩\u200dx", ["👩"]],
  ["tags with no cancel tag", "🏴\u{e0067}\u{e0062}", ["🏴"]],
  ["a flag after a joiner", "👩\u200d🇺🇦", ["👩", "🇺🇦"]],
  ["a second tone", "👍🏽🏽", ["👍🏽", "🏽"]],
  ["a lone surrogate", "\ud83d👍", ["👍"]],
])("finding: %s", (_, text, expected) => {
  expect(findEmojiSequences(text).map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test.each([
  ["a tone after the hair", "1F469-200D-1F9B0-1F3FD", "1F469-1F3FD-200D-1F9B0"],
  ["a tone after the gender sign", "1F575-FE0F-200D-2640-FE0F-1F3FD", "1F575-1F3FD-200D-2640-FE0F"],
  ["a tone after a joiner", "1F469-200D-1F3FD-200D-1F680", "1F469-1F3FD-200D-1F680"],
  ["direction, colour and hair", "1F9D1-200D-27A1-200D-1F7E5-200D-1F9B1", "1F9D1-200D-1F9B1-200D-1F7E5-200D-27A1"],
  ["a child before its parents", "1F467-200D-1F468-200D-1F469", "1F468-200D-1F469-200D-1F467"],
])("reordering: %s", (_, misordered, expected) => {
  expect(reorderEmojiSequence(fromHex(misordered))).toBe(fromHex(expected));
});

test("reordering loses no emoji, and has nothing more to do a second time", () => {
  const element = fc.constantFrom("👩", "👧🏽", "🏃", "🏿", "🦰", "🦰🏻", "🟥", "♀\ufe0f", "➡\ufe0f", "🚀", "🐈");
  const emojiOf = (text) => [...text.replace(/\u200d|\ufe0f/g, "")].sort();
  fc.assert(
    fc.property(fc.array(element, { minLength: 2, maxLength: 5 }), (elements) => {
      const sequence = elements.join("\u200d");
      const reordered = reorderEmojiSequence(sequence);
      expect(emojiOf(reordered)).toEqual(emojiOf(sequence));
      expect(reorderEmojiSequence(reordered)).toBe(reordered);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each(["", "a", "7", "👍👍", "👍 ", "👩\u200d"])("%j is not one sequence", (text) => {
  expect(emojiSequenceKind(text)).toBeUndefined();
  expect(isRecommendedEmoji(text)).toBe(false);
  expect(reorderEmojiSequence(text)).toBe(text);
});

test("presentation is that of the text's first emoji, if it starts with one", () => {
  const texts = ["❤x", "❤\ufe0f\u0301", "x❤", "7", "7\u20e3"];
  expect(texts.map(emojiPresentation)).toEqual(["text", "emoji", undefined, undefined, "text"]);
});

test("an endless sequence is one sequence", () => {
  const text = `👩${"\u200d🚀".repeat(200_000)}`;
  expect(findEmojiSequences(text)).toEqual([{ start: 0, end: text.length, kind: "zwj-role" }]);
  expect(reorderEmojiSequence(text) === text).toBe(true);
});

test.each([findEmojiSequences, emojiSequenceKind, emojiPresentation, isRecommendedEmoji, reorderEmojiSequence])(
  "%o refuses what is not a string",
  (analyse) => expect(() => analyse(7)).toThrow(/must be a string/),
);
