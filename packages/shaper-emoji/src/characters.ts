export enum Character {
  Joiner = 0x200d,
  Keycap = 0x20e3,
  TextSelector = 0xfe0e,
  EmojiSelector = 0xfe0f,
  FirstRegionalIndicator = 0x1f1e6,
  LastRegionalIndicator = 0x1f1ff,
  FirstModifier = 0x1f3fb,
  LastModifier = 0x1f3ff,
  FirstTag = 0xe0020,
  CancelTag = 0xe007f,
}

export function isRegionalIndicator(codePoint: number): boolean {
  return codePoint >= Character.FirstRegionalIndicator && codePoint <= Character.LastRegionalIndicator;
}

/** One of the five skin tones. */
export function isModifier(codePoint: number): boolean {
  return codePoint >= Character.FirstModifier && codePoint <= Character.LastModifier;
}

/** A tag character, or the cancel tag that ends a run of them. */
export function isTag(codePoint: number): boolean {
  return codePoint >= Character.FirstTag && codePoint <= Character.CancelTag;
}
