import { uint16 } from "@x/buffer";
import { BreakTest } from "../break-test.ts";
import type { Machine, MachineRunner } from "../machine.ts";
import { Shared } from "../readers/state-table.ts";
import type { SubtableSource } from "../subtable-source.ts";

/** The two kashida-like flags concern only carets. */
enum Flag {
  SetMark = 0x8000,
  CurrentInsertBefore = 0x0800,
  MarkedInsertBefore = 0x0400,
  CurrentCountShift = 5,
  CountMask = 0x1f,
}

/** The words of an entry. */
enum Target {
  Current,
  Mark,
}

const ORIGINAL_HEADER_SIZE = 8;

export function readInsertion(source: SubtableSource): Machine {
  const table = source.stateTable(2);
  // Apple's `mort` has byte offsets in its entries, and no field for a list. HarfBuzz reads it like `morx`, as "afb"
  // shows in the tests' case "mort: insertion", and so does this where the header leaves room for that field.
  const hasList = source.isExtended || [1, 2, 3].every((index) => source.field(index) > ORIGINAL_HEADER_SIZE);
  const list = hasList ? source.field(4) : 0;
  const none = hasList ? Shared.NoIndex : 0;

  /** Inserts glyphs next to the one at `anchor`, in its cluster, and tells how many. */
  const insert = (runner: MachineRunner, named: number, count: number, anchor: number, before: number): number => {
    const { buffer } = runner;
    const address = hasList ? list + named * 2 : named;
    if (!source.reaches(address, count * 2)) return 0;
    const start = before || anchor === buffer.length ? anchor : anchor + 1;
    // The glyphs between this insertion and the one before it have to move.
    buffer.spend(count + Math.abs(start - runner.lastInsertion));
    runner.lastInsertion = start;
    buffer.insert(start, Math.min(anchor, buffer.length - 1), count);
    for (let index = 0; index < count; index++)
      runner.replace(start + index, uint16(source.bytes, address + index * 2));
    return count;
  };

  const hasAction = (entry: number): boolean =>
    table.value(entry, Target.Mark) !== none || table.value(entry, Target.Current) !== none;
  return {
    table,
    breaks: new BreakTest(table, hasAction),
    act(runner, entry, index) {
      const flags = table.flags(entry);
      const forMark = table.value(entry, Target.Mark);
      const forCurrent = table.value(entry, Target.Current);
      const { mark } = runner;
      let current = index;
      if (forMark !== none) {
        current += insert(runner, forMark, flags & Flag.CountMask, mark, flags & Flag.MarkedInsertBefore);
        runner.dependOn(mark, current);
      }
      // As in HarfBuzz, the mark does not follow its glyph past what this entry inserts: if the entry for the "b" of
      // "ab" inserts "x" after a marked "a" and sets the mark, "x" is marked.
      if (flags & Flag.SetMark) runner.setMark(index);
      if (forCurrent === none) return current;
      const count = (flags >> Flag.CurrentCountShift) & Flag.CountMask;
      const inserted = insert(runner, forCurrent, count, current, flags & Flag.CurrentInsertBefore);
      // A machine that does not advance goes on to see what it has inserted.
      return flags & Shared.DontAdvance ? current : current + inserted;
    },
  };
}
