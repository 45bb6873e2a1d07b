import { checkNumber } from "@x/font/internal";
import type { LayoutOptions } from "@x/layout";
import type { Color, Rotation } from "./types.ts";

/** As for `layoutText`, but under pdf-lib's name for the width. */
export interface TextOptions extends Omit<LayoutOptions, "size" | "width"> {
  /** The default is 24, as in pdf-lib. */
  size?: number | undefined;
  /** What to wrap to, and to align within. */
  maxWidth?: number | undefined;
}

/** `x` is the text's left edge, and `y` its first baseline. The defaults are the page's position, and black. */
export interface DrawTextOptions extends TextOptions {
  x?: number;
  y?: number;
  color?: Color;
  opacity?: number;
  /** One of pdf-lib's `BlendMode`. */
  blendMode?: string;
  rotate?: Rotation;
  xSkew?: Rotation;
  ySkew?: Rotation;
}

export function layoutOptions({ size = 24, maxWidth, ...rest }: TextOptions): LayoutOptions {
  if (maxWidth !== undefined) checkNumber("maxWidth", maxWidth, 0, Infinity);
  return { ...rest, size, width: maxWidth };
}
