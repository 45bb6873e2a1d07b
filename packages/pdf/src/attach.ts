import type { Shaper } from "@x/core";
import { checkShaper } from "./checks.ts";
import { Typesetter } from "./fonts/typesetter.ts";

/** On a host that has a shaper. It is registered so that the ES module and the CommonJS one agree. */
const TYPESETTER: unique symbol = /* @__PURE__ */ Symbol.for("@x/pdf typesetter");

/** What every `withShaper` does: the first call on a host runs `install`, and a later one only changes the shaper. */
export function attach(host: unknown, shaper: Shaper, install: (typesetter: Typesetter) => void): void {
  checkShaper(shaper);
  const marked = host as { [TYPESETTER]?: Typesetter } | undefined;
  if (marked?.[TYPESETTER]) {
    marked[TYPESETTER].shaper = shaper;
    return;
  }
  const typesetter = new Typesetter(shaper);
  install(typesetter);
  Object.defineProperty(host, TYPESETTER, { value: typesetter });
}
