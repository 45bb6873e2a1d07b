import { createReadStream } from "node:fs";
import { LimitError } from "@x/all";
import { fileError, InputError } from "../errors.ts";
import type { Host } from "../host.ts";
import { chooseDecoder, type Decoder, ENCODING_ADVICE, labelledDecoder } from "./encodings.ts";
import type { Sources } from "./sources.ts";

export interface TextOptions {
  readonly encoding?: string;
  readonly "single-par"?: boolean;
}

const LINE_FEED = 0x0a;
/** How many bytes are looked at to choose the encoding, unless a line ends sooner. */
const HEAD_SIZE = 4096;
/** The longest text that the engine shapes. Reading stops here, so input without line ends cannot fill the memory. */
const LONGEST_LINE = 1 << 22;

/** The lines of the text, without their line ends, in batches: each has the lines that have arrived so far. */
export async function* readLines(sources: Sources, options: TextOptions, host: Host): AsyncGenerator<string[]> {
  const labelled = options.encoding === undefined ? undefined : await labelledDecoder(options.encoding);
  const { text = "", textPath } = sources;
  const name = textPath === "-" ? "standard input" : (textPath ?? "the text");
  const splitter = new LineSplitter(name, options["single-par"] ?? false);
  if (textPath === undefined) splitter.add(text);
  else {
    try {
      yield* decodeLines(textPath === "-" ? host.stdin : createReadStream(textPath), labelled, splitter);
    } catch (error) {
      // The lines before a fault still count.
      if (splitter.hasLines) yield splitter.take();
      throw fileError(`cannot read ${name}`, error);
    }
  }
  splitter.end();
  if (splitter.hasLines) yield splitter.take();
}

async function* decodeLines(
  input: AsyncIterable<Uint8Array>,
  labelled: Decoder | undefined,
  splitter: LineSplitter,
): AsyncGenerator<string[]> {
  let decoder: Decoder | undefined;
  for await (const chunk of withWholeHead(input)) {
    decoder ??= chooseDecoder(chunk.subarray(0, HEAD_SIZE), labelled, splitter.name);
    // Decoding a line at a time lets an error name its line.
    const lineEndSize = decoder.encoding === "utf-16le" ? 2 : 1;
    for (let start = 0, end = 0; start < chunk.length; start = end) {
      const lineFeed = chunk.indexOf(LINE_FEED, start);
      end = lineFeed < 0 ? chunk.length : lineFeed + lineEndSize;
      splitter.addDecoded(decoder, chunk.subarray(start, end));
    }
    if (splitter.hasLines) yield splitter.take();
  }
  if (decoder) splitter.addDecoded(decoder, undefined);
}

/** The same bytes, with a first chunk that is long enough to show their encoding. */
async function* withWholeHead(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array(0);
  for await (const chunk of input) {
    const bytes: Uint8Array = head ? Buffer.concat([head, chunk]) : chunk;
    head = head && bytes.length < HEAD_SIZE && !bytes.includes(LINE_FEED) ? bytes : undefined;
    if (!head) yield bytes;
  }
  if (head) yield head;
}

/** Cuts text into lines, whatever the pieces in which it comes. */
class LineSplitter {
  private lines: string[] = [];
  private unfinished = "";
  private lineNumber = 1;
  private followsReturn = false;

  constructor(
    readonly name: string,
    private readonly isOneParagraph: boolean,
  ) {}

  get hasLines(): boolean {
    return this.lines.length > 0;
  }

  /** Adds text whose lines end in a line feed. */
  add(text: string): void {
    const [first, ...rest] = text.split("\n");
    this.unfinished += first;
    for (const piece of rest) {
      if (!this.isOneParagraph) this.lines.push(this.unfinished);
      this.unfinished = this.isOneParagraph ? `${this.unfinished}\n${piece}` : piece;
      this.lineNumber++;
    }
    if (this.unfinished.length > LONGEST_LINE) {
      throw new LimitError(`${this.name}, line ${this.lineNumber}: longer than ${LONGEST_LINE} UTF-16 code units`);
    }
  }

  /** Adds bytes of a file, whose lines may end in CRLF or CR too. `undefined` is the file's end. */
  addDecoded(decoder: Decoder, bytes: Uint8Array | undefined): void {
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      const encoding = decoder.encoding.toUpperCase();
      throw new InputError(`${this.name}, line ${this.lineNumber}: not valid ${encoding}; ${ENCODING_ADVICE}`);
    }
    if (text === "") return;
    this.add((this.followsReturn ? text.replace(/^\n/, "") : text).replace(/\r\n?/g, "\n"));
    this.followsReturn = text.endsWith("\r");
  }

  end(): void {
    if (this.unfinished !== "") this.lines.push(this.unfinished);
  }

  take(): string[] {
    const { lines } = this;
    this.lines = [];
    return lines;
  }
}
