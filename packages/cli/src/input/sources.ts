import type { Invocation } from "../command.ts";
import { InputError } from "../errors.ts";
import type { FACE_FLAGS, TEXT_FLAGS } from "./input-flags.ts";

/** Where the font and the text come from. A path of "-" is standard input. */
export interface Sources {
  readonly fontPath: string;
  /** Text from the command line. At most one of this and `textPath` is set. */
  readonly text: string | undefined;
  readonly textPath: string | undefined;
}

/** What may stand between code points, so that `U+0061`, `\u0061`, `&#x61;`, `<61>` and `uni0061` are all read. */
const SEPARATORS = /(?:\b0x|[-+<>{},;&#\\xuni\s])+/i;

export function parseUnicodes(flag: string, list: string): string {
  if (list === "*") return list;
  const words = list.split(SEPARATORS).filter((word) => word !== "");
  const characters = words.map((word) => {
    const codePoint = /^[\da-f]+$/i.test(word) ? Number.parseInt(word, 16) : Number.NaN;
    if (!(codePoint <= 0x10ffff)) throw new InputError(`${flag}: "${word}" is no hexadecimal code point`);
    // Surrogates are no characters, and two of them must not join into one.
    return codePoint >> 11 === 0xd800 >> 11 ? "\ufffd" : String.fromCodePoint(codePoint);
  });
  return characters.join("");
}

/** Reads `[FONT] [TEXT]` and the flags that stand for them. `defaultTextPath` is read if no text is given. */
export function findSources(
  { flags, operands }: Invocation<typeof FACE_FLAGS & typeof TEXT_FLAGS>,
  defaultTextPath?: string,
): Sources {
  const [fontPath, textOperand, extra] = [
    ...(flags["font-file"] === undefined ? [] : [flags["font-file"]]),
    ...operands,
  ];
  if (fontPath === undefined) throw new InputError("no font file is given; --help shows the usage");
  if (extra !== undefined) throw new InputError(`too many arguments, from "${extra}" on: put the text in quotes`);
  const given = Object.entries({
    TEXT: textOperand,
    "--text": flags.text,
    "--unicodes": flags.unicodes,
    "--text-file": flags["text-file"],
  }).flatMap(([name, value]) => (value === undefined ? [] : [name]));
  if (given.length > 1) throw new InputError(`give the text in one way, not as ${given.join(" and ")}`);

  const text = flags.unicodes === undefined ? (flags.text ?? textOperand) : parseUnicodes("--unicodes", flags.unicodes);
  const textPath = given.length === 0 ? defaultTextPath : flags["text-file"];
  if (fontPath === "-" && textPath === "-")
    throw new InputError("standard input cannot hold both the font and the text");
  return { fontPath, text, textPath };
}
