// The calls of a layout that an editor makes: their checks, and what each direction means on the page.
import type { CaretQueries } from "../carets/carets.ts";
import type { CaretDirection, CaretPosition, CaretUnit, TextRange } from "../carets/types.ts";
import { checkChoice } from "../checks.ts";
import type { WritingMode } from "../options.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { backwardDeletion, forwardDeletion } from "./deletion.ts";
import { Movement, Order } from "./movement.ts";
import { Side } from "./visual-line.ts";
import { Words } from "./words.ts";

const DIRECTIONS: readonly CaretDirection[] = ["forward", "backward", "left", "right", "up", "down"];
const UNITS: readonly CaretUnit[] = ["grapheme", "word", "line", "lineEdge"];

type PageDirections = Record<"alongLine" | "nextLine" | "previousLine", CaretDirection>;

const PAGE_DIRECTIONS: Record<WritingMode, PageDirections> = {
  "horizontal-tb": { alongLine: "right", nextLine: "down", previousLine: "up" },
  "vertical-rl": { alongLine: "down", nextLine: "left", previousLine: "right" },
  "vertical-lr": { alongLine: "down", nextLine: "right", previousLine: "left" },
};

function checkDirection<Value>(direction: Value, allowed: readonly Value[]): Value {
  if (direction === undefined) throw new TypeError(`direction must be one of ${allowed.join(", ")}`);
  return checkChoice("direction", direction, allowed);
}

export class Editing {
  private readonly movement: Movement;
  private readonly words: Words;

  constructor(
    private readonly shaped: ShapedText,
    private readonly carets: CaretQueries,
  ) {
    this.movement = new Movement(carets, shaped.graphemes);
    this.words = new Words(shaped);
  }

  positionAt(x: number, y: number): CaretPosition {
    const { line, along } = this.carets.locate(x, y);
    return this.movement.line(line).positionAt(along);
  }

  moveCaret(from: number | CaretPosition, direction: CaretDirection, givenUnit: CaretUnit | undefined): CaretPosition {
    const { movement } = this;
    const position = this.settle(from);
    checkDirection(direction, DIRECTIONS);
    const unit = checkChoice("unit", givenUnit, UNITS);
    const { alongLine, nextLine, previousLine } = PAGE_DIRECTIONS[this.shaped.settings.writingMode];
    if (direction === nextLine) return movement.toNextLine(position, Order.Forward);
    if (direction === previousLine) return movement.toNextLine(position, Order.Backward);
    if (direction === "forward") return this.moveLogically(position, Order.Forward, unit);
    if (direction === "backward") return this.moveLogically(position, Order.Backward, unit);
    return this.moveVisually(position, direction === alongLine ? Side.Right : Side.Left, unit);
  }

  wordAt(index: number): TextRange {
    return this.words.rangeAt(this.shaped.graphemes.startOf(this.carets.checkIndex("index", index)));
  }

  deletionAt(index: number, direction: "backward" | "forward"): TextRange {
    const { text, graphemes } = this.shaped;
    this.carets.checkIndex("index", index);
    const isBackward = checkDirection(direction, ["backward", "forward"]) === "backward";
    return (isBackward ? backwardDeletion : forwardDeletion)(text, graphemes, index);
  }

  private moveLogically(from: CaretPosition, order: Order, unit: CaretUnit): CaretPosition {
    if (unit === "line") return this.movement.toNextLine(from, order);
    if (unit === "lineEdge") return this.movement.toEndOfLine(from, order);
    return this.movement.throughText(from, order, unit === "word" ? this.words : undefined);
  }

  private moveVisually(from: CaretPosition, side: Side, unit: CaretUnit): CaretPosition {
    if (unit === "line") return this.movement.toNextLine(from, side * this.movement.lineOf(from).forward);
    if (unit === "lineEdge") return this.movement.toSideOfLine(from, side);
    return this.movement.acrossPage(from, side, unit === "word" ? this.words : undefined);
  }

  /** The caller's position, with an affinity, and at the start of a grapheme that is shown. */
  private settle(from: number | CaretPosition): CaretPosition {
    const { index, affinity, goal } = this.carets.checkPosition("from", from);
    const line = this.movement.line(this.carets.lineNumberAt(index, affinity));
    const outer = line.outerPosition(index);
    return { index: outer.index, affinity: outer.index === index && affinity ? affinity : outer.affinity, goal };
  }
}
