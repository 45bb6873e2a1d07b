// Latin text lands where react-pdf alone puts it, in generated documents over all that its manual says of text.
import { readFileSync } from "node:fs";
import { npmFontPath } from "@x/testing";
import fc from "fast-check";
import { createElement } from "react";
import { describe, test } from "vitest";
import { quarteredPng } from "../../render/test/fonts.ts";
import { loadReactPdf, REACT_PDFS } from "./react-pdf-files.ts";
import { defined, expectSameLetters, oneOf, sometimes } from "./side-by-side.ts";

const RUNS = Number(process.env.RUNS ?? 15);
const WORDS = [
  ..."a I of the and, Total well-known 2026-12-24 (see) and/or “quoted” $4.50 end. Considering—so why? [1]".split(" "),
  ...["two  spaces", "no\u00a0break", "line\nfeed", "hy\u00adphen\u00adated", "internationalization", "office", "café"],
];
const CALLBACKS = {
  never: (word) => [word],
  inThrees: (word) => word.match(/.{1,3}/gs),
  longOnly: (word, builtIn) => (word.length > 9 ? builtIn(word) : [word]),
};

const words = (most) =>
  fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: most, size: "max" }).map((list) => list.join(" "));
const looks = {
  fontFamily: oneOf("Mono", "Times-Roman", ["NotoSansHebrew", "Mono"], ["Courier", "Roboto"]),
  fontSize: oneOf(7, 13.5),
  color: oneOf("red", "#008"),
  backgroundColor: oneOf("yellow"),
  letterSpacing: oneOf(0.5, 2),
  lineHeight: oneOf(0.9, 1.5),
  opacity: oneOf(0.5),
  textDecoration: oneOf("underline"),
  textTransform: oneOf("uppercase", "capitalize"),
  verticalAlign: sometimes(oneOf("sub", "super")),
};
/** Each child ends in a space, since react-pdf alone would break a word where two meet. */
const child = fc.oneof(
  { weight: 3, arbitrary: words(12).map((text) => `${text} `) },
  { weight: 3, arbitrary: fc.record({ type: fc.constantFrom("Text", "Link"), style: defined(looks), text: words(6) }) },
  fc.constant({ type: "Image" }),
);
const paragraph = fc.record({
  children: fc.array(child, { minLength: 1, maxLength: 4 }),
  style: defined({
    ...looks,
    textAlign: oneOf("left", "center", "right", "justify", "justify"),
    textIndent: oneOf(15),
    maxLines: oneOf(1, 2),
    textOverflow: fc.constantFrom(undefined, "ellipsis"),
    width: oneOf(90.3, 170.7),
    alignSelf: oneOf("flex-start", "center"),
    direction: sometimes(oneOf("rtl")),
  }),
  hyphenationPenalty: oneOf(10, 5000),
  callback: sometimes(oneOf(...Object.keys(CALLBACKS))),
});

describe.each(REACT_PDFS)("%s", async (name) => {
  const library = await loadReactPdf(name);
  const { Font, Text, Svg, Tspan } = library;
  const mono = readFileSync(npmFontPath("source-code-pro/OTF/SourceCodePro-Regular.otf"), "base64");
  Font.register({ family: "Mono", src: `data:font/otf;base64,${mono}` });
  library.use("NotoSansHebrew");
  const picture = { data: Buffer.from(quarteredPng(8)), format: "png" };

  function childElement(one) {
    if (typeof one === "string") return one;
    if (one.type === "Image") return createElement(library.Image, { src: picture });
    const src = one.type === "Link" ? "https://example.com/" : undefined;
    return createElement(library[one.type], { style: one.style, src }, `${one.text} `);
  }

  const element = ({ children, callback, ...props }) =>
    createElement(Text, { ...props, hyphenationCallback: CALLBACKS[callback] }, ...children.map(childElement));

  async function compare(make, features = { kern: false, liga: false, calt: false }) {
    const write = () => library.file(make(), { width: 300.37, fontSize: 10, fontFeatureSettings: features });
    await expectSameLetters(await write(), await library.alone(write));
  }

  test("generated documents", { timeout: 600_000 }, () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(paragraph, { minLength: 1, maxLength: 3 }),
        oneOf(...Object.keys(CALLBACKS)),
        async (paragraphs, callback) => {
          Font.registerHyphenationCallback(CALLBACKS[callback] ?? null);
          await compare(() => paragraphs.map(element)).finally(() => Font.registerHyphenationCallback(null));
        },
      ),
      { seed: Number(process.env.SEED ?? 13), numRuns: RUNS, endOnFailure: !process.env.SHRINK },
    ),
  );

  test("a picture in a justified line", () =>
    compare(() =>
      library.text({ textAlign: "justify" }, childElement({ type: "Image" }), "words in a row ".repeat(9)),
    ));

  test("kerning, and a ligature that a hyphen parts", () =>
    compare(
      () => [41, 47, 53, 61, 75].map((width) => library.text({ width }, "an efficient official affinity, AVATAR")),
      { liga: true },
    ));

  test("page numbers, text over several pages, and text in a drawing", () =>
    compare(() => [
      createElement(Text, { fixed: true, render: ({ pageNumber, totalPages }) => `${pageNumber} of ${totalPages}` }),
      library.text({ fontSize: 30 }, "many words in a row ".repeat(30)),
      createElement(
        Svg,
        { width: 200, height: 50 },
        createElement(
          Text,
          { x: 100, y: 20, fontFamily: "Mono", textAnchor: "middle" },
          "one",
          createElement(Tspan, null, "two"),
        ),
      ),
    ]));
});
