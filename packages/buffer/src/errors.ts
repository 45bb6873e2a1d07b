/** The data is no usable font. */
export class FontError extends Error {
  override name = "FontError";
}

/** The work would pass one of the stated limits. */
export class LimitError extends Error {
  override name = "LimitError";
}
