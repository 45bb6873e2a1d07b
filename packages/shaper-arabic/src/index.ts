export { arabic } from "./arabic.ts";
export { reorderArabicMarks } from "./mark-order.ts";
