// A program may hold several copies of these classes: Node's @x/core has its own, and so does CommonJS. So `instanceof`
// also goes by an error's name.
// biome-ignore-all lint/complexity/noThisInStatic: a subclass inherits the method, and must not match by name

/** The data is no usable font. */
export class FontError extends Error {
  override name = "FontError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) || (this === FontError && (value as Error)?.name === "FontError");
  }
}

/** The work would pass one of the stated limits. */
export class LimitError extends Error {
  override name = "LimitError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) || (this === LimitError && (value as Error)?.name === "LimitError");
  }
}
