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
const SUBJECT = "A glyph's SVG document";
const SPACE = 0x20;
const BLOCK_LENGTH = 0x2000;

/** What a small document may grow to. Gzip packs real ones to a quarter, and a bomb to a thousandth. */
enum Growth {
  Length = 2_000_000,
  LengthForByte = 100,
  Nodes = 131_072,
  NodesForByte = 3,
}

/**
 * Beyond ASCII, a glyph's text matters only in ids, which need only equal one another. So those bytes become letters
 * that any XML name may hold, and no decoder is needed. Tabs and line ends become spaces, as the parser is slow on them.
 */
function characterFor(byte: number): number {
  if (byte >= 0x80) return byte + 0x80;
  return byte === 0x09 || byte === 0x0a || byte === 0x0d ? SPACE : byte;
}

/** One character for each byte. */
export function charactersOf(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += BLOCK_LENGTH) {
    const codes = new Uint16Array(bytes.subarray(start, start + BLOCK_LENGTH));
    for (let at = 0; at < codes.length; at++) codes[at] = characterFor(codes[at]);
    text += String.fromCharCode.apply(null, codes as unknown as number[]);
  }
  return text;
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
  // What comes before the first "<" is a byte order mark.
  return text.replace(/^[^<]{3}(?=<)/, "");
}

/** Counts a character that each tag, attribute or reference has, to know before parsing how many there can be. */
function countMarks(text: string, mark: string, limit: Limit, unit: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  checkLimit(count, limit, SUBJECT, unit);
  return count;
}

function countNodes(text: string, storedLength: number): number {
  const nodes =
    countMarks(text, "<", Limit.DocumentTags, "tags") +
    countMarks(text, "=", Limit.DocumentAttributes, "attributes") +
    countMarks(text, "&", Limit.DocumentTags, "references");
  checkLimit(nodes, Growth.Nodes + Growth.NodesForByte * storedLength, SUBJECT, "tags, attributes and references");
  return nodes;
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
  const mostLength = Math.min(Growth.Length + Growth.LengthForByte * bytes.length, Limit.DocumentLength);
  let length = 0;
  const grow: Grow = (more) => {
    length += more;
    checkLimit(length, mostLength, SUBJECT, "bytes");
    budget.spend(Cost.DocumentByte * more);
  };
  try {
    const text = readText(bytes, grow);
    const nodes = countNodes(text, bytes.length);
    budget.spend(Cost.DocumentNode * nodes);
    const { root } = parseXml(text, { resolveUndefinedEntity: entityResolver(text, grow) });
    if (root?.name !== "svg") return undefined;
    const { byId, sheet } = indexElements(root);
    // Two characters of CSS can make a rule, which takes more than a node.
    budget.spend(Cost.DocumentNode * sheet.length);
    return { root, byId, sheet, bytes: length + BYTES_PER_NODE * (nodes + sheet.length) };
  } catch (error) {
    // Besides its own errors, the parser runs out of stack on elements that are nested thousands deep.
    if (error instanceof LimitError) throw error;
    return undefined;
  }
}
