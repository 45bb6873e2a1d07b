import { loadFont as loadSfnt } from "@x/core";
import { decodeWebFont } from "@x/woff";

/** As the `loadFont` of `@x/core`, and it opens WOFF and WOFF2 too. */
export const loadFont: typeof loadSfnt = (data, options) => loadSfnt(decodeWebFont(data), options);
