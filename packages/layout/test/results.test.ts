// What callers do with a layout besides reading it.
import { shaper } from "@x/all";
import { prepareText } from "@x/layout";
import { expect, it } from "vitest";
import { evenFont, lay } from "./fixtures.ts";

it("is written as JSON by a replacer that knows only of a run's font", () => {
  const spans = [
    { start: 1, end: 2, color: "red" },
    { start: 2, end: 9, size: 4 },
  ];
  const layout = lay("abq\u0301 c d e f", { spans, width: 9, maxLines: 1, ellipsis: "." });
  const { runs } = JSON.parse(JSON.stringify(layout, (key, value) => (key === "font" ? "even" : value))).lines[0];
  expect(runs[1]).toMatchObject({
    font: "even",
    style: { color: "red", size: 2 },
    glyphs: { glyphs: [{ glyph: 98 }] },
  });
  expect(runs.at(-1).inserted).toBe(".");
});

it("lets the lines of a prepared text's layout be replaced, as any other's", () => {
  const prepared = prepareText(shaper, [evenFont()], "a b c", { size: 2, width: 1 });
  const layout = prepared.layout();
  Object.assign(layout, { lines: layout.lines.slice(1) });
  expect([layout.lines.length, prepared.layout().lines.length]).toEqual([2, 3]);
});
