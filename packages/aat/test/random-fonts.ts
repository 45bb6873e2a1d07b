// Fonts whose state machines follow no design, to reach the corners that no designed font does.
import * as builder from "@x/font-builder";
import type { Random } from "@x/testing/random";
import { DELETED, MARK, type Options, type Tables } from "./test-font.ts";

const GLYPHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
/** hb-shape 6 reads format 10 only in format 6 of `kerx`. */
const LOOKUP_FORMATS = [0, 2, 4, 6, 8] as const;

function forGlyphs<Value>(glyphs: number[], make: () => Value): Record<number, Value> {
  return Object.fromEntries(glyphs.map((glyph) => [glyph, make()]));
}

class FontMaker {
  constructor(private readonly random: Random) {}

  private someGlyphs = () => GLYPHS.filter((glyph) => glyph === 1 || !this.random.oneIn(3));
  private glyph = () => this.random.pick(GLYPHS);
  private substitute = () => (this.random.oneIn(10) ? DELETED : this.glyph());
  private value = () => 2 * this.random.between(-40, 40);

  private maybe<Value>(oneIn: number, make: () => Value): Value | undefined {
    return this.random.oneIn(oneIn) ? make() : undefined;
  }

  /** Only a transition to a later state may stay on its glyph, so that few machines run without end. */
  private machine<Action>(action: () => Action): builder.MachineDescription<Action> {
    const { random } = this;
    const stateCount = random.between(2, 4);
    const row = (state: number) =>
      forGlyphs(
        [0, 1, 2, 4, 5, 6].filter((column) => random.oneIn(3) === column < 4),
        () => {
          const next = random.below(stateCount);
          return { next, dontAdvance: next > state && random.oneIn(4), ...action() };
        },
      );
    return {
      classes: forGlyphs(this.someGlyphs(), () => random.between(4, 6)),
      states: Array.from({ length: stateCount }, (_, state) => row(state)),
      lookupFormat: random.pick(LOOKUP_FORMATS),
    };
  }

  private morphSubtable(isExtended: boolean): builder.MorphSubtableDescription {
    const { random } = this;
    const flag = () => random.oneIn(3);
    const map = () => this.maybe(3, () => forGlyphs(isExtended ? this.someGlyphs() : GLYPHS, this.substitute));
    const list = () => this.maybe(5, () => ({ glyphs: random.several(0, 3, this.glyph), before: random.oneIn(2) }));
    const pop = () => ({ adds: forGlyphs(GLYPHS, () => random.below(3)), store: isExtended && random.oneIn(5) });
    const rearrangement = () => ({ markFirst: flag(), markLast: !flag(), verb: flag() ? random.below(16) : 0 });
    const ligature = () => ({ push: !flag(), pops: this.maybe(3, () => random.several(1, 3, pop)) });
    const subtable = random.pick([
      () => builder.rearrangementMorph(this.machine(rearrangement)),
      () => builder.contextualMorph(this.machine(() => ({ setMark: flag(), marked: map(), current: map() }))),
      () => builder.ligatureMorph(this.machine(ligature), random.several(7, 7, this.glyph)),
      () => builder.noncontextualMorph(forGlyphs(this.someGlyphs(), this.substitute), random.pick(LOOKUP_FORMATS)),
      () => builder.insertionMorph(this.machine(() => ({ setMark: flag(), marked: list(), current: list() }))),
    ])();
    const coverage = { vertical: random.oneIn(8), anyOrientation: flag(), descending: flag(), logical: flag() };
    return { ...subtable, ...coverage, flags: random.between(1, 7) };
  }

  metamorphosis(tag: "morx" | "mort"): Tables {
    const { random } = this;
    const feature = () => ({
      ...random.pick([2, 3, 4, 5].map((selector) => ({ type: 1, selector }))),
      ...(random.oneIn(2) && { type: random.pick([3, 37]), selector: random.below(4) }),
      set: random.below(8),
      clear: random.below(8),
    });
    const chains = random.several(1, 2, () => ({
      defaultFlags: random.between(1, 7),
      features: random.several(0, 4, feature),
      subtables: random.several(1, 2, () => this.morphSubtable(tag === "morx")),
    }));
    const types = [1, 3, 37].filter(() => !random.oneIn(3));
    return {
      [tag]: (tag === "morx" ? builder.morxTable : builder.mortTable)(...chains),
      feat: builder.featTable(forGlyphs(types, () => ({ selectors: [0], exclusive: random.oneIn(2) }))),
    };
  }

  private pairs = () =>
    this.someGlyphs().flatMap((left) => this.someGlyphs().map((right) => [left, right, this.value() + 1] as never));

  private kerningMachine(isCrossStream: boolean) {
    const { random } = this;
    const value = () => (isCrossStream && random.oneIn(3) ? -0x8000 : this.value());
    const values = () => this.maybe(3, () => random.several(1, 3, value));
    return this.machine(() => ({ push: !random.oneIn(3), reset: random.oneIn(8), values: values() }));
  }

