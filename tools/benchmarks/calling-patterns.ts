// The ways that real programs call a shaper, other than one font with `reuse`.
import { built, harfbuzzjs, type LineShaper, openOurs, ours } from "./engines.ts";
import { printRow } from "./measure.ts";
import { formatLead, race } from "./race.ts";
import { readRun, repeating, type Workload } from "./tasks.ts";
import { countCharacters, wordsOf } from "./workloads.ts";

async function report(name: string, mine: LineShaper, theirs: LineShaper, lines: string[]): Promise<void> {
  const [first, second] = await race([repeating(mine, lines), repeating(theirs, lines)]);
  const scale = 1e6 / countCharacters(lines);
  printRow([name, first.time * scale, second.time * scale, formatLead(second.lead)], 44);
}

/** Takes a word from each workload in turn, so that no two calls running share a font or a script. */
async function inTurn(workloads: Workload[]): Promise<void> {
  const wordLists = workloads.map(({ lines }) => wordsOf(lines));
  const words = Array.from({ length: 300 }, (_, index) => wordLists.map((list) => list[index % list.length])).flat();
  const rotating = (shapers: LineShaper[]): LineShaper => {
    let turn = 0;
    return (word) => shapers[turn++ % shapers.length](word);
  };
  const theirs = workloads.map((workload) => harfbuzzjs(workload));
  await report("Words, every font and script in turn", rotating(workloads.map(ours)), rotating(theirs), words);
}

export async function timeCallingPatterns(workloads: Workload[]): Promise<void> {
  const [latin] = workloads;
  const font = openOurs(latin);
  const words = wordsOf(latin.lines);
  const run = built.shape(font, "");
  printRow(["ns a character", "x-shaping", "harfbuzzjs", "lead"], 44);
  await report("Words, no reuse", (word) => readRun(built.shape(font, word)), harfbuzzjs(latin), words);
  await report("Words, no reuse, iterated", (word) => [...built.shape(font, word)].length, harfbuzzjs(latin), words);
  await report(
    "Words, language and features on each call",
    (word) => readRun(built.shape(font, word, { language: "en", features: "-liga,tnum" }, run)),
    harfbuzzjs(latin, "en", "-liga,tnum"),
    words,
  );
  await report(
    "Words, features as a new object on each call",
    (word) => readRun(built.shape(font, word, { features: { liga: false, tnum: true } }, run)),
    harfbuzzjs(latin, undefined, "-liga,tnum"),
    words,
  );
  await report(
    "Prose, font.with() on each call",
    (line) => readRun(built.shape(font.with({ scale: 1200 }), line, undefined, run)),
    harfbuzzjs(latin),
    latin.lines,
  );
  await inTurn(workloads);
}
