import type { Direction, GlyphBuffer } from "./glyph-buffer.ts";
import type { ShapingFace, ShapingFont } from "./shaping-font.ts";

/** What `createShaper` takes. */
export type ShapingModule = ScriptShaper | SequenceModule | TableModule;

/** One pass over the buffer. */
export type BufferPass = (buffer: GlyphBuffer, font: ShapingFont) => void;

/** What a plan is made for. A plan is made once, and serves every run with the same font, script and options. */
export interface PlanSubject {
  readonly face: ShapingFace;
  /** ISO 15924, such as `Gujr`; empty if the text has no script of its own. */
  readonly script: string;
  /** The direction asked for or guessed. */
  readonly direction: Direction;
  /** BCP 47 in lower case; empty if not given. */
  readonly language: string;
  /** The script that was chosen in GSUB, such as `gjr2` or `DFLT`; empty if there is none. */
  readonly substitutionScriptTag: string;
  /** The same for GPOS. */
  readonly positioningScriptTag: string;
}

/** A feature of a plan. It has its values once planning is over, so read them in passes and hooks, not in `plan`. */
export interface PlannedFeature {
  /** The mask that turns it on for a glyph; 0 if the font lacks the feature or the caller turned it off. */
  readonly mask: number;
  /** Whether the font has the feature, in GSUB or GPOS, and it is not turned off. */
  readonly isInFont: boolean;
  /**
   * Whether a lookup of the feature's stage has a rule for exactly the first `count` of these glyphs.
   * With `withoutContext`, a rule that also needs glyphs before or after them does not count.
   */
  wouldSubstitute(glyphs: ArrayLike<number>, count: number, withoutContext: boolean): boolean;
}

/**
 * Collects a script's features, in stages. The lookups of one stage run in the font's order, and stages run one after
 * another. The features that every script gets, and the caller's, join the last stage.
 */
export interface Planner extends PlanSubject {
  /** The engine's own `characterProperties` of `@x/unicode`, which has already read the tables that the text needs. */
  readonly characterProperties: (codePoint: number) => number;
  /** Adds a feature to the current stage; `flags` are `FeatureFlag`s. A feature added twice keeps its first stage. */
  addFeature(tag: string, flags?: number): PlannedFeature;
  disableFeature(tag: string): void;
  /** Whether the chosen language system has the feature, in GSUB or GPOS. */
  fontHasFeature(tag: string): boolean;
  endStage(): void;
  /** Ends the stage, and runs `pass` after it. `onStep` reports the pass by this name. */
  addPass(name: string, pass: BufferPass): void;
  /**
   * Makes a pass from a GSUB table of the module's own making, to stand in for features that the font lacks.
   * Lookup `n` runs under the mask of `features[n]`. Call it once planning is over.
   */
  compileSubstitutions(table: Uint8Array, features: readonly PlannedFeature[]): BufferPass;
}

/** How a script is shaped where it differs from the default model. Hooks are listed in the order that they run. */
export interface ScriptHooks {
  /** Called at the end of planning, after the caller's features were added. */
  overrideFeatures?(): void;
  /** Edits the characters before they are normalized. */
  prepareText?: BufferPass;
  /**
   * - `composed`, the default: a character that the font has stays whole unless marks follow it; marks are recomposed.
   * - `recomposed`: every character is decomposed as far as the font allows; marks are recomposed.
   * - `none`: as `composed`, but nothing is recomposed.
   */
  normalization?: "composed" | "recomposed" | "none";
  /** Whether a character with a canonical decomposition must stay whole. */
  keepsWhole?(codePoint: number): boolean;
  /** Splits a character that has no canonical decomposition: writes two parts and returns true. `recomposed` only. */
  decompose?(codePoint: number, parts: Int32Array): boolean;
  /** Called on each run of marks, after it has been sorted by `markOrder`. */
  reorderMarks?(buffer: GlyphBuffer, start: number, end: number): void;
  /** The character that a pair composes to, or 0. `canonical` is Unicode's answer, or 0. */
  compose?(first: number, second: number, canonical: number): number;
  /** @internal For a local model that joins letters: the character's `Joins` bits, which is all that its neighbours see. */
  joiningTypeOf?(codePoint: number): number;
  /** Sets masks, categories and places. The characters are normalized, and have their glyphs. */
  assignMasks?: BufferPass;
  /** When marks lose their advance, relative to GPOS. The default is `after`. */
  zeroMarkAdvances?: "before" | "after" | "never";
  /** Whether marks are placed by their extents when the font does not position them. The default is true. */
  fallbackPositioning?: boolean;
  /** If set, GPOS is used only if it has this script. */
  requiredPositioningScriptTag?: string;
  /** Edits the positioned glyphs, which are now in visual order. */
  finishGlyphs?: BufferPass;
}

