import { LimitError } from "@x/buffer";
import { fontName, fontNames, glyphName, loadFont } from "@x/font";
import { buildFont, bytes, encode, fixed, runningOffsets } from "@x/font-builder";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { expect, test } from "vitest";
import { upTo } from "./reference.ts";

const utf16 = (text: string) => encode(text.split("").map((unit) => unit.charCodeAt(0)));

function fontWithNames(records: [key: number[], text: Uint8Array][], tags: string[] = []) {
  const strings = [...records.map(([, text]) => text), ...tags.map(utf16)];
  const offsets = runningOffsets(strings);
  const places = strings.map(({ length }, index) => [length, offsets[index]]);
  const body = [records.map(([key], index) => [key, places[index]]), tags.length, places.slice(records.length)];
  return loadFont(buildFont({ tables: { name: [1, records.length, 6 + encode(body).length, body, strings] } }));
}

test("a name is the English one, and the typographic family comes first", () => {
  const font = fontWithNames([
    [[1, 0, 0, 4], bytes(0x43, 0x61, 0x66, 0x8e)],
    [[1, 0, 0, 16], bytes(0x4d)],
    [[3, 1, 0x407, 16], utf16("Deutsch")],
    [[3, 1, 0x409, 1], utf16("Legacy")],
    [[3, 1, 0x409, 16], utf16("Family 𝒜")],
    [[3, 1, 0x411, 2], utf16("標準")],
  ]);
  const names = (["family", "subfamily", "fullName", "version", 1] as const).map((name) => fontName(font, name));
  expect(names).toEqual(["Family 𝒜", "標準", "Café", undefined, "Legacy"]);
  expect(() => fontName(font, "familly" as never)).toThrow(RangeError);
});

test("records carry their language tags, and those in other encodings are left out", () => {
  const font = fontWithNames(
    [
      [[0, 4, 0x8000, 1], utf16("Nom")],
      [[1, 1, 11, 1], bytes(0x93, 0xfa)],
    ],
    ["fr-CA"],
  );
  expect(fontNames(font)).toEqual([
    { nameId: 1, platformId: 0, languageId: 0x8000, languageTag: "fr-CA", text: "Nom" },
  ]);
});

test("records that all claim one long string meet a limit", () => {
  const name = [0, 100, 1206, Array(100).fill([3, 1, 0x409, 1, 60000, 0]), new Uint8Array(60000)];
  expect(() => fontNames(loadFont(buildFont({ tables: { name } })))).toThrow(LimitError);
});

test.each([
  [1, []],
  [2, [4, 0, 259, 258, 300, bytes(1, 0x78, 2, 0x79, 0x7a)]],
  [3, []],
])("post version %d names glyphs as HarfBuzz does", (version, names) => {
  const file = buildFont({ glyphCount: 260, tables: { post: [fixed(version), new Uint8Array(28), names] } });
  const [font, reference] = [loadFont(file), openReferenceFont(file)];
  expect(upTo(260).map((glyph) => glyphName(font, glyph))).toEqual(
    upTo(260).map((glyph) => reference.glyphName(glyph)),
  );
  expect(() => glyphName(font, -1)).toThrow(RangeError);
});