  kern(): Tables {
    const { random } = this;
    const subtable = (crossStream = random.oneIn(3)) => ({
      ...(random.oneIn(4)
        ? builder.pairKerning(this.pairs())
        : builder.contextualKerning(this.kerningMachine(crossStream))),
      crossStream,
      vertical: random.oneIn(8),
    });
    return { kern: builder.kernTable(random.several(1, 3, subtable), "apple") };
  }

  /** hb-shape 6 attaches to the wrong glyph in a reversed buffer, so attachments follow the logical order. */
  kerx(isBackward: boolean): Tables {
    const { random } = this;
    const tupleCount = () => (random.oneIn(4) ? random.between(1, 3) : 0);
    const classes = () => forGlyphs(this.someGlyphs(), () => random.below(3));
    const matrix = () => ({
      left: classes(),
      right: classes(),
      values: random.several(3, 3, () => random.several(3, 3, this.value)),
      lookupFormat: random.pick(LOOKUP_FORMATS),
      tupleCount: tupleCount(),
    });
    const attachments = (by: "anchors" | "coordinates" | "control points") => {
      const points = () =>
        by === "coordinates" ? random.several(4, 4, this.value) : [random.below(3), random.below(3)];
      const machine = this.machine(() => ({ mark: random.oneIn(3), points: this.maybe(2, points) }));
      return { ...builder.kerxAttachments(machine, by), backwards: isBackward };
    };
    const subtable = (crossStream = random.oneIn(4)) => ({
      crossStream,
      vertical: random.oneIn(8),
      backwards: random.oneIn(5),
      ...random.pick([
        () => builder.kerxPairs(this.pairs(), tupleCount()),
        () => builder.kerxContextual(this.kerningMachine(crossStream), tupleCount()),
        () => builder.kerxClasses(matrix()),
        () => attachments(random.pick(["anchors", "anchors", "coordinates", "coordinates", "control points"] as const)),
        () =>
          builder.kerxIndices({
            ...matrix(),
            longValues: random.oneIn(2),
            ...this.maybe(4, () => ({ lookupFormat: 10 as const })),
          }),
      ])(),
    });
    const anchors = forGlyphs(this.someGlyphs(), () =>
      random.several(1, 3, (): [number, number] => [this.value(), this.value()]),
    );
    return {
      kerx: builder.kerxTable(...random.several(1, 3, subtable)),
      ankr: builder.ankrTable(anchors, random.pick(LOOKUP_FORMATS)),
    };
  }

  openType(): Tables {
    const positioning = () => {
      const lookups = [builder.pairPositioning(this.pairs())];
      return builder.layoutTable({ features: { [this.random.pick(["kern", "dist"])]: [0] }, lookups });
    };
    const lookups = [builder.singleSubstitution({ 1: 12 })];
    return {
      GSUB: this.maybe(2, () => builder.layoutTable({ features: { ccmp: [0] }, lookups })),
      GPOS: this.maybe(2, positioning),
    };
  }
}

export const FONT_KINDS = ["morx", "mort", "kerx", "kern", "morx and kerx", "morx and kern", "AAT and OpenType"];

export function randomTrial(random: Random, kind: string): { tables: Tables; texts: string[]; options: Options } {
  const maker = new FontMaker(random);
  const has = (tag: string) => kind.includes(tag) || (kind === "AAT and OpenType" && tag !== "mort" && random.oneIn(2));
  const isHebrew = random.oneIn(3);
  const direction = random.oneIn(6) ? (isHebrew ? "ltr" : "rtl") : undefined;
  const tables = {
    ...(has("morx") && maker.metamorphosis("morx")),
    ...(has("mort") && maker.metamorphosis("mort")),
    ...(has("kerx") && maker.kerx(isHebrew)),
    ...(has("kern") && maker.kern()),
    ...(kind.includes("OpenType") && maker.openType()),
    // Once an insertion or a ligature has made a glyph, hb-shape 6 does not look up its class.
    GDEF:
      !kind.includes("mor") && !kind.includes("AAT") && random.oneIn(3)
        ? builder.gdefTable({ marks: [MARK, 6] })
        : undefined,
  };
  const letters = [...(isHebrew ? "אבגדהו" : "abcdef")];
  // hb-shape 6 takes a joiner off a cross-stream shift, and later versions do not.
  const others = [...(kind.startsWith("mor") && !kind.includes("ker") ? " \u0323\u200d" : " \u0323")];
  const character = () => (random.oneIn(6) ? random.pick(others) : random.pick(letters));
  const feature = () => random.pick(["liga", "-liga", "dlig", "-dlig", "smcp", "-smcp", "pcap", "-kern"]);
  return {
    tables,
    texts: random.several(12, 12, () => [random.pick(letters), ...random.several(0, 11, character)].join("")),
    options: {
      direction,
      script: isHebrew ? "Hebr" : "Latn",
      features: random.several(0, 3, feature).join(),
      clusterLevel: random.pick([0, 0, 1, 2] as const),
      scale: random.pick([undefined, 2000]),
    },
  };
}
