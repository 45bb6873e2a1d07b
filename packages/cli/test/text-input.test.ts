import { PassThrough, Writable } from "node:stream";
import { xShape } from "@x/cli";
import { buildFont } from "@x/font-builder";
import { describe, expect, test } from "vitest";
import { run, temporaryFiles } from "./run.ts";

const file = temporaryFiles();
const font = file("font.ttf", buildFont({ characters: "ab" }));

/** The lines that the command read, or its error. */
async function linesOf(input, ...args) {
  const { status, stdout, stderr } = await run(xShape, [font, "--show-text", ...args], { input });
  return status === 0 ? [...stdout.matchAll(/^\((.*?)\)$/gms)].map(([, line]) => line) : stderr;
}

const utf16le = (text) => Buffer.from(text, "utf16le");
const ENCODERS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": utf16le,
  "UTF-16BE": (text) => utf16le(text).swap16(),
};
// Gujarati's code units hold the byte of a line feed, and U+4E00 a zero byte.
const TEXTS = [
  ["office", "", "مرحبا"],
  ["ગુજરાતી", "😀"],
  ["一 二", "三"],
  ["بب", "ب"],
  ["मा", "ကာ"],
];

describe.each(Object.entries(ENCODERS))("%s", (_, encode) => {
  const forms = ["", "\ufeff"].flatMap((mark) =>
    ["\n", "\r\n", "\r"].flatMap((end) => [
      [mark, end, end],
      [mark, end, ""],
    ]),
  );

  test.each(forms)("with the mark %j, line ends %j and last line end %j", async (mark, end, last) => {
    for (const lines of TEXTS) {
      const bytes = encode(mark + lines.join(end) + last);
      expect(await linesOf([], "--text-file", file("text.txt", bytes))).toEqual(lines);
      expect(await linesOf([bytes])).toEqual(lines);
      // Without a mark, the first byte of UTF-16 that is a line feed's cannot be told from a line of UTF-8.
      if (mark || encode === ENCODERS["UTF-8"]) expect(await linesOf([...bytes].map((byte) => [byte]))).toEqual(lines);
    }
  });

  test("a fault names its line, after the lines before it", async () => {
    const fault = encode === ENCODERS["UTF-8"] ? [0xe9, 0x20] : encode("\udc00");
    const input = [Buffer.concat([encode("\ufeffa\nb\na"), Buffer.from(fault), encode("\n")])];
    const { status, stdout, stderr } = await run(xShape, [font], { input });
    expect({ status, stdout }).toEqual({ status: 1, stdout: "[gid1=0+500]\n[gid2=0+500]\n" });
    expect(stderr).toMatch(/^x-shape: standard input, line 3: not valid UTF-.*--encoding.*\n$/);
  });
});

test.each([
  ["Latin-1", Buffer.from("café\n", "latin1")],
  ["a character that is cut short", Buffer.from("aب").subarray(0, 2)],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
  ["UTF-32 without a mark", Buffer.from([0x61, 0, 0, 0, 0x0a, 0, 0, 0])],
  ["one Arabic word in UTF-16, which is valid UTF-8 too", utf16le("مرحبا")],
  ["a binary file", Buffer.from([0, 1, 0, 0, 0, 0x10, 1, 0])],
])("%s is refused, with a pointer to --encoding", async (_, bytes) => {
  expect(await linesOf([bytes])).toMatch(/^x-shape: standard input.*UTF-.*--encoding.*\n$/);
});

// From the indexes of the WHATWG Encoding Standard.
test.each([
  ["latin1", [0x80, 0xe9], "€é"],
  ["Windows-1256", [0xc8], "ب"],
  ["euc-kr", [0x81, 0x41], "갂"],
  ["koi8-u", [0xae], "ў"],
  ["iso-8859-16", [0xaa], "Ș"],
  ["sjis", [0x82, 0xa0], "あ"],
  ["utf-16be", [0x06, 0x28, 0x06, 0x28], "بب"],
  ["utf-8", [0x61, 0, 0x62], "a\0b"],
  ["latin1", [0xef, 0xbb, 0xbf, 0xc3, 0xa9], "é"],
])("--encoding=%s reads %j", async (label, bytes, line) => {
  expect(await linesOf([bytes], "--encoding", label)).toEqual([line]);
});

test("--single-par keeps the line ends, each as a line feed", async () => {
  expect(await linesOf(["a\r\nb\r\n"], "--single-par")).toEqual(["a\nb\n"]);
});

test("a carriage return on the command line is a character", async () => {
  expect(await linesOf([], "-u", "61,0d,62")).toEqual(["a\rb"]);
});

function* endless(chunk) {
  for (;;) yield Buffer.from(chunk);
}

test("a line is answered before the input ends", async () => {
  const [stdin, stdout] = [new PassThrough(), new PassThrough()];
  const status = xShape([font], { stdin, stdout, stderr: new PassThrough(), env: {} });
  stdin.write("a\n");
  expect(String(await new Promise((resolve) => stdout.once("data", resolve)))).toBe("[gid1=0+500]\n");
  stdin.end();
  expect(await status).toBe(0);
});

test.each([
  ["EPIPE", 0, null],
  ["ENOSPC", 1, "x-shape: cannot write to standard output: refused\n"],
])("%s on the output ends the reading of endless input", async (code, status, message) => {
  const stdout = new Writable({
    write: (_chunk, _encoding, done) => done(Object.assign(new Error("refused"), { code })),
  });
  const stderr = new PassThrough({ encoding: "utf8" });
  expect(await xShape([font], { stdin: endless("a\n"), stdout, stderr, env: {} })).toBe(status);
  expect(stderr.read()).toBe(message);
});

test("an endless line meets the limit on text", async () => {
  expect(await linesOf(endless("a".repeat(65536)))).toMatch(/line 1: longer than 4194304/);
});
