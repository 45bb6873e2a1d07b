// UAX #9, rules P2 to X10: the levels that formatting characters set, and the sequences that are resolved together.
import { BidiClass, directionOfLevel, isIsolateInitiator } from "./classes.ts";

const MAXIMUM_DEPTH = 125;

/** One paragraph of a text. The arrays have an entry for each code unit of the whole text. */
export interface BidiParagraph {
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly classes: Uint8Array;
  readonly levels: Uint8Array;
}

/** An isolating run sequence: where its characters are, their types so far, and the directions at its two ends. */
export interface RunSequence {
  readonly indices: number[];
  readonly types: BidiClass[];
  readonly level: number;
  readonly before: BidiClass;
  after: BidiClass;
}

interface Status {
  level: number;
  override: BidiClass | undefined;
  isIsolate: boolean;
}

/** P2, P3 and X5c: gives the level that the paragraph asks for, and turns each FSI into LRI or RLI. */
export function resolveFirstStrong(classes: Uint8Array, start: number, end: number): number {
  const isolates: number[] = [];
  let level: number | undefined;
  for (let index = start; index < end; index++) {
    const bidiClass = classes[index];
    if (isIsolateInitiator(bidiClass)) isolates.push(index);
    else if (bidiClass === BidiClass.PDI) isolates.pop();
    if (bidiClass > BidiClass.AL) continue;
    const isolate = isolates.at(-1);
    if (isolate === undefined) level ??= bidiClass === BidiClass.L ? 0 : 1;
    else if (classes[isolate] === BidiClass.FSI) {
      classes[isolate] = bidiClass === BidiClass.L ? BidiClass.LRI : BidiClass.RLI;
    }
  }
  return level ?? 0;
}

/** The directional status stack of X1, with its counters. */
class StatusStack {
  top: Status;
  private readonly below: Status[] = [];
  private overflowIsolates = 0;
  private overflowEmbeddings = 0;
  private validIsolates = 0;

  constructor(level: number) {
    this.top = { level, override: undefined, isIsolate: false };
  }

  /** X2 to X5c. */
  open(control: BidiClass): void {
    const isIsolate = isIsolateInitiator(control);
    const isRightToLeft = control === BidiClass.RLI || control === BidiClass.RLE || control === BidiClass.RLO;
    const level = isRightToLeft ? (this.top.level + 1) | 1 : (this.top.level + 2) & ~1;
    if (level <= MAXIMUM_DEPTH && this.overflowIsolates === 0 && this.overflowEmbeddings === 0) {
      this.below.push(this.top);
      this.top = { level, override: control >= BidiClass.LRO ? directionOfLevel(level) : undefined, isIsolate };
      if (isIsolate) this.validIsolates++;
    } else if (isIsolate) this.overflowIsolates++;
    else if (this.overflowIsolates === 0) this.overflowEmbeddings++;
  }

  /** X6a. */
  closeIsolate(): void {
    if (this.overflowIsolates > 0) this.overflowIsolates--;
    else if (this.validIsolates > 0) {
      this.overflowEmbeddings = 0;
      this.validIsolates--;
      while (!this.top.isIsolate) this.pop();
      this.pop();
    }
  }

  /** X7. */
  closeEmbedding(): void {
    if (this.overflowIsolates > 0) return;
    if (this.overflowEmbeddings > 0) this.overflowEmbeddings--;
    else if (!this.top.isIsolate) this.pop();
  }

  private pop(): void {
    this.top = this.below.pop() ?? this.top;
  }
}

/** X1 to X8: sets the embedding levels, and gives the types with overrides applied, from the paragraph's start. */
function applyEmbeddings({ start, end, level, classes, levels }: BidiParagraph): Uint8Array {
  const types = classes.slice(start, end);
  const stack = new StatusStack(level);
  for (let index = start; index < end; index++) {
    const bidiClass = classes[index];
    if (bidiClass === BidiClass.PDI) stack.closeIsolate();
    else if (bidiClass === BidiClass.PDF) stack.closeEmbedding();
    levels[index] = bidiClass === BidiClass.B ? level : stack.top.level;
    if (bidiClass !== BidiClass.B) types[index - start] = stack.top.override ?? bidiClass;
    if (bidiClass >= BidiClass.LRE || isIsolateInitiator(bidiClass)) stack.open(bidiClass);
  }
  return types;
}

/** X1 to X10. The sequences leave out the characters that X9 removes. */
export function isolatingRunSequences(paragraph: BidiParagraph): RunSequence[] {
  const { start, end, classes, levels } = paragraph;
  const types = applyEmbeddings(paragraph);
  const sequences: RunSequence[] = [];
  /** For each open isolate, the sequence of its initiator, which the matching PDI goes on with. */
  const suspended: RunSequence[] = [];
  let current: RunSequence | undefined;
  let followsInitiator = false;
  for (let index = start; index < end; index++) {
    if (classes[index] >= BidiClass.BN) continue;
    const level = levels[index];
    const resumed = classes[index] === BidiClass.PDI ? suspended.pop() : undefined;
    if (current?.level !== level) {
      const boundary = directionOfLevel(Math.max(level, current?.level ?? paragraph.level));
      if (current && !followsInitiator) current.after = boundary;
      const after = directionOfLevel(Math.max(level, paragraph.level));
      current = resumed ?? { indices: [], types: [], level, before: boundary, after };
      if (!resumed) sequences.push(current);
    }
    current.indices.push(index);
    current.types.push(types[index - start]);
    followsInitiator = isIsolateInitiator(classes[index]);
    if (followsInitiator) suspended.push(current);
  }
  return sequences;
}
