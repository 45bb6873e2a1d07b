import { createShaper, loadFont } from "@x/core";
import { indic } from "@x/shaper-indic";
import { npmFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { expect } from "vitest";

export const shaper = createShaper([indic], { onMissingModule() {} });

/** For each script, the start of its block and its old and current tags. */
export const SCRIPTS = {
  Deva: [0x900, "deva", "dev2"],
  Beng: [0x980, "beng", "bng2"],
  Guru: [0xa00, "guru", "gur2"],
  Gujr: [0xa80, "gujr", "gjr2"],
  Orya: [0xb00, "orya", "ory2"],
  Taml: [0xb80, "taml", "tml2"],
  Telu: [0xc00, "telu", "tel2"],
  Knda: [0xc80, "knda", "knd2"],
  Mlym: [0xd00, "mlym", "mlm2"],
};

/** The blocks are laid out alike, so one list of offsets names the same letters in each. */
const OFFSETS = { Ka: 0x15, Ta: 0x24, Ya: 0x2f, Ra: 0x30, La: 0x32, LetterIi: 0x08, H: 0x4d, Anusvara: 0x02 };
const MATRA_OFFSETS = { Aa: 0x3e, I: 0x3f, Ii: 0x40, U: 0x41, E: 0x47 };
const COMMON = { ZWJ: "\u200d", ZWNJ: "\u200c", Circle: "◌", Space: " ", NBSP: "\u00a0", Vedic: "\u1cda" };

export function alphabetOf(script, extra = {}) {
  const letters = Object.entries({ ...OFFSETS, ...MATRA_OFFSETS }).map(([name, offset]) => [
    name,
    String.fromCodePoint(SCRIPTS[script][0] + offset),
  ]);
  return { ...Object.fromEntries(letters), ...COMMON, Nukta: "\u093c", ...extra };
}

/** Gives a function that shapes with the font, and checks glyphs, clusters and positions against harfbuzzjs. */
export function checkedShaper(bytes) {
  const font = loadFont(bytes);
  const reference = openReferenceFont(bytes);
  return (text, options = {}) => {
    const run = [...shaper.shape(font, text, options)];
    expect(serialize(run), escape(text)).toBe(serialize(referenceShape(reference, text, options)));
    return run;
  };
}

export function notoSans(name) {
  return npmFont(`@expo-google-fonts/noto-sans-${name.toLowerCase()}/400Regular/NotoSans${name}_400Regular.ttf`);
}
