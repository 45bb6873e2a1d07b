// The CMap that gives each code's text (ISO 32000, 9.10.3).
import type { Code } from "./codes.ts";

const ENTRIES_IN_A_BLOCK = 100;

export function hex(word: number): string {
  return word.toString(16).padStart(4, "0");
}

/** UTF-16BE in hexadecimal, in which no text can end a string or be read as an operator. */
export function hexText(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd").replace(/[\s\S]/g, (unit) => hex(unit.charCodeAt(0)));
}

/** PDF/A forbids U+0000, U+FEFF and U+FFFE here. U+2060 has taken over what U+FEFF meant inside a text. */
function permitted(text: string): string {
  return text.replaceAll("\ufeff", "\u2060").replaceAll("\0", "\ufffd").replaceAll("\ufffe", "\ufffd");
}

export function toUnicodeMap(codes: readonly Code[], bytesInACode: 1 | 2): string {
  const written = (number: number): string => `<${hex(number).slice(-2 * bytesInACode)}>`;
  const entries = codes.flatMap(({ text }, number) =>
    text ? [`${written(number)} <${hexText(permitted(text))}>`] : [],
  );
  const blocks: string[] = [];
  for (let start = 0; start < entries.length; start += ENTRIES_IN_A_BLOCK) {
    const block = entries.slice(start, start + ENTRIES_IN_A_BLOCK);
    blocks.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [
    "/CIDInit /ProcSet findresource begin",
    "12 dict begin",
    "begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def",
    "/CMapType 2 def",
    "1 begincodespacerange",
    `${written(0)} ${written(0xffff)}`,
    "endcodespacerange",
    ...blocks,
    "endcmap",
    "CMapName currentdict /CMap defineresource pop",
    "end",
    "end",
  ].join("\n");
}
