import type { TextDirection } from "@x/layout";
import { isShaped } from "./fonts.ts";
import type { Inline, StyleStack } from "./internals.ts";

/** Inlines that differ only in their text. */
export interface StyledWords {
  readonly words: Inline[];
  readonly language: string | undefined;
}

/** Before its style is resolved, a word has only these and the properties of the node that it came from. */
function isOfWord(name: string): boolean {
  return name === "text" || name === "lineEnd" || name === "noNewLine";
}

function hasStyleOf(word: Inline, other: Inline): boolean {
  for (const name in other) if (!isOfWord(name) && Reflect.get(word, name) !== Reflect.get(other, name)) return false;
  return true;
}

function groupsOf(words: readonly Inline[]): Inline[][] {
  const groups: Inline[][] = [];
  for (let place = 0; place < words.length; place++) {
    const [last, word] = [words[place - 1], words[place]];
    if (place > 0 && hasStyleOf(word, last) && hasStyleOf(last, word)) groups[groups.length - 1].push(word);
    else groups.push([word]);
  }
  return groups;
}

/** A word has only what lines are made from, and always in one form, as that is several times as fast. */
function wordIn(style: Inline, { text, lineEnd, noNewLine }: Inline): Inline {
  return {
    text,
    lineEnd,
    noNewLine,
    font: style.font,
    fontSize: style.fontSize,
    fontFeatures: style.fontFeatures,
    characterSpacing: style.characterSpacing,
    alignment: style.alignment,
    noWrap: style.noWrap,
    height: style.height,
    x: Number.NaN,
    width: Number.NaN,
    leadingCut: style.leadingCut,
    trailingCut: style.trailingCut,
    leadingIndent: 0,
    _pageRef: style._pageRef,
    _tocItemRef: style._tocItemRef,
    _style: style,
    _source: undefined,
    _side: undefined,
    _place: 0,
  };
}

/** A copy with all that pdfmake draws an inline with. */
export function withStyle(inline: Inline, changes?: object): Inline {
  return Object.assign({}, inline._style, inline, changes);
}

/**
 * `resolve` is pdfmake's work on a list of words, which is slow and indents the first. For each group in a shaped font
 * it is done once, on a space.
 */
export function styleWords(
  words: readonly Inline[],
  resolve: (words: Inline[]) => Inline[],
  languageOf: (word: Inline) => string | undefined,
): StyledWords[] {
  const groups = groupsOf(words);
  return resolve(groups.map(([first]) => Object.assign({}, first, { text: " " }))).map((sample, number) => {
    const group = groups[number];
    const language = languageOf(group[0]);
    if (!isShaped(sample.font)) {
      return { words: number === 0 ? resolve(group) : resolve([{ ...group[0] }, ...group]).slice(1), language };
    }
    const styled = group.map((word) => wordIn(sample, word));
    if (number === 0) styled[0].leadingIndent = sample.leadingIndent;
    return { words: styled, language };
  });
}

/** A property of the inline, of its named styles, or of what it is in. */
export function styleOf(inline: Inline, styles: StyleStack, name: string): unknown {
  return styles.auto(inline, () => styles.getProperty(name)) ?? undefined;
}

export function directionIn(value: unknown): TextDirection | "auto" {
  const direction = value ?? "auto";
  if (direction === "auto" || direction === "ltr" || direction === "rtl") return direction;
  throw new RangeError(`direction must be "ltr", "rtl" or "auto", not ${JSON.stringify(value)}`);
}
