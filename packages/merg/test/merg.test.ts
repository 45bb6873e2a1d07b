import { bytes, type Data, encode } from "@x/font-builder";
import { MergeFlag, mergeGroups, parseMerg } from "@x/merg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const { MergeLtr, GroupLtr, SecondIsSubordinateLtr, MergeRtl, GroupRtl, SecondIsSubordinateRtl } = MergeFlag;

/** Laid out from the specification, without the package's writer. */
function merg(rows: number[][], ...definitions: Data[]) {
  const parts = definitions.map(encode);
  let end = 10 + 2 * parts.length;
  const offsets = parts.map(({ length }) => {
    end += length;
    return end - length;
  });
  return encode([0, rows.length, end, parts.length, 10, offsets, parts, bytes(...rows.flat())]);
}

const array = (firstGlyph: number, ...classes: number[]) => [1, firstGlyph, classes.length, classes];
const ranges = (...records: number[][]) => [2, records.length, records];

/** Each group's glyphs, in brackets if it must be merged. */
function groups(table: Uint8Array, glyphs: number[], direction: "ltr" | "rtl" = "ltr") {
  const parsed = parseMerg(table);
  expect(parsed).toBeDefined();
  return mergeGroups(parsed, glyphs, direction)
    .map(({ start, end, mergeRequired }) => {
      const text = glyphs.slice(start, end).join("");
      return mergeRequired ? `[${text}]` : text;
    })
    .join(" ");
}

/** Glyphs 1 to 4 are in classes 1 to 4, and only classes 0 to 3 have entries. */
function withPairs(pairs: Record<string, number>) {
  const classes = [0, 1, 2, 3];
  return merg(
    classes.map((first) => classes.map((second) => pairs[`${first}${second}`] ?? 0)),
    array(1, 1, 2, 3, 4),
  );
}

describe("parseMerg", () => {
  test("reads several class tables in both formats", () => {
    const table = parseMerg(merg([[0]], array(2, 1, 0, 2), ranges([5, 6, 3], [8, 8, 700]), array(65535, 9)));
    const glyphs = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 65535, 65536];
    expect(glyphs.map((glyph) => table?.mergeClass(glyph))).toEqual([0, 0, 1, 0, 2, 3, 3, 0, 700, 0, 9, 0]);
  });

  test("the row is the first class, and the column the second", () => {
    const table = parseMerg(withPairs({ 12: 0x11 }));
    expect([table?.mergeClassCount, table?.mergeEntry(1, 2), table?.mergeEntry(2, 1)]).toEqual([4, 0x11, 0]);
  });

  test("an empty class table names no glyph, so it is never out of order", () => {
    expect(parseMerg(merg([], array(5, 1), array(0), ranges(), array(6, 2)))?.mergeClass(6)).toBe(2);
  });

  test.each([
    ["ranges out of order", merg([], ranges([5, 6, 1], [2, 3, 1]))],
    ["ranges that overlap", merg([], ranges([2, 5, 1], [5, 6, 1]))],
    ["a range that ends before it starts", merg([], ranges([6, 5, 1]))],
    ["class tables out of order", merg([], array(9, 1), ranges([2, 3, 1]))],
    ["a glyph in two class tables, even as class 0", merg([], array(1, 1, 0), array(2, 1))],
    ["an array past the last glyph", merg([], array(65535, 1, 1))],
    ["an unknown class format", merg([], [3, 0, 0])],
    ["an unknown version", encode([1, 0, 0, 0, 0])],
    ["entries at a null offset", encode([0, 1, 0, 0, 0, 0])],
  ])("%s: invalid", (_, table) => {
    expect(parseMerg(table)).toBeUndefined();
  });

  test.each([merg([[1]], array(1, 1)), merg([], array(1, 1, 2)), merg([], ranges([1, 2, 1]))])(
    "every truncation is invalid",
    (table) => {
      expect(parseMerg(table)).toBeDefined();
      for (let length = 0; length < table.length; length++) expect(parseMerg(table.slice(0, length))).toBeUndefined();
    },
  );

  test("keeps no reference to the bytes", () => {
    const source = Buffer.from(withPairs({ 12: 1 }));
    const table = parseMerg(source);
    source.fill(0);
    expect([table?.mergeClass(2), table?.mergeEntry(1, 2)]).toEqual([2, 1]);
  });

  test("refuses what is not bytes", () => {
    expect(() => parseMerg(new ArrayBuffer(10) as never)).toThrow(/table must be a Uint8Array/);
  });
});

