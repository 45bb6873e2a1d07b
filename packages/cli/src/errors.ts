import { getSystemErrorMap } from "node:util";

/** A fault in the command line or in a file that it names. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** Puts a failure of the file system in words, after `action`, such as "cannot read font.ttf". */
export function fileError(action: string, error: unknown): unknown {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  const reason = code === "EISDIR" ? "it is a folder" : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
  return new InputError(`${action}: ${reason}`);
}

export function isClosedPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "EPIPE";
}

/** Text from a font, made safe to print: its control characters could drive a terminal or forge a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\ufffd");
}
