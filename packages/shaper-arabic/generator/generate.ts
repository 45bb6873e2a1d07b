import { readFileSync } from "node:fs";
import type { GeneratedFiles } from "../../../tools/generate/main.ts";
import { constant, packDeltas, packRuns } from "../../../tools/generate/pack.ts";
import { hex, type Row, readProperty, readSet, readUcd } from "../../../tools/generate/ucd.ts";

/** A presentation form, with its compatibility decomposition. */
interface Presentation {
  code: number;
  form: string;
  parts: number[];
}

const SPACE = 0x20;

/** Entries of the form `KEY` or `KEY=VALUE,VALUE`. */
function readEntries(name: string): [key: string, values?: string[]][] {
  const text = readFileSync(new URL(`${name}.txt`, import.meta.url), "utf8").replace(/^#.*/gm, "");
  const entries = text.trim().split(/\s+/);
  return entries.map((entry) => [entry.split("=")[0], entry.split("=")[1]?.split(",")]);
}

/** Packs rows of equal length for `unpackRows`. */
function packRows(rows: number[][]): string {
  return rows[0].map((_, column) => packDeltas(rows.map((row) => row[column]))).join(" ");
}

function presentation(code: string, [form, ...parts]: string[]): Presentation {
  return { code: hex(code), form: form.slice(1, -1), parts: parts.map(hex) };
}

function presentationForms(): Presentation[] {
  return readUcd<Row[]>("UnicodeData")
    .filter((row) => /^<(isolated|final|initial|medial)>/.test(row.characterDecompositionMapping ?? ""))
    .map((row) => presentation(row.codepoint, row.characterDecompositionMapping.split(" ")));
}

/** The form that a ligature's component has before it ligates. */
function componentForm({ form, parts }: Presentation, index: number): string {
  const joinsPrevious = index > 0 || form === "final" || form === "medial";
  const joinsNext = index < parts.length - 1 || form === "initial" || form === "medial";
  if (joinsPrevious) return joinsNext ? "medial" : "final";
  return "initial";
}

/** For each lookup, in the order that they run, rows of the characters to replace and then their replacement. */
function fallbackLookups(): number[][][] {
  const all = presentationForms();
  const lettersIn = (form: string): number[][] =>
    all.filter((row) => row.form === form && row.parts.length === 1).map(({ code, parts }) => [parts[0], code]);
  const ligatures = readEntries("fallback-ligatures").flatMap(([code, decomposition]) =>
    decomposition ? presentation(code, decomposition) : all.filter((row) => row.code === hex(code)),
  );
  const components = (ligature: Presentation): number[] =>
    ligature.parts.map((letter, index) => {
      const code = new Map(lettersIn(componentForm(ligature, index)) as [number, number][]).get(letter);
      if (!code) throw new Error(`U+${letter.toString(16)} lacks a form that a ligature needs`);
      return code;
    });
  const letterLigatures = (count: number): number[][] =>
    ligatures
      .filter(({ parts }) => parts[0] !== SPACE && parts.length === count)
      .map((ligature) => [...components(ligature), ligature.code]);
  // Unicode shows these on a space, and in canonical order. Shaping has put the shadda first.
  const markLigatures = ligatures
    .filter(({ parts }) => parts[0] === SPACE)
    .map(({ code, parts }) => [parts[2], parts[1], code]);
  const forms = ["initial", "medial", "final", "isolated"].map(lettersIn);
  return [...forms, letterLigatures(3), letterLigatures(2), markLigatures];
}

/** Rows of a character and its code, for the encoding whose codes start with `page`. */
function legacyEncoding(page: string): number[][] {
  return readEntries("legacy-encodings")
    .filter(([code]) => code.startsWith(page))
    .flatMap(([code, characters = []]) => characters.map((character) => [hex(character), hex(code)]));
}

function packSorted(rows: number[][]): string {
  return packRows(rows.toSorted((first, second) => first[0] - second[0]));
}

/** Among letters, punctuation and symbols: the cased letters, punctuation, separators and controls. */
function wordEnders(): string[] {
  const categories = readProperty("extracted/DerivedGeneralCategory", "category");
  return packRuns((codePoint) => {
    const category = categories.get(codePoint) ?? "Cn";
    return /M.|Nd|C[fnos]/.test(category) ? undefined : Number(/L[ltu]|[PZ].|Cc/.test(category));
  });
}

export function generate(): GeneratedFiles {
  const modifierMarks = [...readSet("PropList", "Modifier_Combining_Mark")];
  return {
    "src/tables.generated.ts": [
      constant("MODIFIER_COMBINING_MARKS", modifierMarks),
      constant("WORD_ENDER_RUNS", wordEnders()),
      constant("FALLBACK_LOOKUPS", fallbackLookups().map(packSorted)),
      constant("SIMPLIFIED_ENCODING", packSorted(legacyEncoding("F1"))),
      constant("TRADITIONAL_ENCODING", packSorted(legacyEncoding("F2"))),
    ].join(""),
  };
}
