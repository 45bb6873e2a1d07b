import type { GlyphBuffer, PlannedFeature, Planner } from "@x/buffer";
import { CONTEXT_LENGTH, JoiningType, joiningTypeAfter, joiningTypeBefore, joiningTypes } from "./joining-types.ts";

/** In the order of `JOINING_FEATURES`. */
enum Form {
  Isolated,
  Final,
  /** A word's last Alaph, after a letter that does not join it. */
  Final2,
  /** The same after Dalath or Rish. */
  Final3,
  Medial,
  /** A joined Alaph inside a word. */
  Medial2,
  Initial,
  None,
}

/** The features of the joining forms, in the order that they are applied. Those with a digit are Syriac's. */
export const JOINING_FEATURES = ["isol", "fina", "fin2", "fin3", "medi", "med2", "init"] as const;

/** A plan's features for the joining forms. A script leaves out those that it does not use. */
export type JoiningFeatures = { [Tag in (typeof JOINING_FEATURES)[number]]?: PlannedFeature };

/**
 * Makes the pass that turns on the feature of each letter's joining form, and flags the joins. It sees the text around
 * the buffer's slice.
 */
export function planJoining(features: JoiningFeatures, { script }: Planner): (buffer: GlyphBuffer) => void {
  let masks: Int32Array | undefined;
  let allMasks = 0;
  return (buffer) => {
    if (!masks) {
      masks = Int32Array.of(...JOINING_FEATURES.map((tag) => features[tag]?.mask ?? 0), 0);
      for (const mask of masks) allMasks |= mask;
    }
    computeJoiningStates(buffer, masks);
    if (script === "Mong") shareFormsWithSelectors(buffer, allMasks);
  };
}

/** A letter's form is known once the next letter is, so each step settles the previous one. */
function computeJoiningStates(buffer: GlyphBuffer, masks: Int32Array): void {
  const { length } = buffer;
  let previous = -1;
  let previousType: JoiningType = joiningTypeBefore(buffer.text, buffer.start) & ~JoiningType.Transparent;
  let previousForm = Form.Isolated;
  // A join is flagged between the two letters.
  buffer.dependsOn(-1, 0);
  for (let index = 0; index <= length; index++) {
    const type: JoiningType =
      index < length ? joiningTypes.get(buffer.codePoint(index)) : joiningTypeAfter(buffer.text, buffer.end);
    if (type === JoiningType.Transparent) continue;
    // The form of Alaph depends on more than whether its neighbours join it.
    if (type === JoiningType.Alaph) buffer.dependsOnWholeText();
    // A slice that starts after this many transparent characters would not see the letter before them.
    if (index - previous > CONTEXT_LENGTH) buffer.dependsOnWholeText();
    const isOpen = awaitsNextLetter(previousType, previousForm);
    const reachesBack = (type & JoiningType.Right) !== 0;
    if (previous < 0) {
      if (reachesBack && index < length) buffer.unsafeToConcatenate(0, index + 1);
    } else if (isOpen && reachesBack) {
      buffer.addMask(previous, masks[continuedForm(previousType, previousForm)]);
      buffer.safeToInsertTatweel(previous, index + 1);
    } else {
      buffer.addMask(previous, masks[previousForm]);
      if (isOpen || (reachesBack && index < length)) buffer.unsafeToConcatenate(previous, index + 1);
    }
    previousForm = formAfter(previousType, type);
    previousType = type;
    previous = index;
  }
  if (previous < 0 || previous === length) return;
  buffer.addMask(previous, masks[previousForm]);
  if (length - previous > CONTEXT_LENGTH) buffer.dependsOnWholeText();
}

/** The form that a character has if its word ends with it. */
function formAfter(previousType: JoiningType, type: JoiningType): Form {
  if (type === JoiningType.NonJoining) return Form.None;
  if (type & JoiningType.Right && previousType & JoiningType.Left) return Form.Final;
  if (type !== JoiningType.Alaph || previousType === JoiningType.NonJoining) return Form.Isolated;
  return previousType === JoiningType.DalathRish ? Form.Final3 : Form.Final2;
}

/** Whether the form changes if the word goes on. Alaph joins no next letter, but its final forms need a word's end. */
function awaitsNextLetter(type: JoiningType, form: Form): boolean {
  return type === JoiningType.Alaph ? form !== Form.Isolated : (type & JoiningType.Left) !== 0;
}

/** What a form that awaits the next letter then changes to. */
function continuedForm(type: JoiningType, form: Form): Form {
  if (type === JoiningType.Alaph) return form === Form.Final ? Form.Medial2 : Form.Isolated;
  return form === Form.Final ? Form.Medial : Form.Initial;
}

/** Fonts match a Mongolian letter and its free variation selector together, under the feature of the letter's form. */
function shareFormsWithSelectors(buffer: GlyphBuffer, formMasks: number): void {
  for (let index = 1; index < buffer.length; index++) {
    const codePoint = buffer.codePoint(index);
    const isSelector = codePoint >= 0x180b && codePoint <= 0x180f && codePoint !== 0x180e;
    if (isSelector) buffer.addMask(index, buffer.mask(index - 1) & formMasks);
  }
}
