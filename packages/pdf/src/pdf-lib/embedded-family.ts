import type { DocumentFonts, Subset } from "../embedding/subsets.ts";
import type { Family } from "../fonts/family.ts";
import type { TextStyle } from "../text/paragraph.ts";
import { reachOf } from "../text/spelling.ts";
import { codesOfRun } from "../text/words.ts";

/** Codes of one subset, in hexadecimal. */
export interface Segment {
  readonly subset: Subset;
  digits: string;
}

/** What stands behind a `PDFFont`. */
export class EmbeddedFamily {
  /** The one that the `PDFFont` refers to. */
  readonly subset: Subset;

  constructor(
    readonly family: Family,
    readonly style: TextStyle,
    readonly fonts: DocumentFonts,
  ) {
    this.subset = fonts.encoderOf(family.fonts[0]).firstSubset;
  }

  /** A line for the operator Tj, which cannot move the pen: so each code is as wide as its advance. */
  encode(text: string, style: TextStyle): Segment[] {
    const segments: Segment[] = [];
    for (const run of this.family.line(text, style).runs) {
      const encoder = this.fonts.encoderOf(run.font);
      for (const code of codesOfRun(run)) {
        const width = Math.max(0, Math.min(Math.round(code.advance), reachOf(run.font)));
        const { subset, digits } = encoder.encode({ ...code, width });
        const last = segments.at(-1);
        if (last?.subset === subset) last.digits += digits;
        else segments.push({ subset, digits });
      }
    }
    return segments;
  }
}
