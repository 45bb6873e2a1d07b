import type { ScriptShaper, ShapingFace } from "@x/buffer/internal";
import type { Face } from "@x/font/internal";

/** A face as a shaper's modules see it: its characters include those of a legacy encoding that one of them knows. */
export class MappedFace implements ShapingFace {
  readonly unitsPerEm: number;
  readonly glyphCount: number;
  private legacyCode: ((codePoint: number) => number) | undefined = undefined;

  constructor(
    readonly file: Face,
    shapers: readonly ScriptShaper[],
  ) {
    this.unitsPerEm = file.unitsPerEm;
    this.glyphCount = file.glyphCount;
    for (const shaper of shapers) this.legacyCode ??= shaper.legacyEncoding?.(file);
  }

  glyphFor(codePoint: number): number {
    const glyph = this.file.glyphFor(codePoint);
    if (glyph !== 0 || this.legacyCode === undefined) return glyph;
    const code = this.legacyCode(codePoint);
    return code && this.file.glyphFor(code);
  }

  table(tag: string): Uint8Array | undefined {
    return this.file.table(tag);
  }

  reportProblem(table: string, reason: string): void {
    this.file.reportProblem(table, reason);
  }
}
