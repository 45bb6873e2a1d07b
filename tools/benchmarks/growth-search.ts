// Looks for repetitive text whose shaping takes more than linear time: growth-search SEED COUNT
import { type Font, loadFont, type ShapeOptions, shape } from "@x/all";
import { buildFont } from "@x/font-builder";
import { googleFont } from "@x/testing";
import { processorTime } from "@x/testing/processor-time";
import { Random } from "@x/testing/random";
import { randomOptions, SPECIAL_CHARACTERS } from "../fuzz/requests.ts";
import { MODELS } from "../fuzz/seeds/layout.ts";
import { outlineTables } from "../fuzz/seeds/outlines.ts";

/** For the fuzzer's alphabets, by script tag. */
const FAMILIES: Record<string, string[]> = {
  latn: ["amiri"],
  arab: ["amiri", "noto-nastaliq-urdu"],
  syrc: ["noto-sans-syriac"],
  mong: ["noto-sans-mongolian"],
  "nko ": ["noto-sans-nko"],
  hebr: ["noto-sans-hebrew"],
  dev2: ["noto-sans-devanagari"],
  beng: ["noto-sans-bengali"],
  mlm2: ["noto-sans-malayalam"],
  knda: ["noto-sans-kannada"],
  khmr: ["noto-sans-khmer"],
  mym2: ["noto-sans-myanmar"],
  java: ["noto-sans-javanese"],
  thai: ["noto-sans-thai"],
  hang: ["jua"],
  DFLT: ["noto-emoji"],
};
const SHORT_LENGTH = 3000;
/** At the short length, a quadratic pass takes longer than this, in milliseconds. */
const SUSPECT_TIME = 12;
const LONG_FACTOR = 8;
/** Quadratic time would raise the time for each character `LONG_FACTOR` times. */
const TOLERATED_RISE = 3;

const subjects = Object.entries(MODELS).flatMap(([script, [characters]]) => {
  const plain = buildFont({ characters: `${characters}\u25cc `, tables: outlineTables() });
  const files = [
    ...FAMILIES[script].map((family) => ({ family, file: googleFont(family) })),
    { family: "no lookups", file: plain },
  ];
  return files.map(({ family, file }) => ({ family, font: loadFont(file), characters: [...characters] }));
});

function timeOf(font: Font, text: string, options: ShapeOptions): number {
  const start = processorTime();
  shape(font, text, options);
  return processorTime() - start;
}

/** The text is a start, one or two units that are each repeated, and an end. */
function tryText(name: string): string | undefined {
  const random = new Random(name);
  const { family, font, characters } = random.pick(subjects);
  const piece = (least: number, most: number): string =>
    random.several(least, most, () => random.pick(random.oneIn(4) ? SPECIAL_CHARACTERS : characters)).join("");
  const [start, units, end] = [piece(0, 3), random.several(1, 2, () => piece(1, random.between(1, 4))), piece(0, 2)];
  const options = { ...randomOptions(" ", random), start: undefined, end: undefined, onStep: undefined };
  const time = (length: number): number =>
    timeOf(font, start + units.map((unit) => unit.repeat(length / units.length / unit.length)).join("") + end, options);
  const description = `${name}: ${family} ${escape([start, ...units, end].join("/"))} ${JSON.stringify(options)}`;
  try {
    const first = time(SHORT_LENGTH);
    const short = first < SUSPECT_TIME ? first : Math.min(first, time(SHORT_LENGTH));
    if (short < SUSPECT_TIME) return undefined;
    const isTooSlow = (): boolean => time(SHORT_LENGTH * LONG_FACTOR) > short * LONG_FACTOR * TOLERATED_RISE;
    return isTooSlow() && isTooSlow() ? `${description} is not linear` : undefined;
  } catch (error) {
    return `${description} throws ${error}`;
  }
}

const [seed, count] = process.argv.slice(2);
let findings = 0;
for (let number = 0; number < Number(count); number++) {
  const finding = tryText(`${seed}/${number}`);
  if (finding) console.log(finding);
  if (finding) findings++;
}
console.log(`${count} texts, ${findings} findings`);
process.exitCode = findings > 0 ? 1 : 0;
