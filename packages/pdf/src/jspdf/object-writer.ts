// Writes PDF objects into the file that jsPDF is making, with its compression and encryption.
import { type Dictionary, decimal, type ObjectWriter, type Value } from "../embedding/objects.ts";
import { hex } from "../embedding/to-unicode.ts";
import type { Internals } from "./internals.ts";

/** A reference or a string. The key that a string is encrypted with depends on the object that holds it. */
export type Native = (holder: number) => string;

const BYTES_IN_A_CALL = 8192;

function binaryString(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_IN_A_CALL) {
    parts.push(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_IN_A_CALL)));
  }
  return parts.join("");
}

function spell(value: Value<Native>, holder: number): string {
  if (typeof value === "function") return value(holder);
  if (typeof value === "string") return `/${value}`;
  if (typeof value === "number") return decimal(value, 6);
  if (typeof value === "boolean") return `${value}`;
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, holder)).join(" ")}]`;
  const entries = Object.entries(value).map(([key, item]) => `/${key} ${spell(item, holder)}`);
  return `<<${entries.join("\n")}>>`;
}

/** Gives the object's number. */
export function writeObject({ internal }: Internals, dictionary: Dictionary<Native>, bytes?: Uint8Array): number {
  const objectId = internal.newObject();
  if (bytes) {
    internal.putStream({
      data: binaryString(bytes),
      objectId,
      filters: dictionary.Filter ? [] : undefined,
      additionalKeyValues: Object.entries(dictionary).map(([key, item]) => ({ key, value: spell(item, objectId) })),
    });
  } else internal.out(spell(dictionary, objectId));
  internal.out("endobj");
  return objectId;
}

export function objectWriter(doc: Internals): ObjectWriter<Native> {
  return {
    indirect: (dictionary, bytes) => {
      const number = writeObject(doc, dictionary, bytes);
      return () => `${number} 0 R`;
    },
    string: (text) => (holder) => {
      const encrypted = [...doc.internal.getEncryptor(holder)(text)];
      return `<${encrypted.map((byte) => hex(byte.charCodeAt(0)).slice(2)).join("")}>`;
    },
    needsCidSet: false,
  };
}
