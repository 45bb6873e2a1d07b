import { shaper } from "@x/all";
import { buildCollection } from "@x/font-builder";
import { withShaper } from "@x/pdf/react-pdf";
import PDFDocument from "pdfkit";
import { createElement } from "react";
import { expect, test, vi } from "vitest";
import { readPage } from "./ink.ts";
import { pdfjsCharacters, pdfjsText } from "./pdfjs.ts";
import { loadReactPdf } from "./react-pdf-files.ts";
import { fontBytes } from "./samples.ts";

const { Font, Text, text, file, use, alone } = await loadReactPdf();
use("NotoSansThai", "NotoSansHebrew", "NotoSansDevanagari", "NotoSansBengali");

const THAI = "วันนี้อากาศดีมากทุกคนจึงออกไปเดินเล่น";
const linesOf = async (pdf) => (await pdfjsText(await pdf)).replaceAll(" ", "").split("\n");

test("what react-pdf would decompose copies as typed", async () => {
  const typed = "น้ำ ক\u09cb \u0958";
  const fontFamily = ["NotoSansThai", "NotoSansBengali", "NotoSansDevanagari"];
  expect(await linesOf(file(text({ fontFamily }, typed)))).toEqual([typed.replaceAll(" ", "")]);
});

test("the user's callback decides in Latin words, and Thai still wraps", async () => {
  const write = () => linesOf(file(text({ fontFamily: "NotoSansThai" }, `international ${THAI}`), { width: 90 }));
  const [ours] = [Font.getHyphenationCallback(), await write()];
  // It may be built on the callback that was there.
  Font.registerHyphenationCallback((word) => (word === "international" ? ["int", "ernational"] : ours(word)));
  const lines = await write().finally(() => Font.registerHyphenationCallback(null));
  expect(lines.slice(0, 2)).toEqual(["int-", "ernational"]);
  expect(lines.slice(2).join("")).toBe(THAI);
  expect(lines.length).toBeGreaterThan(4);
});

test("a callback that changes the text still gives right brackets and breaks", async () => {
  Font.registerHyphenationCallback((word) => [word.replace("x", "")]);
  const content = [
    text({ fontFamily: "NotoSansHebrew" }, "x אב(ג)ד"),
    text({ fontFamily: "NotoSansThai" }, `x${THAI}`),
  ];
  const pdf = await file(content, { width: 120 }).finally(() => Font.registerHyphenationCallback(null));
  expect((await pdfjsCharacters(pdf)).map((one) => one.text).join("")).toBe(`ד)ג(בא${THAI}`);
  expect((await linesOf(pdf)).length).toBeGreaterThan(3);
});

test("a Text's own callback has the last word", async () => {
  const hyphenationCallback = (word) => [{ string: word.slice(0, 6), hyphen: null }, word.slice(6)];
  const node = createElement(Text, { hyphenationCallback, style: { fontFamily: "NotoSansThai" } }, "วันนี้อากาศดี");
  expect(await linesOf(file(node, { width: 80 }))).toEqual(["วันนี้", "อากาศดี"]);
});

test("an ellipsis follows whole graphemes", async () => {
  const style = { fontFamily: "NotoSansDevanagari", maxLines: 1, textOverflow: "ellipsis" };
  expect(await linesOf(file(text(style, "नई प्रति हमारी है"), { width: 85 }))).toEqual(["नईप्रति…"]);
});

test("a standard font may come before the fallback fonts", async () => {
  const pdf = await file(text({ fontFamily: ["NotoSansHebrew", "Helvetica", "NotoSansThai"] }, "ไทย"));
  expect(pdf.toString("latin1")).toContain("NotoSansThai");
  expect(await pdfjsText(pdf)).toBe("ไทย");
});

test("a member of a collection is shaped, and a font of two families is embedded once", async () => {
  const collection = Buffer.from(buildCollection(["NotoSansHebrew", "NotoSansThai"].map(fontBytes)));
  const src = `data:font/collection;base64,${collection.toString("base64")}`;
  for (const family of ["One", "Two"]) Font.register({ family, src, postscriptName: "NotoSansThai-Regular" });
  const pdf = await file(["One", "Two"].map((fontFamily) => text({ fontFamily }, "น้ำ")));
  expect([await linesOf(pdf), (await readPage(pdf)).fonts.size]).toEqual([["น้ำ", "น้ำ"], 1]);
});

test("the standard fonts are left alone", async () => {
  const write = () =>
    file(text({ fontFamily: "Times-Roman", textAlign: "justify" }, "An AVATAR re", text({}, "marks ".repeat(9))), {
      width: 130,
    });
  expect((await readPage(await write())).content).toBe((await readPage(await alone(write))).content);
});

test("several documents at once keep their own text and fonts", async () => {
  const texts = [
    ["NotoSansThai", "น้ำ"],
    ["NotoSansHebrew", "שלום"],
    ["Roboto", "abc"],
  ];
  const files = await Promise.all(texts.map(([fontFamily, own]) => file(text({ fontFamily }, own))));
  expect(await Promise.all(files.map((pdf) => pdfjsText(pdf)))).toEqual(texts.map(([, own]) => own));
});

test("a second call only changes the shaper, and an error of the shaper's rejects the document", async () => {
  const { getFont } = Font;
  const shape = vi.fn(() => {
    throw new RangeError("no");
  });
  expect(withShaper(Font, { shape }).getFont).toBe(getFont);
  vi.spyOn(console, "error").mockImplementation(() => {});
  await expect(file(text({}, "abc")).finally(() => withShaper(Font, shaper))).rejects.toThrow("no");
  expect(await pdfjsText(await file(text({}, "abc")))).toBe("abc");
});

test("nothing changes but the Font that was given, which still shows fontkit's fonts", async () => {
  const state = () => [Object, PDFDocument].map((one) => Object.getOwnPropertyDescriptors(one.prototype));
  const before = state();
  await file(text({}, "abc"));
  expect(state()).toEqual(before);
  expect("subset" in {}).toBe(false);
  expect(Font.getFont({ fontFamily: "Roboto" }).data.postscriptName).toBe("Roboto-Regular");
});

test("what is not the Font of react-pdf 4.9 is refused", () => {
  for (const host of [undefined, { Font }]) {
    expect(() => withShaper(host, shaper)).toThrow(/withShaper needs the Font of @react-pdf\/renderer 4.9/);
  }
  const methods = { register() {}, getFont() {}, getHyphenationCallback() {} };
  // Older versions have no standard fonts among their families, or ones without glyphName.
  for (const families of [{}, { Helvetica: { sources: [{ data: { type: "STANDARD" } }] } }]) {
    expect(() => withShaper({ ...methods, getRegisteredFonts: () => families }, shaper)).toThrow(/an older version/);
  }
  expect(() => withShaper(Font, undefined)).toThrow(/shaper must be/);
});
