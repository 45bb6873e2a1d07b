// What is asked of a changed font: texts, shaping options and font settings, all of them valid.
import type { ShapeOptions } from "@x/all";
import type { FontSettings } from "@x/font";
import type { Random } from "@x/testing/random";

export const SPECIAL_CHARACTERS = [
  ..."\u200d\u200d\u200c\u034f\ufe0f\u00ad\u25cc \u2009\u2044(1\u0301",
  "\ud800",
  "\u{1f469}",
];
const SCRIPTS = ["Latn", "Arab", "Deva", "Mymr", "Qaag", "Khmr", "Java", "Hang", "Thai", "Hebr", "Mong", "Zzzz"];
const FEATURES = [
  "-liga",
  "-kern,smcp",
  "ss01,cv01=3,size,vert",
  "rand=2,aalt=3",
  "liga[1:3]=0,kern[2:]=0,calt[0:2]=7",
  "init,fina,half,rphf,stch,frac",
  "1:2[1:3],-39:1,-1:4",
  "-ccmp,-mark,-curs,vkrn",
];

export function randomText(pieces: readonly string[], random: Random): string {
  const piece = (): string => random.pick(random.oneIn(10) ? SPECIAL_CHARACTERS : pieces);
  // Some rules need more than 32 marks or 64 glyphs before they give way.
  if (random.oneIn(100)) return piece() + (piece() + (random.oneIn(2) ? piece() : "")).repeat(random.between(30, 70));
  return random.several(1, pieces[0].length > 2 ? 4 : 12, piece).join("");
}

export function randomOptions(text: string, random: Random): ShapeOptions {
  const sometimes = <Value>(count: number, ...values: Value[]): Value | undefined =>
    random.oneIn(count) ? random.pick(values) : undefined;
  const start = sometimes(12, random.below(text.length));
  return {
    direction: sometimes(4, "ltr", "rtl", "rtl", "ttb", "btt"),
    script: sometimes(16, ...SCRIPTS),
    language: sometimes(8, "tr", "zh-Hant", "ur"),
    features: sometimes(4, ...FEATURES),
    clusterLevel: sometimes(2, 1, 2, 3),
    start,
    end: sometimes(12, random.between(start ?? 0, text.length)),
    beginningOfText: sometimes(4, true),
    endOfText: sometimes(4, true),
    defaultIgnorables: sometimes(4, "remove", "preserve"),
    dottedCircle: sometimes(8, false),
    concatFlags: sometimes(4, true),
    tatweelFlags: sometimes(8, true),
    invisibleGlyph: sometimes(16, 1, 0xffff),
    notFoundGlyph: sometimes(16, 1, 0xffff),
    notFoundSelectorGlyph: sometimes(16, 0, 0xffff),
    onStep: sometimes(200, () => {}),
  };
}

export function randomSettings(random: Random): FontSettings {
  return {
    variations: random.oneIn(4) ? undefined : { wght: random.between(0, 1000), wdth: random.pick([50, 75, 100, 200]) },
    scale: random.oneIn(4) ? random.pick([1, 64, 1000.5, 2048, 2 ** 28]) : undefined,
    ppem: random.oneIn(3) ? random.between(10, 14) : undefined,
    pointSize: random.oneIn(4) ? random.between(1, 40) : undefined,
    embolden: random.oneIn(6) ? random.pick<number | [number, number]>([0.03, -0.02, 1, [0.1, -1]]) : undefined,
    slant: random.oneIn(8) ? random.pick([0.2, -10]) : undefined,
  };
}
