// PDFKit keeps no font file, only what fontkit made of it. This package cannot read paths, so it takes the tables there.
import { type Font, loadFont } from "@x/core";
import { variationAxes } from "@x/font";
import { toBytes } from "@x/font/internal";
import { undoTransforms, writeSfnt } from "@x/woff/internal";
import { unknownVersion } from "./internals.ts";

interface TableRecord {
  length: number;
  /** Only in WOFF2. */
  transformed?: boolean;
  transformLength?: number;
}

interface FontkitFont {
  readonly directory?: { readonly tables?: Record<string, TableRecord> };
  /** By axis, if this is an instance of a variable font. */
  readonly variationCoords?: readonly number[] | null;
  /** Leads to the table's bytes after any decompression, in whatever kind of file. */
  _getTableStream?(tag: string): { buffer: Uint8Array; pos: number } | null;
}

export function fromFontkit(opened: unknown): Font {
  const source = opened as FontkitFont | undefined;
  if (!source?.directory?.tables) throw unknownVersion("this has a font that fontkit did not open");
  const tables = Object.entries(source.directory.tables).map(([tag, { length, transformed, transformLength }]) => {
    const stream = source._getTableStream?.(tag);
    if (!ArrayBuffer.isView(stream?.buffer)) throw unknownVersion("this has an unknown version of fontkit");
    // A Buffer among plain arrays would slow down every reader of fonts.
    const bytes = toBytes(stream.buffer).subarray(stream.pos, stream.pos + (transformLength ?? length));
    return { tag, bytes, isTransformed: transformed === true };
  });
  const file = { flavor: "\0\x01\0\0", tables };
  undoTransforms(file);
  const font = loadFont(writeSfnt([file], tables, false));
  const coordinates = source.variationCoords;
  if (!coordinates) return font;
  return font.with({
    variations: Object.fromEntries(variationAxes(font).map(({ tag }, at) => [tag, coordinates[at]])),
  });
}
