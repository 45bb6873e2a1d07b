// Reads any PDF file back with pdf.js.
import { getDocument, OPS } from "pdfjs-dist/legacy/build/pdf.mjs";

export async function readPages(file, read, options = {}) {
  const pdf = await getDocument({ data: new Uint8Array(file), stopAtErrors: true, verbosity: 0, ...options }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) pages.push(await read(await pdf.getPage(number)));
  await pdf.destroy();
  return pages;
}

const readItems = (file, options) => readPages(file, async (page) => (await page.getTextContent()).items, options);

/** What a reader that ignores ActualText copies. */
export async function pdfjsText(file, options) {
  const pages = await readItems(file, options);
  return pages.map((items) => items.map(({ str, hasEOL }) => str + (hasEOL ? "\n" : "")).join("")).join("\n");
}

/** The lines of all pages from top to bottom, with their pieces of text from left to right. */
export async function pdfjsLines(file) {
  return (await readItems(file)).flatMap((items, page) => {
    const inked = items.filter(({ str }) => str.trim()).sort((a, b) => a.transform[4] - b.transform[4]);
    const baselines = [...new Set(inked.map(({ transform }) => Math.round(transform[5])))].sort((a, b) => b - a);
    return baselines.map((y) => {
      const line = inked.filter(({ transform }) => Math.round(transform[5]) === y);
      const [left, right] = [line[0].transform[4], line.at(-1).transform[4] + line.at(-1).width];
      return { page, y, baseline: line[0].transform[5], left, right, texts: line.map(({ str }) => str.trim()) };
    });
  });
}

export const wordsOf = (text) => text.split(/\s+/).filter(Boolean);

/** Without what depends on where lines end, and on a reader's guess at which side of a word its punctuation is. */
export const lettersOf = (text) => text.replace(/[\s\p{P}\p{Cf}]/gu, "");

const multiply = ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
  a * g + b * i,
  a * h + b * j,
  c * g + d * i,
  c * h + d * j,
  e * g + f * i + k,
  e * h + f * j + l,
];
const IDENTITY = [1, 0, 0, 1, 0, 0];
const shifted = (matrix, x, y) => multiply([1, 0, 0, 1, x, y], matrix);

/** Follows the text state of ISO 32000, 9.3 and 9.4. */
function placeCharacters({ fnArray, argsArray }) {
  const [found, saved] = [[], []];
  let state = { ctm: IDENTITY, size: 0, charSpace: 0, wordSpace: 0, stretch: 1, leading: 0, rise: 0, color: "#000000" };
  let [line, pen] = [IDENTITY, IDENTITY];
  const startLine = (matrix) => ([line, pen] = [matrix, matrix]);
  const set = (changes) => (state = { ...state, ...changes });
  const advance = (distance) => (pen = shifted(pen, distance * state.stretch, 0));
  const show = (glyph) => {
    const { size, stretch, rise, charSpace, wordSpace, color, ctm } = state;
    if (typeof glyph === "number") return advance((-glyph / 1000) * size);
    const [a, b, c, d, x, y] = multiply([size * stretch, 0, 0, size, 0, rise], multiply(pen, ctm));
    found.push({
      text: glyph.unicode,
      x,
      y,
      width: (glyph.width / 1000) * Math.hypot(a, b),
      matrix: [a, b, c, d],
      color,
    });
    return advance((glyph.width / 1000) * size + charSpace + (glyph.isSpace ? wordSpace : 0));
  };
  const steps = {
    [OPS.save]: () => saved.push(state),
    [OPS.restore]: () => set(saved.pop()),
    [OPS.paintFormXObjectBegin]: (matrix) => saved.push(state) && set({ ctm: multiply(matrix ?? IDENTITY, state.ctm) }),
    [OPS.paintFormXObjectEnd]: () => set(saved.pop()),
    [OPS.transform]: (...matrix) => set({ ctm: multiply(matrix, state.ctm) }),
    [OPS.setFillRGBColor]: (color) => set({ color }),
    [OPS.setFont]: (_, size) => set({ size }),
    [OPS.setCharSpacing]: (charSpace) => set({ charSpace }),
    [OPS.setWordSpacing]: (wordSpace) => set({ wordSpace }),
    [OPS.setHScale]: (percent) => set({ stretch: percent / 100 }),
    [OPS.setLeading]: (leading) => set({ leading }),
    [OPS.setTextRise]: (rise) => set({ rise }),
    [OPS.beginText]: () => startLine(IDENTITY),
    [OPS.setTextMatrix]: (matrix) => startLine([...matrix]),
    [OPS.moveText]: (x, y) => startLine(shifted(line, x, y)),
    [OPS.setLeadingMoveText]: (x, y) => set({ leading: -y }) && startLine(shifted(line, x, y)),
    [OPS.nextLine]: () => startLine(shifted(line, 0, -state.leading)),
    [OPS.showText]: (glyphs) => glyphs.forEach(show),
  };
  for (const [at, operator] of fnArray.entries()) steps[operator]?.(...(argsArray[at] ?? []));
  return found;
}

/**
 * Every code that is shown, in the order of drawing: `{ page, text, x, y, width, matrix, color }`, in points from the
 * bottom left. Two files can be compared by these, whichever operators they use. Spaces are left out.
 */
export async function pdfjsCharacters(file) {
  const pages = await readPages(file, async (page) => placeCharacters(await page.getOperatorList()));
  return pages.flatMap((found, page) => found.map((one) => ({ page, ...one }))).filter(({ text }) => text.trim());
}

/** The first page, at one pixel to the point. */
export async function pdfjsPicture(file) {
  const { createCanvas } = await import("@napi-rs/canvas");
  const [picture] = await readPages(file, async (page) => {
    const viewport = page.getViewport({ scale: 1 });
    const canvas = createCanvas(viewport.width, viewport.height);
    await page.render({ canvas, viewport }).promise;
    const { width, height, data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return { width, height, channels: 4, data };
  });
  return picture;
}
