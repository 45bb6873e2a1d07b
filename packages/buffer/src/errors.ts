// A program that both imports and requires the packages holds each class twice. So `instanceof` goes by a mark that
// the two copies share.
// biome-ignore-all lint/complexity/noThisInStatic: a user's subclass inherits the method, and must match only itself

const KIND = /* @__PURE__ */ Symbol.for("x-shaping.error");

function kindOf(value: unknown): unknown {
  return (value as { [KIND]?: unknown } | null | undefined)?.[KIND];
}

/** The data is no usable font. */
export class FontError extends Error {
  override name = "FontError";

  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.defineProperty(this, KIND, { value: "FontError" });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === FontError ? kindOf(value) === "FontError" : super[Symbol.hasInstance](value);
  }
}

/** The work would pass one of the stated limits. */
export class LimitError extends Error {
  override name = "LimitError";

  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.defineProperty(this, KIND, { value: "LimitError" });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === LimitError ? kindOf(value) === "LimitError" : super[Symbol.hasInstance](value);
  }
}
