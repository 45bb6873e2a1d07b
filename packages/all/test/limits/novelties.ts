// What a long-running process keeps meeting. Each makes a function that is called with ever new numbers.
import { createShaper, loadFont, modules, shape } from "@x/all";
import { layoutText } from "@x/layout";
import { GlyphCache, renderMask } from "@x/render";
import { googleFont, npmFont } from "@x/testing";
import { aatSeeds } from "../../../../tools/fuzz/seeds/aat.ts";

const TEXT = "office ર્કિ";
const gujarati = () => loadFont(googleFont("noto-sans-gujarati"));
const letters = (number, length) =>
  Array.from({ length }, (_, place) => String.fromCharCode(97 + (Math.floor(number / 26 ** place) % 26))).join("");

function options(make) {
  const font = gujarati();
  return (number) => shape(font, "ર્કિ", make(number));
}

export const NOVELTIES = {
  fonts() {
    const files = [googleFont("noto-sans-thai"), ...aatSeeds().map(({ bytes }) => bytes)];
    return (number) => shape(loadFont(new Uint8Array(files[number % files.length])), "abcน้ำ");
  },
  "variation settings and sizes"() {
    const font = loadFont(npmFont("source-code-pro/VF/SourceCodeVF-Upright.ttf"));
    return (number) => shape(font.with({ variations: { wght: 200 + number / 10 }, scale: 1 + number }), TEXT);
  },
  shapers() {
    const font = gujarati();
    return () => createShaper(modules).shape(font, TEXT);
  },
  languages: () => options((number) => ({ language: `${letters(number, 3)}-x-${letters(number, 8).repeat(20)}` })),
  scripts: () => options((number) => ({ script: letters(number, 4) })),
  "feature lists": () => options((number) => ({ features: `${letters(number, 4)},liga[${number}:],`.repeat(8) })),
  "feature objects": () => options((number) => ({ features: { [letters(number, 4)]: number, kern: number } })),
  "pairs of glyphs"() {
    const font = loadFont(googleFont("amiri"));
    const character = (value) => String.fromCharCode(0x21 + (value % 599));
    const pairs = (first) =>
      Array.from({ length: 30 }, (_, at) => character(first + at) + character(((first + at) / 599) | 0));
    return (number) => shape(font, pairs(30 * number).join(""), { script: "Latn" });
  },
  paragraphs() {
    const [shaper, fonts] = [createShaper(modules), [gujarati()]];
    return (number) => layoutText(shaper, fonts, `${letters(number, 4)} ${TEXT}`, { size: 10, width: 20 + number });
  },
  "sizes in a glyph cache"() {
    const [font, cache] = [gujarati(), new GlyphCache(2 ** 19)];
    return (number) => renderMask({ font, glyphs: shape(font, "l"), size: 10 + number / 1000 }, { cache }).width;
  },
  "one long text"() {
    const font = gujarati();
    return (number) => shape(font, "a".repeat(number === 2000 ? 300_000 : 1));
  },
  /** Shows that the measurement sees a small leak. */
  leak() {
    const kept = [];
    return () => kept.push(new Uint8Array(600));
  },
};
