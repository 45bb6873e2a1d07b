import { CharacterKind, Property } from "@x/buffer/bits";
import { PagedTable } from "@x/buffer/internal";
import { compressedRuns } from "./encoding/compressed-runs.ts";
import { characterProperties } from "./properties.ts";
import { SCRIPT_CODES, SCRIPT_DIRECTIONS, SCRIPT_RUNS } from "./scripts.generated.ts";

/** Numbers below this are Unknown, Common and Inherited: characters that take the script of the text around them. */
export const FIRST_REAL_SCRIPT = 3;

/** Old scripts that are written both ways. */
const EITHER_DIRECTION = ["Hung", "Ital", "Runr", "Tfng"];

const scriptAt = /* @__PURE__ */ compressedRuns(SCRIPT_RUNS, true);
// The runs pass over the code points that have no script, since their kind already tells.
const scriptNumbers = /* @__PURE__ */ new PagedTable((codePoint) =>
  (characterProperties(codePoint) & Property.KindMask) === CharacterKind.Unknown ? 0 : scriptAt(codePoint),
);
let codes: string[] | undefined;

/** The script as a small number, which `scriptCode` turns into its code. */
export function scriptNumber(codePoint: number): number {
  return scriptNumbers.get(codePoint);
}

/** The ISO 15924 codes, by their scripts' numbers. */
export function scriptCodes(): readonly string[] {
  codes ??= SCRIPT_CODES.split(" ");
  return codes;
}

export function scriptCode(script: number): string {
  return scriptCodes()[script];
}

/** The Script property as an ISO 15924 code. Common is `Zyyy`, Inherited `Zinh` and Unknown `Zzzz`. */
export function scriptOf(codePoint: number): string {
  return scriptCode(scriptNumber(codePoint));
}

/** The direction of a script's horizontal lines; `undefined` for the old scripts that are written either way. */
export function scriptDirection(script: string): "ltr" | "rtl" | undefined {
  if (EITHER_DIRECTION.includes(script)) return undefined;
  return SCRIPT_DIRECTIONS[scriptCodes().indexOf(script)] === "R" ? "rtl" : "ltr";
}
