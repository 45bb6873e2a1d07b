import { FontError } from "@x/buffer";
import { glyphPath, loadFont } from "@x/font";
import { buildFont, buildWoff2, bytes, type Data, encode, patched, tableRecords, uint32 } from "@x/font-builder";
import { decodeWebFont } from "@x/woff";
import { expect, test } from "vitest";

const STREAMS = ["contourCounts", "pointCounts", "flags", "glyphs", "composites", "boxes", "instructions"];

/** Decodes a font whose `glyf` has these streams, and whose `hhea` says that one glyph has a long metric. */
function decode(glyphCount: number, streams: Record<string, Data>, hmtx?: Data) {
  const noBoxes = new Uint8Array(4 * Math.ceil(glyphCount / 32));
  const parts = STREAMS.map((name) => encode(streams[name] ?? (name === "boxes" ? noBoxes : [])));
  const header = [0, streams.overlaps ? 1 : 0, glyphCount, 0, parts.map(({ length }) => uint32(length))];
  const plain = tableRecords(buildFont({ glyphCount }))
    .filter(({ tag }) => !(hmtx && tag === "hmtx"))
    .map(({ tag, table }) => ({ tag, table: tag === "hhea" ? patched(table, 34, 1) : table }));
  const file = buildWoff2([
    ...plain,
    { tag: "glyf", table: [header, parts, streams.overlaps ?? []], originalLength: 0 },
    { tag: "loca", table: [], originalLength: 2 * glyphCount + 2 },
    ...(hmtx ? [{ tag: "hmtx", table: hmtx, originalLength: 2 * glyphCount + 2 }] : []),
  ]);
  return loadFont(decodeWebFont(file));
}

const onePoint = (row: number, data: number[]) => ({
  contourCounts: 1,
  pointCounts: bytes(1),
  flags: bytes(row),
  glyphs: bytes(...data, 0),
});

test.each([
  [0, [5], 0, -5],
  [9, [5], 0, 1029],
  [10, [5], -5, 0],
  [19, [5], 1029, 0],
  [20, [0x23], -3, -4],
  [25, [0x23], 3, -20],
  [82, [0x23], -51, 52],
  [84, [2, 3], -3, -4],
  [97, [2, 3], 259, -4],
  [119, [2, 3], 515, 516],
  [121, [0x12, 0x34, 0x56], 0x123, -0x456],
  [126, [0x12, 0x34, 0x23, 0x45], -0x1234, 0x2345],
])("triplet %d", (row, data, x, y) => {
  // With a side bearing equal to xMin, the outline is not moved.
  expect(glyphPath(decode(1, onePoint(row, data), [bytes(3), 500]), 0)[0].values).toEqual([x, y]);
});

test("the box, instructions and overlap flag of a simple glyph, and a composite's instructions", () => {
  const { face } = decode(2, {
    contourCounts: [1, -1],
    pointCounts: bytes(253, 0, 2),
    flags: bytes(11, 0x81),
    glyphs: bytes(7, 9, 2, 1),
    composites: [0x10a, 0, bytes(3, 4), 0x2000],
    boxes: [0x4000, 0, 1, 2, 3, 4],
    instructions: bytes(0xb0, 0xb1, 0xb2),
    overlaps: bytes(0x80),
  });
  const simple = [1, 7, 0, 7, 9, 1, 2, bytes(0xb0, 0xb1, 0x73, 0x34, 7, 9)];
  const composite = [-1, 1, 2, 3, 4, 0x10a, 0, bytes(3, 4), 0x2000, 1, bytes(0xb2, 0, 0, 0)];
  expect(face.table("glyf")).toEqual(encode([simple, composite]));
  expect(face.table("loca")).toEqual(encode([0, 10, 22]));
});

test.each([
  [1, [77, 88], [500, 5, 77, 88]],
  [2, [66], [500, 66, 0, -6]],
  [3, [], [500, 5, 0, -6]],
])("hmtx with flags %d takes omitted bearings from glyf", (flags, bearings, expected) => {
  const streams = {
    contourCounts: [1, 0, 1],
    pointCounts: bytes(1, 1),
    flags: bytes(11, 10),
    glyphs: bytes(5, 0, 6, 0),
  };
  expect(decode(3, streams, [bytes(flags), 500, bearings]).face.table("hmtx")).toEqual(encode(expected));
});

test("loca turns long when the rebuilt glyphs outgrow short offsets", () => {
  const count = 9000;
  const [pointCounts, flags] = [1, 11].map((value) => new Uint8Array(count).fill(value));
  const glyphs = Array(count).fill(bytes(5, 0));
  const font = decode(count, { contourCounts: Array(count).fill(1), pointCounts, flags, glyphs }, [bytes(3), 500]);
  expect(font.face.table("loca")).toHaveLength(4 * (count + 1));
  expect(glyphPath(font, count - 1)[0].values).toEqual([5, 0]);
});

test.each([
  ["coordinates that run out", onePoint(126, [1])],
  ["a composite without a box", { contourCounts: -1, composites: [2, 0, 0] }],
  ["too many points", { contourCounts: 2, pointCounts: bytes(253, 255, 255, 2) }],
])("%s is a FontError", (_, streams) => {
  expect(() => decode(1, streams)).toThrow(FontError);
});
