import type { Font, Shaper } from "@x/core";
import { completeLayout } from "./layout-result.ts";
import type { LayoutOptions } from "./options.ts";
import { type HostRules, readSettings, readWrapSettings } from "./settings.ts";
import { ShapedText } from "./shaping/shaped-text.ts";
import type { Layout, PreparedText } from "./types.ts";
import { Typesetter } from "./typesetter.ts";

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
  const typesetter = new Typesetter(shaper, fonts, text, options, NO_HOST);
  return {
    get minWidth() {
      return typesetter.minWidth;
    },
    get maxWidth() {
      return typesetter.maxWidth;
    },
    layout: (wrapOptions) => typesetter.layout(wrapOptions),
  };
}
