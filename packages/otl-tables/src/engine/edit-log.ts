import { spendSteps, withRoom } from "@x/buffer/internal";

/**
 * The changes of length that the actions of the rules now running have made, oldest first. An action names a position
 * in the input "as the earlier actions left it". The match itself is never edited: the position is traced back to it.
 *
 * The specification does not say which glyphs belong to an input that has changed. HarfBuzz goes by the count alone:
 * - Glyphs that an action adds join the input, right after the position that it ran on.
 * - If an action leaves n glyphs fewer, the n positions after its own are gone, whichever glyphs it really took.
 */
export class EditLog {
  /** A rule notes this before its first action, and sets it back after its last. */
  length = 0;
  /** For each edit: the position that the action ran on, and how many glyphs it added. */
  private edits = new Int32Array(16);

  add(position: number, growth: number): void {
    this.edits = withRoom(this.edits, this.length * 2 + 2);
    this.edits[this.length * 2] = position;
    this.edits[this.length * 2 + 1] = growth;
    this.length++;
  }

  /** What `position` was before the edits from `first` on. A glyph that was added goes back to the one it came from. */
  originOf(position: number, first: number): number {
    let origin = position;
    for (let edit = this.length - 1; edit >= first; edit--) {
      spendSteps(1);
      const edited = this.edits[edit * 2];
      if (origin > edited) origin = Math.max(origin - this.edits[edit * 2 + 1], edited);
    }
    return origin;
  }
}
