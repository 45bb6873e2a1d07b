// What react-pdf's layout gets in the place of fontkit's fonts. Each Text gets new ones, which know their list.
import type { Font } from "@x/core";
import { isDefaultIgnorable } from "@x/unicode";
import type { Typesetter } from "../fonts/typesetter.ts";
import { fromFontkit } from "../pdfkit/fontkit-font.ts";
import type { Stretch } from "../text/styled-text.ts";
import { clustersOfRun, type Glyph, GlyphPool, glyphsOf, positionsOf } from "./glyphs.ts";
import { type FontData, LAST_RESORT, type Metrics } from "./internals.ts";
import { isPassedOver, Paragraph } from "./paragraph.ts";

/** One font of a Text's list. */
interface Member {
  readonly data: FontData;
  readonly familyName: string;
  /** That which react-pdf asked for next. After the last resort, it may be another Text's. */
  next: Member | undefined;
  /** It and the fonts that it falls back to; `undefined` for a standard font. */
  fonts: readonly Font[] | undefined;
}

const OBJECT_REPLACEMENT = 0xfffc;
const FIRST_HEBREW = 0x590;
const FIRST_PHONETIC = 0x1d00;
const GRAPHEME_EXTENDER = /[\p{M}\p{Emoji_Modifier}\p{DI}]/u;
const ZERO_WIDTH_JOINER = 0x200d;

/** The member and those after it in its own list. */
function listFrom(first: Member): Member[] {
  const list = [first];
  for (let member = first; member.next && member.familyName !== LAST_RESORT; member = member.next)
    list.push(member.next);
  return list;
}

/** A user may name the last resort before other fonts, so this looks past it. */
function laterFontHas({ next }: Member, codePoint: number): boolean {
  for (let member = next; member; member = member.next) if (member.data.hasGlyphForCodePoint(codePoint)) return true;
  return false;
}

/** Follows react-pdf through the texts that it lays out with one `Font`. */
export class FontMaker {
  paragraph = new Paragraph();
  private readonly opened = new WeakMap<FontData, Font>();
  private readonly signs = new WeakMap<readonly Font[], Map<number, Glyph>>();
  private readonly pool = new GlyphPool();
  private lastAsked: Member | undefined = undefined;
  private lastChosen: Member | undefined = undefined;
  private lastCodePoint = 0;

  /** `handle` is what react-pdf is to give to PDFKit as the font. */
  constructor(
    private readonly typesetter: Typesetter,
    private readonly handle: object,
  ) {}

  fontFor(data: FontData, familyName: string): FontData {
    const member: Member = { data, familyName, next: undefined, fonts: undefined };
    if (this.lastAsked) this.lastAsked.next = member;
    else this.startParagraph();
    this.lastAsked = member;
    return data.type === "STANDARD" ? this.standardFont(member) : this.shapedFont(member);
  }

  private startParagraph(): void {
    this.paragraph = new Paragraph();
    this.lastChosen = undefined;
  }

  /** It only listens. */
  private standardFont(member: Member): FontData {
    const { data } = member;
    const layout: FontData["layout"] = (text, ...settings) => {
      this.paragraph.take("run", text);
      this.paragraph.shapedLength += text.length;
      return data.layout(text, ...settings);
    };
    return Object.assign(Object.create(data), { layout, hasGlyphForCodePoint: this.chooser(member) });
  }

  private shapedFont(member: Member): FontData {
    const { unitsPerEm, ascent, descent, lineGap, xHeight, capHeight }: Metrics = member.data;
    const font = {
      unitsPerEm,
      ascent,
      descent,
      lineGap,
      xHeight,
      capHeight,
      // With any other type, react-pdf would decompose Indic vowels and SARA AM, and they would not copy as typed.
      type: "STANDARD",
      fullName: this.handle,
      hasGlyphForCodePoint: this.chooser(member),
      glyphForCodePoint: (codePoint: number) => this.sign(member, codePoint),
      layout: (text: string, features?: Stretch["features"]) => this.layout(member, text, features),
    };
    return font;
  }

