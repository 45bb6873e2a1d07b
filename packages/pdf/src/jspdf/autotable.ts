// jspdf-autotable takes a sentence of Thai or Japanese for one word, and squeezes other columns to keep it whole. It
// also shortens text by code units, which can leave half of a syllable. Hooks among the document's defaults mend both.
import { needsAddedBreaks, splitAtAddedBreaks, splitGraphemes } from "../text/breaks.ts";
import { isShaped } from "./font-files.ts";
import type { Internals } from "./internals.ts";

interface Cell {
  text: string[];
  readonly styles: { readonly overflow: unknown };
  padding(sides: "horizontal"): number;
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

/** The cell's `minReadableWidth` is set after its hooks have run, while its font is the document's. */
function measureRealWords(doc: Internals, cell: Cell): void {
  let least = 0;
  const set = (width: number): void => {
    const text = cell.text.join(" ");
    least = width;
    if (!isShaped(doc.getFont()) || !needsAddedBreaks(text)) return;
    const words = splitAtAddedBreaks(text).flatMap((part) => part.split(/[^\S\u00a0]+/));
    least = words.reduce((most, word) => Math.max(most, doc.getTextWidth(word)), 0) + cell.padding("horizontal");
  };
  Object.defineProperty(cell, "minReadableWidth", { get: () => least, set });
}

export function mendTables(doc: Internals & { [DEFAULTS]?: Defaults }): void {
  const wholeTexts = new WeakMap<Cell, string[]>();
  let defaults = doc[DEFAULTS];
  const didParseCell: Hook = (data) => {
    const result = defaults?.didParseCell?.(data);
    const texts = [data.cell.text].flat();
    wholeTexts.set(data.cell, texts);
    if (texts.some((text) => needsAddedBreaks(`${text}`))) measureRealWords(doc, data.cell);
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
