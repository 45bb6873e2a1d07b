import { gzipSync } from "node:zlib";
import { FontError, LimitError, loadFont } from "@x/core";
import { colrTable, cpalTable, svgTable } from "@x/font-builder";
import { canDraw, glyphPaint, renderRgba, renderSvg } from "@x/render";
import { pixel } from "@x/testing/pictures";
import { describe, expect, test, vi } from "vitest";
import { Budget } from "../src/limits.ts";
import { findDocument } from "../src/svg-glyphs/table.ts";
import { EM, outlineFont, place, quarteredPng, rectangle } from "./fonts.ts";
import { dataUrl, documentFont, documentOf, NAMESPACES, SVG_SAMPLES, svgFont } from "./svg-samples.ts";

const [RED, BLUE, BLACK, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 255],
  [0, 0, 0, 0],
];
const RED_SQUARE = '<rect width="100" height="100" fill="red"/>';

const colorAt = (bytes, x, y, options = {}) => pixel(renderRgba(place(bytes, "a"), { frame: EM, ...options }), x, y);
const boundsOf = (bytes, glyph = 1) =>
  Object.values(glyphPaint(loadFont(bytes), glyph).bounds).map((side) => Math.round(side) + 0);

describe("the table", () => {
  const glyph = (id, x) => `<rect id="glyph${id}" x="${x}" y="-430" width="200" height="430"/>`;

  test("one document serves a range of glyphs, and another may be gzipped", () => {
    const table = svgTable(
      {
        glyphs: [1, 2],
        document: `\ufeff<?xml version="1.0"?>\r\n<svg ${NAMESPACES}>${glyph(1, 100)}${glyph(2, 200)}</svg>`,
      },
      { glyphs: [4, 4], document: gzipSync(`<svg ${NAMESPACES}>${glyph(4, 400)}</svg>`) },
    );
    const font = outlineFont([[], [], [], []], { "SVG ": table });
    expect([1, 2, 4].map((id) => boundsOf(font, id))).toEqual([100, 200, 400].map((x) => [x, 0, x + 200, 430]));
    expect(glyphPaint(loadFont(font), 3)).toBeUndefined();
  });

  test("a viewBox moves and scales the em, and nothing is cut off at its edges", () => {
    const rooted = (attributes) =>
      documentFont(
        `<svg id="glyph1" ${NAMESPACES} ${attributes}><rect x="100" y="570" width="200" height="600"/></svg>`,
      );
    expect(boundsOf(rooted('viewBox="0 1000 1000 1000" overflow="hidden"'))).toEqual([100, -170, 300, 430]);
    expect(boundsOf(rooted('viewBox="0 1000 500 500"'))).toEqual([200, -340, 600, 860]);
    expect(boundsOf(rooted('viewBox="0 1000 1000 1000" width="500" height="500"'))).toEqual([50, -85, 150, 215]);
  });

  test("a glyph is drawn as if by `use`, so its ancestors give it nothing", () => {
    const font = documentFont(`<svg ${NAMESPACES}><g fill="red" transform="scale(2)">${glyph(1, 0)}</g></svg>`);
    expect(boundsOf(font)).toEqual([0, 0, 200, 430]);
    expect(colorAt(font, 5, 95, { foreground: "#00f" })).toEqual(BLACK);
  });

  test("COLR comes first", () => {
    const tables = {
      COLR: colrTable({ layered: { 1: [[1, 0]] } }),
      CPAL: cpalTable(["0000ffff"]),
      "SVG ": svgTable({ glyphs: [1, 1], document: documentOf(RED_SQUARE) }),
    };
    expect(colorAt(outlineFont([[rectangle(0, 0, 1000, 1000)]], tables), 50, 50)).toEqual(BLUE);
  });

  test("a document is parsed once for all its glyphs, and kept only while there is room", () => {
    // By their count of nodes, each takes over a quarter of the cache.
    const records = [1, 3, 5, 7].map((first) => ({
      glyphs: [first, first + 1],
      document: `<svg id="${first}"><!--${"=".repeat(250_000)}--></svg>`,
    }));
    const { face } = loadFont(outlineFont([[]], { "SVG ": svgTable(...records) }));
    const find = (id) => findDocument(face, id, new Budget());
    const [first, second] = [find(1), find(3)];
    expect(find(2)).toBe(first);
    for (const id of [5, 7]) find(id);
    expect(find(1)).toBe(first);
    expect(find(3)).not.toBe(second);
  });
});

