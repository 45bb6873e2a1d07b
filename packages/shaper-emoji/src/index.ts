export { type EmojiSequenceKind, emojiPresentation, emojiSequenceKind } from "./classify.ts";
export { type EmojiSequence, findEmojiSequences } from "./find.ts";
export { emoji } from "./module.ts";
export { isRecommendedEmoji } from "./recommended.ts";
export { reorderEmojiSequence } from "./reorder.ts";
