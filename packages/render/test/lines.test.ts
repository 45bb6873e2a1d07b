import { fixed } from "@x/font-builder";
import { stackLines } from "@x/render";
import { expect, test } from "vitest";
import { outlineFont, place, rectangle } from "./fonts.ts";

// The ascender is 800 and the descender -200.
const font = outlineFont([[rectangle(0, 0, 500, 500)]]);
const origins = (runs, options?) => stackLines(runs, options).map(({ x = 0, y = 0 }) => [x, y]);

test("lines go downwards, each by its own size", () => {
  const lines = [place(font, "a"), place(font, ""), place(font, "a", { size: 50, x: 9 })];
  expect(origins(lines, { lineSpace: 5 })).toEqual([
    [0, 80],
    [0, 185],
    [9, 250],
  ]);
});

test("columns go leftwards, an em wide unless vhea says otherwise", () => {
  const vhea = [fixed(1), 700, -300, 100, new Array(13).fill(0)];
  const columns = (bytes) => [1, 2].map(() => place(bytes, "a", { direction: "ttb" }));
  expect(origins(columns(font))).toEqual([
    [-50, 0],
    [-150, 0],
  ]);
  expect(origins(columns(outlineFont([[]], { vhea })))).toEqual([
    [-70, 0],
    [-180, 0],
  ]);
});

test("sideways lines go leftwards, but Mongolian ones rightwards", () => {
  const columns = (text) => [text, ""].map((line) => place(font, line, { sideways: true }));
  expect(origins(columns("a"))).toEqual([
    [-80, 0],
    [-180, 0],
  ]);
  expect(origins(columns("ᠮ"))).toEqual([
    [20, 0],
    [120, 0],
  ]);
});
