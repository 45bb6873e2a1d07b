import { createShaper, type Font, type GlyphRun, modules, type ShapeOptions, type Shaper } from "@x/all";
import type { Invocation } from "../command.ts";
import { InputError } from "../errors.ts";
import type { FlagValues } from "../flags.ts";
import { shapeByCharacter } from "../runs/fallback-shaper.ts";
import { normalizeGlyphs } from "../runs/normalize-glyphs.ts";
import { findFault } from "../runs/verify.ts";
import { mapFeatureRanges } from "./feature-list.ts";
import type { SHAPING_FLAGS } from "./input-flags.ts";
import { chooseShaper, shapeOptions } from "./shape-options.ts";
import { parseUnicodes } from "./sources.ts";
import { TextPositions } from "./text-positions.ts";

export interface ShapedLine {
  readonly run: GlyphRun;
  /** A cluster of the run, or of one of its steps, as the commands count it: in code points or UTF-8 bytes. */
  positionOf(cluster: number): number;
}

const QUOTED_LENGTH = 60;

/** Shapes lines with one font, as the shaping flags say. */
export class LineShaper {
  readonly shaper: Shaper;
  readonly options: ShapeOptions & { features: string };
  private readonly before: string;
  private readonly after: string;
  private readonly countsBytes: boolean;
  private readonly flags: FlagValues<typeof SHAPING_FLAGS>;
  readonly usesFallback: boolean;

  constructor(
    readonly font: Font,
    { flags, host, warn }: Invocation<typeof SHAPING_FLAGS>,
  ) {
    this.shaper = createShaper(modules, { onMissingModule: (name) => warn(`the result may be wrong without ${name}`) });
    this.options = shapeOptions(flags, host.env);
    this.flags = flags;
    this.usesFallback = chooseShaper(flags.shapers) === "fallback";
    if (flags.shapers?.startsWith("graphite2") && font.face.table("Silf"))
      warn("the font's Graphite rules are not used");
    this.before = context(flags, "before");
    this.after = context(flags, "after");
    this.countsBytes = flags["utf8-clusters"] ?? false;
    // A bad option is an error even where there is no text, and is quoted as it was typed.
    this.shaper.shape(font, "", this.options);
  }

  shape(line: string, onStep?: ShapeOptions["onStep"]): ShapedLine {
    const positions = new TextPositions(line, this.countsBytes);
    const start = this.before.length;
    const features = mapFeatureRanges(this.options.features, (position) => start + positions.offsetOf(position));
    const options = { ...this.options, features, start, end: start + line.length, onStep };
    const text = this.before + line + this.after;
    const shape = (slice: string, given: ShapeOptions): GlyphRun => this.shaper.shape(this.font, slice, given);
    const run = this.usesFallback
      ? shapeByCharacter(this.font, line, start, shape(text, { ...options, onStep: undefined }))
      : shape(text, options);
    const fault = this.flags.verify && !this.usesFallback && findFault(shape, text, options, run);
    if (fault) throw new InputError(`--verify: the shaping of "${line.slice(0, QUOTED_LENGTH)}" fails: ${fault}`);
    return {
      run: this.flags["normalize-glyphs"] ? normalizeGlyphs(run) : run,
      positionOf: (cluster) => positions.positionAt(cluster - start),
    };
  }

  /** The code points of a line, each with its position. */
  characters(line: string): { codePoint: number; position: number }[] {
    const positions = new TextPositions(line, this.countsBytes);
    return Array.from(line.matchAll(/./gsu), ({ index }) => ({
      codePoint: line.codePointAt(index) as number,
      position: positions.positionAt(index),
    }));
  }
}

function context(flags: FlagValues<typeof SHAPING_FLAGS>, side: "before" | "after"): string {
  const [text, unicodes] = [flags[`text-${side}`], flags[`unicodes-${side}`]];
  if (unicodes === undefined) return text ?? "";
  if (text !== undefined) throw new InputError(`give --text-${side} or --unicodes-${side}, not both`);
  return parseUnicodes(`--unicodes-${side}`, unicodes);
}
