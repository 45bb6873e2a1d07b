import { LimitError } from "@x/buffer";
import { PredefinedClass, PredefinedState, Shared, type StateTable } from "./state-table.ts";

/** An array or a typed array will do. Actions may change it, its length included. */
export interface GlyphSequence {
  readonly length: number;
  at(index: number): number | undefined;
}

/** What gives a state table's entries their meaning. At the end of the text, `index` is the sequence's length. */
export interface StateActions {
  /**
   * Called for each transition, with the entry that `state` has for the class of the glyph at `index`.
   * An action that moves the current glyph, by inserting before it, returns its new index.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: an action without a return statement must be accepted.
  act(entry: number, index: number, state: number, glyphClass: number): number | void;
  /** Whether the machine passes over this glyph, and goes on after it as at the start of the text. */
  skips?(index: number, state: number): boolean;
  /** @internal In the start-of-text state: the first index from this one on where the machine is not idle. */
  passIdle?(index: number): number;
}

const TRANSITIONS_FOR_EACH_GLYPH = 4096;
const MINIMUM_TRANSITIONS = 65536;

/**
 * Runs an original or an extended state table over glyphs, and then over their end. It obeys flag 0x4000, which means
 * "do not advance" in every table. Throws `LimitError` past max(4,096 x length, 65,536) transitions.
 */
export function runStateTable(
  table: StateTable,
  glyphs: GlyphSequence,
  actions: StateActions,
  initialState: PredefinedState = PredefinedState.StartOfText,
  finalClass: PredefinedClass.EndOfText | PredefinedClass.EndOfLine = PredefinedClass.EndOfText,
): void {
  let transitionsLeft = Math.max(glyphs.length * TRANSITIONS_FOR_EACH_GLYPH, MINIMUM_TRANSITIONS);
  for (let index = 0, state: number = initialState; transitionsLeft > 0; transitionsLeft--) {
    let advances = true;
    if (state === PredefinedState.StartOfText) index = actions.passIdle?.(index) ?? index;
    if (actions.skips?.(index, state)) {
      state = PredefinedState.StartOfText;
    } else {
      const glyphClass = index < glyphs.length ? table.glyphClass(glyphs.at(index) as number) : finalClass;
      const entry = table.entry(state, glyphClass);
      index = actions.act(entry, index, state, glyphClass) ?? index;
      state = table.newState(entry);
      advances = !(table.flags(entry) & Shared.DontAdvance);
    }
    if (index >= glyphs.length) return;
    if (advances) index++;
  }
  throw new LimitError("A state machine takes too many operations");
}
