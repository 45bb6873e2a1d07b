import type { Font, Shaper } from "@x/core";

export function checkShaper(shaper: Shaper): void {
  if (typeof shaper?.shape !== "function") throw new TypeError("shaper must be a shaper from createShaper");
}

export function isFont(source: unknown): source is Font {
  return (source as Font | undefined)?.face !== undefined;
}
