export const CATEGORY_RUNS = ["", ""];
