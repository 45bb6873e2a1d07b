// react-pdf draws a run with its PDFKit document's method `glyphs`, if the document has one.
import { visualOrder } from "@x/layout/internal";
import { unknownHost } from "../checks.ts";
import type { AdapterOptions } from "../color/paints.ts";
import { OwnerCatcher } from "../owner-catcher.ts";
import { InnerDocument } from "../pdfkit/inner-document.ts";
import type { Internals } from "../pdfkit/internals.ts";
import { type PlacedCluster, showClusters } from "../text/placed-clusters.ts";
import type { Glyph } from "./glyphs.ts";
import { type Position, REACT_PDF } from "./internals.ts";

interface EmbeddedFont {
  readonly document: Internals;
  readonly font: object;
}

/**
 * The glyphs' numbers from left to right. react-pdf takes every character past U+FFFF for left-to-right, and so has not
 * turned a run of Adlam round. It has aligned the line with the run's last spaces at the right.
 */
function orderOf(glyphs: readonly Glyph[]): number[] | undefined {
  const isUnturned = ({ id, cluster }: Glyph): boolean =>
    id >= 0xd800 && id < 0xdc00 && (cluster?.level ?? 0) % 2 === 1;
  if (!glyphs.some(isUnturned)) return undefined;
  const last = glyphs.findLastIndex(({ id }) => id !== 0x20);
  const parts = glyphs.map(({ cluster }, index) => ({ index, level: index > last ? 0 : (cluster?.level ?? 1) }));
  return visualOrder(parts).map(({ index }) => index);
}

/** What justification adds after a word goes to the space that follows, so that the last letter keeps its width. */
function place(glyphs: readonly Glyph[], positions: readonly Position[], size: number): PlacedCluster[] {
  const placed: PlacedCluster[] = [];
  let pen = 0;
  const order = orderOf(glyphs);
  for (let count = 0; count < glyphs.length; count++) {
    const index = order ? order[count] : count;
    const { cluster } = glyphs[index];
    const last = placed.at(-1);
    const lastEnd = last ? last.x + last.cluster.advance / last.cluster.font.unitsPerEm : pen;
    if (cluster)
      placed.push({
        cluster,
        x: cluster.text === " " ? Math.min(pen, lastEnd) : pen,
        y: positions[index].yOffset / 1000,
      });
    pen += positions[index].xAdvance / size;
  }
  return placed;
}

/** Gives the function that refuses the document. react-pdf would only log an error in drawing, and go on. */
function drawShapedGlyphs(font: EmbeddedFont, options: AdapterOptions): (error: unknown) => void {
  const doc = font.document;
  const inner = new InnerDocument(doc, options);
  const errors: unknown[] = [];
  function draw(glyphs: readonly Glyph[], positions: readonly Position[], x: number, y: number): void {
    try {
      const placed = place(glyphs, positions, doc._fontSize);
      if (placed.length > 0) inner.show(x, y, (operators) => showClusters(operators, placed));
    } catch (error) {
      errors[0] ??= error;
    }
  }
  Object.defineProperty(doc, "glyphs", { get: () => ((doc._font as object) === font ? draw : undefined) });
  const { end, font: chooseFont } = doc;
  // PDFKit 0.20 would open the handle again for each run.
  doc.font = (source, ...more) => {
    if (source !== font.font) return chooseFont.call(doc, source, ...more);
    return Object.assign(doc, { _font: font }).fontSize(more[0]);
  };
  doc.end = () => {
    if (errors.length > 0) throw errors[0];
    return end.call(doc);
  };
  return (error) => errors.push(error);
}

/**
 * The one font that PDFKit is given for all shaped text. It shows nothing and is never embedded: it leads to the
 * document, when PDFKit's font object stores the subset that it has just asked for.
 */
export function fontHandle(options: AdapterOptions): object {
  const catcher = new OwnerCatcher<EmbeddedFont>("subset");
  return {
    postscriptName: "Shaped text",
    unitsPerEm: 1000,
    layout: () => ({ glyphs: [], positions: [], advanceWidth: 0 }),
    createSubset: () => {
      let refuse: (error: unknown) => void;
      catcher.expect((font) => {
        refuse = drawShapedGlyphs(font, options);
      });
      const includeGlyph = (): number => {
        refuse(unknownHost(REACT_PDF, "this draws text in another way"));
        return 0;
      };
      return { includeGlyph };
    },
    getGlyph: () => {
      if (catcher.cancel()) throw unknownHost(REACT_PDF, "this opens fonts in another way");
      return { advanceWidth: 0 };
    },
  };
}
