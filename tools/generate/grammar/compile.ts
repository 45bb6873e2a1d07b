// Compiles a syllable grammar to the table that `SyllableScanner` of @x/script-kit reads.
import { packIntegers } from "../pack.ts";
import { determinize, minimize, type State } from "./automaton.ts";
import { type Expression, parseExpression } from "./expression.ts";

export interface Grammar {
  /** The names of the values of `buffer.category`, from 0 to 127. A numeric enum will do. */
  categories: Readonly<Record<string, number | string>>;
  /** Categories that the rules do not see. Such a character belongs to the syllable before it. */
  ignored?: readonly number[];
  /** Named expressions. Each may use the categories, `any`, and the rules above it. */
  rules?: Readonly<Record<string, string>>;
  /** Each kind, from 0 to 15, with its expression. The longest match wins, and of equally long ones the first. */
  syllables: readonly (readonly [kind: number, expression: string])[];
}

function checkRange(what: string, value: number, most: number): void {
  if (!(value >= 0 && value <= most)) throw new RangeError(`${what} is ${value}, and must be from 0 to ${most}`);
}

export function buildStates({ categories, ignored = [], rules = {}, syllables }: Grammar): State[] {
  const names = new Map<string, Expression>();
  const all: number[] = [];
  for (const [name, category] of Object.entries(categories)) {
    if (typeof category !== "number") continue;
    checkRange(`The category ${name}`, category, 127);
    names.set(name, { type: "categories", categories: [category] });
    all.push(category);
  }
  names.set("any", { type: "categories", categories: all });
  for (const [name, source] of Object.entries(rules)) {
    if (names.has(name)) throw new SyntaxError(`The name "${name}" is taken`);
    names.set(name, parseExpression(source, names));
  }
  for (const [kind] of syllables) checkRange("A kind", kind, 15);
  const alternatives = syllables.map(([kind, source]) => [kind, parseExpression(source, names)] as const);
  const states = determinize(alternatives, Math.max(...all) + 1);
  // No syllable is empty, and none starts with an ignored character.
  states[1].kind = undefined;
  for (const [number, { next }] of states.entries()) {
    for (const category of ignored) next[category] = number === 1 ? 0 : number;
  }
  return minimize(states);
}

/** For each category in which a state differs from `model`: the step from the last such category, and the target. */
function differences({ next }: State, model: State): number[] {
  const categories = [...next.keys()].filter((category) => next[category] !== model.next[category]);
  return categories.flatMap((category, index) => [category - (categories[index - 1] ?? -1), next[category]]);
}

/** The count of states, then for each: the earlier state most like it, its kind plus one, its differences, and 0. */
export function compileGrammar(grammar: Grammar): string {
  const states = buildStates(grammar);
  const packed = states.slice(1).flatMap((state, last) => {
    const candidates = states.slice(0, last + 1).map((model) => differences(state, model));
    const fewest = candidates.reduce((best, candidate) => (candidate.length < best.length ? candidate : best));
    return [candidates.indexOf(fewest), (state.kind ?? -1) + 1, ...fewest, 0];
  });
  return packIntegers([states.length - 1, ...packed]);
}
