import type { GlyphBuffer } from "@x/buffer";
import { BreakTest } from "../break-test.ts";
import type { Machine } from "../machine.ts";
import type { SubtableSource } from "../subtable-source.ts";

enum Flag {
  MarkFirst = 0x8000,
  MarkLast = 0x2000,
  VerbMask = 0xf,
}

/** HarfBuzz leaves a longer range as it is: under the verb xA, "a" moves past 63 glyphs and not past 64. */
const LONGEST_RANGE = 64;

/**
 * What each verb makes of a range, in the specification's notation: A and B are its first glyphs, C and D its last,
 * and x is whatever lies between them.
 */
const VERBS = "x xA Dx DxA xAB xBA CDx DCx CDxA DCxA DxAB DxBA CDxAB CDxBA DCxAB DCxBA";

export function readRearrangement(source: SubtableSource): Machine {
  const table = source.stateTable(0);
  const verbs = VERBS.split(" ");
  return {
    table,
    breaks: new BreakTest(table, (entry) => (table.flags(entry) & Flag.VerbMask) !== 0),
    act(runner, entry, index): undefined {
      const flags = table.flags(entry);
      const afterCurrent = Math.min(index + 1, runner.length);
      if (flags & Flag.MarkFirst) runner.setMark(index);
      if (flags & Flag.MarkLast) runner.markEnd = afterCurrent;
      const { mark: start, markEnd: end } = runner;
      if (!(flags & Flag.VerbMask) || start >= end) return;
      runner.dependOn(start, index);
      const verb = verbs[flags & Flag.VerbMask];
      if (end - start < verb.length - 1 || end - start > LONGEST_RANGE) return;
      mergeFrom(runner.buffer, start, Math.max(afterCurrent, end));
      rearrange(runner.buffer, start, end, verb);
    },
  };
}

/**
 * Merges clusters, but as in HarfBuzz, not the part of the range's first cluster that lies before the range: see
 * "fa\u0323b" in the tests' case "rearrangement that starts inside a cluster".
 */
function mergeFrom(buffer: GlyphBuffer, start: number, end: number): void {
  const cluster = buffer.cluster(start);
  const splitsCluster = start > 0 && buffer.cluster(start - 1) === cluster;
  buffer.spend(end - start);
  if (splitsCluster) buffer.setCluster(start - 1, -1);
  buffer.mergeClusters(start, end);
  if (!splitsCluster) return;
  buffer.setCluster(start - 1, cluster);
  buffer.unsafeToBreak(start - 1, start + 1);
}

/** Reversing the range trades its two ends. Each part that is to keep its own order is then reversed back. */
function rearrange(buffer: GlyphBuffer, start: number, end: number, verb: string): void {
  const leading = verb.indexOf("x");
  const trailing = verb.length - 1 - leading;
  buffer.reverse(start, end);
  buffer.reverse(start + leading, end - trailing);
  if (verb.startsWith("CD")) buffer.swap(start, start + 1);
  if (verb.endsWith("AB")) buffer.swap(end - 2, end - 1);
}
