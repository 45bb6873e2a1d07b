import { checkAppleTables } from "@x/aat/internal";
import { loadFont as loadSfnt } from "@x/core";
import { decodeWebFont } from "@x/woff";

/** As the `loadFont` of `@x/core`. It opens WOFF and WOFF2 too, and its font's `problems` cover Apple's tables. */
export const loadFont: typeof loadSfnt = (data, options) => {
  const font = loadSfnt(decodeWebFont(data), options);
  font.face.checks.push(checkAppleTables);
  return font;
};
