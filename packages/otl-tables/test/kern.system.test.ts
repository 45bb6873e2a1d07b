import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { fontBytes } from "./fonts.ts";
import { KERN_CASES } from "./kern-cases.ts";
import { describePositions, GDEF } from "./shaping.ts";

const folder = mkdtempSync(join(tmpdir(), "kern-"));
afterAll(() => rmSync(folder, { recursive: true }));

// Version 6.0 reads format 3 only under Apple's header.
const cases = KERN_CASES.filter(({ name }) => name !== "format 3, under the opentype header");

test.each(cases)("hb-shape: $name", ({ tables, text, options, expected }) => {
  const path = join(folder, "font.ttf");
  writeFileSync(path, fontBytes({ GDEF, ...tables }));
  const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
  const { error, stdout } = spawnSync("hb-shape", [path, text, "--no-glyph-names", "--output-format=json", ...flags]);
  if (error) throw new Error("hb-shape is missing: install Debian's libharfbuzz-bin", { cause: error });
  const run = JSON.parse(stdout).map(({ g, dx, dy, ax, ay }) => ({
    glyph: g,
    xOffset: dx,
    yOffset: dy,
    xAdvance: ax,
    yAdvance: ay,
  }));
  expect(describePositions(run)).toBe(expected);
});
