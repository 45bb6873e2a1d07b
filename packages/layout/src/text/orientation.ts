// Which way graphemes stand in a vertical line, UAX #50.
import { CharacterKind, Property } from "@x/buffer/bits";
import { characterProperties, runTable } from "@x/unicode/internal";
import { codePointAt, isInvisible } from "./characters.ts";
import type { Graphemes } from "./graphemes.ts";
import type { TextItem } from "./itemize.ts";
import { UPRIGHT_RUNS } from "./properties.generated.ts";

const upright = /* @__PURE__ */ runTable(UPRIGHT_RUNS);

export interface OrientedRange {
  readonly start: number;
  end: number;
  readonly isUpright: boolean;
}

/** A grapheme stands as its first character does, or upright if a mark encloses it, as in a keycap. */
function isUpright(text: string, start: number, end: number): boolean {
  const lastKind = characterProperties(text.charCodeAt(end - 1)) & Property.KindMask;
  return upright.get(codePointAt(text, start)) === 1 || lastKind === CharacterKind.EnclosingMark;
}

/** Upright text is shaped downwards only, so where the text runs upwards each upright grapheme is a range of its own. */
export function orientedRanges(
  text: string,
  graphemes: Graphemes,
  { start, end, direction }: TextItem,
): OrientedRange[] {
  const ranges: OrientedRange[] = [];
  for (let index = start, next = start; index < end; index = next) {
    next = graphemes.next(index);
    const last = ranges.at(-1);
    const stands = isUpright(text, index, next);
    const continues = last?.isUpright === stands && !(stands && direction === "rtl");
    if (last && (continues || isInvisible(codePointAt(text, index)))) last.end = next;
    else ranges.push({ start: index, end: next, isUpright: stands });
  }
  return ranges;
}
