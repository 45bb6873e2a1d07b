import type { GlyphBuffer, ShapingFont, TableEngine } from "@x/buffer";
import { Property } from "@x/buffer/bits";
import type { BreakTest } from "./break-test.ts";
import { GlyphStack } from "./glyph-stack.ts";
import { type GlyphSequence, runStateTable, type StateActions } from "./readers/run-state-table.ts";
import type { StateTable } from "./readers/state-table.ts";

/** A subtable's state table, and what its entries do. What it remembers between transitions is in the runner. */
export interface Machine {
  readonly table: StateTable;
  readonly breaks: BreakTest;
  /** Returns the current glyph's index if that has changed. */
  act(runner: MachineRunner, entry: number, index: number): number | undefined;
}

/** Tells whether a subtable applies to a cluster. */
export interface ClusterFilter {
  covers(cluster: number): boolean;
}

/** Runs machines over a glyph buffer, and keeps its glyph flags true. It is made once and reused. */
export class MachineRunner implements GlyphSequence, StateActions {
  buffer!: GlyphBuffer;
  font!: ShapingFont;
  kerningMask = 0;
  /** Set while a subtable applies to only some of the text. */
  filter: ClusterFilter | undefined;

  /** The marked glyph, which is the first one until an entry marks another. */
  mark = 0;
  isMarkSet = false;
  /** The end of a marked range. */
  markEnd = 0;
  readonly stack = new GlyphStack();
  lastInsertion = 0;

  private machine!: Machine;
  /** The glyphs that `dependOn` has flagged last. */
  private flaggedStart = 0;
  private flaggedEnd = 0;

  constructor(private readonly glyphClassOf: TableEngine["glyphClassOf"]) {}

  start(buffer: GlyphBuffer, font: ShapingFont, kerningMask: number): void {
    this.buffer = buffer;
    this.font = font;
    this.kerningMask = kerningMask;
    this.filter = undefined;
  }

  run(machine: Machine): void {
    this.machine = machine;
    this.mark = this.markEnd = this.stack.depth = this.lastInsertion = this.flaggedStart = this.flaggedEnd = 0;
    this.isMarkSet = false;
    runStateTable(machine.table, this, this);
  }

  get length(): number {
    return this.buffer.length;
  }

  at(index: number): number {
    return this.buffer.glyph(index);
  }

  act(entry: number, index: number, state: number, currentClass: number): number | undefined {
    this.buffer.spend(1);
    const { breaks } = this.machine;
    if (!breaks.mayEnd(state) || !breaks.mayStart(state, currentClass)) this.flagBoundary(index);
    return this.machine.act(this, entry, index);
  }

  /** Most machines wait for a few glyphs, and are idle on all the others. */
  passIdle(start: number): number {
    const { buffer } = this;
    const { table, breaks } = this.machine;
    const { idleGlyphs } = breaks;
    let index = start;
    for (; index < buffer.length; index++) {
      const glyph = buffer.glyph(index);
      const slot = glyph & (idleGlyphs.length - 1);
      if (idleGlyphs[slot] === glyph) continue;
      if (!breaks.isIdle(table.glyphClass(glyph))) break;
      idleGlyphs[slot] = glyph;
    }
    buffer.spend(index - start);
    return index;
  }

  skips(index: number, state: number): boolean {
    const { buffer, filter } = this;
    if (!filter || filter.covers(buffer.cluster(Math.min(index, buffer.length - 1)))) return false;
    buffer.spend(1);
    if (!this.machine.breaks.mayEnd(state)) this.flagBoundary(index);
    return true;
  }

  /** Changes a glyph, and gives it its class if GDEF has classes. */
  replace(index: number, value: number): void {
    const { buffer, glyphClassOf } = this;
    // A lookup of format 10 may have values of up to 8 bytes, and a glyph's number has two.
    const glyph = value & 0xffff;
    buffer.setGlyph(index, glyph);
    if (!glyphClassOf) return;
    buffer.setProperties(index, (buffer.properties(index) & ~Property.GlyphClassMask) | glyphClassOf(glyph));
  }

  setMark(index: number): void {
    this.mark = index;
    this.isMarkSet = true;
  }

  /** The action at `index` looks back at a glyph that was remembered, so the text cannot be broken between them. */
  dependOn(remembered: number, index: number): void {
    // Any number of glyphs may look back at one mark, so what has been flagged is not visited again.
    const isFlagged = remembered >= this.flaggedStart && remembered < this.flaggedEnd;
    const start = isFlagged ? this.flaggedEnd - 1 : remembered;
    if (start >= index) return;
    if (!isFlagged) this.flaggedStart = start;
    this.flaggedEnd = Math.min(index + 1, this.buffer.length);
    this.buffer.spend(index - start);
    this.buffer.unsafeToBreak(start, index + 1);
  }

  private flagBoundary(index: number): void {
    if (index > 0) this.buffer.unsafeToBreak(index - 1, index + 1);
  }
}
