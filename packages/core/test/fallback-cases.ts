// What harfbuzzjs leaves out. The answers are those of hb-shape 6.0, and a system test asks it again.
import * as builder from "@x/font-builder";

const { buildFont, fixed, layoutTable, singleSubstitution } = builder;

/** Each character's advance, and its ink as left, bottom, right and top. */
const GLYPHS: [character: string, advance: number, box?: number[]][] = [
  [" ", 260],
  ["x", 520, [0, 0, 480, 450]],
  ["H", 701, [0, 0, 650, 700]],
  ["g", 500, [0, -220, 470, 450]],
  ["0", 555, [0, 0, 500, 700]],
  [".", 222, [0, 0, 150, 100]],
  ["\u0301", 0, [0, 520, 161, 680]],
  ["\u0308", 300, [0, 800, 280, 890]],
  ["\u0323", 0, [0, -190, 90, -100]],
  ["\u0327", 0, [0, -200, 140, 0]],
  ["\u031b", 0, [0, 400, 110, 560]],
  ["\u0315", 0, [0, 500, 70, 700]],
  ["\u0334", 0, [0, 200, 400, 300]],
  ["\u0345", 0, [0, -210, 60, -40]],
  ["\u035c", 0, [0, -200, 801, -80]],
  ["\u0361", 0, [0, 560, 801, 700]],
  ["\u20dd", 900, [0, -200, 880, 800]],
  ["\u302a", 0, [0, -100, 100, 0]],
  ["\u302b", 0, [0, 700, 100, 800]],
  ["\u3001", 1000, [0, 0, 250, 250]],
  ["\ufe11", 1000, [0, 550, 950, 800]],
  ["\uff08", 1000, [0, -100, 900, 800]],
];

function outline([left, bottom, right, top]: number[]): builder.Data {
  return builder.simpleGlyph([
    [left, bottom],
    [left, top],
    [right, top],
  ]);
}

function fontWith(tables: Record<string, builder.Data | undefined>): Uint8Array {
  return buildFont({
    characters: GLYPHS.map(([character]) => character).join(""),
    glyphCount: GLYPHS.length + 1,
    advances: Object.fromEntries(GLYPHS.map(([, advance], index) => [index + 1, advance])),
    tables: { ...builder.glyfTables([[], ...GLYPHS.map(([, , box]) => (box ? outline(box) : []))]), ...tables },
  });
}

const kern = builder.kernTable([builder.pairKerning([[2, 3, -81]])]);
const adjusting = (tag: string): builder.Data =>
  layoutTable({
    features: { [tag]: [0] },
    lookups: [builder.pairPositioning([[2, 3, { xAdvance: -7, yAdvance: -9 }]])],
  });
const verticalMetrics = {
  vhea: [fixed(1), 500, -500, 0, 1200, new Uint8Array(22), GLYPHS.length + 1],
  vmtx: Array.from({ length: GLYPHS.length + 1 }, (_, glyph) => [900 + 10 * glyph, 30 + glyph]),
};

export const FONTS = {
  bare: fontWith({}),
  ligature: fontWith({
    GDEF: builder.gdefTable({ bases: [2, 4], ligatures: [22], marks: [7, 9] }),
    GSUB: layoutTable({
      features: { liga: [0] },
      lookups: [builder.withFlags({ ignoreMarks: true }, builder.ligatureSubstitution([[[2, 4], 22]]))],
    }),
  }),
  kern: fontWith({ kern }),
  kernAndGposKern: fontWith({ kern, GPOS: adjusting("kern") }),
  kernAndGposDist: fontWith({ kern, GPOS: adjusting("dist") }),
  vmtx: fontWith({ ...verticalMetrics, kern, GPOS: adjusting("vkrn") }),
  vorg: fontWith({ ...verticalMetrics, VORG: [1, 0, 880, 1, 3, 910] }),
  vert: fontWith({
    ...verticalMetrics,
    GSUB: layoutTable({ scripts: ["kana"], features: { vert: [0] }, lookups: [singleSubstitution({ 22: 5 })] }),
  }),
};

type Options = { direction?: "rtl" | "ttb" | "btt"; features?: string };

