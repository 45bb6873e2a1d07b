import type { Shaper } from "@x/core";
import { checkOptions, checkShaper } from "./checks.ts";
import type { AdapterOptions } from "./color/paints.ts";
import { Typesetter } from "./fonts/typesetter.ts";

/** On a host that has a shaper. It is registered so that the ES module and the CommonJS one agree. */
const TYPESETTER: unique symbol = /* @__PURE__ */ Symbol.for("@x/pdf typesetter");

/** What every `withShaper` does: the first call on a host runs `install`, and a later one only changes the settings. */
export function attach(
  host: unknown,
  shaper: Shaper,
  options: AdapterOptions,
  install: (typesetter: Typesetter) => void,
): void {
  checkShaper(shaper);
  checkOptions(options);
  const known = (host as { [TYPESETTER]?: Typesetter } | undefined)?.[TYPESETTER];
  const typesetter = known ?? new Typesetter(shaper);
  typesetter.shaper = shaper;
  typesetter.glyphPaint = options.glyphPaint ?? typesetter.glyphPaint;
  if (known) return;
  install(typesetter);
  Object.defineProperty(host, TYPESETTER, { value: typesetter });
}
