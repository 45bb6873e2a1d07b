export { arabic } from "./arabic.ts";
export { reorderArabicMarks } from "./mark-order.ts";
export { mongolian, nko } from "./universal-scripts.ts";