test("colours come from the text, the palette and the caller, and else from the fallback", () => {
  const filled = (fill, options) =>
    colorAt(svgFont(`<rect width="100" height="100" fill="${fill}" fill-opacity=".8"/>`), 50, 50, options);
  expect(filled("currentColor", { foreground: "#123" })).toEqual([0x11, 0x22, 0x33, 204]);
  expect(filled("var(--color0, red)")).toEqual([0, 0, 255, 204]);
  expect(filled("var(--color0, red)", { palette: 1 })).toEqual([255, 0, 255, 204]);
  expect(filled("var(--color0, red)", { paletteColors: ["#0f0"] })).toEqual([0, 255, 0, 204]);
  expect(filled("var(--color1)")).toEqual([0, 128, 0, 102]);
  expect(filled("var(--color2, red)")).toEqual([255, 0, 0, 204]);
});

test("a stroke reaches as far as its caps and joins", () => {
  const reach = (attributes) =>
    boundsOf(svgFont(`<path d="M20 50 50 10 80 50" fill="none" stroke="red" stroke-width="10" ${attributes}/>`));
  // The sides rise 4 in 3, so a miter is 5 / 0.6 long, a bevel reaches 3 and a butt end 4 across and 3 down.
  expect(reach("")).toEqual([160, 470, 840, 983]);
  expect(reach('stroke-miterlimit="1.6" stroke-linecap="square"')).toEqual([130, 430, 870, 930]);
});

test("a square dot is turned along its path, as SVG 2 says and Chromium does not", () => {
  const dot =
    '<path d="M50 50 60 60" fill="none" stroke="red" stroke-width="10" stroke-linecap="square" stroke-dasharray="0 99"/>';
  expect(boundsOf(svgFont(dot))).toEqual([429, 429, 571, 571]);
});

test("dashes are measured along the true curve, which Chromium does only roughly", () => {
  const halfCircle = `<circle cx="50" cy="50" r="40" fill="none" stroke="red" stroke-width=".2" stroke-dasharray="${40 * Math.PI} 999"/>`;
  expect(boundsOf(svgFont(halfCircle))).toEqual([99, 99, 901, 500]);
});

test("even-odd fills leave their holes, and a JPEG is decoded", () => {
  expect(colorAt(svgFont(SVG_SAMPLES["fill rules"]), 50, 55)).toEqual(CLEAR);
  const [red, , blue] = colorAt(svgFont(SVG_SAMPLES["a JPEG"]), 20, 50);
  expect([red > 250, blue < 5]).toEqual([true, true]);
});

