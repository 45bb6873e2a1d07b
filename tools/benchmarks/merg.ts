// What a MERG table saves: draws one page of prose with the same font under different tables.
import { cpus } from "node:os";
import { type Font, loadFont, shape } from "@x/all";
import { buildSfnt } from "@x/font-builder";
import { MergeFlag, writeMerg } from "@x/merg";
import { GlyphCache, type PlacedRun, renderMask, stackLines } from "@x/render";
import { AMIRI, npmFont } from "@x/testing";
import { paragraphsOf } from "@x/testing/real-text";

const LINES = 40;
const SIZES = [16, 64];
const ROUNDS = 15;

const amiri = loadFont(npmFont(AMIRI));

function withMerg(merg: Uint8Array | undefined): Font {
  const tables = Object.fromEntries(amiri.face.tableTags.map((tag) => [tag, amiri.face.table(tag)]));
  return loadFont(buildSfnt({ ...tables, MERG: merg }));
}

/** Merges all the glyphs between two spaces, which is as much as a joining script can need. */
function mergingWords(): Uint8Array {
  const flags = MergeFlag.MergeLtr | MergeFlag.MergeRtl;
  return writeMerg({ classes: [[], [amiri.face.glyphFor(0x20)]], pairs: [{ first: 0, second: 0, flags }] });
}

const fonts = {
  "no MERG": withMerg(undefined),
  "words merged": withMerg(mergingWords()),
  "nothing merged": withMerg(writeMerg({ classes: [[]], pairs: [] })),
};

function page(font: Font, lines: string[], size: number): PlacedRun[] {
  return stackLines(lines.map((line) => ({ font, glyphs: shape(font, line), size })));
}

/** The least processor time of each task, in microseconds. They take turns, so that a busy machine slows them alike. */
function leastTimes(tasks: (() => unknown)[]): number[] {
  const least = tasks.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    tasks.forEach((task, index) => {
      const start = process.cpuUsage();
      task();
      const { user, system } = process.cpuUsage(start);
      least[index] = Math.min(least[index], user + system);
    });
  }
  return least;
}

function measure(name: string, lines: string[], size: number, isWarm: boolean): void {
  const pages = Object.values(fonts).map((font) => page(font, lines, size));
  const glyphCount = pages[0].reduce((sum, { glyphs }) => sum + glyphs.length, 0);
  const caches = pages.map(() => (isWarm ? new GlyphCache() : undefined));
  const times = leastTimes(pages.map((runs, index) => () => renderMask(runs, { cache: caches[index] })));
  const cells = times.map((time, index) => {
    return `${(time / glyphCount).toFixed(1)}${index ? ` (${(times[0] / time).toFixed(1)}×)` : ""}`;
  });
  console.log(`| ${[name, size, isWarm ? "kept" : "new", ...cells].join(" | ")} |`);
}

console.log(`Microseconds a glyph. Amiri, ${LINES} lines, Node ${process.versions.node}, ${cpus()[0]?.model}\n`);
console.log(`| Text | Size | Cache | ${Object.keys(fonts).join(" | ")} |\n|${"---|".repeat(6)}`);
for (const [name, code] of Object.entries({ English: "eng", Arabic: "arb" })) {
  const lines = (
    paragraphsOf(code)
      .join(" ")
      .match(/\S.{50,70}(?= )/g) ?? []
  ).slice(0, LINES);
  for (const size of SIZES) for (const isWarm of [false, true]) measure(name, lines, size, isWarm);
}
