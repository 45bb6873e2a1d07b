// Where text that a state machine has read may be broken.
//
// After a break, each half is shaped alone: the first meets the end of the text, and the second starts in the
// start-of-text state. The break is safe if neither half can tell. For that, all that counts of an entry is its
// course: whether it acts, and if not, which state it goes to and with which flags.
// 1. The first half cannot tell if the end of the text, in the state before the break, would not act.
// 2. The second half cannot tell if its first glyph does not act, and takes the course that it takes from the start of
//    the text, or is simply handed back to that state.
// An action that reaches back to an earlier glyph also undoes the breaks that it spans: see `MachineRunner.dependOn`.
import { PredefinedClass, PredefinedState, Shared, type StateTable } from "./readers/state-table.ts";

/** The course of every entry that acts. */
const ACTS = Number.NEGATIVE_INFINITY;

const IDLE_SLOTS = 256;

function courseTo(state: number, flags: number): number {
  return state * 0x10000 + flags;
}

export class BreakTest {
  /** Some glyphs that `isIdle` holds for, each in the slot of its low bits; -1 in the other slots. */
  readonly idleGlyphs: Int32Array = new Int32Array(IDLE_SLOTS).fill(-1);
  /** By entry. */
  private readonly courses: Float64Array;

  /** `hasAction` tells whether an entry may change glyphs or positions, and does not just remember a glyph. */
  constructor(
    private readonly table: StateTable,
    hasAction: (entry: number) => boolean,
  ) {
    this.courses = Float64Array.from({ length: table.entryCount }, (_, entry) =>
      hasAction(entry) ? ACTS : courseTo(table.newState(entry), table.flags(entry)),
    );
  }

  /** Whether the text may end while the machine is in this state. */
  mayEnd(state: number): boolean {
    return this.course(state, PredefinedClass.EndOfText) !== ACTS;
  }

  /** Whether a text may start with a glyph of this class, which the machine has met in this state. */
  mayStart(state: number, glyphClass: number): boolean {
    const course = this.course(state, glyphClass);
    if (course === courseTo(PredefinedState.StartOfText, Shared.DontAdvance)) return true;
    return course !== ACTS && course === this.course(PredefinedState.StartOfText, glyphClass);
  }

  /** Whether a machine at its start stays there on a glyph of this class, and does nothing. A break there is safe. */
  isIdle(glyphClass: number): boolean {
    const { StartOfText } = PredefinedState;
    return this.course(StartOfText, glyphClass) === courseTo(StartOfText, 0) && this.mayEnd(StartOfText);
  }

  private course(state: number, glyphClass: number): number {
    return this.courses[this.table.entry(state, glyphClass)];
  }
}
