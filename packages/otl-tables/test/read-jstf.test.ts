import { hexBytes, jstfTable, uniformPositioning } from "@x/font-builder";
import { readJstf } from "@x/otl-tables";
import { expect, test } from "vitest";
import { fontWith } from "./fonts.ts";

const NOTHING = {
  enabledSubstitutions: [],
  disabledSubstitutions: [],
  enabledPositionings: [],
  disabledPositionings: [],
  maximums: [],
};

// Examples 1 to 4 of the specification's JSTF chapter, end to end. Two offsets are ours, as the examples stand apart:
// that of the Farsi priority, and that of the JstfMax table. The tag is "FAR ", as the text says and its digits do not.
const EXAMPLES = hexBytes(`
  00010000 0001 74686169 000C
  000C 0012 0001 46415220 0018
  0002 01D3 01D4
  0002 000A 001E
  0001 0018
  0028 0000 0000 0000 0000 0000 0038 0000 0000 0000
  0000 0000 0000 001C 0000 0000 0000 002C 0000 0034
  0003 002E 0035 0063  0003 006C 006E 0070  0003 002E 0035 0063  0003 006C 006E 0070
  0001 0004  0001 0000 0001 0008  0001 0008 0004 0168  0001 0001 0022`);

test("the specification's examples", () => {
  const font = fontWith({ JSTF: EXAMPLES });
  const { extenderGlyphs, defaultPriorities, languagePriorities } = readJstf(font).get("thai");
  const [first, second] = defaultPriorities;
  expect(extenderGlyphs).toEqual([0x1d3, 0x1d4]);
  expect(first).toEqual({
    shrinkage: { ...NOTHING, enabledSubstitutions: [46, 53, 99] },
    extension: { ...NOTHING, disabledSubstitutions: [46, 53, 99] },
  });
  expect(second.shrinkage).toEqual({ ...NOTHING, disabledPositionings: [108, 110, 112] });
  expect(second.extension).toMatchObject({
    enabledPositionings: [108, 110, 112],
    maximums: [{ type: 1, subtables: [{ kind: "single", values: new Map([[0x22, { xAdvance: 360 }]]) }] }],
  });
  expect(languagePriorities).toEqual(new Map([["FAR ", [second]]]));
  expect(font.problems).toEqual([]);
});

test("each of a priority's ten offsets has its own meaning", () => {
  const lists = (first) => ({
    enabledSubstitutions: [first],
    disabledSubstitutions: [first + 1],
    enabledPositionings: [first + 2],
    disabledPositionings: [first + 3],
  });
  const suggestion = (first) => ({ ...lists(first), maximums: [uniformPositioning([1], first)] });
  const expected = (first) => ({
    ...lists(first),
    maximums: [{ subtables: [{ values: new Map([[1, { xAdvance: first }]]) }] }],
  });
  const JSTF = jstfTable({ latn: { priorities: [{ shrinkage: suggestion(10), extension: suggestion(20) }] } });
  const [priority] = readJstf(fontWith({ JSTF })).get("latn").defaultPriorities;
  expect(priority).toMatchObject({ shrinkage: expected(10), extension: expected(20) });
});

test("null offsets are empty, and a later version is reported", () => {
  expect(readJstf(fontWith({}))).toBeUndefined();
  const empty = { extenderGlyphs: [], defaultPriorities: [], languagePriorities: new Map() };
  expect(readJstf(fontWith({ JSTF: jstfTable({ arab: {} }) }))).toEqual(new Map([["arab", empty]]));
  const font = fontWith({ JSTF: [2, 0, 0] });
  expect(readJstf(font)).toBeUndefined();
  expect(font.problems).toEqual([{ table: "JSTF", reason: "version 2 is unknown" }]);
});
