// Makes and runs one input. Its name, such as "7/1234", decides all of it.
import { type Font, loadFont, shape } from "@x/all";
import { googleFont, serialize } from "@x/testing";
import { processorTime } from "@x/testing/processor-time";
import { Random } from "@x/testing/random";
import { mutate } from "./mutate.ts";
import { isRefusal } from "./outcomes.ts";
import { PROBES, type Subject } from "./probes.ts";
import type { Control, Tally } from "./protocol.ts";
import { randomSettings, randomText } from "./requests.ts";
import { allSeeds } from "./seeds/index.ts";

/** One input in this many gets every probe. */
const THOROUGH = 200;

export class InputRunner {
  private readonly seeds = allSeeds().flatMap((seed) => new Array<typeof seed>(seed.weight).fill(seed));
  private readonly controls: (Control & { font: Font })[];

  constructor(controls: readonly Control[]) {
    this.controls = controls.map((control) => ({ ...control, font: loadFont(googleFont(control.family)) }));
  }

  make(name: string): { random: Random; bytes: Uint8Array; tags: string; text: string; origin: string } {
    const random = new Random(name);
    const seed = random.pick(this.seeds);
    const { bytes, tags } = mutate(seed, random);
    return { random, bytes, tags: tags.join(), text: randomText(seed.pieces, random), origin: seed.name };
  }

  run(name: string, tally: Tally): void {
    const { random, bytes, tags, text, origin } = this.make(name);
    const report = (problem: string): void => {
      tally.findings.push({ input: name, problem: `${tags} of "${origin}": ${problem}` });
    };
    const attempt = <Result>(call: string, action: () => Result): Result | undefined => {
      tally.calls[call] ??= { result: 0, FontError: 0, LimitError: 0 };
      try {
        const result = action();
        tally.calls[call].result++;
        return result;
      } catch (error) {
        if (isRefusal(error)) tally.calls[call][error.name]++;
        else report(`${call} threw ${error instanceof Error ? error.stack : error}`);
      }
    };

    const start = processorTime();
    const font = attempt("loadFont", () =>
      random.oneIn(2) ? loadFont(bytes) : loadFont(bytes).with(randomSettings(random)),
    );
    const isThorough = random.oneIn(THOROUGH);
    const subject: Subject | undefined = font && { font, text, random };
    for (const { name: call, tables, rarity, call: probe } of PROBES) {
      if (subject && (isThorough || (tables.test(tags) && random.oneIn(rarity)))) attempt(call, () => probe(subject));
    }
    const time = processorTime() - start;
    if (time > tally.slowest.time) tally.slowest = { input: name, time };
    if (time > tally.allowedTime) report(`took ${Math.round(time)} ms`);

    const control = random.pick(this.controls);
    const answer = attempt("a good font afterwards", () => serialize(shape(control.font, control.text)));
    if (answer !== control.expected) report(`afterwards, ${control.family} gave ${answer} for ${control.expected}`);
    tally.inputs++;
  }
}
