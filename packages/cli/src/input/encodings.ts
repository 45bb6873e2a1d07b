import { InputError } from "../errors.ts";

export interface Decoder {
  readonly encoding: string;
  /** Throws a `TypeError` for bytes that are not valid. */
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

export const ENCODING_ADVICE = "name its encoding with --encoding, such as --encoding=windows-1252";

const BYTE_ORDER_MARKS: [mark: number[], encoding: string][] = [
  [[0xff, 0xfe, 0, 0], "utf-32"],
  [[0, 0, 0xfe, 0xff], "utf-32"],
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

/** The decoder for a label of the WHATWG Encoding Standard. */
export async function labelledDecoder(label: string): Promise<Decoder> {
  // Node's own decoders depart from the standard in EUC-KR, Big5, GBK, KOI8-U and more. This one is large, so it waits.
  const { TextDecoder: StandardDecoder } = await import("@exodus/bytes/encoding.js");
  try {
    return new StandardDecoder(label, { fatal: true });
  } catch {
    throw new InputError(`--encoding: "${label}" is no WHATWG encoding label, such as utf-8, gbk or windows-1252`);
  }
}

/** The decoder for the input `name`, which starts with `head`. A byte order mark overrules `labelled`, as on the web. */
export function chooseDecoder(head: Uint8Array, labelled: Decoder | undefined, name: string): Decoder {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, index) => head[index] === byte))?.[1];
  if (marked === "utf-32")
    throw new InputError(`${name} is in UTF-32, an encoding that --encoding lacks: save it as UTF-8`);
  if (!marked && labelled) return labelled;
  const encoding = marked ?? guessEncoding(head);
  if (encoding) return new TextDecoder(encoding, { fatal: true });
  throw new InputError(
    `${name} does not look like UTF-8 text: name its encoding with --encoding, such as --encoding=utf-16le`,
  );
}

/** Tells UTF-8 from UTF-16 without a byte order mark. It gives `undefined` rather than risk a misreading. */
function guessEncoding(head: Uint8Array): string | undefined {
  if (!head.includes(0)) return hasOneHighByte(head, 0) || hasOneHighByte(head, 1) ? undefined : "utf-8";
  const [little, big] = ["utf-16le", "utf-16be"].map((encoding) => asciiCount(head, encoding));
  return little === big ? undefined : little > big ? "utf-16le" : "utf-16be";
}

/** A word of one alphabet in UTF-16 has the same control byte in every other place, and may pass for UTF-8. */
function hasOneHighByte(head: Uint8Array, place: number): boolean {
  const high = head[place];
  const isControl = high < 0x20 && high !== 0x0a && high !== 0x0d;
  return head.length >= 4 && isControl && head.every((byte, index) => index % 2 !== place || byte === high);
}

/** How many ASCII characters `head` has in an encoding; 0 if it does not read as text there. */
function asciiCount(head: Uint8Array, encoding: string): number {
  const text = new TextDecoder(encoding).decode(head, { stream: true });
  return /[^\P{Cc}\s]|[\p{Cn}\ufffd]/u.test(text) ? 0 : text.replace(/\P{ASCII}/gu, "").length;
}
