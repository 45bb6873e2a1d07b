import type { Random } from "@x/testing/random";
import { isRealScript } from "@x/testing/real-text";
import { TextSampler } from "@x/testing/sample-text";
import type { Case, Feature } from "./case.ts";
import type { Repertoire } from "./fonts.ts";

/** A font is not meant for a script that it has fewer characters of. */
const FEWEST_CHARACTERS = 8;

function samplersFor({ charactersByScript }: Repertoire, random: Random): TextSampler[] {
  const shared = [...charactersByScript].flatMap(([script, characters]) => (isRealScript(script) ? [] : characters));
  const samplers = [...charactersByScript]
    .filter(([script, characters]) => isRealScript(script) && characters.length >= FEWEST_CHARACTERS)
    .map(([script, characters]) => new TextSampler(random, script, characters, shared));
  // Symbols, emoji and programming ligatures belong to no script.
  const common = new TextSampler(random, "Zyyy", shared.length > 0 ? shared : [" "]);
  return [...samplers, ...samplers, ...samplers, common];
}

function randomFeature(random: Random, tags: readonly string[], length: number): Feature {
  const start = random.below(length);
  const range: Feature["range"] = random.oneIn(4) ? [start, random.between(start + 1, length)] : undefined;
  return { tag: random.pick([...tags, "kern", "liga"]), value: random.pick([0, 1, 1, 2]), range };
}

function addOptions(testCase: Case, random: Random, sampler: TextSampler, repertoire: Repertoire): void {
  const { options, fontOptions, text } = testCase;
  const { features, languages, axes } = repertoire;
  if (random.oneIn(2) && isRealScript(sampler.script)) options.script = sampler.script;
  if (random.oneIn(4)) options.direction = random.pick(["ltr", "rtl", "ltr", "rtl", "ttb", "btt"] as const);
  if (random.oneIn(3) && languages.length > 0) options.language = random.pick(languages);
  if (random.oneIn(2)) options.clusterLevel = random.pick([1, 2, 3] as const);
  if (random.oneIn(5)) options.beginningOfText = true;
  if (random.oneIn(5)) options.defaultIgnorables = random.pick(["remove", "preserve"] as const);
  if (random.oneIn(10)) options.dottedCircle = false;
  if (random.oneIn(2)) testCase.features = random.several(1, 3, () => randomFeature(random, features, text.length));
  if (random.oneIn(6)) testCase.before = sampler.any().slice(-3);
  if (random.oneIn(6)) testCase.after = sampler.any().slice(0, 3);
  if (random.oneIn(6)) fontOptions.scale = random.pick([16, 777, 1000, 4096]);
  if (axes.length === 0) return;
  fontOptions.variations = Object.fromEntries(
    axes.map(([tag, { min, max }]) => [tag, random.between(Math.ceil(min), Math.floor(max))]),
  );
}

/** Half of the cases have no options. */
export function* generateCases(repertoire: Repertoire, random: Random, count: number): Generator<Case> {
  const samplers = samplersFor(repertoire, random);
  for (let made = 0; made < count; made++) {
    const sampler = random.pick(samplers);
    const testCase: Case = { before: [], text: sampler.any(), after: [], features: [], options: {}, fontOptions: {} };
    if (random.oneIn(2)) addOptions(testCase, random, sampler, repertoire);
    yield testCase;
  }
}
