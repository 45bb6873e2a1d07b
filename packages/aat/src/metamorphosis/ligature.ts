import { int32, uint16 } from "@x/buffer";
import { type Machine, type MachineRunner, Stack } from "../machine.ts";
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

export function readLigature(source: SubtableSource): Machine {
  const { bytes, isExtended } = source;
  const table = source.stateTable(isExtended ? 1 : 0);
  // `morx` has indices into these arrays, where `mort` has offsets from the start of the state table.
  const [actions, components, ligatures] = [4, 5, 6].map((index) => source.field(index));
  const actionFlags = isExtended ? Flag.PerformAction : Flag.ActionOffsetMask;

  /** Each action takes a component off the stack, and adds that component's share to the ligature's place. */
  const performActions = (runner: MachineRunner, first: number, index: number): void => {
    let sum = 0;
    for (let address = first, level = runner.depth - 1; level >= 0; address += 4, level--) {
      const position = runner.stack[level & Stack.Mask];
      runner.buffer.spend(1);
      runner.dependOn(position, index);
      const action = int32(bytes, address);
      const component = (isExtended ? components : 0) + (runner.at(position) + ((action << 2) >> 2)) * 2;
      if (!source.reaches(address, 4, actions) || !source.reaches(component, 2, components)) return;
      sum += uint16(bytes, component);
      if (action & (Action.Last | Action.Store)) {
        const ligature = isExtended ? ligatures + sum * 2 : sum;
        if (!source.reaches(ligature, 2, ligatures)) return;
        ligate(runner, level, uint16(bytes, ligature));
      }
      if (action & Action.Last) return;
    }
    runner.depth = 0;
  };

  return {
    table,
    hasAction: (entry) => (table.flags(entry) & actionFlags) !== 0,
    act(runner, entry, index): undefined {
      const flags = table.flags(entry);
      const { stack, depth } = runner;
      // A machine that does not advance may name one glyph twice.
      const isOnTop = depth > 0 && stack[(depth - 1) & Stack.Mask] === index;
      if (flags & Flag.SetComponent && !isOnTop) stack[runner.depth++ & Stack.Mask] = index;
      if (flags & actionFlags && index < runner.length) {
        performActions(runner, isExtended ? actions + table.value(entry, 0) * 4 : flags & actionFlags, index);
      }
    },
  };
}

/** The glyph at this level of the stack becomes the ligature, and stays on the stack. Those above it are deleted. */
function ligate(runner: MachineRunner, level: number, ligature: number): void {
  const { buffer, stack } = runner;
  const first = stack[level & Stack.Mask];
  const last = stack[(runner.depth - 1) & Stack.Mask];
  runner.replace(first, ligature);
  while (runner.depth > level + 1) buffer.setGlyph(stack[--runner.depth & Stack.Mask], Shared.DeletedGlyph);
  buffer.mergeClusters(Math.min(first, last), last + 1);
}
