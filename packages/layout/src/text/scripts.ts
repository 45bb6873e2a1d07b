// Script runs, after UAX #24: spaces, digits and punctuation take the script of the text around them.
import { FIRST_REAL_SCRIPT, runTable, scriptCode, scriptNumber } from "@x/unicode/internal";
import { bracketOf } from "./bidi/properties.ts";
import { codePointAt, unitCount } from "./characters.ts";
import type { Graphemes } from "./graphemes.ts";
import { SCRIPT_EXTENSION_LISTS, SCRIPT_EXTENSION_RUNS } from "./properties.generated.ts";

export const NO_SCRIPT = "Zyyy";
const DEEPEST_BRACKETS = 32;

const extensionLists = /* @__PURE__ */ runTable(SCRIPT_EXTENSION_RUNS);

export interface ScriptRun {
  readonly start: number;
  end: number;
  script: string;
}

/** The script of the first character that has one, so that a mark on a dotted circle or a space decides. */
function ownScript(text: string, start: number, end: number): string {
  for (let index = start; index < end; ) {
    const codePoint = codePointAt(text, index);
    const script = scriptNumber(codePoint);
    if (script >= FIRST_REAL_SCRIPT) return scriptCode(script);
    index += unitCount(codePoint);
  }
  return NO_SCRIPT;
}

/** The scripts that share a character such as the danda or the tatweel; empty if it serves them all. */
function sharingScripts(codePoint: number): string {
  return SCRIPT_EXTENSION_LISTS[extensionLists.get(codePoint)];
}

interface OpenBracket {
  readonly pair: number;
  readonly index: number;
  /** How many runs there were when it was read. */
  readonly runCount: number;
}

/**
 * A closing bracket takes the script of its opening one, so that the two look alike. As in Chromium, a quotation mark
 * does not: in `ம “a.”` it would lose its kerning with the full stop.
 */
function pairBracket(open: OpenBracket[], runs: readonly ScriptRun[], pair: number, index: number): string {
  if (pair > 0 && open.push({ pair, index, runCount: runs.length }) > DEEPEST_BRACKETS) open.shift();
  const depth = pair < 0 ? open.findLastIndex((bracket) => bracket.pair === -pair) : -1;
  if (depth < 0) return NO_SCRIPT;
  const [opening] = open.splice(depth);
  // The run that was open then may since have left the bracket to the next.
  const run = runs[opening.runCount - 1];
  return opening.index < run.end ? run.script : runs[opening.runCount].script;
}

/** The script runs of a stretch of one direction. If it has no script of its own, that is one run of `NO_SCRIPT`. */
export function scriptRuns(text: string, graphemes: Graphemes, start: number, end: number): ScriptRun[] {
  let run: ScriptRun = { start, end, script: NO_SCRIPT };
  const runs = [run];
  const brackets: OpenBracket[] = [];
  /** The first character since the run's last letter that is not used with the run's script. */
  let stranger = -1;
  for (let index = start, next = start; index < end; index = next) {
    next = graphemes.next(index);
    const codePoint = codePointAt(text, index);
    let script = ownScript(text, index, next);
    if (script === NO_SCRIPT) script = pairBracket(brackets, runs, bracketOf(codePoint), index);
    if (script === NO_SCRIPT) {
      const sharing = sharingScripts(codePoint);
      if (stranger < 0 && sharing !== "" && !sharing.includes(run.script)) stranger = index;
      continue;
    }
    if (run.script === NO_SCRIPT) run.script = script;
    if (run.script !== script) {
      run.end = stranger >= 0 && sharingScripts(codePointAt(text, stranger)).includes(script) ? stranger : index;
      run = { start: run.end, end, script };
      runs.push(run);
    }
    stranger = -1;
  }
  return runs;
}
