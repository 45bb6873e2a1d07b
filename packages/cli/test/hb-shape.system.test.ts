// x-shape beside hb-shape, with the same arguments and input.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { xShape } from "@x/cli";
import { buildCollection, buildFont } from "@x/font-builder";
import { AMIRI, npmFontPath } from "@x/testing";
import { paragraphsOf } from "@x/testing/real-text";
import { expect, test } from "vitest";
import { run, temporaryFiles } from "./run.ts";

const file = temporaryFiles();
const amiri = npmFontPath(AMIRI);
const variable = npmFontPath("source-code-pro/VF/SourceCodeVF-Upright.ttf");
const UTF8 = { PATH: process.env.PATH, LC_ALL: "C.UTF-8" };

function debian(program, debianPackage, args, options = {}) {
  const result = spawnSync(program, args, { encoding: "utf8", ...options });
  if (result.error?.code === "ENOENT")
    throw new Error(`${program} is missing: install the Debian package ${debianPackage}`);
  return result;
}

/** Compares the two commands' output, and gives it. */
async function compare(args, input = "", env = UTF8) {
  const theirs = debian("hb-shape", "libharfbuzz-bin", args, { input, env });
  expect(theirs.status).toBe(0);
  expect(await run(xShape, args, { input: [input], env }), args.join(" ")).toEqual({
    status: 0,
    stdout: theirs.stdout,
    stderr: "",
  });
  return theirs.stdout;
}

const LINES = "Waffle office é😀\n\nمَرْحَبًا بالعالم\n a\u00adb \n\u064e";

test.each([
  "",
  "--show-text",
  "--show-unicode --no-clusters",
  "--show-unicode --utf8-clusters",
  "--show-line-num",
  "--verbose",
  "-v",
  "--no-glyph-names",
  "--no-positions --show-extents",
  "--no-advances",
  "--ned",
  "--show-extents",
  "--single-par --show-text",
  "--font-size=upem",
  "--font-size=2000 --show-extents",
  "--font-size=2048.9",
  "--font-size=3000,2000",
  "--font-ppem=12 --font-ptem=9.5",
  "--direction=rtl",
  "--direction=LTR --script=arab",
  "--language=ur",
  "--bot --eot",
  "--cluster-level=1",
  "--cluster-level=2",
  "--preserve-default-ignorables",
  "--remove-default-ignorables",
  "--text-before=😀ب --text-after=ب",
  "--unicodes-before=U+0628 --unicodes-after=628,20",
  "--features -liga,ss01",
  "--features=-liga --features=-kern",
  "--shapers=ot --font-funcs=ot",
])("the flags %j, as text and as JSON", async (flags) => {
  const args = flags.split(" ").filter(Boolean);
  await compare([amiri, LINES, ...args]);
  await compare(["--font-file", amiri, "-O", "json", ...args], LINES);
});

test.each(["", "--unsafe-to-concat", "--safe-to-insert-tatweel"])("glyph flags with %j", async (flag) => {
  for (const format of ["text", "json"]) {
    await compare([amiri, "بلا لب", "--show-flags", "--show-extents", "-O", format, ...(flag ? [flag] : [])]);
  }
});

test("feature ranges count code points, or UTF-8 bytes", async () => {
  const bounds = ["", 0, 1, 2, 3, 5, 6, 7, 9, 99];
  const ranges = [...bounds, ...bounds.flatMap((start) => bounds.map((end) => `${start}:${end}`))];
  for (const range of ranges) {
    for (const unit of [[], ["--utf8-clusters"]])
      await compare([amiri, "😀fiéfi", `--features=-liga[${range}]`, "--text-before=😀", ...unit]);
  }
});

test("every source of text", async () => {
  await compare([amiri, "--text", "fi\n"]);
  await compare([amiri, "-u", "U+0066 0x69,0a,uni0628;\\u064E &#x61;"]);
  await compare([amiri, "--text-file", file("text.txt", LINES), "--verbose"]);
  await compare([amiri, "--text-file=-", "--verbose"], "\n\na");
  await compare([amiri, "--verbose"]);
});

test("glyph names, variations, faces and vertical advances", async () => {
  await compare([variable, "a{1}", "--variations=wght=900", "--show-extents"]);
  await compare([variable, "a{1}", "-O", "json"]);
  await compare([variable, "ab", "--direction=ttb", "--no-glyph-names", "--no-positions"]);
  const faces = [100, 900].map((advance) => buildFont({ characters: "a", advances: { 1: advance } }));
  await compare([file("two.ttc", buildCollection(faces)), "a", "--face-index=1"]);
});

test.each(["eng", "arb"])("the paragraphs of a real text, %s", async (code) => {
  await compare([amiri], paragraphsOf(code).join("\n"));
});

test("the default language is the locale's, if the system has that locale", async () => {
  const locale = file("ur_PK.UTF-8");
  const { status } = debian("localedef", "libc-bin", ["-i", "ur_PK", "-f", "UTF-8", locale]);
  if (status !== 0) throw new Error("The Urdu locale's source is missing: install the Debian package locales");
  const fourIn = (env) => compare([amiri, "-u", "6f4"], "", { PATH: process.env.PATH, ...env });
  const plain = await fourIn({});
  expect(await fourIn({ LANG: "ur_PK.UTF-8", LOCPATH: dirname(locale) })).not.toBe(plain);
  expect(await fourIn({ LANG: "ur_PK.UTF-8", LC_ALL: "C", LOCPATH: dirname(locale) })).toBe(plain);
  expect(await fourIn({ LANG: "ur_ZZ.UTF-8" })).toBe(plain);
});

test("the built command ends quietly when its reader leaves", async () => {
  const command = fileURLToPath(new URL("../dist/x-shape.js", import.meta.url));
  const child = spawn(process.execPath, [command, amiri, "--text-file", file("long.txt", "office\n".repeat(500_000))]);
  child.stdout.once("data", () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect({ status, errors }).toEqual({ status: 0, errors: [] });
});
