import { LimitError } from "@x/all";
import { featTable, morxTable, noncontextualMorph } from "@x/font-builder";
import { Random } from "@x/testing/random";
import { expect, test } from "vitest";
import { askHbShape } from "./hb-shape.ts";
import { METAMORPHOSIS_CASES } from "./metamorphosis-cases.ts";
import { CHOICE_CASES, POSITIONING_CASES } from "./positioning-cases.ts";
import { FONT_KINDS, randomTrial } from "./random-fonts.ts";
import { A, B, fontWith, shaped } from "./test-font.ts";

const FONTS_OF_EACH_KIND = Number(process.env.AAT_FONTS ?? 60);

test("the recorded values are hb-shape's", () => {
  for (const { name, tables, runs } of [...METAMORPHOSIS_CASES, ...POSITIONING_CASES, ...CHOICE_CASES]) {
    const font = fontWith(tables);
    for (const [text, expected, options] of runs) expect(askHbShape(font, [text], options), name).toEqual([expected]);
  }
});

test.each(FONT_KINDS)("random machines, %s: the same as hb-shape", (kind) => {
  let compared = 0;
  for (let seed = 0; seed < FONTS_OF_EACH_KIND; seed++) {
    const { tables, texts, options } = randomTrial(new Random(`${kind} ${seed}`), kind);
    const font = fontWith(tables);
    const answers = new Map<string, string>();
    for (const text of texts) {
      try {
        answers.set(text, shaped(font, text, options));
      } catch (error) {
        // hb-shape cuts an endless machine short.
        if (!(error instanceof LimitError)) throw error;
      }
    }
    if (answers.size === 0) continue;
    expect([...answers.values()], `seed ${seed}`).toEqual(askHbShape(font, [...answers.keys()], options));
    compared += answers.size;
  }
  expect(compared).toBeGreaterThan(FONTS_OF_EACH_KIND * 10);
});

// The tags of OpenType's registry, less cv03 to cv98.
const FEATURE_TAGS =
  `aalt abvf abvm abvs afrc akhn apkn blwf blwm blws c2pc c2sc calt case ccmp cfar chws cjct clig cpct
  cpsp cswh curs cv01 cv02 cv99 dist dlig dnom dtls expt falt fin2 fin3 fina flac frac fwid half haln halt hist hkna hlig
  hngl hojo hwid init isol ital jalt jp04 jp78 jp83 jp90 kern lfbd liga ljmo lnum locl ltra ltrm mark med2 medi mgrk mkmk
  mset nalt nlck nukt numr onum opbd ordn ornm palt pcap pkna pnum pref pres pstf psts pwid qwid rand rclt rkrf rlig rphf
  rtbd rtla rtlm ruby rvrn salt sinf size smcp smpl ss01 ss02 ss03 ss04 ss05 ss06 ss07 ss08 ss09 ss10 ss11 ss12 ss13 ss14
  ss15 ss16 ss17 ss18 ss19 ss20 ssty stch subs sups swsh titl tjmo tnam tnum trad twid unic valt vapk vatu vchw vert vhal
  vjmo vkna vkrn vpal vrt2 vrtr zero`.split(/\s+/);

test("each OpenType tag, on and off, picks hb-shape's type and selector", () => {
  // Each setting turns on two subtables, which spell its type and its selector with the glyphs of a and b.
  const numbers = Array.from({ length: 44 }, (_, number) => number);
  const chainsFor = (glyph: number, setting: (spelt: number, other: number) => { type: number; selector: number }) =>
    numbers.map((spelt) => ({
      defaultFlags: 0,
      features: numbers.map((other) => ({ ...setting(spelt, other), set: 1 })),
      subtables: [noncontextualMorph({ [glyph]: 100 + spelt })],
    }));
  const font = fontWith({
    morx: morxTable(
      ...chainsFor(A, (type, selector) => ({ type, selector })),
      ...chainsFor(B, (selector, type) => ({ type, selector })),
    ),
    feat: featTable(Object.fromEntries(numbers.map((type) => [type, { selectors: [0] }]))),
  });
  const answers = new Set<string>();
  for (const features of FEATURE_TAGS.flatMap((tag) => [tag, `-${tag}`])) {
    const [expected] = askHbShape(font, ["ab"], { features });
    expect.soft(shaped(font, "ab", { features }), features).toBe(expected);
    answers.add(expected);
  }
  expect(answers.size).toBeGreaterThan(100);
});
