import { fittingCount, type ShapingFace, uint8, uint16, uint32 } from "@x/buffer";
import { unpackRows } from "./packed-rows.ts";
import { SIMPLIFIED_ENCODING, TRADITIONAL_ENCODING } from "./tables.generated.ts";

/** Windows 3.1's character sets, which version 0 of OS/2 keeps in the high byte of `fsSelection`. */
enum FontPage {
  Offset = 62,
  SimplifiedArabic = 0xb2,
  TraditionalArabic = 0xb3,
}

enum EncodingRecord {
  First = 4,
  Size = 8,
  /** Platform 3 and encoding 0, read as one number. */
  WindowsSymbol = 0x30000,
}

/** For a font that files its Arabic under private-use codes: the code of a character, or 0. */
export function legacyEncoding(face: ShapingFace): ((codePoint: number) => number) | undefined {
  const metrics = face.table("OS/2");
  const page = metrics && uint16(metrics, 0) === 0 ? uint8(metrics, FontPage.Offset) : 0;
  if ((page !== FontPage.SimplifiedArabic && page !== FontPage.TraditionalArabic) || !isSymbolFont(face)) return;
  const rows = unpackRows(page === FontPage.SimplifiedArabic ? SIMPLIFIED_ENCODING : TRADITIONAL_ENCODING);
  const codes = new Map(rows as [number, number][]);
  return (codePoint) => codes.get(codePoint) ?? 0;
}

function isSymbolFont(face: ShapingFace): boolean {
  const cmap = face.table("cmap");
  if (!cmap) return false;
  const count = fittingCount(cmap, EncodingRecord.First, uint16(cmap, 2), EncodingRecord.Size);
  for (let index = 0; index < count; index++) {
    if (uint32(cmap, EncodingRecord.First + index * EncodingRecord.Size) === EncodingRecord.WindowsSymbol) return true;
  }
  return false;
}
