// Keeps the documents of the `SVG ` table that were parsed last.
import type { Face } from "@x/font";
import { perFace } from "@x/font/internal";
import type { Budget } from "../limits.ts";
import { parseDocument, type SvgDocument } from "./document.ts";
import { svgFileOf } from "./records.ts";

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
  const file = svgFileOf(face, glyph);
  return (
    file && (cacheOf(face).get(`${file.byteOffset} ${file.length}`, () => parseDocument(file, budget)) ?? "damaged")
  );
}
