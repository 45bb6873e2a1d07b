import type { Shaper } from "@x/core";
import { attach } from "../attach.ts";
import { checkMethods, unknownHost } from "../checks.ts";
import type { AdapterOptions } from "../color/paints.ts";
import { fontHandle } from "./drawing.ts";
import { FontMaker } from "./fonts.ts";
import { type FontSource, type FontStore, type Hyphenate, LAST_RESORT, REACT_PDF, STORE_METHODS } from "./internals.ts";
import { partsOf } from "./word-parts.ts";

/** The standard fonts have had `glyphName` for as long as react-pdf has let a document draw its own glyphs. */
function checkStore(store: FontStore): void {
  checkMethods(REACT_PDF, store, STORE_METHODS);
  const families = store.getRegisteredFonts();
  const standard = families[LAST_RESORT]?.sources[0]?.data;
  const isOld = standard
    ? standard.type === "STANDARD" && !("glyphName" in standard)
    : !("hyphenationCallback" in store);
  if (isOld) throw unknownHost(REACT_PDF, "this is an older version");
}

function shapeFonts(store: FontStore, maker: FontMaker): void {
  const { getFont } = store;
  const shapedSources = new WeakMap<FontSource, FontSource>();
  store.getFont = (descriptor) => {
    const source = getFont.call(store, descriptor);
    // The layout names all three, even if they are undefined. Others get fontkit's font.
    if (!("fontWeight" in descriptor && "fontStyle" in descriptor)) return source;
    const shaped =
      shapedSources.get(source) ??
      Object.create(source, {
        data: { get: () => source.data && maker.fontFor(source.data, descriptor.fontFamily) },
        load: { value: () => source.load() },
      });
    shapedSources.set(source, shaped);
    return shaped;
  };
}

function addBreaks(store: FontStore, maker: FontMaker): void {
  const { getHyphenationCallback } = store;
  let isHyphenating = false;
  store.getHyphenationCallback = () => {
    const users = getHyphenationCallback.call(store);
    const hyphenate: Hyphenate = (word, builtIn = (whole) => [whole]) => {
      // The user's callback may be built on one that came from here.
      if (isHyphenating || !maker.paragraph.hasShapedText) return users ? users(word, builtIn) : builtIn(word);
      isHyphenating = true;
      try {
        return partsOf(maker.paragraph, word, builtIn, users);
      } finally {
        isHyphenating = false;
      }
    };
    return hyphenate;
  };
}

/**
 * Makes react-pdf shape its text with `shaper` from now on, in fonts that are registered before or after, and gives the
 * same `Font` back. Text in the standard fonts is left as it is. A second call only changes the settings.
 */
export function withShaper<Store extends object>(Font: Store, shaper: Shaper, options: AdapterOptions = {}): Store {
  const store = Font as unknown as FontStore;
  attach(store, shaper, options, (typesetter) => {
    checkStore(store);
    const maker = new FontMaker(typesetter, fontHandle(typesetter));
    shapeFonts(store, maker);
    addBreaks(store, maker);
  });
  return Font;
}
