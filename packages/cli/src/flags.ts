import { parseArgs } from "node:util";
import { InputError } from "./errors.ts";

export interface Flag {
  /** What the help calls the flag's value. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  /** Whether every value counts, and not only the last. */
  readonly repeats?: true;
  readonly help: string;
}

/** Flags by their long names. */
export type FlagTable = Readonly<Record<string, Flag>>;

type ValueOf<One extends Flag> = One extends { repeats: true }
  ? string[]
  : One extends { value: string }
    ? string
    : true;

/** What was given for each flag. Of a flag that was given twice, the later value and place count. */
export type FlagValues<Table extends FlagTable> = {
  readonly [Name in keyof Table]?: ValueOf<Table[Name]>;
};

export interface CommandLine<Table extends FlagTable> {
  readonly flags: FlagValues<Table>;
  /** The arguments that are not flags. */
  readonly operands: readonly string[];
}

/** `refused` has the flags of HarfBuzz's command that ours lacks. */
export function parseCommandLine<Table extends FlagTable>(
  args: readonly string[],
  table: Table,
  refused: readonly string[],
): CommandLine<Table> {
  const options = Object.fromEntries(
    Object.entries(table).map(([name, { value, short, repeats }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), multiple: repeats ?? false, ...(short && { short }) },
    ]),
  );
  // Strict parsing would refuse a value that starts with a dash, as in `--features -liga`.
  const { values, positionals, tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (refused.includes(name)) throw new InputError(`${rawName} is a flag of HarfBuzz's that this command lacks`);
    if (!Object.hasOwn(table, name)) throw new InputError(`unknown flag ${rawName}; --help lists the flags`);
    if (table[name].value && value === undefined) throw new InputError(`${rawName} needs a value`);
    if (!table[name].value && value !== undefined) throw new InputError(`${rawName} takes no value`);
    // Moves the flag to the end, for those of which the later overrules the other.
    const given = values[name];
    delete values[name];
    values[name] = given;
  }
  return { flags: values as FlagValues<Table>, operands: positionals };
}

/** The help's lines for flags, in two columns. */
export function describeFlags(table: FlagTable): string {
  const rows = Object.entries(table).map(([name, { value, short, help }]) => [
    `${short ? `-${short},` : "   "} --${name}${value ? `=${value}` : ""}`,
    help,
  ]);
  const width = Math.max(...rows.map(([form]) => form.length));
  return rows.map(([form, help]) => `  ${form.padEnd(width)}  ${help}\n`).join("");
}

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text) && Number.isFinite(Number(text));
}

/** From 1 to `most` numbers, between spaces or commas. */
export function parseNumbers(flag: string, text: string, most: number): number[] {
  const words = text.trim().split(/[\s,]+/);
  if (words.length <= most && words.every(isDecimal)) return words.map(Number);
  throw new InputError(`${flag} takes ${most === 1 ? "a number" : `up to ${most} numbers`}, not "${text}"`);
}

/** One of `choices`, in any letter case. */
export function parseChoice<Choice extends string>(flag: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === text.toLowerCase());
  if (choice !== undefined) return choice;
  throw new InputError(`${flag} must be ${choices.length > 1 ? "one of " : ""}${choices.join(", ")}, not "${text}"`);
}

/** A list without the quotes that Windows's shell leaves around it. Quotes around one tag of it stay. */
export function unquoteList(text: string): string {
  return text.trim().replace(/^(["'])([^"']*)\1$/, "$2");
}
