// For jsPDF and pdf-lib. The other libraries have fontkit, whose Brotli saves their users a second one in a bundle.
import { decodeWebFont } from "@x/woff";
import { isFont } from "../checks.ts";
import type { FontInput } from "./open-font.ts";

/** The font in a WOFF or WOFF2 file, and any other as it is. */
export function decompressed(input: FontInput): FontInput {
  return isFont(input) ? input : decodeWebFont(input);
}
