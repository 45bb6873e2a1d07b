import type { Font, Shaper } from "@x/core";
import { checkObject } from "@x/font/internal";
import { completeLayout, lazyLayout } from "./layout-result.ts";
import { maxWidthOf, minWidthOf } from "./lines/extreme-widths.ts";
import type { LayoutOptions } from "./options.ts";
import { type HostRules, readSettings, readWrapSettings } from "./settings.ts";
import { ShapedText } from "./shaping/shaped-text.ts";
import type { Layout, PreparedText } from "./types.ts";

const NO_HOST: HostRules = {};

/** Sets text in lines. Each grapheme is drawn by the first of `fonts` that has it. */
export function layoutText(shaper: Shaper, fonts: readonly Font[], text: string, options: LayoutOptions): Layout {
  const settings = readSettings(shaper, fonts, text, options, NO_HOST);
  const wrap = readWrapSettings(options);
  return completeLayout(new ShapedText(shaper, text, settings), wrap);
}

/** Does all of `layoutText` that does not depend on the width. */
export function prepareText(
  shaper: Shaper,
  fonts: readonly Font[],
  text: string,
  options: LayoutOptions,
): PreparedText {
  const settings = readSettings(shaper, fonts, text, options, NO_HOST);
  const defaults = readWrapSettings(options);
  const shaped = new ShapedText(shaper, text, settings);
  let least: number | undefined;
  let most: number | undefined;
  return {
    get minWidth() {
      least ??= minWidthOf(shaped, defaults.textIndent);
      return least;
    },
    get maxWidth() {
      most ??= maxWidthOf(shaped, defaults.textIndent);
      return most;
    },
    layout: (wrapOptions) => {
      if (wrapOptions === undefined) return lazyLayout(shaped, defaults);
      checkObject("options", wrapOptions);
      return lazyLayout(shaped, readWrapSettings(wrapOptions, defaults));
    },
  };
}
