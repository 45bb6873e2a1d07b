export { type DottedCircleRules, insertDottedCircles, reorderSyllables } from "./dotted-circles.ts";
export { invalidSequenceBreaker } from "./invalid-sequences.ts";
export { JOINING_FEATURES, type JoiningFeatures, planJoining } from "./joining.ts";
export { JoiningType, joiningTypeAfter, joiningTypeBefore, joiningTypeOf } from "./joining-types.ts";
export { applyOrder, mergeDisturbedClusters, orderByPlace, sortByPlace } from "./sorting.ts";
export { SyllableScanner, syllableEnd, syllableKind, syllableStart } from "./syllables.ts";
