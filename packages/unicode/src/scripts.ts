import { CharacterKind, Property } from "@x/buffer/bits";
import { PagedTable } from "@x/buffer/internal";
import { compressedRuns, FEW_PARTS } from "./compressed.ts";
import { characterProperties } from "./properties.ts";
import { MODEL_NAMES, SCRIPT_CODES, SCRIPT_RUNS } from "./scripts.generated.ts";

/** Numbers below this are Unknown, Common and Inherited: characters that take the script of the text around them. */
export const FIRST_REAL_SCRIPT = 3;

const scriptAt = /* @__PURE__ */ compressedRuns(SCRIPT_RUNS, FEW_PARTS, true);
// The runs pass over the code points that have no script, since their kind already tells.
const scriptNumbers = /* @__PURE__ */ new PagedTable((codePoint) =>
  (characterProperties(codePoint) & Property.KindMask) === CharacterKind.Unknown ? 0 : scriptAt(codePoint),
);
let codes: string[] | undefined;

/** The script as a small number, which `scriptCode` turns into its code. */
export function scriptNumber(codePoint: number): number {
  return scriptNumbers.get(codePoint);
}

export function scriptCode(script: number): string {
  codes ??= SCRIPT_CODES.match(/[A-Z].../g) as string[];
  return codes[script];
}

/** The Script property as an ISO 15924 code. Common is `Zyyy`, Inherited `Zinh` and Unknown `Zzzz`. */
export function scriptOf(codePoint: number): string {
  return scriptCode(scriptNumber(codePoint));
}

/** The direction of a script's horizontal lines; `undefined` for the old scripts that are written either way. */
export function scriptDirection(script: string): "ltr" | "rtl" | undefined {
  const sign = traitsOf(script)[1];
  return sign === "=" ? undefined : sign ? "rtl" : "ltr";
}

/** The name of the script's shaping model, such as `indic`; empty for the default model. */
export function shapingModelOf(script: string): string {
  return MODEL_NAMES[Number(traitsOf(script)[2] ?? 0)];
}

/** In the list, a code is followed by `<` if it runs right to left or `=` if either way, and by its model's number. */
function traitsOf(script: string): (string | undefined)[] {
  return (/^[A-Z][a-z]{3}$/.test(script) && SCRIPT_CODES.match(`${script}([<=])?(\\d)?`)) || [];
}
