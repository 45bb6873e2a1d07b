// Finds a glyph's document in the `SVG ` table, and keeps the documents that were parsed last.
import { fittingCount, follow32, uint16, uint32 } from "@x/buffer";
import type { Face } from "@x/font";
import { perFace } from "@x/font/internal";
import type { Budget } from "../limits.ts";
import { parseDocument, type SvgDocument } from "./document.ts";

const RECORD_SIZE = 12;

/** For one face. The last document stays whatever it takes, as thousands of glyphs may share it. */
const CACHE_BYTES = 128 * 2 ** 20;

/** A damaged document is remembered too. */
const DAMAGED_BYTES = 100;

class DocumentCache {
  /** The least recently used first. */
  private readonly documents = new Map<string, SvgDocument | undefined>();
  private bytes = 0;

  get(key: string, parse: () => SvgDocument | undefined): SvgDocument | undefined {
    const document = this.documents.has(key) ? this.remove(key) : parse();
    this.bytes += document?.bytes ?? DAMAGED_BYTES;
    for (const oldest of this.documents.keys()) {
      if (this.bytes <= CACHE_BYTES) break;
      this.remove(oldest);
    }
    this.documents.set(key, document);
    return document;
  }

  private remove(key: string): SvgDocument | undefined {
    const document = this.documents.get(key);
    this.documents.delete(key);
    this.bytes -= document?.bytes ?? DAMAGED_BYTES;
    return document;
  }
}

const cacheOf = /* @__PURE__ */ perFace((_: Face) => new DocumentCache());

/** `undefined` if the table does not list the glyph. */
export function findDocument(face: Face, glyph: number, budget: Budget): SvgDocument | "damaged" | undefined {
  const table = face.table("SVG ");
  const list = table && follow32(table, 0, 2);
  if (!list) return undefined;
  for (let low = 0, high = fittingCount(table, list + 2, uint16(table, list), RECORD_SIZE); low < high; ) {
    const middle = (low + high) >> 1;
    const record = list + 2 + RECORD_SIZE * middle;
    if (glyph < uint16(table, record)) high = middle;
    else if (glyph > uint16(table, record + 2)) low = middle + 1;
    else {
      const start = list + uint32(table, record + 4);
      const end = start + uint32(table, record + 8);
      return cacheOf(face).get(`${start}-${end}`, () => parseDocument(table.subarray(start, end), budget)) ?? "damaged";
    }
  }
  return undefined;
}
