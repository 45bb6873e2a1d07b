import { uint16, uint32 } from "@x/buffer";
import { damaged } from "./errors.ts";
import { Reader } from "./reader.ts";
import { PointEncoder } from "./triplets.ts";
import { Writer } from "./writer.ts";

/** The transformed table keeps each kind of value in a stream of its own. */
interface Streams {
  contourCounts: Reader;
  pointCounts: Reader;
  flags: Reader;
  /** Coordinates, and the lengths of instructions. */
  glyphs: Reader;
  composites: Reader;
  boxes: Reader;
  instructions: Reader;
}

enum ComponentFlag {
  WordArguments = 1,
  Scale = 8,
  More = 0x20,
  XAndYScale = 0x40,
  TwoByTwo = 0x80,
  Instructions = 0x100,
}

const HEADER_SIZE = 36;
const HAS_OVERLAP_BITMAP = 1;
const LARGEST_SHORT_OFFSET = 0x1fffe;
/** The low byte of `indexToLocFormat` in `head`. */
const LOCA_FORMAT_FIELD = 51;

function tooShort(): Error {
  return damaged('its transformed "glyf" table is too short');
}

function hasBit(bitmap: Uint8Array, index: number): boolean {
  return (bitmap[index >> 3] & (0x80 >> (index & 7))) !== 0;
}

function copyInstructions(streams: Streams, output: Writer): void {
  const length = streams.glyphs.packedUint16();
  output.uint16(length);
  output.append(streams.instructions.take(length));
}

function copyComponents(streams: Streams, output: Writer): void {
  let allFlags = 0;
  for (let flags: number = ComponentFlag.More; flags & ComponentFlag.More; allFlags |= flags) {
    flags = streams.composites.uint16();
    const scaleCount =
      flags & ComponentFlag.Scale ? 1 : flags & ComponentFlag.XAndYScale ? 2 : flags & ComponentFlag.TwoByTwo ? 4 : 0;
    output.uint16(flags);
    // The glyph, its two arguments and its scales.
    for (let words = (flags & ComponentFlag.WordArguments ? 3 : 2) + scaleCount; words--; ) {
      output.uint16(streams.composites.uint16());
    }
  }
  if (allFlags & ComponentFlag.Instructions) copyInstructions(streams, output);
}

function readContourEnds({ pointCounts }: Streams, contourCount: number): number[] {
  const ends: number[] = [];
  for (let end = -1; ends.length < contourCount; ends.push(end)) {
    end += pointCounts.packedUint16();
    if (end > 0xffff) throw damaged("a glyph has more than 65,536 points");
  }
  return ends;
}

function rebuildGlyphs(streams: Streams, glyphCount: number, overlaps: Uint8Array, output: Writer): number[] {
  const explicitBoxes = streams.boxes.take(4 * Math.ceil(glyphCount / 32));
  const points = new PointEncoder();
  const offsets = [0];
  for (let glyph = 0; glyph < glyphCount; glyph++) {
    const contourCount = streams.contourCounts.uint16();
    const box = hasBit(explicitBoxes, glyph) ? streams.boxes.take(8) : undefined;
    if (contourCount) output.uint16(contourCount);
    if (contourCount >= 0x8000) {
      if (!box) throw damaged("a composite glyph has no bounding box");
      output.append(box);
      copyComponents(streams, output);
    } else if (contourCount) {
      const ends = readContourEnds(streams, contourCount);
      points.read(streams.flags.take(ends[contourCount - 1] + 1), streams.glyphs, hasBit(overlaps, glyph));
      if (box) output.append(box);
      else points.writeBox(output);
      for (const end of ends) output.uint16(end);
      copyInstructions(streams, output);
      points.writePoints(output);
    }
    output.align();
    offsets.push(output.length);
  }
  return offsets;
}

/** Rebuilds `glyf` and `loca`, and sets the format of `loca` in `head`. */
export function rebuildGlyf(transformed: Uint8Array, head: Uint8Array): { glyf: Uint8Array; loca: Uint8Array } {
  const table = new Reader(transformed, tooShort);
  const header = table.take(HEADER_SIZE);
  const glyphCount = uint16(header, 4);
  const [contourCounts, pointCounts, flags, glyphs, composites, boxes, instructions] = Array.from(
    { length: 7 },
    (_, index) => new Reader(table.take(uint32(header, 8 + 4 * index)), tooShort),
  );
  const streams = { contourCounts, pointCounts, flags, glyphs, composites, boxes, instructions };
  const overlaps = table.take(uint16(header, 2) & HAS_OVERLAP_BITMAP ? Math.ceil(glyphCount / 8) : 0);
  const glyf = new Writer(transformed.length);
  const offsets = rebuildGlyphs(streams, glyphCount, overlaps, glyf);
  // Padding can take a table that had short offsets past their reach.
  const isLong = uint16(header, 6) !== 0 || glyf.length > LARGEST_SHORT_OFFSET;
  head[LOCA_FORMAT_FIELD] = isLong ? 1 : 0;
  const loca = new Writer();
  for (const offset of offsets) {
    if (isLong) loca.uint32(offset);
    else loca.uint16(offset / 2);
  }
  return { glyf: glyf.bytes, loca: loca.bytes };
}
