// The expected output is that of hb-shape 6.0.
import { readFileSync } from "node:fs";
import { xShape } from "@x/cli";
import { buildCollection, buildFont, buildWoff, morxTable, noncontextualMorph } from "@x/font-builder";
import { AMIRI, npmFont, npmFontPath } from "@x/testing";
import { describe, expect, test } from "vitest";
import { run, temporaryFiles } from "./run.ts";

const file = temporaryFiles();
const amiri = npmFontPath(AMIRI);
const variable = npmFontPath("source-code-pro/VF/SourceCodeVF-Upright.ttf");
const shape = (...args) => run(xShape, args);

describe("output", () => {
  test.each([
    [["fi a"], "[gid6547=0+519|gid1=2+292|gid6173=3+420]\n"],
    [[""], ""],
    [["a\n\nb\n"], "[gid6173=0+420]\n\n[gid6174=0+486]\n"],
    [["ab", "--verbose"], "1: (ab)\n1: <U+0061=0|U+0062=1>\n1: [gid6173=0+420|gid6174=1+486]\n"],
    [["a\n\n", "-v"], "1: (a)\n1: <U+0061=0>\n1: [gid6173]\n2: ()\n2: \n2: \n"],
    [["a\n\nb\n", "--single-par", "--ned"], "[gid6173|gid0@420,0|gid0@784,0|gid6174@1148,0|gid0@1634,0]\n"],
    [["بَ", "--show-extents"], "[gid94=0@190,0+0<128,1036,251,-198>|gid56=0+926<42,386,827,-652>]\n"],
    [["بَب", "--no-advances"], "[gid3234=2|gid94=0@623,0|gid3196=0@772,0]\n"],
    [["ab", "--ned", "--no-positions"], "[gid6173|gid6174]\n"],
    [["a", "-O", "JSON"], '[{"g":"gid6173","cl":0,"dx":0,"dy":0,"ax":420,"ay":0}]\n'],
    [["a", "-O", "json", "--no-glyph-names", "--no-advances"], '[{"g":6173,"cl":0,"dx":0,"dy":0}]\n'],
    [["بَ", "--font-size=10.7"], "[gid94=0@2,0+0|gid56=0+9]\n"],
    [["بَ", "--font-size", "2000, 500"], "[gid94=0@380,0+0|gid56=0+1852]\n"],
    [
      ["-u", "U+61,0x62 <u+63> &#x64; \\u0065;66", "--ned", "--no-positions"],
      "[gid6173|gid6174|gid6175|gid6176|gid6177|gid6178]\n",
    ],
    [["--", "-a"], "[gid6126=0+368|gid6173=1+420]\n"],
    [["ab", "--direction=Right"], "[gid6174=1+486|gid6173=0+420]\n"],
    [["ab", "--script=arabic"], "[gid6174=1+486|gid6173=0+420]\n"],
    [["۴", "--language=UR_pk"], "[gid1408=0+585]\n"],
    [["ب", "--unicodes-before", "628", "--text-after=ب"], "[gid1594=0+244]\n"],
    [["é😀fi", "--text-before=😀é"], "[gid6269=0+419|gid0=1+364|gid6547=2+519]\n"],
    [["é😀fi", "--utf8-clusters"], "[gid6269=0+419|gid0=2+364|gid6547=6+519]\n"],
    [
      ["😀fifi", "--features=-liga[1:3]", "--text-before=ab"],
      "[gid0=0+364|gid6178=1+300|gid6181=2+263|gid6547=3+519]\n",
    ],
    [
      ["😀fifi", "--features=-liga[2:5]", "--utf8-clusters"],
      "[gid0=0+364|gid6178=4+300|gid6181=5+263|gid6547=6+519]\n",
    ],
    [["-u", "200d", "--remove-default-ignorables", "-O", "json"], "\n"],
  ])("%j", async (args, stdout) => {
    expect(await shape(amiri, ...args)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test.each(["-liga", "-kern -liga", '"-kern,-liga"', "liga[0:-1]=0", '"kern" 1, "liga" off', "liga = 0", "'liga' 0"])(
    "the feature list %s turns a ligature off",
    async (features) => {
      expect((await shape(amiri, "fi", "--features", features)).stdout).toBe("[gid6178=0+300|gid6181=1+263]\n");
    },
  );

  test.each(["wght=900", "wght=9e2", "slnt=1 wght=900", '"wght" 900', "wght=300, wght = 900"])(
    "the variations %s",
    async (list) => {
      const { stdout } = await shape(variable, "a", "--show-extents", "--variations", list);
      expect(stdout).toBe("[a=0+600<54,512,488,-524>]\n");
    },
  );

  test("two surrogates in a list of code points stay two characters", async () => {
    expect((await shape(amiri, "-u", "d83d,de00", "--show-unicode")).stdout).toMatch(/^<U\+FFFD=0\|U\+FFFD=1>\n/);
  });

  test("--trace prints the steps before the result, with clusters in code points", async () => {
    const rows = (await shape(amiri, "😀fi", "--trace", "--text-before=abc")).stdout.trimEnd().split("\n");
    expect(rows).toContainEqual(
      expect.stringMatching(/^trace: GSUB lookup \d+ \(liga\)\tbuffer: \[gid0=0\|gid6547=1\]$/),
    );
    expect(rows.at(-1)).toBe("[gid0=0+364|gid6547=1+519]");
  });

  test("an output file takes its format from its name", async () => {
    expect(await shape(amiri, "a", "-o", file("out.json"))).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(file("out.json"), "utf8")).toBe('[{"g":"gid6173","cl":0,"dx":0,"dy":0,"ax":420,"ay":0}]\n');
  });

  test("empty text empties the output file, and a failure leaves it alone", async () => {
    const output = file("kept.txt", "old");
    await shape(amiri, "--text-file", file("missing"), "-o", output);
    expect(readFileSync(output, "utf8")).toBe("old");
    await shape(amiri, "", "-o", output);
    expect(readFileSync(output, "utf8")).toBe("");
  });

  test("--help lists the flags, and --version names the command", async () => {
    expect((await shape("--help")).stdout).toMatch(/^Usage: x-shape .*-u, --unicodes=LIST/s);
    expect((await shape("--version")).stdout).toMatch(/^x-shape \(x-shaping\) \d+\.\d+\.\d+/);
  });
});

describe("fonts", () => {
  const narrow = buildFont({ characters: "a", advances: { 1: 100 } });
  const wide = buildFont({ characters: "a", advances: { 1: 900 } });

  test("a collection, a web font and standard input", async () => {
    expect((await shape(file("two.ttc", buildCollection([narrow, wide])), "a", "--face-index=1")).stdout).toBe(
      "[gid1=0+900]\n",
    );
    expect((await shape("--font-file", file("one.woff", buildWoff(narrow)), "a")).stdout).toBe("[gid1=0+100]\n");
    expect((await run(xShape, ["-", "a"], { input: [wide] })).stdout).toBe("[gid1=0+900]\n");
  });

  test("damage gives one warning, and the result", async () => {
    const damaged = file("damaged.ttf", buildFont({ characters: "a", tables: { fvar: [9, 0, 0, 0] } }));
    expect(await shape(damaged, "a\na")).toEqual({
      status: 0,
      stdout: "[gid1=0+500]\n[gid1=0+500]\n",
      stderr: expect.stringMatching(/^x-shape: warning: the font's "fvar" table is damaged: .*\n$/),
    });
  });
});

describe("bad input gives one line that names the cause", () => {
  const text = file("text.txt", "a");
  test.each([
    [[], "no font file"],
    [[file("missing.ttf"), "a"], "missing.ttf: no such file"],
    [[file(""), "a"], "it is a folder"],
    [[file("page.ttf", "<!doctype html><html>"), "a"], "page.ttf: Not a usable font: the file is an HTML page"],
    [[file("short.ttf", npmFont(AMIRI).subarray(0, 1000)), "a"], "cut short"],
    [["-"], "both the font and the text"],
    [[amiri, "a", "b"], "too many arguments"],
    [[amiri, "a", "-u", "61"], "TEXT and --unicodes"],
    [[amiri, "a", "--text-before=a", "--unicodes-before=61"], "not both"],
    [[amiri, "--text-file", file("missing.txt")], "missing.txt: no such file"],
    [[amiri, "--text-file", text, "-o", text], "is an input too"],
    [[amiri, "a", "-o", file("missing/out.txt")], "cannot write"],
    [[amiri, "a", "--face-index=3"], "face index"],
    [[amiri, "a", "--font-size=big"], "--font-size"],
    [[amiri, "a", "--font-size=0"], "--font-size"],
    [[amiri, "a", "--font-ppem=-1"], "--font-ppem"],
    [[amiri, "a", "--font-ptem=x"], "--font-ptem"],
    [[amiri, "a", "--variations=wght=bold"], '"wght=bold" is malformed'],
    [[amiri, "a", "--direction=lateral"], "--direction"],
    [[amiri, "a", "--script=nonsense"], "script must be"],
    [[amiri, "a", "--language=e n"], "language must be"],
    [[amiri, "a", "--cluster-level=7"], "--cluster-level"],
    [[amiri, "", "--features=kern[3:x]"], '"kern[3:x]" is malformed'],
    [[amiri, "a", "--features=liga=yes"], '"liga=yes" is malformed'],
    [[amiri, "a", "--features=liga kerning"], '"kerning" is malformed'],
    [[amiri, "-u", "61,zz"], '"zz" is no hexadecimal code point'],
    [[amiri, "-u", "110000"], '"110000" is no hexadecimal code point'],
    [[amiri, "a", "-O", "xml"], "--output-format"],
    [[amiri, "a", "--encoding=klingon"], "--encoding"],
    [[amiri, "a", "--features"], "--features needs a value"],
    [[amiri, "a", "--bot=0"], "--bot takes no value"],
    [[amiri, "a", "--constructor"], "unknown flag --constructor"],
    [[amiri, "a", "--glyphs"], "--glyphs is a flag of HarfBuzz's"],
    [[amiri, "a", "--font-bold=2"], "--font-bold"],
    [[amiri, "a", "--font-slant=steep"], "--font-slant"],
    [[amiri, "a", "--named-instance=0"], "--named-instance"],
    [[amiri, "a", "--named-instance=Bold"], 'no instance named "Bold"'],
    [[amiri, "a", "--not-found-glyph=a"], "--not-found-glyph"],
    [[amiri, "a", "--shapers=ot,coretext"], "--shapers"],
    [[amiri, "a", "-n", "3"], "-n is a flag of HarfBuzz's"],
    [[amiri, "a", "--shapers=graphite2"], "--shapers"],
    [[amiri, "a", "--font-funcs=ft"], "--font-funcs"],
  ])("%#: $1", async (args, cause) => {
    const { status, stdout, stderr } = await shape(...args);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toMatch(/^x-shape: .*\n$/);
    expect(stderr).toContain(cause);
  });
});

test("--features takes an AAT type and selector, between commas or spaces, with ranges in code points", async () => {
  const morx = morxTable({
    defaultFlags: 0,
    features: [1, 2].map((set) => ({ type: 17000 + set, selector: 16000, set })),
    subtables: [1, 2].map((flags) => ({ ...noncontextualMorph({ [flags]: flags * 10 }), flags })),
  });
  const font = file("own-features.ttf", buildFont({ characters: "a\u{1d400}", tables: { morx } }));
  for (const list of ["17002:16000,17001:16000[2]", "17002:16000 17001:16000[2:3]"]) {
    const { stdout } = await shape(font, "\u{1d400}aa", "--features", list, "--ned", "--no-positions");
    expect(stdout).toBe("[gid20|gid1|gid10]\n");
  }
});
