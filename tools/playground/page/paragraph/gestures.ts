// What keys and clicks do to the selection. The layout answers every question about the text.
import type { CaretDirection, CaretUnit, Layout } from "@x/layout";
import type { Selection } from "./selection.ts";

const MOVES: Record<string, [CaretDirection, CaretUnit?]> = {
  ArrowLeft: ["left"],
  ArrowRight: ["right"],
  ArrowUp: ["up"],
  ArrowDown: ["down"],
  Home: ["backward", "lineEdge"],
  End: ["forward", "lineEdge"],
};
const DELETIONS: Record<string, "backward" | "forward"> = { Backspace: "backward", Delete: "forward" };

/** Selects what is to go. The key's own action then removes it, in a way that can be undone. */
function selectDeletion(
  layout: Layout,
  selection: Selection,
  direction: "backward" | "forward",
  byWord: boolean,
): void {
  if (selection.anchor !== selection.index) return;
  if (byWord) selection.moveTo(layout.moveCaret(selection.focus, direction, "word"), true);
  else selection.select(layout.deletionAt(selection.index, direction));
}

/** An arrow ends a selection at the end that it points to. */
function collapse(layout: Layout, selection: Selection, direction: CaretDirection): void {
  const { start, end } = selection.range;
  const isForward = layout.moveCaret(start, direction).index > start;
  selection.moveTo(isForward ? end : start, false);
}

export function handleKey(event: KeyboardEvent, layout: Layout, selection: Selection): void {
  const { key, shiftKey, isComposing } = event;
  const byWord = event.ctrlKey || event.altKey;
  if (isComposing) return;
  if (key in DELETIONS) selectDeletion(layout, selection, DELETIONS[key], byWord);
  if (!(key in MOVES)) return;
  const [direction, edge] = MOVES[key];
  // The ends of the whole text are the same in the hidden field.
  if (edge && event.ctrlKey) return;
  event.preventDefault();
  const unit = edge ?? (event.metaKey ? "lineEdge" : byWord ? "word" : "grapheme");
  if (unit === "grapheme" && !shiftKey && selection.anchor !== selection.index) collapse(layout, selection, direction);
  else selection.moveTo(layout.moveCaret(selection.focus, direction, unit), shiftKey);
}

/** A press, or a move while the button is down. `x` and `y` are the layout's. */
export function handlePointer(event: MouseEvent, x: number, y: number, layout: Layout, selection: Selection): void {
  const position = layout.positionAt(x, y);
  if (event.type === "dblclick") {
    selection.select(layout.wordAt(position.index - Number(position.affinity === "upstream" && position.index > 0)));
  } else {
    selection.moveTo(position, event.shiftKey || event.type === "pointermove");
  }
}
