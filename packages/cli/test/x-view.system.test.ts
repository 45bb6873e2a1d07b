// x-view against Debian's hb-view, at their default size.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { xView } from "@x/cli";
import { AMIRI, npmFontPath } from "@x/testing";
import { cropToInk, differingShare, pixel, readPng } from "@x/testing/pictures";
import { expect, test } from "vitest";
import { temporaryFiles } from "./run.ts";

const file = temporaryFiles();

const PACKAGES = { noto: "fonts-noto-core", "ipafont-gothic": "fonts-ipafont-gothic" };
const noto = (family) => `/usr/share/fonts/truetype/noto/${family}-Regular.ttf`;

async function drawBoth(font, args) {
  if (!existsSync("/usr/bin/hb-view"))
    throw new Error("hb-view is missing: install the Debian package libharfbuzz-bin");
  if (!existsSync(font))
    throw new Error(`${font} is missing: install the Debian package ${PACKAGES[font.split("/").at(-2)]}`);
  const [ours, theirs] = ["ours.png", "theirs.png"].map((name) => file(name));
  expect(await xView([font, ...args, "-o", ours])).toBe(0);
  // FreeType must read the outlines: by its own route, hb-view 6 cuts off glyphs that reach far from their origin.
  execFileSync("hb-view", [font, ...args, "-o", theirs], { env: { ...process.env, LC_ALL: "C.UTF-8", HB_DRAW: "0" } });
  return [ours, theirs].map((path) => readPng(readFileSync(path)));
}

test.each([
  ["Latin", noto("NotoSerif"), "Waffle office, Ångström"],
  ["Gujarati", noto("NotoSansGujarati"), "ગુજરાતી દ્વિ ર્ક્ષિ"],
  ["Devanagari", noto("NotoSansDevanagari"), "हिन्दी संस्कृतम्"],
  ["Nastaliq", noto("NotoNastaliqUrdu"), "نستعلیق خطاطی"],
  ["Arabic with marks", npmFontPath(AMIRI), "مَرْحَبًا بالعالم"],
  ["Javanese", noto("NotoSansJavanese"), "ꦲꦏ꧀ꦱꦫꦗꦮ ꦧꦸꦢꦪ"],
  ["Mongolian", noto("NotoSansMongolian"), "ᠮᠣᠩᠭᠣᠯ ᠪᠢᠴᠢᠭ"],
  ["Khmer", noto("NotoSansKhmer"), "ភាសាខ្មែរ"],
  ["CFF", npmFontPath("source-code-pro/OTF/SourceCodePro-Regular.otf"), "Sphinx & quartz"],
  [
    "a variable CFF2 font",
    npmFontPath("source-code-pro/VF/SourceCodeVF-Upright.otf"),
    "Sphinx & ø",
    "--variations=wght=820",
  ],
  [
    "a variable TrueType font",
    npmFontPath("source-code-pro/VF/SourceCodeVF-Upright.ttf"),
    "Sphinx & ø",
    "--variations=wght=640",
  ],
  ["lines", noto("NotoSansGujarati"), "ગુજરાતી\n\nલિપિ", "--line-space=30"],
  ["lines from right to left", noto("NotoNaskhArabic"), "السلام عليكم\nسلام"],
  ["a size for each axis", noto("NotoSerif"), "Narrow", "--font-size=128,256"],
  ["top to bottom", "/usr/share/fonts/opentype/ipafont-gothic/ipag.ttf", "「日本」\nです。", "--direction=ttb"],
  ["bottom to top", "/usr/share/fonts/opentype/ipafont-gothic/ipag.ttf", "日本語", "--direction=btt"],
])("%s", async (_, font, ...args) => {
  // With its default margin, hb-view cuts off the ink that reaches far outside the line.
  const [ours, theirs] = (await drawBoth(font, [...args, "--margin=160"])).map(cropToInk);
  expect(Math.abs(ours.width - theirs.width)).toBeLessThanOrEqual(2);
  expect(Math.abs(ours.height - theirs.height)).toBeLessThanOrEqual(2);
  expect(differingShare(ours, theirs, 127)).toBeLessThan(0.02);
});

test("margins and colours", async () => {
  const args = ["HUH", "--margin=10 20 30 40", "--foreground=#c02010", "--background=f0e0d0"];
  const [ours, theirs] = await drawBoth(noto("NotoSans"), args);
  expect(Math.abs(ours.width - theirs.width) + Math.abs(ours.height - theirs.height)).toBeLessThanOrEqual(2);
  expect(pixel(ours, 0, 0).slice(0, 3)).toEqual(pixel(theirs, 0, 0).slice(0, 3));
  expect(differingShare(ours, theirs, 100)).toBeLessThan(0.01);
});