describe("a document is not trusted", () => {
  test.each(["text", "a", "switch", "foreignObject", "script", "view", "font", "metadata"])(
    "%s is not drawn",
    (name) => {
      expect(colorAt(svgFont(`<${name}>${RED_SQUARE}</${name}>`), 50, 50)).toEqual(CLEAR);
    },
  );

  test("none of its words reach the output, and no URL is followed", () => {
    const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("fetched"));
    const body = `<title>MARK</title><script>MARK</script><style>@import "MARK.css"; .MARK{fill:red}</style>
      <linearGradient id="MARK"><stop stop-color="MARK"/><stop offset="1"/></linearGradient>
      <rect class="MARK" width="9" height="9" onload="MARK" stroke="url(#MARK)" fill="&quot;&gt;&lt;MARK"/>
      <image width="9" height="9" href="MARK.png"/><use href="MARK.svg#MARK"/>
      <image width="9" height="9" href="${dataUrl("image/svg+xml", documentOf(RED_SQUARE))}"/>`;
    const run = place(svgFont(body), "a");
    const svg = renderSvg(run);
    expect(svg).toContain("<linearGradient");
    expect(svg + JSON.stringify(run.font.problems)).not.toMatch(/MARK|<image/);
    expect(run.font.problems.map(({ reason }) => reason).join()).toMatch(/an image .* is used is missing.*CSS/);
    expect(fetch).not.toHaveBeenCalled();
    fetch.mockRestore();
  });

  const withEntities = (entities, body) => documentFont(`<!DOCTYPE svg [${entities}]>${documentOf(body)}`);

  test("a plain entity is read, and one of entities or of a file is damage", () => {
    const body = '<rect width="100" height="100" fill="&ink;"/>';
    expect(colorAt(withEntities('<!ENTITY ink "red">', body), 50, 50)).toEqual(RED);
    for (const entities of ['<!ENTITY a "red"><!ENTITY ink "&a;&a;">', '<!ENTITY ink SYSTEM "ink.txt">']) {
      expect(() => colorAt(withEntities(entities, body), 0, 0)).toThrow(FontError);
    }
  });

  const doubling = Array.from(
    { length: 25 },
    (_, level) => `<g id="u${level}">${`<use href="#u${level + 1}"/>`.repeat(2)}</g>`,
  );
  test.each([
    ["entities", () => withEntities(`<!ENTITY a "${"a".repeat(20_000)}">`, `<g id="${"&a;".repeat(20_000)}"/>`)],
    ["use", () => svgFont(`${doubling.join("")}<g id="u25"/>`)],
    ["nesting", () => svgFont("<g>".repeat(500) + "</g>".repeat(500))],
    ["dashes", () => svgFont('<path d="M0 0H100" stroke="red" stroke-dasharray="1e-9"/>')],
    ["transforms", () => svgFont(`<g transform="scale(1e9)"><g transform="scale(1e9)">${RED_SQUARE}</g></g>`)],
  ])("%s cannot grow without bound", (_, font) => expect(() => renderSvg(place(font(), "a"))).toThrow(LimitError));

  test("inflating stops where the work that is allowed ends", () => {
    const { face } = loadFont(documentFont(gzipSync(Buffer.alloc(1e6, " "))));
    const budget = new Budget();
    budget.spend(49_000_000);
    expect(() => findDocument(face, 1, budget)).toThrow(/Drawing passes/);
  });

  test.each([
    ["bytes", " ".repeat(3_000_000)],
    ["tags, attributes and references", "<g/>".repeat(200_000)],
    ["tags, attributes and references", `<desc>${"&#65;".repeat(200_000)}</desc>`],
  ])("a small document cannot be packed with %s", (unit, body) => {
    expect(() => renderSvg(place(documentFont(gzipSync(documentOf(body))), "a"))).toThrow(unit);
  });

  test.each([
    [/attribute .* 2000000 characters/, `<g style="${"a;".repeat(1_000_001)}"/>`],
    [/CSS .* 500000 characters/, `<style>${"{}".repeat(125_001)}</style>`.repeat(2)],
  ])("text that is costly to read is refused first: %s", (message, body) => {
    expect(() => renderSvg(place(svgFont(body), "a"))).toThrow(message);
  });

  test("a long text does not let one glyph take more", () => {
    const font = svgFont(`<defs><g id="g" a="${"a".repeat(1e6)}"/></defs>${'<use href="#g"/>'.repeat(13)}`);
    expect(() => renderSvg(place(font, "a".repeat(100)))).toThrow(/colour glyph passes the limit of 200000000 steps/);
  });

  test("many colours or sizes add no more steps than one", () => {
    const { face } = loadFont(svgFont(" ".repeat(10_000)));
    const budget = new Budget();
    for (let run = 0; run < 1000; run++) budget.allowHeavyGlyphs(face, 16);
    const allowed = 50_000_000 + 64 * 512 * face.byteLength + 512 * face.table("SVG ").length;
    budget.spend(allowed);
    expect(() => budget.spend(1)).toThrow(`limit of ${allowed} steps`);
  });

  test("a URL may escape its bytes, or the digits of its base64", () => {
    const png = Buffer.from(quarteredPng(2));
    const escaped = (bytes) => bytes.toString("hex").replace(/../g, "%$&");
    for (const url of [
      `data:,${escaped(png)}`,
      `data:;base64,%20\r\n${escaped(Buffer.from(png.toString("base64")))}`,
    ]) {
      const paint = glyphPaint(loadFont(svgFont(`<image href="${url}"/>`)), 1);
      expect([...paint.file]).toEqual([...png]);
    }
  });

  test("too many tags are refused before they are parsed", () => {
    const font = documentFont(gzipSync("<".repeat(1_200_001)));
    expect(() => renderSvg(place(font, "a"))).toThrow(/1200000 tags/);
  });

  test("what refers to itself is left out, and the rest is drawn", () => {
    const body = `<use href="#glyph1"/><linearGradient id="g" href="#g"/><rect width="9" height="9" fill="url(#g)"/>
      <clipPath id="c" clip-path="url(#c)">${RED_SQUARE}</clipPath><g clip-path="url(#c)"/>${RED_SQUARE}`;
    expect(colorAt(svgFont(body), 50, 50)).toEqual(RED);
  });
});

test.each([
  ["is no XML", "<svg><g></svg>"],
  ["lacks the glyph", `<svg ${NAMESPACES}/>`],
  ["is cut short", gzipSync(documentOf(RED_SQUARE)).subarray(0, 60)],
  ["is nested too deep to parse", "<svg>".repeat(50_000)],
])("a document that %s gives way to the outline, or is an error", (_, document) => {
  const run = place(documentFont(document, [rectangle(0, 0, 1000, 1000)]), "a");
  expect(pixel(renderRgba(run, { frame: EM }), 50, 50)).toEqual(BLACK);
  expect(run.font.problems).toEqual([expect.objectContaining({ table: "SVG " })]);
  const bare = place(documentFont(document), "a");
  expect(() => renderSvg(bare)).toThrow(/its data in SVG is damaged/);
  expect([canDraw(run.font, 1), canDraw(bare.font, 1), canDraw(run.font, 99)]).toEqual([true, false, false]);
});

test("an effect that is not drawn is listed", () => {
  const run = place(svgFont(`<filter id="f"/><g filter="url(#f)">${RED_SQUARE}</g>`), "a");
  expect(pixel(renderRgba(run, { frame: EM }), 50, 50)).toEqual(RED);
  expect(run.font.problems[0].reason).toMatch(/filters/);
});
