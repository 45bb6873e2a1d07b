import { GlyphFlag, Property } from "@x/buffer";
import { insertDottedCircles, SyllableScanner, syllableEnd, syllableKind, syllableStart } from "@x/script-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildStates, compileGrammar } from "../../../tools/generate/grammar/compile.ts";
import { bufferOf, column } from "./buffers.ts";

// Other, consonant, halant, matra, joiner, repha, ignored.
const LETTERS = "xchmjri";
const categories = Object.fromEntries([...LETTERS].map((letter, index) => [letter, index]));
const grammar = {
  categories,
  ignored: [categories.i],
  rules: { tail: "(h | (j* m){0,2})" },
  syllables: [
    [0, "r? c (h c)* tail"],
    [1, "r? tail"],
    [2, "(j x)+ c"],
    [3, "any"],
  ],
};
const PATTERNS = [/^r?c(hc)*(h|(j*m){0,2})$/, /^r?(h|(j*m){0,2})$/, /^(jx)+c$/, /^.$/];
const scanner = new SyllableScanner(compileGrammar(grammar));

function scanned(text) {
  const buffer = bufferOf(
    Array.from(text, (letter) => categories[letter]),
    "setCategory",
  );
  scanner.scan(buffer);
  return buffer;
}

function split(text) {
  const buffer = scanned(text);
  const syllables = [];
  for (let start = 0; start < text.length; start = syllableEnd(buffer, start)) {
    syllables.push(`${syllableKind(buffer, start)}:${text.slice(start, syllableEnd(buffer, start))}`);
  }
  return syllables;
}

function splitByPatterns(text) {
  for (let end = text.length; end > 0; end--) {
    const kind = PATTERNS.findIndex((pattern) => pattern.test(text.slice(0, end)));
    if (kind >= 0)
      return [
        ...text
          .slice(0, end)
          .match(/.{1,64}/g)
          .map((piece) => `${kind}:${piece}`),
        ...splitByPatterns(text.slice(end)),
      ];
  }
  return [];
}

describe("scanning", () => {
  test("takes the longest match, and of equal ones the first, as regular expressions do", () => {
    const piece = fc.constantFrom(..."xchmjr", "j".repeat(40), "jx".repeat(25));
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
        expect(split(pieces.join(""))).toEqual(splitByPatterns(pieces.join("")));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("does not see ignored characters, and leaves leading ones out of any syllable", () => {
    expect(split("cihiicmixi")).toEqual(["0:cihiicmi", "3:xi"]);
    const buffer = scanned("iic");
    expect(column(buffer, buffer.syllable)).toEqual([0, 0, 0x10]);
  });

  test("gives a long syllable in pieces of 64, with no break allowed between them", () => {
    const buffer = scanned(`c${"hc".repeat(40)}`);
    expect([syllableEnd(buffer, 0), syllableEnd(buffer, 64)]).toEqual([64, 81]);
    expect([63, 64, 80].map((index) => syllableStart(buffer, index, 0))).toEqual([0, 64, 64]);
    expect(buffer.has(64, Property.FlagMask)).toBe(true);
  });

  test("tells which kinds it found", () => {
    expect(scanner.scan(scanned("cmx"))).toBe(0b1001);
  });

  test("marks the inside of a syllable unsafe to break", () => {
    const buffer = scanned("chcc");
    const unsafe = column(
      buffer,
      (index) => (buffer.properties(index) >> Property.FlagShift) & GlyphFlag.UnsafeToBreak,
    );
    expect(unsafe).toEqual([0, 1, 1, 0]);
  });

  test.each(["j", "jx"])("finishes on a long run of %s, which could start a match at each one", (unit) => {
    const text = unit.repeat(400_000 / unit.length);
    expect(split(text).length).toBe(text.length);
  });
});

describe("the grammar compiler", () => {
  test("gives the minimal table", () => {
    // The dead state, and one state for each of the four pairs of last letters.
    expect(buildStates({ categories, syllables: [[0, "(c | h)* c (c | h)"]] })).toHaveLength(5);
    expect(buildStates({ categories, syllables: [[0, "c c* | c+ c | c*"]] })).toHaveLength(3);
  });

  test.each([
    ["c q", 'An unknown name "q"'],
    ["(c h", "An unclosed bracket"],
    ["c) h", "An unopened bracket"],
    ["c |", "An early end"],
  ])("rejects %s", (rule, message) => {
    expect(() => compileGrammar({ categories, syllables: [[0, rule]] })).toThrow(message);
  });

  test("rejects what a glyph's record cannot hold, and a name used twice", () => {
    expect(() => compileGrammar({ categories, syllables: [[16, "c"]] })).toThrow("A kind is 16");
    expect(() => compileGrammar({ categories: { c: 128 }, syllables: [] })).toThrow("The category c is 128");
    expect(() => compileGrammar({ categories, rules: { c: "h" }, syllables: [] })).toThrow('"c" is taken');
  });
});

describe("dotted circles", () => {
  const rules = { brokenKind: 1, category: categories.c, place: 7, rephaCategory: categories.r };
  const withCircles = (buffer, glyph = 99) => {
    insertDottedCircles(buffer, { face: { glyphFor: () => glyph } }, rules);
    return buffer;
  };

  test("go at the start of a broken syllable, after its repha, in its first cluster", () => {
    const buffer = withCircles(scanned("mxrmxr"));
    expect(column(buffer, buffer.glyph)).toEqual([99, 0, 1, 2, 99, 3, 4, 5, 99]);
    expect(column(buffer, buffer.cluster)).toEqual([0, 0, 1, 2, 2, 3, 4, 5, 5]);
    expect([buffer.category(4), buffer.place(4), syllableEnd(buffer, 3)]).toEqual([categories.c, 7, 6]);
  });

  test("pass over a syllable 15 after the last broken one, as HarfBuzz does, and forbid a break between them", () => {
    expect(withCircles(scanned(`m${"x".repeat(13)}m`)).length).toBe(17);
    const buffer = withCircles(scanned(`m${"x".repeat(14)}m`));
    expect(buffer.length).toBe(17);
    expect(column(buffer, (index) => Number(buffer.has(index, Property.FlagMask))).join("")).toBe(
      `00${"1".repeat(15)}`,
    );
  });

  test("need the glyph and the caller's leave", () => {
    expect(withCircles(scanned("m"), 0).length).toBe(1);
    expect(withCircles(Object.assign(scanned("m"), { dottedCircle: false })).length).toBe(1);
  });
});
