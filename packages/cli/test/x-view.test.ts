import { existsSync, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { xView } from "@x/cli";
import { buildFont, colrTable, cpalTable, glyfTables, simpleGlyph } from "@x/font-builder";
import { pixel, readPng } from "@x/testing/pictures";
import { describe, expect, test } from "vitest";
import { temporaryFiles } from "./run.ts";

const file = temporaryFiles();

// Both letters fill their advance, half an em, from the baseline to half an em above it. "b" is in colour.
const square = simpleGlyph([
  [0, 0],
  [0, 500],
  [500, 500],
  [500, 0],
]);
const tables = {
  ...glyfTables([[], square, square]),
  COLR: colrTable({ layered: { 2: [[1, 0]] } }),
  CPAL: cpalTable(["ff0000ff"], ["00ff00ff"]),
};
const font = file("font.ttf", buildFont({ characters: "ab", glyphCount: 3, tables }));

async function view(args, { input = "", isTTY = false } = {}) {
  const [output, errors] = [[], []];
  const stream = (chunks) => ({
    isTTY,
    on() {},
    write(chunk, done) {
      chunks.push(Buffer.from(chunk));
      done?.();
    },
  });
  const host = { stdin: Readable.from([Buffer.from(input)]), stdout: stream(output), stderr: stream(errors), env: {} };
  const status = await xView([font, ...args], host);
  return { status, output: Buffer.concat(output), errors: errors.join("") };
}

const draw = async (args, options?) => readPng((await view(args, options)).output);

test("--custom-palette replaces a palette's colours", async () => {
  const colorWith = async (list: string) =>
    pixel(await draw(["b", "--ink", "--margin=0", `--custom-palette=${list}`]), 9, 9);
  expect(await colorWith("00f")).toEqual([0, 0, 255, 255]);
  expect(await colorWith("3=111,, 0 = #123456")).toEqual([18, 52, 86, 255]);
  expect(await colorWith("1=00f,0f0")).toEqual([255, 0, 0, 255]);
  expect((await view(["b", "--custom-palette=red"])).errors).toContain('--custom-palette: "red" is malformed');
});

test("--background=none is transparent", async () => {
  expect(pixel(await draw(["a", "--background=none"]), 0, 0)).toEqual([0, 0, 0, 0]);
});

test.each([
  ["--ink", [75, 50]],
  ["--logical", [50, 100]],
  ["--ink --logical", [75, 100]],
  ["--ink --font-slant=0 --font-bold=0.1", [60, 60]],
  ["--ink --font-slant=0 --font-bold=0.1 --width=300", [60, 60]],
])("%s frames a slanted square in %j pixels", async (flags, size) => {
  const { width, height } = await draw(["a", "--font-size=100", "--margin=0", "--font-slant=0.5", ...flags.split(" ")]);
  expect([width, height]).toEqual(size);
});

test("draws black on white, 256 pixels to the em, with a margin of 16", async () => {
  const picture = await draw(["aa"]);
  // The ascender, 204.8, and the descender, 51.2, each round up.
  expect([picture.width, picture.height]).toEqual([288, 289]);
  expect([15, 16, 271, 272].map((x) => pixel(picture, x, 200)[0])).toEqual([255, 0, 0, 255]);
});

test("takes a size, margins, line space, colours and a palette", async () => {
  const flags =
    "--font-size=20,10 --margin=1,2,3,4 --line-space=5 --foreground=0000ff --background=#00000000 --font-palette=1";
  const picture = await draw(flags.split(" "), { input: "ab\r\na\r\n" });
  expect([picture.width, picture.height]).toEqual([26, 29]);
  const colors = [
    [4, 8],
    [14, 8],
    [4, 9],
    [4, 23],
    [14, 23],
  ].map(([x, y]) => pixel(picture, x, y).join());
  expect(colors).toEqual(["0,0,255,255", "0,255,0,255", "0,0,0,0", "0,0,255,255", "0,0,0,0"]);
});

test("passes on the shaping flags, and turns lines sideways", async () => {
  const flags = ["ab", "--font-size=10", "--margin=0"];
  expect(pixel(await draw([...flags, "--direction=rtl"]), 0, 5)).toEqual([255, 0, 0, 255]);
  expect(pixel(await draw([...flags, "--sideways"]), 2, 9)).toEqual([255, 0, 0, 255]);
});

test("chooses the format by the file's extension, unless it is given", async () => {
  const start = async (name, ...flags) => {
    await view(["a", "-o", file(name), ...flags]);
    return readFileSync(file(name), "latin1").slice(1, 4);
  };
  expect([await start("a.png"), await start("a.SVG"), await start("a.out", "-O", "svg")]).toEqual([
    "PNG",
    "svg",
    "svg",
  ]);
});

test("an SVG has the text as its title", async () => {
  expect(String((await view(["a<b>&", "-O", "svg"])).output)).toContain("<title>a&lt;b&gt;&amp;</title>");
});

test("does not write a PNG to a terminal", async () => {
  const { status, output, errors } = await view(["a"], { isTTY: true });
  expect([status, output.length, errors]).toEqual([1, 0, expect.stringContaining("-o out.png")]);
});

test.each([
  [["a", "-O", "pdf"], /--output-format must be one of png, svg/],
  [["a", "-o", file("a.jpg")], /cannot tell the format/],
  [["a", "--foreground=reddish"], /foreground must be #rgb/],
  [["a", "--margin=1,2,3,4,5"], /--margin takes up to 4 numbers/],
  [["a", "--font-size=0"], /--font-size must be from 1/],
  [["a", "--font-size=50000"], /passes the limit of 100000000 pixels/],
  [["a", "--annotate"], /--annotate is a flag of HarfBuzz's/],
  [["a", "-O", "png", "-o", font], /is an input too/],
  [["--text", "\n".repeat(1_000_002)], /limit of 1000000 UTF-16 code units/],
])("refuses bad input in one line, and writes nothing: %#", async (args, message) => {
  const path = file("refused.png");
  const { status, errors } = await view(["-o", path, ...args]);
  expect([status, errors.split("\n").length, existsSync(path)]).toEqual([1, 2, false]);
  expect(errors).toMatch(message);
});

describe("paragraphs", () => {
  const fallback = (name, characters) =>
    `--fallback-font=${file(name, buildFont({ characters, glyphCount: 3, tables: glyfTables([[], square, []]) }))}`;
  const flags = ["--font-size=20", "--margin=0", fallback("latin.ttf", "c "), fallback("hebrew.ttf", "א")];

  /** One character for each letter's place, 10 pixels wide and 20 high. */
  async function rows(...args) {
    const picture = await draw([...flags, ...args]);
    const cell = (x, y) => (pixel(picture, 10 * x + 5, 20 * y + 12)[1] === 0 ? "#" : ".");
    const row = (y) => Array.from({ length: picture.width / 10 }, (_, x) => cell(x, y)).join("");
    return Array.from({ length: picture.height / 20 }, (_, y) => row(y));
  }

  test("wraps and aligns", async () => {
    expect(await rows("a aa aaa", "--width=60")).toEqual(["#.##..", "###..."]);
    expect(await rows("a aa aaa", "--width=60", "--align=justify")).toEqual(["#...##", "###..."]);
    expect(await rows("aaa\na", "--align=center", "--line-space=20")).toEqual(["###", "...", ".#."]);
  });

  test("draws with every fallback font, and gives each paragraph its direction", async () => {
    expect(await rows("ac א\nא cc", "--width=50")).toEqual(["##.#.", ".##.#"]);
    expect(await rows("ac א", "--width=50", "--direction=rtl")).toEqual([".#.##"]);
  });

  test("warns of the characters that no font has", async () => {
    const { status, errors } = await view([...flags, "axx😀"]);
    expect([status, errors]).toEqual([
      0,
      "x-view: warning: no font has U+0078, U+1F600; add one with --fallback-font\n",
    ]);
  });

  test.each([
    [["--width=wide"], "--width takes a number"],
    [["--width=-1"], "--width cannot be negative"],
    [["--align=middle"], "--align must be one of"],
    [["--width=9", "--sideways"], "--sideways cannot be used with --width"],
    [["--align=end", "--direction=ttb"], "--direction must be ltr or rtl with --align"],
    [["--fallback-font=absent.ttf"], "cannot read the font absent.ttf"],
    [["--fallback-font=-"], "--fallback-font must name a file"],
    [[...flags, "-O", "png", "-o", file("latin.ttf")], "is an input too"],
  ])("refuses %j", async (args, message) => {
    expect(await view(["a", ...args])).toMatchObject({ status: 1, errors: expect.stringContaining(message) });
  });
});
