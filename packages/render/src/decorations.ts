// Underlines and strike-throughs.
import { isHorizontal } from "@x/buffer";
import { detailedMetrics, type Font } from "@x/font";
import { perFace } from "@x/font/internal";
import type { PlacedRun } from "./options.ts";

/** What it takes to decorate a run. */
export interface DecoratedText extends Pick<PlacedRun, "font" | "size" | "color" | "underline" | "strikeThrough"> {
  /** Where the text starts and ends along its line. */
  start: number;
  end: number;
  /** Where the baseline lies across the line; for `flow: "column"`, the centre line. */
  baseline: number;
  flow: "horizontal" | "sideways" | "column";
  language?: string;
}

export interface Decoration {
  kind: "underline" | "strikeThrough";
  text: DecoratedText;
  end: number;
  /** The top or the left edge. */
  edge: number;
  thickness: number;
}

const metricsOf = /* @__PURE__ */ perFace((font: Font) => detailedMetrics(font));

/** As in CSS, columns of Japanese, Korean and Mongolian are underlined on the right, and others on the left. */
const RIGHT_SIDE_LANGUAGES = /^(ja|ko|mn)\b/i;

/** Runs that lie nearer than this share of an em touch: a run's length is rounded to its font's units. */
const TOUCHING = 0.01;

function decorationOf(text: DecoratedText, kind: Decoration["kind"]): Decoration {
  const { font, size, baseline, flow, language = "", end } = text;
  const stated = metricsOf(font)[kind === "underline" ? kind : "strikeout"];
  const [offset, thickness] = [stated.offset, stated.thickness].map((length) => (length * size) / font.yScale);
  const at = (edge: number): Decoration => ({ kind, text, end, edge, thickness });
  if (flow === "horizontal") return at(baseline - offset);
  if (flow === "sideways") return at(baseline + offset - thickness);
  // Fonts state no places for a column, whose glyphs fill the em around the centre line.
  if (kind === "strikeThrough") return at(baseline - thickness / 2);
  return at(RIGHT_SIDE_LANGUAGES.test(language) ? baseline + size / 2 : baseline - size / 2 - thickness);
}

function continues({ text: before, end }: Decoration, { text }: Decoration): boolean {
  const isLevel = text.flow === before.flow && text.baseline === before.baseline;
  return isLevel && Math.abs(text.start - end) < TOUCHING * text.size;
}

/** Splits decorations into those that follow one another without a gap. */
function stretchesOf(decorations: Decoration[]): Decoration[][] {
  const stretches: Decoration[][] = [];
  decorations.forEach((decoration, index) => {
    if (!index || !continues(decorations[index - 1], decoration)) stretches.push([]);
    stretches[stretches.length - 1].push(decoration);
  });
  return stretches;
}

/** An underline runs straight under text of several sizes, where that of the largest would. */
function straightened(stretch: Decoration[]): Decoration[] {
  const { edge, thickness } = stretch.reduce((largest, next) => (next.text.size > largest.text.size ? next : largest));
  return stretch.map((decoration) => ({ ...decoration, edge, thickness }));
}

/** Pieces of one line would show seams where they meet inside a pixel. */
function joined(stretch: Decoration[]): Decoration[] {
  const pieces: Decoration[] = [];
  for (const next of stretch) {
    const last = pieces.at(-1);
    if (last && last.text.color === next.text.color && last.edge === next.edge) last.end = next.end;
    else pieces.push(next);
  }
  return pieces;
}

export function decorate(texts: DecoratedText[], kind: Decoration["kind"]): Decoration[] {
  const wanted = texts.filter((text) => text[kind] && text.end > text.start);
  const stretches = stretchesOf(wanted.map((text) => decorationOf(text, kind)));
  return stretches.flatMap((stretch) => joined(kind === "underline" ? straightened(stretch) : stretch));
}

/** A run that stands on its own is decorated by its own font, along its advances. */
export function decoratedRun(run: PlacedRun): DecoratedText {
  const { font, glyphs, size, x = 0, y = 0, sideways } = run;
  const isLying = isHorizontal(glyphs.direction);
  let advance = 0;
  for (let index = 0; index < glyphs.length; index++) {
    advance += isLying ? glyphs.xAdvance(index) : -glyphs.yAdvance(index);
  }
  if (sideways && !isLying) throw new RangeError("A sideways run with a line must be shaped as horizontal text");
  const flow = sideways ? "sideways" : isLying ? "horizontal" : "column";
  const [start, baseline] = flow === "horizontal" ? [x, y] : [y, x];
  return { ...run, flow, baseline, start, end: start + (advance * size) / font.yScale };
}
