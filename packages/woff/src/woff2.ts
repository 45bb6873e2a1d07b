import { readTag, uint16, uint32 } from "@x/buffer";
import { cutShort } from "@x/font/internal";
import { decompress as decompressBrotli } from "brotli/decompress";
import { checkDecodedSize, checkTableCount, damaged } from "./errors.ts";
import { rebuildGlyf } from "./glyf-transform.ts";
import { rebuildHmtx } from "./hmtx-transform.ts";
import { Reader } from "./reader.ts";
import { type SfntFont, type Table, writeSfnt } from "./sfnt-writer.ts";

export interface StoredTable extends Table {
  /** Whether `bytes` is still in its transformed form. */
  isTransformed: boolean;
}

interface Entry extends StoredTable {
  /** How much of the decompressed stream it takes. */
  storedLength: number;
}

const HEADER_SIZE = 48;
const EXPLICIT_TAG = 63;
const KNOWN_TAGS =
  "cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF ,VORG,EBDT,EBLC,gasp,hdmx,kern,LTSH,PCLT," +
  "VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,CBDT,CBLC,COLR,CPAL,SVG ,sbix,acnt,avar,bdat,bloc,bsln,cvar," +
  "fdsc,feat,fmtx,fvar,gvar,hsty,just,lcar,mort,morx,opbd,prop,trak,Zapf,Silf,Glat,Gloc,Feat,Sill";

function readEntry(reader: Reader): Entry {
  const flags = reader.uint8();
  const [version, known] = [flags >> 6, flags & EXPLICIT_TAG];
  const tag = known === EXPLICIT_TAG ? reader.tag() : KNOWN_TAGS.slice(5 * known, 5 * known + 4);
  const isOutline = tag === "glyf" || tag === "loca";
  const isTransformed = version !== (isOutline ? 3 : 0);
  if (isTransformed && !(isOutline ? version === 0 : tag === "hmtx" && version === 1)) {
    throw damaged(`its "${tag}" table has the unknown transform ${version}`);
  }
  const length = reader.base128();
  checkDecodedSize(length);
  return { tag, bytes: new Uint8Array(0), isTransformed, storedLength: isTransformed ? reader.base128() : length };
}

function readCollection(reader: Reader, entries: Entry[]): SfntFont<Entry>[] {
  // Versions 1 and 2 differ only in a signature, which WOFF2 drops.
  reader.uint32();
  const fontCount = reader.packedUint16();
  if (!fontCount) throw damaged("its collection has no fonts");
  return Array.from({ length: fontCount }, () => {
    const length = reader.packedUint16();
    checkTableCount(length);
    const flavor = reader.tag();
    const tables = Array.from({ length }, () => entries[reader.packedUint16()]);
    if (!tables.every(Boolean)) throw damaged("a font of its collection names a table that is not there");
    return { flavor, tables };
  });
}

function decompress(stored: Uint8Array, size: number): Uint8Array {
  try {
    // With our patch, the decoder throws as soon as a block would pass `size`.
    const stream = decompressBrotli(stored, size);
    if (stream.length === size) return stream;
  } catch {
    // Its errors are plain ones, and name its own internals.
  }
  throw damaged("its Brotli data does not decompress to its tables");
}

/** Rebuilds the font's transformed tables, unless an earlier font shared them. Gives the bytes that it made. */
export function undoTransforms({ tables }: SfntFont<StoredTable>): number {
  const required = (tag: string): StoredTable => {
    const table = tables.find((entry) => entry.tag === tag);
    if (!table) throw damaged(`it has a transformed table that needs "${tag}"`);
    return table;
  };
  let size = 0;
  const replace = (entry: StoredTable, bytes: Uint8Array): void => {
    entry.bytes = bytes;
    entry.isTransformed = false;
    size += bytes.length;
  };
  const transformed = (tag: string): StoredTable | undefined =>
    tables.find((entry) => entry.tag === tag && entry.isTransformed);
  const glyf = transformed("glyf");
  if (glyf) {
    const rebuilt = rebuildGlyf(glyf.bytes, required("head").bytes);
    replace(glyf, rebuilt.glyf);
    replace(required("loca"), rebuilt.loca);
  }
  const hmtx = transformed("hmtx");
  if (hmtx)
    replace(
      hmtx,
      rebuildHmtx(hmtx.bytes, (tag) => required(tag).bytes),
    );
  const left = tables.find((entry) => entry.isTransformed);
  if (left) throw damaged(`its transformed "${left.tag}" table cannot be rebuilt`);
  return size;
}

/** WOFF 2.0: one Brotli stream holds all the tables, some of them in a form that compresses better. */
export function decodeWoff2(file: Uint8Array): Uint8Array {
  const reader = new Reader(file, cutShort);
  const header = reader.take(HEADER_SIZE);
  checkTableCount(uint16(header, 12));
  const entries = Array.from({ length: uint16(header, 12) }, () => readEntry(reader));
  const flavor = readTag(header, 4);
  const isCollection = flavor === "ttcf";
  const fonts = isCollection ? readCollection(reader, entries) : [{ flavor, tables: entries }];
  const size = entries.reduce((sum, { storedLength }) => sum + storedLength, 0);
  checkDecodedSize(Math.max(size, uint32(header, 16)), file.length);
  const stream = new Reader(decompress(reader.take(uint32(header, 20)), size), cutShort);
  for (const entry of entries) entry.bytes = stream.take(entry.storedLength);
  let rebuiltSize = 0;
  for (const font of fonts) {
    rebuiltSize += undoTransforms(font);
    checkDecodedSize(rebuiltSize, file.length);
  }
  return writeSfnt(fonts, entries, isCollection);
}
