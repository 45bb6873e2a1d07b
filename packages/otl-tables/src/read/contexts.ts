import { byCoverage, type ClassDefinition, type Coverage, classesAt, coverageAt, coveragesAt } from "./glyph-sets.ts";
import { Cost, present, type TableReader } from "./table-reader.ts";

export interface SequenceLookup {
  readonly sequenceIndex: number;
  readonly lookupIndex: number;
}

/** All three sequences are whole, and in the order of the text. A rule that is not chained has only `input`. */
export interface ContextRule<Item> {
  readonly backtrack: readonly Item[];
  readonly input: readonly Item[];
  readonly lookahead: readonly Item[];
  readonly lookups: readonly SequenceLookup[];
}

/** GSUB types 5 and 6, and GPOS types 7 and 8. Rules are on glyphs, on classes or on sets of glyphs. */
export type ContextSubtable =
  | { readonly kind: "glyphContext"; readonly rules: readonly ContextRule<number>[] }
  | {
      readonly kind: "classContext";
      readonly coverage: Coverage;
      readonly backtrackClasses: ClassDefinition;
      readonly inputClasses: ClassDefinition;
      readonly lookaheadClasses: ClassDefinition;
      readonly rules: readonly ContextRule<number>[];
    }
  | { readonly kind: "coverageContext"; readonly rule: ContextRule<Coverage> };

/** Reads `count` 16-bit fields. */
type Sequence<Item> = (first: number, count: number) => Item[];

/** `omitted` is 1 where the rule does not state the first item of its input. */
function ruleAt<Item>(
  reader: TableReader,
  start: number,
  isChained: boolean,
  omitted: number,
  sequence: Sequence<Item>,
): ContextRule<Item> | undefined {
  let address = start;
  const take = (count: number): number => {
    address += 2 * count;
    return address - 2 * count;
  };
  const nextCount = (): number => reader.uint16(take(1));
  const nextItems = (count: number): Item[] => sequence(take(count), count);

  const backtrack = isChained ? nextItems(nextCount()).reverse() : [];
  const inputCount = nextCount();
  const earlyLookupCount = isChained ? 0 : nextCount();
  const input = nextItems(Math.max(0, inputCount - omitted));
  const lookahead = isChained ? nextItems(nextCount()) : [];
  const lookupCount = isChained ? nextCount() : earlyLookupCount;
  const lookups = reader.array(address, lookupCount, 4, (record) => ({
    sequenceIndex: reader.uint16(record),
    lookupIndex: reader.uint16(record + 2),
  }));
  return input.length + omitted > 0 ? { backtrack, input, lookahead, lookups } : undefined;
}

const plainRule = (reader: TableReader, rule: number): ContextRule<number> | undefined =>
  ruleAt(reader, rule, false, 1, reader.numbers.bind(reader));
const chainedRule = (reader: TableReader, rule: number): ContextRule<number> | undefined =>
  ruleAt(reader, rule, true, 1, reader.numbers.bind(reader));
const plainRuleSet = (reader: TableReader, set: number): ContextRule<number>[] =>
  present(reader.children(set, set, plainRule));
const chainedRuleSet = (reader: TableReader, set: number): ContextRule<number>[] =>
  present(reader.children(set, set, chainedRule));

/** Gives each rule the first glyph or class that its set is filed under. */
function wholeRules(
  reader: TableReader,
  sets: Iterable<[first: number, rules: ContextRule<number>[] | undefined]>,
): ContextRule<number>[] {
  return [...sets].flatMap(([first, rules = []]) =>
    rules.map((rule) => {
      reader.spend(2 * Cost.Record + rule.input.length);
      return { ...rule, input: [first, ...rule.input] };
    }),
  );
}

function classContext(reader: TableReader, subtable: number, isChained: boolean): ContextSubtable {
  const classes = (field: number): ClassDefinition => classesAt(reader, subtable, subtable + field);
  const sets = reader.children(subtable, subtable + (isChained ? 10 : 6), isChained ? chainedRuleSet : plainRuleSet);
  return {
    kind: "classContext",
    coverage: coverageAt(reader, subtable, subtable + 2),
    backtrackClasses: isChained ? classes(4) : new Map(),
    inputClasses: classes(isChained ? 6 : 4),
    lookaheadClasses: isChained ? classes(8) : new Map(),
    rules: wholeRules(reader, sets.entries()),
  };
}

function contextAt(reader: TableReader, subtable: number, isChained: boolean): ContextSubtable | undefined {
  switch (reader.uint16(subtable)) {
    case 1: {
      const sets = reader.children(subtable, subtable + 4, isChained ? chainedRuleSet : plainRuleSet);
      return { kind: "glyphContext", rules: wholeRules(reader, byCoverage(reader, subtable, sets)) };
    }
    case 2:
      return classContext(reader, subtable, isChained);
    case 3: {
      const coverages: Sequence<Coverage> = (first, count) => coveragesAt(reader, subtable, first, count);
      const rule = ruleAt(reader, subtable + 2, isChained, 0, coverages);
      return rule && { kind: "coverageContext", rule };
    }
    default:
      return undefined;
  }
}

export const decodeContext = (reader: TableReader, subtable: number): ContextSubtable | undefined =>
  contextAt(reader, subtable, false);
export const decodeChainedContext = (reader: TableReader, subtable: number): ContextSubtable | undefined =>
  contextAt(reader, subtable, true);
