// Changes a font file where it matters: in one table, at fields that its offsets lead to, and in its directory.
import { uint16, uint32 } from "@x/buffer";
import type { Random } from "@x/testing/random";
import type { MappedSeed, Region } from "./seeds/index.ts";

const EDGE_WORDS = [0, 0, 1, 2, 3, 4, 8, 63, 64, 65, 0xff, 0x100, 0x3fff, 0x4000, 0x7fff, 0x8000, 0xfffe, 0xffff];
const EDGE_HIGH_WORDS = [0, 1, 0xff, 0x3fff, 0x7fff, 0x8000, 0xffff];
/** In a table of up to this many bytes, chance alone finds every field. */
const SMALL_TABLE = 2048;
/** The offsets of GSUB's and GPOS's lists of scripts, features and lookups. */
const LAYOUT_LISTS = [4, 6, 8, 8, 8, 8];

type Edit = (table: Uint8Array, at: number, random: Random) => void;

function writeWord(table: Uint8Array, at: number, value: number): void {
  table[at] = value >> 8;
  table[at + 1] = value;
}

const EDITS: Edit[] = [
  // A count, format, index or offset at an edge of its range.
  (table, at, random) => writeWord(table, at, random.pick(EDGE_WORDS)),
  (table, at, random) => writeWord(table, at, random.pick(EDGE_WORDS)),
  // Another glyph, class, state, lookup or format. This is what makes cycles.
  (table, at, random) => writeWord(table, at, random.below(12)),
  (table, at, random) => writeWord(table, at, random.below(12)),
  (table, at, random) => writeWord(table, at, uint16(table, at) + random.between(-4, 4)),
  // An offset to anywhere, to the table's very end, or to what a neighbour points to.
  (table, at, random) => writeWord(table, at, random.below(table.length + 1) & ~1),
  (table, at, random) => writeWord(table, at, table.length - random.below(8) - (random.oneIn(2) ? at : 0)),
  (table, at, random) => writeWord(table, at, uint16(table, at + 2 * random.between(-8, 8))),
  (table, at, random) => writeWord(table, at, uint16(table, at) ^ (1 << random.below(16))),
  // A 32-bit field.
  (table, at, random) => {
    writeWord(table, at, random.pick(EDGE_HIGH_WORDS));
    writeWord(table, at + 2, random.pick(EDGE_WORDS));
  },
  // Packed data, such as charstrings, point flags and paints.
  (table, at, random) => table.fill(random.below(random.pick([33, 256])), at + random.below(2), at + 2),
  (table, at, random) => table.fill(random.below(256), at, at + 1),
  // A list of equal records.
  (table, at, random) => {
    const size = 2 * random.between(1, 6);
    for (let to = at + size, left = random.between(1, 40); left--; to += size) table.copyWithin(to, at, at + size);
  },
  // A piece from elsewhere, or everything after this field out of step.
  (table, at, random) => {
    const from = random.below(table.length) & ~1;
    table.copyWithin(at, from, from + random.between(2, 32));
  },
  (table, at, random) => table.copyWithin(at, Math.max(0, at + random.pick([-4, -2, 1, 2, 4]))),
];

const EDGE_VALUES = [
  "",
  "0",
  "-1",
  "1e9",
  "1e-9",
  "1e99",
  "9%",
  "none",
  "#a",
  "#b",
  "#c",
  "url(#a)",
  "url(#c)",
  "inherit",
];

/** Changes an attribute's value and leaves the XML well-formed, which an edit of any bytes seldom does. */
function editMarkup(table: Uint8Array, random: Random): void {
  const values = [
    ...Buffer.from(table)
      .toString("latin1")
      .matchAll(/="([^"]+)"/g),
  ];
  if (!values.length) return;
  const { index, 1: value } = random.pick(values);
  const place = table.subarray(index + 2, index + 2 + value.length);
  const write = (text: string, at: number): void =>
    place.set(Buffer.from(text, "latin1").subarray(0, place.length - at), at);
  if (random.oneIn(3))
    write(random.pick(random.oneIn(2) ? EDGE_VALUES : [random.pick(values)[1]]).padEnd(value.length), 0);
  else write(random.pick(random.oneIn(2) ? EDGE_VALUES : [..."0019e-., %()MzAaCsTh"]), random.below(value.length));
}

/** Follows what look like offsets from the table's header, so as to end in a header further down. */
function descend(table: Uint8Array, tag: string, random: Random): number {
  let base = /GSUB|GPOS/.test(tag) ? uint16(table, random.pick(LAYOUT_LISTS)) : 0;
  for (let steps = random.below(6); steps > 0; steps--) {
    // A header starts with a few fields, or with the count of a list.
    const field = base + 2 * random.between(1, random.oneIn(2) ? 5 : Math.max(1, Math.min(uint16(table, base), 400)));
    const offset = uint16(table, field) || uint32(table, field);
    if (offset > 3 && base + offset < table.length) base += offset;
  }
  return base + 2 * random.below(8);
}

function editTable(table: Uint8Array, tag: string, random: Random): void {
  if (tag === "SVG " && !random.oneIn(12)) {
    editMarkup(table, random);
    return;
  }
  const isByChance = random.oneIn(table.length > SMALL_TABLE ? 3 : 1) && !random.oneIn(5);
  const at = isByChance ? random.below(table.length) & ~1 : descend(table, tag, random) % table.length;
  random.pick(EDITS)(table, at, random);
}

/** Cuts the table short, lets it run on, leaves it out, or gives it another's content. */
function editRecord(file: Uint8Array, record: number, { length }: Region, other: Region, random: Random): void {
  const view = new DataView(file.buffer);
  const choice = random.below(8);
  if (choice < 5) view.setUint32(record + 12, random.below(random.pick([length, length, 40])));
  else if (choice === 5) view.setUint32(record + 12, random.pick([file.length, 0xffffffff]));
  else if (choice === 6) file[record] = 0x7e;
  else view.setUint32(record + 8, other.start);
}

/** A changed copy of the seed, and the tags of the regions that were changed. */
export function mutate(seed: MappedSeed, random: Random): { bytes: Uint8Array; tags: string[] } {
  const bytes = new Uint8Array(seed.bytes);
  const regions = random.several(1, random.pick([1, 1, 3]), () => random.pick(seed.regions));
  for (const region of regions) {
    const { tag, start, length, record } = region;
    const most = random.pick([1, 2, 4, 12]) * (length > SMALL_TABLE ? 8 : 1);
    const table = bytes.subarray(start, start + length);
    for (let left = random.between(1, most); left > 0; left--) editTable(table, tag, random);
    if (record && random.oneIn(12)) editRecord(bytes, record, region, random.pick(seed.regions), random);
  }
  const tags = regions.map(({ tag }) => tag);
  return { bytes: random.oneIn(100) ? bytes.subarray(0, random.below(bytes.length)) : bytes, tags };
}
