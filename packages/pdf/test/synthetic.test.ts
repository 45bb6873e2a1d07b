import { loadFont } from "@x/all";
import { glyphPath } from "@x/font";
import { googleFont, npmFont } from "@x/testing";
import { test } from "vitest";
import { PAGE_HEIGHT, pdfkitFile } from "./documents.ts";
import { expectSameInk, inkOf } from "./ink.ts";

test.each([
  ["TrueType", googleFont("roboto")],
  ["CFF", npmFont("source-code-pro/OTF/SourceCodePro-Regular.otf")],
])("each synthetic style of a %s face is embedded with its own outlines", async (_, bytes) => {
  const regular = loadFont(bytes);
  const fonts = [regular.with({ embolden: 0.04 }), regular, regular.with({ slant: 0.2 })];
  const file = await pdfkitFile((doc) => {
    for (const font of fonts) doc.font(font).fontSize(100).text("H", 0, 200, { baseline: "alphabetic" });
  });
  const expected = fonts.flatMap((font) =>
    glyphPath(font.with({ scale: 100 }), font.face.glyphFor(0x48))
      .flatMap(({ values }) => values)
      .map((value, index) => (index % 2 ? PAGE_HEIGHT - 200 + value : value)),
  );
  // The embedded points are whole font units.
  expectSameInk(await inkOf(file), expected, 0.06);
});
