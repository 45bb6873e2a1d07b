// pdf-lib lays out a field of several lines by itself, and knows only of breaks at white space. While it does so, the
// field's text has a space that draws nothing at each added break, and a line gets its paragraph's direction.
import { paragraphDirection } from "@x/layout/internal";
import { splitAtAddedBreaks } from "../text/breaks.ts";
import type { TextStyle } from "../text/paragraph.ts";
import type { EmbeddedFamily } from "./embedded-family.ts";
import type { Field, Form, Internals, PdfFont } from "./internals.ts";

/** JavaScript takes U+FEFF for white space, and the search for a font size wants a real space. */
const BREAK_MARK = "\ufeff ";
const BREAK_MARKS = /\ufeff ?/g;

export class Fields {
  private readonly adopted = new WeakSet<Form | Field>();
  /** Those of the field that is being laid out, with their marks. */
  private paragraphs: string[] | undefined = undefined;

  constructor(private readonly families: WeakMap<PdfFont, EmbeddedFamily>) {}

  get isLayingOut(): boolean {
    return this.paragraphs !== undefined;
  }

  /** Asking for the form would add one to the document. */
  follow(doc: Internals): void {
    const { getForm } = doc;
    doc.getForm = () => this.adoptForm(getForm.call(doc));
    if (doc.formCache.getValue()) doc.getForm();
  }

  /** Text that pdf-lib measures or encodes, as it was typed. */
  unmarked(text: string): string {
    return this.paragraphs ? text.replace(BREAK_MARKS, "") : text;
  }

  /** Gives a way to the style of a line, which still holds when the field is done. */
  styler(line: string, style: TextStyle): () => TextStyle {
    const { paragraphs } = this;
    return () => {
      const paragraph = (style.direction ?? "auto") === "auto" && paragraphs?.find((text) => text.includes(line));
      return paragraph ? { ...style, direction: paragraphDirection(paragraph) } : style;
    };
  }

  private adoptForm(form: Form): Form {
    if (this.adopted.has(form)) return form;
    this.adopted.add(form);
    const { getFields, createTextField } = form;
    form.getFields = () => getFields.call(form).map((field) => this.adopt(field));
    form.createTextField = (name) => this.adopt(createTextField.call(form, name));
    return form;
  }

  private adopt(field: Field): Field {
    const { updateWidgetAppearance, isMultiline, getText } = field;
    if (!updateWidgetAppearance || !isMultiline || !getText) return field;
    field.updateWidgetAppearance = (widget, font, provider) => {
      const embedded = this.families.get(font);
      // A program's own provider gets the text as it is.
      if (!embedded || provider || !field.isMultiline?.())
        return updateWidgetAppearance.call(field, widget, font, provider);
      const parts = splitAtAddedBreaks((field.getText?.() ?? "").replaceAll("\ufeff", ""), embedded.style.segmenter);
      const marked = parts.join(BREAK_MARK);
      this.paragraphs = marked.split(/[\n\f\r]/);
      try {
        updateWidgetAppearance.call(Object.assign(Object.create(field), { getText: () => marked }), widget, font);
      } finally {
        this.paragraphs = undefined;
      }
    };
    return field;
  }
}
