import { loadFont, shaper } from "@x/all";
import { buildFont, layoutTable, pairPositioning } from "@x/font-builder";
import { layoutText } from "@x/layout";
import { npmFont } from "@x/testing";

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).join("");
const HEBREW = "אבגדהו";

/** Every glyph advances by half an em, and its number is its code point. */
export function evenFont(characters = ASCII + HEBREW, description = {}) {
  const glyphs = Object.fromEntries([...characters].map((character) => [character, glyphOf(character)]));
  return loadFont(buildFont({ characters: glyphs, glyphCount: 0x1000, ...description }));
}

export const glyphOf = (character) => character.codePointAt(0) & 0xfff;

const plain = evenFont();

/** A list of one even font, which kerns one pair. */
export const kerningFont = (pair, value, characters = "abc- ") => {
  const lookups = [pairPositioning([[glyphOf(pair[0]), glyphOf(pair[1]), value]])];
  return [evenFont(characters, { tables: { GPOS: layoutTable({ features: { kern: [0] }, lookups }) } })];
};

/** At this size a letter of an even font is 1 wide, and a line is 2 high. */
export const lay = (text, options = {}, fonts = [plain]) => layoutText(shaper, fonts, text, { size: 2, ...options });

export const lineTexts = (text, options?, fonts?) =>
  lay(text, options, fonts).lines.map(({ start, end }) => text.slice(start, end));

export const glyphsOf = (line) => line.runs.flatMap((run) => [...run.glyphs].map(({ glyph }) => glyph));

/** What a line of even fonts shows, from left to right. */
export const shown = (line) => String.fromCodePoint(...glyphsOf(line));

/** A font of `@expo-google-fonts`, by a name such as `Noto Sans Thai`. */
export function realFontBytes(family) {
  const folder = family.toLowerCase().replaceAll(" ", "-");
  return npmFont(`@expo-google-fonts/${folder}/400Regular/${family.replaceAll(" ", "")}_400Regular.ttf`);
}

export const realFont = (family) => loadFont(realFontBytes(family));

/** A shaper that lists the text of each call. */
export function recordingShaper() {
  const calls: string[] = [];
  const shape = (font, text, options) => {
    calls.push(text.slice(options.start, options.end));
    return shaper.shape(font, text, options);
  };
  return { calls, shape };
}
