// A font whose glyphs are drawings (ISO 32000, 9.6.5). Its glyph space is in thousandths of the em.
import type { Font } from "@x/core";
import { boxAround, type Code, moveBox } from "../embedding/codes.ts";
import { thousandths } from "../embedding/metrics.ts";
import { ascii, type Dictionary, decimal, type ObjectWriter, Stream, writeStreams } from "../embedding/objects.ts";
import { toUnicodeMap } from "../embedding/to-unicode.ts";
import type { Drawings } from "./drawings.ts";

/** Poppler guesses the size of a Type 3 font from the width of its "m". Code 0, which is never shown, plays that. */
const YARDSTICK = { name: "m", width: 600 };

function procedure(font: Font, drawings: Drawings, { glyphs }: Code, width: number): Stream {
  const scale = decimal(1000 / font.unitsPerEm, 6);
  const steps = glyphs.flatMap(({ glyph, x, y }) => {
    const drawing = drawings.get(glyph);
    const place = `${scale} 0 0 ${scale} ${thousandths(font, x)} ${thousandths(font, y)} cm`;
    return drawing ? [`q\n${place}\n${drawing.operators}Q`] : [];
  });
  return new Stream({}, ascii([`${width} 0 d0`, ...steps].join("\n")));
}

/** All the entries but the descriptor. */
export function type3Font<Native>(
  font: Font,
  codes: readonly Code[],
  drawings: Drawings,
  writer: ObjectWriter<Native>,
): Dictionary<Native> {
  const names = codes.map((_, number) => (number > 0 ? `code${number}` : YARDSTICK.name));
  const widths = codes.map(({ width }, number) => (number > 0 ? thousandths(font, width) : YARDSTICK.width));
  const drawn = codes.flatMap(({ glyphs }) =>
    glyphs.flatMap((placed) => {
      const drawing = drawings.get(placed.glyph);
      return drawing ? [{ ...placed, ...drawing }] : [];
    }),
  );
  const resources: Record<string, Dictionary<Stream>> = {};
  for (const [kind, named] of drawn.flatMap((drawing) => Object.entries(drawing.resources))) {
    resources[kind] = Object.assign(resources[kind] ?? {}, named);
  }
  const procedures = codes.map((code, number) => [names[number], procedure(font, drawings, code, widths[number])]);
  return {
    Type: "Font",
    Subtype: "Type3",
    FontBBox: boxAround(drawn.map(({ box, x, y }) => moveBox(box, x, y))).map((edge) => thousandths(font, edge)),
    FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
    FirstChar: 0,
    LastChar: codes.length - 1,
    Widths: widths,
    Encoding: { Type: "Encoding", Differences: [0, ...names] },
    CharProcs: writeStreams(Object.fromEntries(procedures), writer),
    Resources: writeStreams(resources, writer),
    ToUnicode: writer.indirect({}, ascii(toUnicodeMap(codes, 1))),
  };
}
