// The ways that real programs call a shaper, other than one font with `reuse`.
import { built, harfbuzzjs, type LineShaper, openOurs, ours, readRun } from "./engines.ts";
import { median, printRow, race, timePasses } from "./measure.ts";
import { countCharacters, type Workload, wordsOf } from "./workloads.ts";

function report(name: string, mine: LineShaper, theirs: LineShaper, lines: string[]): void {
  const { first, second, lead } = race(mine, theirs, lines);
  const scale = 1e6 / countCharacters(lines);
  printRow([name, first * scale, second * scale, `${lead.toFixed(2)}x`], 44);
}

/** Takes a word from each workload in turn, so that no two calls running share a font or a script. */
function inTurn(workloads: Workload[]): void {
  const wordLists = workloads.map(({ lines }) => wordsOf(lines));
  const words = Array.from({ length: 300 }, (_, index) => wordLists.map((list) => list[index % list.length])).flat();
  const rotating = (shapers: LineShaper[]): LineShaper => {
    let turn = 0;
    return (word) => shapers[turn++ % shapers.length](word);
  };
  const theirs = workloads.map((workload) => harfbuzzjs(workload));
  report("Words, every font and script in turn", rotating(workloads.map(ours)), rotating(theirs), words);
}

/** One pass of a newly opened font over lines that never repeat, so that building its tables counts. */
function onNewFont(workload: Workload): void {
  const { lines } = workload;
  const rounds = Array.from({ length: 9 }, () =>
    [ours, harfbuzzjs].map((open) => timePasses(open(workload), lines, 0)),
  );
  const [mine, theirs] = [0, 1].map((engine) => median(rounds.map((round) => round[engine])));
  const scale = 1e6 / countCharacters(lines);
  printRow(
    [`${workload.name}, once, in a new font`, mine * scale, theirs * scale, `${(theirs / mine).toFixed(2)}x`],
    44,
  );
}

export function timeCallingPatterns(workloads: Workload[]): void {
  const [latin] = workloads;
  const font = openOurs(latin);
  const words = wordsOf(latin.lines);
  const run = built.shape(font, "");
  printRow(["ns a character", "x-shaping", "harfbuzzjs", "lead"], 44);
  report("Words, no reuse", (word) => readRun(built.shape(font, word)), harfbuzzjs(latin), words);
  report("Words, no reuse, iterated", (word) => [...built.shape(font, word)].length, harfbuzzjs(latin), words);
  report(
    "Words, language and features on each call",
    (word) => readRun(built.shape(font, word, { language: "en", features: "-liga,tnum" }, run)),
    harfbuzzjs(latin, "en", "-liga,tnum"),
    words,
  );
  report(
    "Words, features as a new object on each call",
    (word) => readRun(built.shape(font, word, { features: { liga: false, tnum: true } }, run)),
    harfbuzzjs(latin, undefined, "-liga,tnum"),
    words,
  );
  report(
    "Prose, font.with() on each call",
    (line) => readRun(built.shape(font.with({ scale: 1200 }), line, undefined, run)),
    harfbuzzjs(latin),
    latin.lines,
  );
  inTurn(workloads);
  for (const workload of workloads.filter(({ name }) => /prose|Naskh|Devanagari/.test(name))) onNewFont(workload);
}
