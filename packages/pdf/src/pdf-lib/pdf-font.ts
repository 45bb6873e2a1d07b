// pdf-lib makes its own `PDFFont` from a stand-in for fontkit. The measuring and encoding of that are then replaced.
import type { Font } from "@x/core";
import { detailedMetrics, fontName } from "@x/font";
import type { Internals, PdfFont } from "./internals.ts";
import type { ShapedFontOptions } from "./types.ts";

const LAST_CODE_POINT = 0x10ffff;

function charactersOf(fonts: readonly Font[]): number[] {
  const codePoints: number[] = [];
  for (let codePoint = 0; codePoint <= LAST_CODE_POINT; codePoint++) {
    if (fonts.some((font) => font.face.glyphFor(codePoint))) codePoints.push(codePoint);
  }
  return codePoints;
}

/** What pdf-lib reads of a fontkit font. The heights are the first font's, so that a fallback moves nothing. */
function asFontkitFont(fonts: readonly Font[]): object {
  const [first] = fonts;
  const { horizontal, box } = detailedMetrics(first);
  let characters: number[] | undefined;
  return {
    postscriptName: fontName(first, "postScriptName"),
    unitsPerEm: first.unitsPerEm,
    ascent: horizontal.ascender,
    descent: horizontal.descender,
    bbox: { minY: box.yMin, maxY: box.yMax },
    layout: () => ({ glyphs: [] }),
    get characterSet(): number[] {
      characters ??= charactersOf(fonts);
      return characters;
    },
  };
}

/** `open` gets the bytes that a string decodes to. It is not called for the name of a standard font. */
export function makePdfFont(
  doc: Internals,
  embedAlone: Internals["embedFont"],
  source: unknown,
  options: ShapedFontOptions,
  open: (bytes: Uint8Array) => readonly Font[],
): Promise<PdfFont> {
  const { fontkit } = doc;
  doc.fontkit = { create: (bytes: Uint8Array) => asFontkitFont(open(bytes)) };
  try {
    // It takes its fontkit before it first waits.
    return embedAlone(typeof source === "string" ? source : new Uint8Array(0), { ...options, subset: false });
  } finally {
    doc.fontkit = fontkit;
  }
}
