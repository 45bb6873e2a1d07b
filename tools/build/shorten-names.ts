import { transformSync } from "esbuild";
import { SHORT_NAMES } from "./short-names.generated.ts";

/** Gives the properties that never leave the engine their short names. */
export function shortenNames(code: string): string {
  const mangleProps = new RegExp(`^(${Object.keys(SHORT_NAMES).join("|")})$`);
  return transformSync(code, { mangleProps, mangleCache: SHORT_NAMES }).code;
}