export const CASES: [name: string, font: keyof typeof FONTS, text: string, options: Options, expected: string][] = [
  ["a mark above is raised over a capital", "bare", "H\u0301", {}, "[3=0+701|7=0@-431,242+0]"],
  ["a high mark is lowered half way, and loses its advance", "bare", "x\u0308", {}, "[2=0+520|8=0@-400,-144+0]"],
  [
    "marks of one class stack",
    "bare",
    "H\u0301\u0308\u0301",
    {},
    "[3=0+701|7=0@-431,242+0|8=0@-491,184+0|7=0@-431,616+0]",
  ],
  ["a mark below clears a descender", "bare", "g\u0323\u0323", {}, "[4=0+500|9=0@-295,-182+0|9=0@-295,-334+0]"],
  ["a mark below is never raised", "bare", "x\u0323", {}, "[2=0+520|9=0@-305,0+0]"],
  ["attached marks leave no gap", "bare", "g\u0327\u031b", {}, "[4=0+500|10=0@-320,-220+0|11=0@-110,50+0]"],
  [
    "marks at the corners",
    "bare",
    "H\u302a\u302b\u0315",
    {},
    "[3=0+701|18=0@-701,-62+0|19=0@-701,62+0|12=0@-70,262+0]",
  ],
  [
    "an overlay and an iota subscript are only centred",
    "bare",
    "H\u0334\u0345",
    {},
    "[3=0+701|13=0@-551,0+0|14=0@-381,0+0]",
  ],
  ["double marks straddle the edge", "bare", "x\u035c\u0361H", {}, "[2=0+520|15=0@-400,0+0|16=0@-400,-24+0|3=3+701]"],
  [
    "double marks, right to left",
    "bare",
    "0\u035c\u0361.",
    { direction: "rtl" },
    "[6=3+222|5=0+555|15=0@-400,0+0|16=0@-400,202+0]",
  ],
  [
    "marks in reversed text",
    "bare",
    "H\u0323\u0301x",
    { direction: "rtl" },
    "[2=3+520|3=0+701|9=0@-396,0+0|7=0@-431,242+0]",
  ],
  ["an enclosing mark is not moved onto its base", "bare", "x\u20dd\u0301", {}, "[2=0+520|17=0+900|7=0@-1241,-4+0]"],
  ["a mark on a space", "bare", " \u0301", {}, "[1=0+260|7=0@-211,-229+0]"],
  ["a mark with no base", "bare", "\u0308x", {}, "[8=0@-300,0+0|2=1+520]"],
  [
    "marks on the parts of a ligature",
    "ligature",
    "x\u0301g\u0323\u0301",
    {},
    "[22=0+1000|7=0@-831,342+0|9=0@-295,-62+0|7=0@-331,342+0]",
  ],
  ["GPOS turns fallback marks off", "kernAndGposKern", "H\u0308", {}, "[3=0+701|8=0+0]"],
  [
    "spaces that are parts of an em",
    "bare",
    "\u2000\u2001\u2004\u2005\u2006\u2009\u200a\u205f\u3000",
    {},
    "[1=0+500|1=1+1000|1=2+333|1=3+250|1=4+167|1=5+200|1=6+63|1=7+222|1=8+1000]",
  ],
  ["spaces as wide as another glyph", "bare", "\u00a0\u2007\u2008\u202f", {}, "[1=0+260|1=1+555|1=2+222|1=3+130]"],
  ["the Ogham space has no stand-in", "bare", "\u1680", {}, "[0=0+500]"],
  ["kern is shared between the two glyphs", "kern", "xHx", {}, "[2=0+479|3=1@-40,0+661|2=2+520]"],
  ["kern looks past marks", "kern", "x\u0323H", {}, "[2=0+479|9=0@-264,0+0|3=2@-40,0+661]"],
  ["kern is in visual order", "kern", "Hx", { direction: "rtl" }, "[2=1+479|3=0@-40,0+661]"],
  [
    "kern can be turned off in a range",
    "kern",
    "xHxH",
    { features: "-kern[:2]" },
    "[2=0+520|3=1+701|2=2+479|3=3@-40,0+661]",
  ],
  ["GPOS kerning replaces kern", "kernAndGposKern", "xH", {}, "[2=0+513|3=1+701]"],
  ["other GPOS features add to kern", "kernAndGposDist", "xH", {}, "[2=0+472|3=1@-40,0+661]"],
  [
    "vertical metrics, and no kerning",
    "vmtx",
    "xH",
    { direction: "ttb" },
    "[2=0@-260,-482+0,-920|3=1@-350,-733+0,-930]",
  ],
  [
    "vertical kerning on request",
    "vmtx",
    "xH",
    { direction: "ttb", features: "vkrn" },
    "[2=0@-260,-482+0,-911|3=1@-350,-733+0,-930]",
  ],
  [
    "bottom to top",
    "vmtx",
    "xHg",
    { direction: "btt" },
    "[4=2@-250,-484+0,-940|3=1@-350,-733+0,-930|2=0@-260,-482+0,-920]",
  ],
  [
    "vertical spaces",
    "vmtx",
    "\u2002\u2007\u202f\u3000",
    { direction: "ttb" },
    "[1=0@-130,-31+0,-500|1=1@-130,-31+0,-950|1=2@-130,-31+0,-455|1=3@-130,-31+0,-1000]",
  ],
  ["origins from VORG", "vorg", "xH", { direction: "ttb" }, "[2=0@-260,-880+0,-920|3=1@-350,-910+0,-930]"],
  [
    "fallback marks in vertical text",
    "vorg",
    "H\u0323\u0301",
    { direction: "ttb" },
    "[3=0@-350,-910+0,-930|9=0@305,58+0|7=0@270,596+0]",
  ],
  [
    "without vertical metrics, ink is centred in the line's height",
    "bare",
    "xH",
    { direction: "ttb" },
    "[2=0@-260,-725+0,-1000|3=1@-350,-850+0,-1000]",
  ],
  [
    "Unicode's vertical forms, where the font has them",
    "vmtx",
    "\u3001\uff08",
    { direction: "ttb" },
    "[21=0@-500,-851+0,-1110|22=1@-500,-852+0,-1120]",
  ],
  [
    "vert of any script replaces them",
    "vert",
    "x\u3001\uff08",
    { direction: "ttb" },
    "[2=0@-260,-482+0,-920|20=1@-500,-300+0,-1100|5=2@-277,-735+0,-950]",
  ],
  ["neither is used in horizontal text", "vert", "\u3001\uff08", {}, "[20=0+1000|22=1+1000]"],
];
