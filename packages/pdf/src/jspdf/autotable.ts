// jspdf-autotable shortens a cell's text by code units, and so can leave half of a syllable or of an emoji.
// Hooks among the document's defaults for tables take the rest of that grapheme away too.
import { splitGraphemes } from "../text/breaks.ts";
import { isShaped } from "./font-files.ts";
import type { Internals } from "./internals.ts";

interface Cell {
  text: string[];
  readonly styles: { readonly overflow: unknown };
}

type Hook = (data: { cell: Cell }) => unknown;

interface Defaults {
  didParseCell?: Hook;
  willDrawCell?: Hook;
}

const DEFAULTS = "__autoTableDocumentDefaults";
const ENDINGS: Record<string, string | undefined> = { ellipsize: "...", hidden: "" };

function inWholeGraphemes(shortened: string, whole: string, ending: string): string {
  const [kept, start] = [shortened.slice(0, shortened.length - ending.length), whole.trimStart()];
  if (shortened === whole || !shortened.endsWith(ending) || !start.startsWith(kept)) return shortened;
  let end = 0;
  for (const { length } of splitGraphemes(start)) {
    if (end + length > kept.length) break;
    end += length;
  }
  return kept.slice(0, end).trimEnd() + ending;
}

export function keepGraphemesInTables(doc: Internals & { [DEFAULTS]?: Defaults }): void {
  const wholeTexts = new WeakMap<Cell, string[]>();
  let defaults = doc[DEFAULTS];
  const didParseCell: Hook = (data) => {
    const result = defaults?.didParseCell?.(data);
    wholeTexts.set(data.cell, [data.cell.text].flat());
    return result;
  };
  const willDrawCell: Hook = (data) => {
    const { cell } = data;
    const [ending, whole] = [ENDINGS[`${cell.styles.overflow}`], wholeTexts.get(cell) ?? []];
    if (ending !== undefined && isShaped(doc.getFont())) {
      cell.text = cell.text.map((line, index) => inWholeGraphemes(line, whole[index] ?? line, ending));
    }
    return defaults?.willDrawCell?.(data);
  };
  Object.defineProperty(doc, DEFAULTS, {
    configurable: true,
    get: () => ({ ...defaults, didParseCell, willDrawCell }),
    set: (value) => {
      defaults = value;
    },
  });
}