  /** react-pdf gives a character to the first font that says it has it. */
  private chooser(member: Member): (codePoint: number) => boolean {
    return (codePoint) => {
      this.lastAsked = undefined;
      if (this.paragraph.isRead) this.startParagraph();
      if (isPassedOver(codePoint))
        return member.data.type !== "STANDARD" || member.data.hasGlyphForCodePoint(codePoint);
      const isChosen = this.takes(member, codePoint);
      // The last resort draws what no font takes.
      if (isChosen || member.familyName === LAST_RESORT) {
        this.paragraph.add(codePoint, this.fontsOf(member), isChosen);
        this.lastChosen = member;
        this.lastCodePoint = codePoint;
      }
      return isChosen;
    };
  }

  private takes(member: Member, codePoint: number): boolean {
    const { lastChosen } = this;
    const { data } = member;
    if (data.type === "STANDARD") return data.hasGlyphForCodePoint(codePoint);
    if (lastChosen?.fonts && this.staysWith(lastChosen, codePoint) && listFrom(member).includes(lastChosen)) {
      return member === lastChosen;
    }
    if (data.hasGlyphForCodePoint(codePoint) || isDefaultIgnorable(codePoint)) return true;
    // A character that no font has would be drawn as some letter of Helvetica.
    return codePoint >= 0x20 && codePoint !== OBJECT_REPLACEMENT && !laterFontHas(member, codePoint);
  }

  /** A grapheme stays in one run, and so do the words of a script such as Arabic, which are shaped across spaces. */
  private staysWith({ data }: Member, codePoint: number): boolean {
    const last = this.lastCodePoint;
    if (codePoint === 0x20)
      return last >= FIRST_HEBREW && last < FIRST_PHONETIC && data.hasGlyphForCodePoint(codePoint);
    if (codePoint < 0x300) return false;
    if (last === ZERO_WIDTH_JOINER && data.hasGlyphForCodePoint(codePoint)) return true;
    return GRAPHEME_EXTENDER.test(String.fromCodePoint(codePoint));
  }

  private fontsOf(member: Member): readonly Font[] | undefined {
    if (member.fonts || member.data.type === "STANDARD") return member.fonts;
    const shaped = listFrom(member).filter(({ data }) => data.type !== "STANDARD");
    member.fonts = this.typesetter.family(shaped.map(({ data }) => this.open(data))).fonts;
    return member.fonts;
  }

  private open(data: FontData): Font {
    const font = this.opened.get(data) ?? this.typesetter.open(fromFontkit(data));
    this.opened.set(data, font);
    return font;
  }

  private layout(member: Member, text: string, features: Stretch["features"], paragraph = this.paragraph): object {
    const offset = paragraph.shapedLength;
    paragraph.shapedLength += text.length;
    const hasAdded = paragraph.addedSpaces.size > 0;
    const isAdded = (index: number): boolean =>
      hasAdded && index >= 0 && index < text.length && paragraph.addedSpaces.has(offset + index);
    const own = hasAdded ? text.replace(/ /g, (space, index) => (isAdded(index) ? "" : space)) : text;
    const style = { fonts: this.fontsOf(member) as readonly Font[], features };
    const surroundings = paragraph.take("run", own);
    const clusters = own ? clustersOfRun(this.typesetter.shaper, own, style, surroundings) : [];
    const glyphs = glyphsOf(text, clusters, isAdded, member.data.unitsPerEm, this.pool);
    const advanceWidth = glyphs.reduce((sum, glyph) => sum + glyph.advanceWidth, 0);
    return { glyphs, positions: positionsOf(glyphs), advanceWidth };
  }

  /** A hyphen, an ellipsis, or the space that stands for a picture. */
  private sign(member: Member, codePoint: number): Glyph {
    const fonts = this.fontsOf(member) as readonly Font[];
    const known = this.signs.get(fonts) ?? new Map<number, Glyph>();
    this.signs.set(fonts, known);
    if (!known.has(codePoint)) {
      const { glyphs } = this.layout(member, String.fromCodePoint(codePoint), undefined, new Paragraph()) as {
        glyphs: Glyph[];
      };
      known.set(codePoint, glyphs[0]);
    }
    return known.get(codePoint) as Glyph;
  }
}
