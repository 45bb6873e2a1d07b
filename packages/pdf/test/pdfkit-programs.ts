// Programs for PDFKit over its documented options for text. They stay clear of its own faults, each of which is named.
import { npmFontPath } from "@x/testing";
import fc from "fast-check";
import { fontPath } from "./samples.ts";

// fontkit kerns each word alone and has its own idea of ligatures, so those are off.
const FEATURES = () => ({ kern: false, liga: false, calt: false });
const FONTS = [fontPath("NotoSansGujarati"), npmFontPath("source-code-pro/OTF/SourceCodePro-Regular.otf")];
const WORDS =
  "a I of the and, Total well-known 2026-12-24 (see) and/or “quoted” $4.50 end. Considering—so why? [1]".split(" ");

const sometimes = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);
const between = (min, max) => sometimes(fc.integer({ min, max }));
const oneOf = (...values) => sometimes(fc.constantFrom(...values));
const defined = (record) =>
  fc
    .record(record)
    .map((options) => Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)));

const words = (most, more = []) =>
  fc
    .array(fc.constantFrom(...WORDS, ...more), { minLength: 1, maxLength: most, size: "max" })
    .map((list) => list.join(" "));

const looks = (isNewest) => ({
  underline: oneOf(true),
  strike: oneOf(true),
  link: oneOf("https://example.com/"),
  oblique: oneOf(true, 20),
  stroke: oneOf(true),
  baseline: oneOf("alphabetic", "middle", "bottom", "hanging", "svg-middle", 3),
  ...(isNewest && { rotation: sometimes(oneOf(30, 90)) }),
});

const flow = (isNewest) => ({
  width: between(170, 330).map((width) => width && width + 0.37),
  align: fc.constantFrom(undefined, "left", "center", "right", "justify"),
  indent: between(1, 25),
  lineGap: between(1, 6),
  paragraphGap: between(1, 9),
  ...(isNewest && { lineBreak: oneOf("whitespace") }),
});

function avoidsFaults(isNewest, text, options) {
  const { align, characterSpacing, wordSpacing, horizontalScaling, height, ellipsis, indentAllLines, columns } =
    options;
  const hasBreak = text.includes("\n");
  const faults = [
    // It scales spacing twice when it wraps, and justifies to the wrong width when it scales.
    horizontalScaling && (characterSpacing || wordSpacing || align === "justify"),
    // It centres without the hyphen that it draws, spaces one that it does not, and may forget one before a line feed.
    text.includes("\u00ad") && (align === "center" || characterSpacing || hasBreak),
    // After an ellipsis it may set one more word, and it leaves word spacing out of that line.
    height && ellipsis && (hasBreak || wordSpacing),
    // It centres as if word spacing followed a hyphen too.
    wordSpacing && align === "center" && /[-—/\u00ad]/.test(text),
    // It cuts a paragraph's first word without regard to the indent.
    options.indent && /^Pneumono/m.test(text),
    // It narrows the step to the next column by the indent.
    indentAllLines && columns,
    // Older versions count spacing wrongly in aligned text, and take a line feed for a space to collapse.
    !isNewest && (wordSpacing || characterSpacing) && (align === "center" || align === "right" || hasBreak),
  ];
  return !faults.some(Boolean);
}

function paragraph(isNewest) {
  const rare = ["Pneumonoultramicroscopicsilicovolcanoconiosisisarealword", "two  spaces"];
  const line = fc.oneof(words(40), words(20, isNewest ? [...rare, "hy\u00adphen\u00adat\u00aded"] : rare));
  const text = fc.oneof(
    line,
    fc.array(fc.oneof(line, fc.constant("")), { minLength: 2, maxLength: 3 }).map((lines) => `${lines.join("\n")}.`),
  );
  const options = defined({
    ...flow(isNewest),
    ...looks(isNewest),
    characterSpacing: oneOf(0.5, 1.25),
    wordSpacing: oneOf(2, 4.5),
    height: between(30, 120),
    ellipsis: fc.constantFrom(undefined, true, " [more]"),
    columns: sometimes(oneOf(2)),
    columnGap: between(4, 12),
    ...(isNewest && { indentAllLines: oneOf(true), horizontalScaling: oneOf(80, 110) }),
  });
  return fc
    .record({
      method: fc.constantFrom("text", "text", "text", "heightOfString", ...(isNewest ? ["boundsOfString"] : [])),
      text,
      options,
      at: oneOf([50, 60], [40, 220]),
    })
    .filter(({ text, options }) => avoidsFaults(isNewest, text, options));
}

