// For each combining class that names a place: the anchor on the base's cell, and the one on the mark that meets it.
import { Side } from "./mark-sides.ts";

export enum Edge {
  /** The mark keeps the height that it was drawn at. */
  None,
  Top,
  Bottom,
}

export interface MarkAnchors {
  /** How far across the cell its anchor is, from 0 at the left to 1. The mark's is as far across its own ink. */
  readonly share: number;
  /** The edge of the cell that its anchor is on. The mark's is on its opposite edge. */
  readonly edge: Edge;
  readonly touches: boolean;
  /** Whether the mark belongs to the next letter too. */
  readonly spansTwo: boolean;
}

const ANCHORS: Readonly<Record<Side, MarkAnchors>> = {
  [Side.AttachedBelowLeft]: { share: 0, edge: Edge.Bottom, touches: true, spansTwo: false },
  [Side.AttachedBelow]: { share: 0.5, edge: Edge.Bottom, touches: true, spansTwo: false },
  [Side.AttachedAbove]: { share: 0.5, edge: Edge.Top, touches: true, spansTwo: false },
  [Side.AttachedAboveRight]: { share: 1, edge: Edge.Top, touches: true, spansTwo: false },
  [Side.BelowLeft]: { share: 0, edge: Edge.Bottom, touches: false, spansTwo: false },
  [Side.Below]: { share: 0.5, edge: Edge.Bottom, touches: false, spansTwo: false },
  [Side.BelowRight]: { share: 1, edge: Edge.Bottom, touches: false, spansTwo: false },
  [Side.AboveLeft]: { share: 0, edge: Edge.Top, touches: false, spansTwo: false },
  [Side.Above]: { share: 0.5, edge: Edge.Top, touches: false, spansTwo: false },
  [Side.AboveRight]: { share: 1, edge: Edge.Top, touches: false, spansTwo: false },
  [Side.DoubleBelow]: { share: 0.5, edge: Edge.Bottom, touches: false, spansTwo: true },
  [Side.DoubleAbove]: { share: 0.5, edge: Edge.Top, touches: false, spansTwo: true },
};

/** HarfBuzz only centres the other classes, even those that name a place: U+0345 is below, and U+302E on the left. */
const CENTRED: MarkAnchors = { share: 0.5, edge: Edge.None, touches: true, spansTwo: false };

export function anchorsOf(side: number): MarkAnchors {
  return ANCHORS[side as Side] ?? CENTRED;
}
