// Numbers that the packages share. This entry holds only enums, so that a build can turn each use into a literal.

/** As much of Unicode's General_Category as shaping tells apart. */
export enum CharacterKind {
  /** Unassigned, private use and surrogates. */
  Unknown,
  Letter,
  NonspacingMark,
  SpacingMark,
  EnclosingMark,
  Format,
  /** Punctuation, symbols, separators, controls, and numbers that are not decimal digits. */
  Other,
  DecimalNumber,
}

/** The property word of a character and, once it is mapped, of its glyph. */
export enum Property {
  /** Bits 0 to 4: the `CharacterKind`. */
  KindMask = 0x1f,
  /** Bits 5 to 12: the class that marks are sorted by. It is the combining class, but for a few scripts' marks. */
  MarkOrderShift = 5,
  MarkOrderMask = 0xff << 5,
  /** The kind is one of the three marks. */
  UnicodeMark = 1 << 13,
  /** Default ignorable: not drawn, unless a lookup has substituted it. */
  Ignorable = 1 << 14,
  /** An ignorable that substitutions must not look past, such as a tag character. */
  Opaque = 1 << 15,
  /** Belongs to the grapheme before it. */
  Continuation = 1 << 16,
  Joiner = 1 << 17,
  NonJoiner = 1 << 18,

  /** A space that the font lacks, drawn with its ordinary space. */
  FallbackSpace = 1 << 20,
  /** Bits 21 to 23: the glyph class, in the order of the lookup flags that ignore it. */
  GlyphClassShift = 21,
  BaseGlyph = 1 << 21,
  LigatureGlyph = 1 << 22,
  MarkGlyph = 1 << 23,
  GlyphClassMask = 7 << 21,
  /** Bits 24 to 26: what substitution has done to the glyph. */
  Substituted = 1 << 24,
  Ligated = 1 << 25,
  Multiplied = 1 << 26,
  /** Bits 27 to 29: the `GlyphFlag`s. */
  FlagShift = 27,
  FlagMask = 7 << 27,
}

/** What a line breaker may do at the start of a glyph's cluster. */
export enum GlyphFlag {
  UnsafeToBreak = 1,
  UnsafeToConcatenate = 2,
  SafeToInsertTatweel = 4,
}

/** How a script module wants a feature applied. */
export enum FeatureFlag {
  /** On for every glyph. Without it, the module turns the feature on glyph by glyph, through its mask. */
  Global = 1,
  /** The feature gets a mask even if the font lacks it, because the module can stand in for it. */
  HasFallback = 2,
  /** Its rules see ZWNJ in their context, and do not look past it. */
  ManualNonJoiner = 4,
  /** Its rules see ZWJ in their input, and do not look past it. */
  ManualJoiner = 8,
  ManualJoiners = 12,
  /** Its rules match within one syllable. */
  PerSyllable = 16,
  /** Taken from anywhere in the font if the script's language system lacks it. */
  AnyScript = 32,
  /** Its alternates are chosen at random. */
  Random = 64,
}

/** The bit of a glyph's mask that is always set. The features that are simply on share it. */
export enum Mask {
  Global = 1,
}

/** The integers of one glyph's record in `GlyphBuffer.records`. Not API. */
export enum Field {
  CodePoint,
  Glyph,
  Cluster,
  Mask,
  Properties,
  Tags,
  /** One bit for each of the lookups now running that can start on this glyph. */
  Starts,
  Count = 8,
  Shift = 3,
}

/** The `Tags` field. Not API. */
export enum Tag {
  /** Bits 0 to 7: the syllable, 0 for none. */
  SyllableMask = 0xff,
  /** Bits 8 to 14 and 15 to 21: two values of the script module's. */
  CategoryShift = 8,
  PlaceShift = 15,
  ModuleValueMask = 0x7f,
  /** Bits 22 to 25: for a ligature, its count of components; for another glyph, the component that it belongs to. */
  ComponentShift = 22,
  ComponentMask = 15 << 22,
  IsLigature = 1 << 26,
  /** Bits 27 to 29: a number that a ligature shares with the marks on it. */
  LigatureIdShift = 27,
  LigatureIdMask = 7 << 27,
  LigatureMask = 0xff << 22,
}

/** The integers of one glyph's record in `GlyphBuffer.positions`, which has the stride of `Field`. Not API. */
export enum Position {
  XAdvance,
  YAdvance,
  XOffset,
  YOffset,
  /** How far away in the buffer the glyph is that this one hangs on; 0 for none. */
  Parent,
  Attachment,
  /** Where the pen is when the glyph is drawn. Set only while attachments are resolved. */
  XOrigin,
  YOrigin,
}

/** How a glyph hangs on another. */
export enum Attachment {
  None,
  Mark,
  Cursive,
  /** As `Mark`, but it takes its parent's offset across the line at the end too, not when it is attached. */
  Point,
}

/** What the outcome for a stretch of text depended on, beside that text. Not API. */
export enum Dependency {
  /** Set for every stretch that has been tried. */
  Tried = 1,
  /** Something looked for a glyph before its start, or after its end. */
  Behind = 2,
  Ahead = 4,
  /** One action or one unfinished search took in glyphs on both sides of its seam. */
  Across = 8,
  /** Text at any distance may matter. */
  WholeText = 16,
}

/** The bits of a joining type that the engine reads. Not API. */
export enum Joins {
  Next = 1,
  Previous = 2,
  Transparent = 16,
}

/** Amounts of work, as `spendSteps` counts it. Not API. */
export enum Steps {
  /** What a call may take, and what shaping may take besides for each character. */
  Call = 1 << 24,
  Character = 1 << 16,
  /** The outline steps that shaping may take for each character, before they cost ordinary steps. */
  CharacterOutlines = 250_000,
  /** The most of those in a call, for each byte of the font: each outline is read once. */
  FontByteOutlines = 768,
  Search = 2,
  Swap = 2,
  /** One point, delta or token of an outline. */
  OutlineStep = 24,
  /** Reading a rule or a condition, or making a glyph for `onStep`. */
  Record = 16,
  /** These are kept with their plan, so they bound memory too: a lookup, and a glyph's entry in a batch of lookups. */
  PlannedLookup = 128,
  Starts = 128,
}
