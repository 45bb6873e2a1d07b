// Synthetic bold and slant.
import type { Instance, StyledInstance } from "../instance.ts";
import { checkLimit, Limit } from "../limits.ts";
import { cffPoints } from "./charstring.ts";
import { glyfPoints } from "./glyf.ts";
import { offsetOutline } from "./offset.ts";
import { outlineBudget, type Point, type Spend } from "./outline.ts";

function synthesize(font: StyledInstance, points: Point[], spend: Spend): Point[] {
  for (const target of points) target.x += font.slant * target.y;
  const em = font.face.unitsPerEm;
  return offsetOutline(points, font.xEmbolden * em, font.yEmbolden * em, font.emboldenInPlace, spend);
}

/** The glyph's points at the font's variation, as its designer drew them; undefined if it has no sound outline. */
export function storedPoints(font: Instance, glyph: number, spend: Spend): Point[] | undefined {
  const points = glyfPoints(font, glyph, spend) ?? cffPoints(font, glyph, spend);
  checkLimit(points?.length ?? 0, Limit.OutlinePoints, "points in one glyph");
  return points;
}

/** The glyph's points in the font's synthetic style too. */
export function glyphPoints(font: StyledInstance, glyph: number, spend = outlineBudget()): Point[] | undefined {
  const points = storedPoints(font, glyph, spend);
  return points && font.isSynthetic ? synthesize(font, points, spend) : points;
}
