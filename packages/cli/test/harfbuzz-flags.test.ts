// The expected output and the lists of flags are those of hb-shape and hb-view 14.6.
import { loadFont, shape } from "@x/all";
import { xShape, xView } from "@x/cli";
import { buildFont } from "@x/font-builder";
import { AMIRI, googleFont, npmFontPath } from "@x/testing";
import { describe, expect, test } from "vitest";
import { listedRun } from "../src/runs/listed-run.ts";
import { findFault } from "../src/runs/verify.ts";
import { run, temporaryFiles } from "./run.ts";

const file = temporaryFiles();
const amiri = npmFontPath(AMIRI);
const roboto = file("roboto.ttf", googleFont("roboto"));
const devanagari = file("devanagari.ttf", googleFont("noto-sans-devanagari"));
const variable = npmFontPath("source-code-pro/VF/SourceCodeVF-Upright.ttf");

test.each([
  ["--font-bold=0.05", roboto, "Av", "[37=0+1388|90=1+1094]"],
  ["--font-bold=0.05 --font-grade=0.02,0", roboto, "Av", "[37=0+1286|90=1+992]"],
  ["--font-grade=0.1 --font-bold=0.2", roboto, "Av", "[37=0+1696|90=1+1402]"],
  ["--font-bold=0.05 --font-grade=0.1 --font-bold=0.2", roboto, "Av", "[37=0+1696|90=1+1402]"],
  ["--font-slant=0.2 --show-extents", devanagari, "ट्ठं", "[429=0+489<25,622,598,-856>|100=0@-9,0+0<-35,830,119,-116>]"],
  ["--named-instance=1 --show-extents", variable, "a", "[28=0+600<92,492,412,-504>]"],
  ["--named-instance=1 --variations=wght=900 --show-extents", variable, "a", "[28=0+600<54,512,488,-524>]"],
  [
    "--invisible-glyph=7 --not-found-glyph=8 --not-found-variation-selector-glyph=9",
    roboto,
    "a\u034f\u4e00b\ufe00",
    "[69=0+1114|7=0+0|8=2+1151|70=3+1150|9=3+0]",
  ],
  [
    "--normalize-glyphs",
    devanagari,
    "र्क्विंकु",
    "[612=0+1360|759=0+0|232=0@-1101,0+0|84=0@-556,0+0|56=7+768|34=7@-221,0+0]",
  ],
  [
    "--normalize-glyphs",
    amiri,
    "كَتَّبِ",
    "[96=5@247,0+0|1531=5+883|1400=2@75,51+0|97=2@-125,0+0|1600=2+244|94=0@46,0+0|1745=0+659]",
  ],
  [
    "--verify --unsafe-to-concat",
    amiri,
    "لا إله كَتَّبِ",
    "[96=12@247,0+0|1531=12+883|1400=9@75,51+0|97=9@-125,0+0|1600=9+244|94=7@46,0+0|1745=7+415|1=6+292|4333=5+404|4323=4+141|53=3+217|1=2+292|2460=1+340|2455=0+302]",
  ],
  ["--shapers=graphite2,ot,fallback", roboto, "fiAV", "[471=0+1135|37=2+1249|58=3+1304]"],
  ["--shapers=fallback,ot", roboto, "fi\u200dAV", "[74=0+712|77=1+498|4=2+0|37=3+1336|58=4+1304]"],
  ["--shapers=fallback --direction=btt", roboto, "fi", "[77=1@-249,-1938+0,-2400|74=0@-356,-1978+0,-2400]"],
])("x-shape %s", async (flags, font, text, expected) => {
  const printed = await run(xShape, [font, text, "--no-glyph-names", ...flags.split(" ")]);
  expect(printed).toEqual({ status: 0, stdout: `${expected}\n`, stderr: "" });
});

test("--named-instance takes a name too", async () => {
  const shaped = (flag: string) => run(xShape, [variable, "a", "--show-extents", flag]);
  expect(await shaped("--named-instance=Bold")).toEqual(await shaped("--variations=wght=700"));
});

test("--show-extents shows none for a glyph that has none", async () => {
  const font = file("bare.ttf", buildFont({ characters: "x" }));
  expect((await run(xShape, [font, "x", "--show-extents"])).stdout).toBe("[gid1=0+500]\n");
});

describe("--verify finds", () => {
  const font = loadFont(googleFont("roboto"));
  const options = { start: 0, end: 3, concatFlags: true };
  const faultAfter = (text: string, change) => {
    const shaped = shape(font, text, options);
    const changed = listedRun(shaped, Array.from(shaped, change));
    return findFault((slice, given) => shape(font, slice, given), text, options, changed);
  };

  test.each([
    ["nothing in a sound run", "AVA", (glyph) => glyph, undefined],
    ["clusters out of order", "AVA", (glyph) => ({ ...glyph, cluster: 2 - glyph.cluster }), "order"],
    ["kerning that is flagged as safe to break", "AVA", (glyph) => ({ ...glyph, flags: 0 }), "broken"],
    ["letters that kern once they are joined", "AHV", (glyph) => ({ ...glyph, flags: 0 }), "joined"],
  ])("%s", (_, text, change, fault) => {
    expect(faultAfter(text, change)).toEqual(fault && expect.stringContaining(fault));
  });
});

const SHARED = `bot cluster-level direction eot face-index face-loader features font-bold font-file
  font-funcs font-grade font-ppem font-ptem font-size font-slant ft-load-flags glyphs help
  help-all help-face help-features help-font help-output help-shape help-text
  help-text-context help-variations invisible-glyph language list-face-loaders list-font-funcs
  list-shapers named-instance normalize-glyphs not-found-glyph
  not-found-variation-selector-glyph num-iterations output-file output-format
  preserve-default-ignorables remove-default-ignorables safe-to-insert-tatweel script shapers
  show-extents single-par text text-after text-before text-file unicodes unicodes-after
  unicodes-before unsafe-to-concat utf8-clusters variations verify version`;
const SHAPE = `help-output-syntax ned no-advances no-clusters no-glyph-names no-positions show-flags
  show-line-num show-text show-unicode trace verbose`;
const VIEW = `background custom-palette draw font-extents font-palette foreground help-view ink line-space
  logical margin paint rainbow`;

test.each([
  ["x-shape", xShape, SHAPE],
  ["x-view", xView, VIEW],
])("%s takes each flag of HarfBuzz's, or refuses it by name", async (_, command, own) => {
  for (const flag of `${SHARED} ${own}`.split(/\s+/)) {
    const { stderr } = await run(command, ["--version", `--${flag}`]);
    expect(stderr, flag).toMatch(/^$|needs a value|is a flag of HarfBuzz's/);
  }
});
