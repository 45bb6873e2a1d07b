// From a document's bytes to its elements.

import { LimitError, uint16 } from "@x/buffer";
import { parseXml, type XmlElement } from "../libraries/xml.ts";
import { Inflate } from "../libraries/zlib.ts";
import { type Budget, Cost, checkLimit, Limit } from "../limits.ts";
import { StyleSheet } from "./style-sheet.ts";

export type Element = XmlElement;

export interface SvgDocument {
  root: Element;
  byId: Map<string, Element>;
  sheet: StyleSheet;
  /** About how much memory it holds. */
  bytes: number;
}

const GZIP = 0x1f8b;
const BYTES_PER_NODE = 150;

/**
 * One character for each byte. Beyond ASCII, a glyph's text matters only in ids, which need only equal one another. So
 * those bytes become letters that any XML name may hold, and no decoder is needed.
 */
function charactersOf(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 0x2000) {
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + 0x2000) as unknown as number[]);
  }
  return text.replace(/[\x80-\xff]/g, (character) => String.fromCharCode(character.charCodeAt(0) + 0x80));
}

/** Counts the characters that a document grows to, by inflation and by entities. */
type Grow = (length: number) => void;

function readText(bytes: Uint8Array, grow: Grow): string {
  let text = "";
  const add = (block: Uint8Array): void => {
    grow(block.length);
    text += charactersOf(block);
  };
  if (uint16(bytes, 0) === GZIP) {
    const inflater = new Inflate();
    inflater.onData = add;
    inflater.push(bytes, true);
    if (inflater.err) throw new Error(inflater.msg);
  } else add(bytes);
  // What comes before the first "<" is a byte order mark. The parser takes quadratic time over carriage returns.
  return text.replace(/^[^<]{3}(?=<)/, "").replace(/\r\n?/g, "\n");
}

/** Counts a character that each tag or each attribute has, to know before parsing how many there can be. */
function countMarks(text: string, mark: string, limit: Limit, unit: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  checkLimit(count, limit, "A glyph's SVG document", unit);
  return count;
}

/** Illustrator names namespaces and styles by entities. One that holds markup, another entity or a file is unknown. */
function entityResolver(text: string, grow: Grow): (reference: string) => string | undefined {
  const declarations = text.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"<&]*)"|'([^'<&]*)')/g);
  const entities = new Map(Array.from(declarations, ([, name, double, single]) => [`&${name};`, double ?? single]));
  return (reference) => {
    grow(entities.get(reference)?.length ?? 0);
    return entities.get(reference);
  };
}

export function childrenOf(element: Element): Element[] {
  return element.children.filter((child): child is Element => child.type === "element");
}

function indexElements(root: Element): Pick<SvgDocument, "byId" | "sheet"> {
  const byId = new Map<string, Element>();
  const sheet = new StyleSheet();
  for (const waiting = [root]; waiting.length; ) {
    const element = waiting.pop() as Element;
    const { id } = element.attributes;
    if (id && !byId.has(id)) byId.set(id, element);
    if (element.name === "style") sheet.add(element.text);
    else for (const child of childrenOf(element).reverse()) waiting.push(child);
  }
  return { byId, sheet };
}

/** `undefined` if the bytes are no SVG document. */
export function parseDocument(bytes: Uint8Array, budget: Budget): SvgDocument | undefined {
  let length = 0;
  const grow: Grow = (more) => {
    length += more;
    checkLimit(length, Limit.DocumentLength, "A glyph's SVG document", "bytes");
    budget.spend(Cost.DocumentByte * more);
  };
  try {
    const text = readText(bytes, grow);
    const tags = countMarks(text, "<", Limit.DocumentTags, "tags");
    const nodes = tags + countMarks(text, "=", Limit.DocumentAttributes, "attributes");
    budget.spend(Cost.DocumentNode * nodes);
    const { root } = parseXml(text, { resolveUndefinedEntity: entityResolver(text, grow) });
    return root?.name === "svg" ? { root, ...indexElements(root), bytes: length + BYTES_PER_NODE * nodes } : undefined;
  } catch (error) {
    // Besides its own errors, the parser runs out of stack on elements that are nested thousands deep.
    if (error instanceof LimitError) throw error;
    return undefined;
  }
}
