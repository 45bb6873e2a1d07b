// A machine pushes a ligature's components on a stack, and then names a list of actions.
//
// 1. A glyph is pushed once, however often a machine that does not advance asks for it.
// 2. The nth action belongs to the nth glyph from the top. It leads to a number for that glyph, and the numbers add up.
// 3. An action marked "store" or "last" makes one ligature of its glyph and all above it: the one that the sum so far
//    names. It takes that glyph's place in the text and on the stack, and the others are deleted.
// 4. The list ends with the action marked "last", or with one that points outside the subtable.
// 5. A list that is longer than the stack is deep empties the stack.
// By rule 3, a ligature is deleted by any that the same list stores later. So the list is read first, and only the
// last ligature that it names is made.
import { int32, uint16 } from "@x/buffer";
import { BreakTest } from "../break-test.ts";
import type { Machine, MachineRunner } from "../machine.ts";
import { Shared } from "../readers/state-table.ts";
import type { SubtableSource } from "../subtable-source.ts";

enum Flag {
  SetComponent = 0x8000,
  /** Only in `morx`. */
  PerformAction = 0x2000,
  /** Only in `mort`. */
  ActionOffsetMask = 0x3fff,
}

/** The top two bits of an action. The other 30 are a signed offset. */
enum Action {
  Last = 1 << 31,
  Store = 1 << 30,
}

const ACTION_SIZE = 4;
const OUTSIDE = -1;

export function readLigature(source: SubtableSource): Machine {
  const { isExtended } = source;
  const table = source.stateTable(isExtended ? 1 : 0);
  const lists = new ActionLists(source);
  const actionFlags = isExtended ? Flag.PerformAction : Flag.ActionOffsetMask;
  return {
    table,
    breaks: new BreakTest(table, (entry) => (table.flags(entry) & actionFlags) !== 0),
    act(runner, entry, index): undefined {
      const { stack } = runner;
      const flags = table.flags(entry);
      const isOnTop = stack.depth > 0 && stack.below(0) === index;
      if (flags & Flag.SetComponent && !isOnTop) stack.push(index);
      if (!(flags & actionFlags) || index === runner.length) return;
      lists.read(runner, isExtended ? table.value(entry, 0) : flags & Flag.ActionOffsetMask, index);
      if (lists.componentCount > 0) ligate(runner, lists.componentCount, lists.ligature);
      if (lists.isTooLong) stack.depth = 0;
    },
  };
}

/** Reads a list of actions against the stack, and changes no glyph. */
class ActionLists {
  // What the list that was read last comes to. A count of 0 means no ligature.
  componentCount = 0;
  ligature = 0;
  isTooLong = false;

  // `morx` has indices into these arrays, where `mort` has offsets from the start of the state table.
  private readonly actions: number;
  private readonly components: number;
  private readonly ligatures: number;

  constructor(private readonly source: SubtableSource) {
    [this.actions, this.components, this.ligatures] = [4, 5, 6].map((field) => source.field(field));
  }

  /** `list` is as the entry for the glyph at `index` names it. */
  read(runner: MachineRunner, list: number, index: number): void {
    const { source, actions } = this;
    const { stack } = runner;
    const first = source.isExtended ? actions + list * ACTION_SIZE : list;
    this.componentCount = 0;
    this.isTooLong = false;
    for (let number = 0, sum = 0; number < stack.depth; number++) {
      const address = first + number * ACTION_SIZE;
      const component = stack.below(number);
      runner.buffer.spend(1);
      runner.dependOn(component, index);
      if (!source.reaches(address, ACTION_SIZE, actions)) return;
      const action = int32(source.bytes, address);
      const share = this.shareOf(action, runner.at(component));
      if (share === OUTSIDE) return;
      sum += share;
      if (!(action & (Action.Store | Action.Last))) continue;
      const ligature = this.ligatureAt(sum);
      if (ligature === OUTSIDE) return;
      this.ligature = ligature;
      this.componentCount = number + 1;
      if (action & Action.Last) return;
    }
    this.isTooLong = true;
  }

  private shareOf(action: number, glyph: number): number {
    const offset = (action << 2) >> 2;
    return this.wordAt((this.source.isExtended ? this.components : 0) + (glyph + offset) * 2, this.components);
  }

  private ligatureAt(sum: number): number {
    return this.wordAt(this.source.isExtended ? this.ligatures + sum * 2 : sum, this.ligatures);
  }

  private wordAt(address: number, array: number): number {
    return this.source.reaches(address, 2, array) ? uint16(this.source.bytes, address) : OUTSIDE;
  }
}

/** Makes one glyph of the top `count` on the stack. */
function ligate(runner: MachineRunner, count: number, ligature: number): void {
  const { buffer, stack } = runner;
  const first = stack.below(count - 1);
  const last = stack.below(0);
  runner.replace(first, ligature);
  for (let above = 0; above < count - 1; above++) buffer.setGlyph(stack.below(above), Shared.DeletedGlyph);
  stack.depth -= count - 1;
  // In a stack that has overflowed, the order is lost.
  buffer.mergeClusters(Math.min(first, last), last + 1);
}