/** A shaping model for one or more scripts. The first module in the shaper's list that accepts a run shapes it. */
export interface ScriptShaper {
  /** ISO 15924 codes. */
  readonly scripts: readonly string[];
  /** Declines a run of one of its scripts, such as one whose font was made for another model. */
  accepts?(subject: PlanSubject): boolean;
  plan(planner: Planner): ScriptHooks;
  /**
   * @internal `plan` again, if the model is local: wherever its work looks beyond a grapheme, it tells the buffer through
   * `unsafeToBreak`, a merge of clusters or `dependsOn`. A module made from this one with its own `plan` is then not local.
   */
  readonly localPlan?: ScriptShaper["plan"];
  /**
   * For a font in a legacy encoding of the script: gives the code that the font files a character under, or 0.
   * It is asked once for each font, and serves text of any script.
   */
  legacyEncoding?(face: ShapingFace): ((codePoint: number) => number) | undefined;
}

/** Finds sequences that are one grapheme in any script. */
export interface SequenceModule {
  /**
   * Gives `Property.Continuation` to each character that continues a sequence. Marks and ZWJ have it already.
   * It is called for text with a ZWJ or a character from U+1F1E6 up.
   */
  joinSequences(buffer: GlyphBuffer): void;
  /** @internal `joinSequences` again, if whether a character continues a sequence depends only on that sequence. */
  readonly localJoin?: SequenceModule["joinSequences"];
}

/** One of the caller's features. */
export interface FeatureSetting {
  /** An OpenType tag, or an AAT type and selector such as `17001:16003`. Spaces pad it to four characters. */
  readonly tag: string;
  readonly value: number;
  /** The clusters that it covers. A feature without a range has 0 and `Infinity`. */
  readonly start: number;
  readonly end: number;
}

/** A pass that may depend on the caller's features, whose ranges differ from run to run of one plan. */
export type FeaturePass = (buffer: GlyphBuffer, font: ShapingFont, features: readonly FeatureSetting[]) => void;

/** A subtable of `kern` that holds a state table. */
export interface KernStateTable {
  /** Where the state table starts in `kern`, and where the subtable ends. */
  readonly body: number;
  readonly end: number;
  readonly isCrossStream: boolean;
}

/** A subtable of `kern` or `kerx`, of any format. */
export interface KernSubtable extends KernStateTable {
  /** Where its header starts. */
  start: number;
  format: number;
  isHorizontal: boolean;
  /** Whether it reads the glyphs against their visual order, as one of `kerx` may. */
  isBackwards: boolean;
  /** The kerning of a pair in font units; 0 in a state table. */
  kerning(left: number, right: number): number;
}

/** What a table module can do with a font. The engine chooses between these and the font's OpenType tables. */
export interface TableHooks {
  /** Runs in place of GSUB, and of the script's module. */
  substitute?: FeaturePass;
  /** Removes what `substitute` marked as deleted: before GPOS if that is used, and otherwise after positioning. */
  removeDeleted?(buffer: GlyphBuffer, isPositioned: boolean): void;
  /** Takes the advances and offsets from deleted glyphs that are still there, before attachments are resolved. */
  collapseDeleted?(buffer: GlyphBuffer): void;
  /** Stands for the `fallbackPositioning` of a script module that `substitute` keeps out. The default is false. */
  fallbackPositioning?: boolean;
  /** Runs in place of GPOS and `kern`. `kerningMask` is on where the caller wants kerning. */
  position?(buffer: GlyphBuffer, font: ShapingFont, kerningMask: number): void;
  /** Applies a subtable of `kern`. The buffer is in the order that it asks for. */
  applyKernStateTable?(buffer: GlyphBuffer, font: ShapingFont, subtable: KernStateTable, kerningMask: number): void;
  /** Called before the first cross-stream subtable of `kern`, and after the last subtable if there was one. */
  startCrossStream?(buffer: GlyphBuffer): void;
  endCrossStream?(buffer: GlyphBuffer): void;
  /** Adds tracking, after kerning. */
  track?: FeaturePass;
}

/** What a table module may use of the engine's own work on the font. */
export interface TableEngine {
  /** Applies subtables of `kern` or `kerx` in order. State tables and cross-stream shifts go to the `hooks`. */
  applyKern(
    buffer: GlyphBuffer,
    font: ShapingFont,
    kerningMask: number,
    subtables: readonly KernSubtable[],
    hooks: TableHooks,
  ): void;
  /** A glyph's class in GDEF, as `Property` bits. It is absent if GDEF has no classes. */
  glyphClassOf?: ((glyph: number) => number) | undefined;
}

/** Shapes with tables other than OpenType's. */
export interface TableModule {
  planTables(subject: PlanSubject, engine: TableEngine): TableHooks;
}
