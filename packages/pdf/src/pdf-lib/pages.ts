// pdf-lib checks the options of `drawText` and writes an empty text object, with its place, angles and colour.
// The shaped text is then put into that.
import type { Subset } from "../embedding/subsets.ts";
import { TextOperators } from "../text/operators.ts";
import type { EmbeddedFamily } from "./embedded-family.ts";
import type { EncodedTexts } from "./encoded-text.ts";
import type { FontOutput } from "./font-output.ts";
import { another, type DrawOptions, type Internals, type Page, type PdfFont } from "./internals.ts";
import { linesOf, type Wrapping } from "./lines.ts";
import { type TextParameters, TextStateReader } from "./text-state.ts";

/** The end of a text object, and the restoring of the graphics state. */
const CLOSING_OPERATORS = 2;

function wrappingOf(page: Page, font: PdfFont, options: DrawOptions, size: number): Wrapping | undefined {
  const { maxWidth, wordBreaks = page.doc.defaultWordBreaks, characterSpacing = 0 } = options;
  if (maxWidth === undefined || size <= 0) return undefined;
  const letterSpacing = font.embedder.glyphCountOfText ? characterSpacing / size : 0;
  return { width: maxWidth / size, wordBreaks, letterSpacing };
}

export class Pages {
  private readonly adopted = new WeakSet<Page | Page[]>();

  constructor(
    private readonly families: WeakMap<PdfFont, EmbeddedFamily>,
    private readonly output: FontOutput,
    private readonly texts: EncodedTexts,
  ) {}

  /** Adopts the pages that the document has, and those that it will give. */
  follow(doc: Internals): void {
    const { getPages, insertPage, copyPages } = doc;
    doc.getPages = () => this.adoptAll(getPages.call(doc));
    doc.insertPage = (index, page) => this.adopt(insertPage.call(doc, index, page));
    doc.copyPages = async (source, indices) => this.adoptAll(await copyPages.call(doc, source, indices));
    doc.getPages();
  }

  private adoptAll(pages: Page[]): Page[] {
    if (!this.adopted.has(pages)) for (const page of pages) this.adopt(page);
    this.adopted.add(pages);
    return pages;
  }

  private adopt(page: Page): Page {
    if (this.adopted.has(page)) return page;
    this.adopted.add(page);
    const { drawText, pushOperators } = page;
    const reader = new TextStateReader();
    page.drawText = (text, options = {}) => {
      const font = options.font ?? page.font;
      if (!font || !this.families.has(font) || typeof text !== "string") return drawText.call(page, text, options);
      this.output.reopen(page);
      // With a width, empty text has no line at all.
      drawText.call(page, "", options.maxWidth === undefined ? { ...options, maxWidth: 0 } : options);
      const { operators } = page.getContentStream();
      const end = operators.length - CLOSING_OPERATORS;
      const shown = this.show(page, font, text, options, reader.readUpTo(operators, end));
      operators.splice(end, 0, another(operators[end], shown));
    };
    page.pushOperators = (...added) => {
      pushOperators.apply(page, added);
      const { operators } = page.getContentStream();
      reader.readUpTo(operators, 0);
      this.texts.spellOut(operators, operators.length - added.length, reader, this.namer(page));
    };
    return page;
  }

  private show(page: Page, font: PdfFont, text: string, options: DrawOptions, parameters: TextParameters): string {
    const { family, style, fonts } = this.families.get(font) as EmbeddedFamily;
    const { size, characterSpacing, leading, stretch } = parameters;
    const inEms = (length: number): number => (size === 0 ? 0 : length / size);
    const spaced = { ...style, letterSpacing: inEms(characterSpacing) };
    const shown = new TextOperators({ fonts, size, stretch, nameOf: this.namer(page) });
    linesOf(family, text, spaced, wrappingOf(page, font, options, size)).forEach((line, index) => {
      shown.addLine(line, 0, -index * inEms(leading));
    });
    // Letter spacing is part of the shaped text, so that marks stay on their letters.
    return ["0 Tc", shown.finish()].join("\n");
  }

  private namer(page: Page): (subset: Subset) => string {
    return (subset) => this.output.nameOf(subset, page.node.normalizedEntries().Font);
  }
}
