// What a call on a hostile font may do.
import type { GlyphRun } from "@x/all";

/** Throws unless all are integers that fit in 32 bits. */
export function expectIntegers(what: string, ...values: (number | undefined)[]): void {
  for (const value of values) {
    if (value !== undefined && (value | 0) !== value) throw new Error(`${what} is ${value}, and no 32-bit integer`);
  }
}

/** For outlines, whose coordinates may be fractions. */
export function expectFinite(what: string, values: readonly number[]): void {
  if (!values.every(Number.isFinite)) throw new Error(`${what} has the coordinates ${values}`);
}

export function expectSoundRun(run: GlyphRun, start: number, end: number): void {
  for (let index = 0; index < run.length; index++) {
    const [glyph, cluster, flags] = [run.glyph(index), run.cluster(index), run.flags(index)];
    if ((glyph & 0xffff) !== glyph || (flags & 7) !== flags) throw new Error(`Glyph ${glyph} has the flags ${flags}`);
    if (!(cluster >= start && cluster < end)) throw new Error(`Cluster ${cluster} is outside the text`);
    const position = [run.xAdvance(index), run.yAdvance(index), run.xOffset(index), run.yOffset(index)];
    expectIntegers("A position", ...position.map(Number));
  }
}

/** Whether a call may throw this. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof Error && (error.name === "FontError" || error.name === "LimitError");
}