describe("mergeGroups", () => {
  test("without a table, the run is one group that must be merged", () => {
    expect(mergeGroups(undefined, [1, 2, 3], "rtl")).toEqual([{ start: 0, end: 3, mergeRequired: true }]);
    expect(mergeGroups(undefined, [], "ltr")).toEqual([]);
  });

  test("a table that declares nothing merges nothing", () => {
    expect(groups(encode([0, 0, 0, 0, 0]), [1, 2, 3])).toBe("1 2 3");
    expect(groups(withPairs({}), [1, 2, 3])).toBe("1 2 3");
  });

  describe.each([
    ["ltr", "rtl", MergeLtr, GroupLtr, SecondIsSubordinateLtr],
    ["rtl", "ltr", MergeRtl, GroupRtl, SecondIsSubordinateRtl],
  ] as const)("%s", (direction, opposite, merge, group, subordinate) => {
    test.each([
      ["a merged pair", { 12: merge }, [1, 2, 2, 1], "[12] 2 1"],
      ["a grouped pair", { 12: group }, [1, 2, 3], "12 3"],
      ["merging wins over grouping", { 12: merge | group }, [1, 2], "[12]"],
      ["grouping keeps a merge required", { 12: merge, 23: group }, [1, 2, 3], "[123]"],
      ["the next group starts unmerged", { 12: merge, 33: group }, [1, 2, 3, 3], "[12] 33"],
      ["a group takes its last glyph's class", { 12: group, 13: merge }, [1, 2, 3], "12 3"],
      ["an accent between two merged letters", { 12: group | subordinate, 13: merge }, [1, 2, 2, 3], "[1223]"],
      ["a subordinate glyph's class is not used", { 12: merge | subordinate, 23: merge }, [1, 2, 3], "[12] 3"],
      ["the subordinate flag alone is ignored", { 12: subordinate, 23: merge }, [1, 2, 3], "1 [23]"],
      ["reserved flags are ignored", { 12: 0x88 }, [1, 2], "1 2"],
      ["unlisted glyphs are in class 0", { "00": merge }, [8, 9, 1], "[89] 1"],
      ["a class past the count never merges", { "00": merge, 10: merge, 20: merge }, [1, 4, 0, 4, 4], "1 4 0 4 4"],
    ])("%s", (_, pairs, glyphs, expected) => {
      expect(groups(withPairs(pairs), glyphs, direction)).toBe(expected);
      expect(groups(withPairs(pairs), glyphs, opposite)).toBe(glyphs.join(" "));
    });
  });

  test("one direction's subordinate flag does not act on the other", () => {
    const table = withPairs({ 12: GroupLtr | GroupRtl | SecondIsSubordinateRtl, 13: MergeLtr | MergeRtl });
    expect([groups(table, [1, 2, 3], "ltr"), groups(table, [1, 2, 3], "rtl")]).toEqual(["12 3", "[123]"]);
  });

  test("names a bad direction", () => {
    expect(() => mergeGroups(undefined, [1], "ttb" as never)).toThrow(/direction must be/);
  });

  test("the groups tile the run, whatever the damage to the table", () => {
    const whole = withPairs({ 11: 0x12, 12: 0x65, 23: 0x21 });
    const glyphs = fc.array(fc.nat(5));
    const property = fc.property(fc.nat(whole.length - 1), fc.nat(255), glyphs, (at, byte, run) => {
      const found = mergeGroups(parseMerg(whole.with(at, byte)), run, "ltr");
      expect(found.flatMap(({ start, end }) => run.slice(start, end))).toEqual(run);
      expect(found.every(({ start, end }) => start < end)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
