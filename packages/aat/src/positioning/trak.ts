import { type GlyphBuffer, int16, int32, isHorizontal, type ShapingFont, uint16, uint32 } from "@x/buffer";
import { Property } from "@x/buffer/bits";
import { check, holds } from "../readers/bounds.ts";

/** The normal tracking in font units, for horizontal or vertical text at a size in points. */
export type Tracking = (isHorizontal: boolean, pointSize: number) => number;

type Curve = (point: number) => number;

/** For a font that is given no size, HarfBuzz tracks any text as at this one, which is Core Text's default. */
const DEFAULT_POINT_SIZE = 12;
const FIXED_ONE = 0x10000;

export function readTracking(bytes: Uint8Array): Tracking {
  check(uint16(bytes, 0) === 1 && holds(bytes, 0, 12), "its header");
  const [horizontal, vertical] = [6, 8].map((field) => readTrackData(bytes, uint16(bytes, field)));
  return (isHorizontal, pointSize) => (isHorizontal ? horizontal : vertical)(pointSize);
}

function readTrackData(bytes: Uint8Array, offset: number): Curve {
  if (offset === 0) return () => 0;
  const trackCount = uint16(bytes, offset);
  const sizeCount = uint16(bytes, offset + 2);
  const sizes = uint32(bytes, offset + 4);
  const tracks = offset + 8;
  check(holds(bytes, tracks, trackCount * 8) && holds(bytes, sizes, sizeCount * 4), "its track data");
  const bySize = Array.from({ length: trackCount }, (_, track) => {
    const values = uint16(bytes, tracks + track * 8 + 6);
    check(holds(bytes, values, sizeCount * 2), "a track");
    return curve(bytes, sizes, 4, sizeCount, (size) => int16(bytes, values + size * 2));
  });
  let pointSize = 0;
  const byTrack = curve(bytes, tracks, 8, trackCount, (track) => bySize[track](pointSize));
  return (size) => {
    pointSize = size;
    // Track 0 is the normal one.
    return byTrack(0);
  };
}

/** Straight lines through `count` points, level outside them. Their rising 16.16 coordinates are `stride` apart. */
function curve(bytes: Uint8Array, first: number, stride: number, count: number, valueAt: Curve): Curve {
  return (point) => {
    let below = 0;
    for (let index = 0; index < count; index++) {
      const above = int32(bytes, first + index * stride) / FIXED_ONE;
      if (above >= point) {
        const value = valueAt(index);
        return index ? value + ((valueAt(index - 1) - value) * (above - point)) / (above - below) : value;
      }
      below = above;
    }
    return count && valueAt(count - 1);
  };
}

/** Adds the tracking to the advance of each grapheme's first glyph. */
export function track(buffer: GlyphBuffer, font: ShapingFont, tracking: Tracking): void {
  const horizontal = isHorizontal(buffer.direction);
  const units = tracking(horizontal, font.pointSize || DEFAULT_POINT_SIZE);
  const amount = Math.round((units * (horizontal ? font.xScale : font.yScale)) / font.face.unitsPerEm);
  const x = horizontal ? amount : 0;
  for (let index = 0; index < buffer.length; index++) {
    if (index > 0 && buffer.has(index, Property.Continuation)) continue;
    buffer.setAdvance(index, buffer.xAdvance(index) + x, buffer.yAdvance(index) + amount - x);
  }
}
