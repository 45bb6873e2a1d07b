/** The lookup types of both tables in one list. GSUB's keep their numbers, and both share the two contextual ones. */
export enum Kind {
  None,
  Single,
  Multiple,
  Alternate,
  Ligature,
  Context,
  ChainedContext,
  ReverseChain = 8,
  SingleAdjustment,
  PairAdjustment,
  Cursive,
  MarkToBase,
  MarkToLigature,
  MarkToMark,
}

/** By `Kind`: its highest subtable format. */
export const FORMAT_COUNTS = [0, 2, 1, 1, 1, 3, 3, 0, 1, 2, 2, 1, 1, 1, 1];

export function kindOf(type: number, isPositioning: boolean): Kind {
  if (type < 1 || type > 8) return Kind.None;
  if (!isPositioning) return type;
  return type > 6 ? type - 2 : type + Kind.ReverseChain;
}
