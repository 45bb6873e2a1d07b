import type { GeneratedFiles } from "../../../tools/generate/main.ts";
import { constant } from "../../../tools/generate/pack.ts";
import { hex, type Row, readUcd } from "../../../tools/generate/ucd.ts";

/** Hebrew's presentation forms that have a canonical decomposition: for each, its two parts and then itself. */
export function generate(): GeneratedFiles {
  const triples = readUcd<Row[]>("UnicodeData")
    .filter((row) => row.name.startsWith("HEBREW") && /^[0-9A-F]/.test(row.characterDecompositionMapping ?? ""))
    .flatMap((row) => [...row.characterDecompositionMapping.split(" "), row.codepoint].map(hex));
  return { "src/presentation-forms.generated.ts": constant("PRESENTATION_FORMS", triples) };
}
