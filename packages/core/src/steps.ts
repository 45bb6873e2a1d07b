import { Steps } from "@x/buffer/bits";
import { type GlyphBuffer, spendSteps } from "@x/buffer/internal";

/**
 * The glyphs after one step of shaping. They have positions once positioning has begun.
 * They are in logical order, or in its reverse if the text was set against its script's direction.
 */
export interface ShapingStep {
  /** Such as `normalization`, `GSUB lookup 3 (liga)`, or the name of a script's reordering. */
  name: string;
  /** For a lookup: its table, its index there, and a feature that it ran for. */
  table?: "GSUB" | "GPOS";
  lookup?: number;
  feature?: string;
  glyphs: {
    glyph: number;
    cluster: number;
    xAdvance?: number;
    yAdvance?: number;
    xOffset?: number;
    yOffset?: number;
  }[];
}

/** Tells `onStep` of the steps that changed something. */
export class StepReporter {
  hasPositions = false;
  private last = "";

  constructor(
    private readonly buffer: GlyphBuffer,
    private readonly listener: (step: ShapingStep) => void,
  ) {}

  report(name: string, details?: Partial<ShapingStep>): void {
    const { buffer } = this;
    spendSteps(buffer.length * Steps.Record);
    const glyphs = Array.from({ length: buffer.length }, (_, index) => ({
      glyph: buffer.glyph(index),
      cluster: buffer.cluster(index),
      ...(this.hasPositions && {
        xAdvance: buffer.xAdvance(index),
        yAdvance: buffer.yAdvance(index),
        xOffset: buffer.xOffset(index),
        yOffset: buffer.yOffset(index),
      }),
    }));
    const state = JSON.stringify(glyphs);
    if (state === this.last) return;
    this.last = state;
    this.listener({ name, ...details, glyphs });
  }

  readonly afterLookup = (
    { tag: table }: { tag: "GSUB" | "GPOS" },
    planned: { index: number; feature: string },
  ): void => {
    const { index: lookup, feature } = planned;
    this.report(`${table} lookup ${lookup} (${feature})`, { table, lookup, feature });
  };
}
