// Adds a case to test-corpus/, with another engine's answer. test-corpus/README.md has the usage.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { CORPUS_FOLDER, ourAnswer, type Question, readCorpus } from "./cases.ts";
import { REFERENCES } from "./references.ts";

const USAGE =
  "npm run corpus:add -- GROUP FONT TEXT [--options JSON] [--font-options JSON] [--engine harfbuzzjs|hb-shape]";

function keyOf({ font, fontOptions, text, options }: Question): string {
  return JSON.stringify([font, fontOptions, text, options]);
}

function add(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      options: { type: "string" },
      "font-options": { type: "string" },
      engine: { type: "string", default: "harfbuzzjs" },
    },
  });
  const [group, font, text] = positionals;
  if (positionals.length !== 3 || !/^[\w-]+$/.test(group) || !Object.hasOwn(REFERENCES, values.engine))
    throw new Error(`Usage: ${USAGE}`);
  const question: Question = {
    font,
    fontOptions: values["font-options"] && JSON.parse(values["font-options"]),
    text: text.replace(/\\u\{([\da-f]+)\}/gi, (_, digits: string) => String.fromCodePoint(Number.parseInt(digits, 16))),
    options: values.options && JSON.parse(values.options),
  };
  const twin = readCorpus().find(([, known]) => keyOf(known) === keyOf(question));
  if (twin) throw new Error(`The corpus has this case at ${twin[0]}`);

  // Ours goes first, since it refuses bad options that HarfBuzz passes over.
  const ours = ourAnswer(question);
  const answer = REFERENCES[values.engine](question);
  // Invisible characters are escaped, so that a reader of the file sees them.
  const line = JSON.stringify({ ...question, ...answer }).replace(
    /[\p{Default_Ignorable_Code_Point}\u00a0\u2000-\u200a\u202f]/gu,
    escapeUnits,
  );
  appendFileSync(join(CORPUS_FOLDER, `${group}.jsonl`), `${line}\n`);
  console.log(ours === answer.expected ? line : `${line}\nOur answer differs, so the case fails for now: ${ours}`);
}

function escapeUnits(character: string): string {
  return character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

try {
  add();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
