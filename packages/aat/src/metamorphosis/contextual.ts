import { uint16, uint32 } from "@x/buffer";
import { BreakTest } from "../break-test.ts";
import type { Machine, MachineRunner } from "../machine.ts";
import { check, holds } from "../readers/bounds.ts";
import type { LookupTable } from "../readers/lookup-table.ts";
import { perGlyphValue, Shared, type StateTable } from "../readers/state-table.ts";
import type { SubtableSource } from "../subtable-source.ts";

enum Flag {
  SetMark = 0x8000,
}

/** The words of an entry. */
enum Target {
  Mark,
  Current,
}

/** Gives the substitute for a glyph in the table that an entry names, if there is one. */
type Substitutions = (table: number, glyph: number) => number | undefined;

export function readContextual(source: SubtableSource): Machine {
  const table = source.stateTable(2);
  const none = source.isExtended ? Shared.NoIndex : 0;
  const substitutions = source.isExtended ? readLookups(source, table) : readPerGlyphTables(source);
  const substitute = (runner: MachineRunner, named: number, index: number): void => {
    const glyph = named === none ? undefined : substitutions(named, runner.at(index));
    if (glyph !== undefined) runner.replace(index, glyph);
  };
  const hasAction = (entry: number): boolean =>
    table.value(entry, Target.Mark) !== none || table.value(entry, Target.Current) !== none;
  return {
    table,
    breaks: new BreakTest(table, hasAction),
    act(runner, entry, index): undefined {
      const isAtEnd = index === runner.length;
      // HarfBuzz acts at the end of the text only if a glyph was marked. The last glyph is then the current one: so
      // the last "a" of "cabba" changes in the tests' case "contextual".
      if (isAtEnd && !runner.isMarkSet) return;
      const forMark = table.value(entry, Target.Mark);
      const forCurrent = table.value(entry, Target.Current);
      if (forMark !== none || (isAtEnd && forCurrent !== none)) runner.dependOn(runner.mark, index);
      substitute(runner, forMark, runner.mark);
      substitute(runner, forCurrent, isAtEnd ? index - 1 : index);
      if (table.flags(entry) & Flag.SetMark) runner.setMark(index);
    },
  };
}

/** `morx`: an entry holds an index into a list of offsets to lookup tables. */
function readLookups(source: SubtableSource, table: StateTable): Substitutions {
  const { bytes } = source;
  const list = source.field(4);
  const lookups: LookupTable[] = [];
  const byOffset = new Map<number, LookupTable>();
  let unitCount = 0;
  for (let word = 0; word < table.entryCount * 2; word++) {
    const named = table.value(word >> 1, word & 1);
    if (named === Shared.NoIndex) continue;
    const offset = list + uint32(bytes, list + named * 4);
    const known = byOffset.get(offset);
    lookups[named] = known ?? source.lookupTable(offset);
    byOffset.set(offset, lookups[named]);
    // Reading a lookup visits its units. Only lookups that overlap can have more of those than the subtable has bytes.
    if (!known && [2, 4, 6].includes(lookups[named].format)) unitCount += uint16(bytes, offset + 4);
    check(holds(bytes, list + named * 4, 4) && unitCount <= bytes.length, "a list of lookup tables");
  }
  return (named, glyph) => lookups[named].get(glyph);
}

/** `mort`: an entry holds a word offset to a per-glyph table, in which 0 means no change. */
function readPerGlyphTables(source: SubtableSource): Substitutions {
  const firstWord = source.field(4) >> 1;
  return (wordOffset, glyph) =>
    (((wordOffset + glyph) & 0xffff) >= firstWord && perGlyphValue(source.bytes, 0, wordOffset, glyph)) || undefined;
}