/** Each call but the last ends in a space, since PDFKit alone would break a word where two calls meet. */
function continued(isNewest) {
  const { rotation: _, ...own } = looks(isNewest);
  const call = fc.record({
    text: words(14),
    options: defined(own),
    font: fc.constantFrom(...FONTS, "Courier"),
    size: fc.constantFrom(10, 10, 13),
    color: fc.constantFrom("black", "red"),
  });
  const options = defined({ ...flow(isNewest), align: oneOf("left") });
  return fc.record({
    method: fc.constant("continued"),
    calls: fc.array(call, { minLength: 2, maxLength: 4 }),
    options,
  });
}

function list(isNewest) {
  const item = words(16);
  const options = defined({
    ...flow(isNewest),
    // Older versions align a list's labels too.
    ...(!isNewest && { align: oneOf("left") }),
    listType: oneOf("numbered", "lettered"),
    bulletRadius: between(1, 3),
    textIndent: between(10, 30),
    bulletIndent: between(10, 20),
  });
  const items = fc.array(fc.oneof(item, item, fc.array(item, { minLength: 1, maxLength: 2 })), {
    minLength: 1,
    maxLength: 4,
  });
  return fc.record({ method: fc.constant("list"), items, options });
}

export function programs(isNewest) {
  const table = fc.array(fc.array(words(6), { minLength: 2, maxLength: 2 }), { minLength: 1, maxLength: 3 });
  const unwrapped = defined({ ...looks(isNewest), characterSpacing: isNewest ? oneOf(1) : fc.constant(undefined) });
  const step = fc.oneof(
    { weight: 5, arbitrary: paragraph(isNewest) },
    { weight: 2, arbitrary: continued(isNewest) },
    list(isNewest),
    fc.record({ method: fc.constant("leftAndRight"), left: words(2), right: words(2) }),
    fc.record({ method: fc.constant("unwrapped"), text: words(4), options: unwrapped }),
    ...(isNewest ? [fc.record({ method: fc.constant("table"), data: table })] : []),
  );
  const steps = fc.array(fc.tuple(fc.constantFrom(...FONTS), fc.constantFrom(9, 11.5), step), {
    minLength: 1,
    maxLength: 3,
  });
  // Older versions follow an older Unicode, which allowed no break between a quotation mark and a bracket.
  return steps.filter((program) => isNewest || !/” [([]/.test(JSON.stringify(program)));
}

const STEPS = {
  text: (doc, { text, at = [], options }) => void doc.text(text, ...at, options),
  heightOfString: (doc, { text, options }) => [
    doc.heightOfString(text, options),
    doc.widthOfString(text.replaceAll("\n", ""), options),
  ],
  // The width of its bounds counts line feeds and spacing in ways of its own.
  boundsOfString: (doc, { text, options }) => [doc.boundsOfString(text, { ...options, rotation: 0 }).height],
  list: (doc, { items, options }) => void doc.list(items, options),
  table: (doc, { data, options }) => void doc.table({ data, defaultStyle: { textOptions: options } }),
  leftAndRight: (doc, { left, right, options }) =>
    void doc.text(left, { ...options, continued: true }).text(right, { align: "right" }),
  unwrapped: (doc, { text, options }) => {
    const { x } = doc.text(text, 35, doc.y, {
      ...options,
      lineBreak: false,
      link: undefined,
      underline: false,
      strike: false,
    });
    doc.x = 30;
    return [x];
  },
  continued: (doc, { calls, options }) =>
    calls.flatMap(({ text, font, size, color, options: own }, place) => {
      const continued = place < calls.length - 1;
      doc.font(font, size).fillColor(color);
      doc.text(continued ? `${text} ` : text, { ...options, ...own, continued });
      return [doc.x, doc.y];
    }),
};

/** PDFKit alone wraps a line that has just the width that it measures for it, if that has character spacing. */
function fitsOnlyWithShaper(doc, { method, text = "", at = [] }, options) {
  const left = (method === "text" ? at[0] : undefined) ?? doc.x;
  const width = options.width ?? doc.page.width - doc.page.margins.right - left;
  const room = options.columns ? (width - (options.columnGap ?? 18)) / 2 : width;
  const spares = text.split("\n").map((line) => room - (options.indent ?? 0) - doc.widthOfString(line, options));
  return spares.some((spare) => spare >= 0 && spare < options.characterSpacing);
}

/** Gives the numbers that the program can see: what it measures, and where each step leaves the document. */
export function run(doc, program) {
  return program.flatMap(([font, size, step]) => {
    const options = { ...step.options, features: FEATURES() };
    if (fitsOnlyWithShaper(doc.font(font, size), step, options)) return [];
    return [...(STEPS[step.method](doc, { ...step, options }) ?? []), doc.x, doc.y];
  });
}

/** PDFKit alone measures a line feed as a missing glyph, which no program can stay clear of. */
export function withoutLineFeedWidths(doc) {
  const { widthOfString } = doc;
  return Object.assign(doc, {
    widthOfString: (text, options) => widthOfString.call(doc, text.replace("\n", ""), options),
  });
}
