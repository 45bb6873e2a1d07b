import { isHorizontal } from "@x/buffer";
import type { Face } from "@x/font";
import { perFace } from "@x/font/internal";
import { type MergeGroup, mergeGroups, parseMerg } from "@x/merg";
import type { PlacedRun } from "../options.ts";

const mergOf = /* @__PURE__ */ perFace((face: Face) => {
  const bytes = face.table("MERG");
  const table = bytes && parseMerg(bytes);
  if (bytes && !table) face.reportProblem("MERG", "it is invalid");
  return table;
});

/** The run's merge groups, in visual order. MERG says nothing of vertical neighbours, so those are all merged. */
export function visualMergeGroups({ font, glyphs }: PlacedRun): MergeGroup[] {
  const table = isHorizontal(glyphs.direction) ? mergOf(font.face) : undefined;
  const { length } = glyphs;
  const visual = new Int32Array(length);
  for (let index = 0; index < length; index++) visual[index] = glyphs.glyph(index);
  if (glyphs.direction !== "rtl") return mergeGroups(table, visual, "ltr");
  return mergeGroups(table, visual.reverse(), "rtl")
    .map(({ start, end, mergeRequired }) => ({ start: length - end, end: length - start, mergeRequired }))
    .reverse();
}
