import type { ClusterLevel, Direction } from "@x/buffer/internal";
import type { LookupChanges } from "../plan/lookup-changes.ts";
import type { ShapingStep } from "../steps.ts";
import type { FeatureOption } from "./features.ts";

export type DefaultIgnorables = "hide" | "remove" | "preserve";

/** The defaults are HarfBuzz's. An option set to `undefined` is an option left out. */
export interface ShapeOptions {
  /** Guessed from the script. */
  direction?: Direction | undefined;
  /** ISO 15924, in any letter case. Guessed from the text. */
  script?: string | undefined;
  /** BCP 47. */
  language?: string | undefined;
  /** Such as `"-liga,ss01,aalt=2,kern[3:5]"`, CSS's `font-feature-settings`, `["smcp"]` or `{ liga: false }`. */
  features?: FeatureOption | undefined;
  clusterLevel?: ClusterLevel | undefined;
  /** Shapes this slice of the text; the rest is context. */
  start?: number | undefined;
  end?: number | undefined;
  /** Whether the text starts a paragraph, so that a mark at its start has no base. */
  beginningOfText?: boolean | undefined;
  endOfText?: boolean | undefined;
  /** `hide`, the default, draws them as a space of no width. */
  defaultIgnorables?: DefaultIgnorables | undefined;
  /** The glyph that hides a default ignorable. The default, 0, means the space. */
  invisibleGlyph?: number | undefined;
  /** The glyph of a character that the font lacks. The default is 0. */
  notFoundGlyph?: number | undefined;
  /** Shows, with no advance, a variation selector that the font has no use for. By default it is ignorable. */
  notFoundSelectorGlyph?: number | undefined;
  /** Whether a mark without a base gets a dotted circle. The default is true. */
  dottedCircle?: boolean | undefined;
  /** Whether to work out glyph flag 2, unsafe to concatenate. */
  concatFlags?: boolean | undefined;
  /** Whether to work out glyph flag 4, safe to insert a tatweel. */
  tatweelFlags?: boolean | undefined;
  /** Called with the glyphs after each lookup or reordering that changed them. */
  onStep?: ((step: ShapingStep) => void) | undefined;
  /** @internal For justification. */
  lookupChanges?: LookupChanges | undefined;
}
