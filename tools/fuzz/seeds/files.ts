// Fonts in collections and as web fonts, and real fonts from npm.
import { brotliDecompressSync } from "node:zlib";
import * as builder from "@x/font-builder";
import { bytes, type Data, encode, uint32 } from "@x/font-builder";
import { googleFont, npmFont } from "@x/testing";
import { paragraphsOf } from "@x/testing/real-text";
import { letterSeed, outlineTables } from "./outlines.ts";
import type { Seed } from "./seed.ts";

/** By family: a translation in its script. */
const REAL_FONTS = {
  amiri: "arb",
  "noto-nastaliq-urdu": "urd",
  "noto-sans-adlam": "fuf_adlm",
  "noto-sans-bengali": "ben",
  "noto-sans-devanagari": "hin",
  "noto-sans-gujarati": "guj",
  "noto-sans-hebrew": "heb",
  "noto-sans-javanese": "jav_java",
  "noto-sans-khmer": "khm",
  "noto-sans-myanmar": "mya",
  "noto-sans-syriac": "aii",
  "noto-sans-tamil": "tam",
  "noto-sans-thai": "tha",
};

const wordsOf = (code: string): string[] => paragraphsOf(code)[3].match(/\S{1,5}/gu) ?? [];

function container(name: string, weight: number, file: Uint8Array, headerSize: number): Seed {
  const regions = [headerSize, file.length].map((length) => ({ tag: "file", start: 0, length }));
  return { name, bytes: file, pieces: [..."abcde"], weight, regions };
}

/** A Brotli stream of one block that is not compressed, so that a change to it reaches the tables' own readers. */
function storedBrotli(data: Uint8Array): Uint8Array {
  const header = (1 << 20) | ((data.length - 1) << 4);
  return encode([bytes(header, header >> 8, header >> 16), data, bytes(3)]);
}

/** A WOFF2 file that ends with its Brotli stream, with that stream stored instead. */
function withStoredStream(file: Uint8Array): Uint8Array {
  const length = Buffer.from(file).readUInt32BE(20);
  for (let start = file.length - length; start > 0; start--) {
    try {
      const stream = storedBrotli(brotliDecompressSync(file.subarray(start, start + length)));
      return builder.patched(encode([file.subarray(0, start), stream]), 20, uint32(stream.length));
    } catch {
      // Up to three bytes of padding follow the stream.
    }
  }
  throw new Error("The WOFF2 seed has no Brotli stream at its end");
}

/** Ten glyphs: an empty one, a simple one with a point of each size, a composite one, and more empty ones. */
function transformedTables(sfnt: Uint8Array): builder.Woff2Table[] {
  const streams: Data[] = [
    [0, 2, -1, new Uint8Array(14)],
    bytes(3, 253, 0, 3),
    bytes(1, 11, 0x80 | 25, 97, 121, 126),
    bytes(5, 9, 0x23, 2, 3, 1, 2, 3, 0, 40, 0, 50, 2, 1),
    [0x2a, 1, bytes(3, 4), 0x2000, 0x103, 1, 30, 40],
    [0x2000, 0, 1, 2, 3, 4],
    bytes(0xb0, 0xb1, 0xb2),
  ];
  const lengths = streams.map((stream) => uint32(encode(stream).length));
  return [
    ...builder.tableRecords(sfnt).filter(({ tag }) => !/glyf|loca|hmtx/.test(tag)),
    { tag: "glyf", table: [0, 1, 10, 0, lengths, streams, 0x4000], originalLength: 80 },
    { tag: "loca", table: [], originalLength: 22 },
    { tag: "hmtx", table: [bytes(3), new Array(10).fill(500)], originalLength: 40 },
  ];
}

export function containerSeeds(): Seed[] {
  const sfnt = letterSeed("", 0, outlineTables()).bytes;
  const tables = transformedTables(sfnt);
  const all = [...tables.keys()];
  const woff2 = builder.buildWoff2(tables);
  return [
    container("sfnt", 10, sfnt, 124),
    container("collection", 8, builder.buildCollection([sfnt, sfnt]), 64),
    container("dfont", 5, builder.buildDfont([sfnt]), 16),
    container("WOFF", 15, builder.buildWoff(sfnt), 184),
    container("WOFF2", 12, woff2, 100),
    container("stored WOFF2", 25, withStoredStream(woff2), 100),
    container("WOFF2 collection", 8, withStoredStream(builder.buildWoff2(tables, { fonts: [all, all] })), 130),
  ];
}

export function npmSeeds(): Seed[] {
  const real = (name: string, file: Uint8Array, code = "eng"): Seed => ({
    name,
    bytes: file,
    pieces: wordsOf(code),
    weight: 1,
  });
  const code = ["VF/SourceCodeVF-Upright.ttf", "VF/SourceCodeVF-Upright.otf", "OTF/SourceCodePro-Regular.otf"];
  const web = (extension: string): Uint8Array => npmFont(`@fontsource/amiri/files/amiri-latin-400-normal.${extension}`);
  return [
    ...Object.entries(REAL_FONTS).map(([family, language]) => real(family, googleFont(family), language)),
    ...code.map((file) => real(file, npmFont(`source-code-pro/${file}`))),
    { ...real("honk", googleFont("honk")), pieces: [..."Honk"] },
    container("real WOFF", 1, web("woff"), 400),
    container("real WOFF2", 1, web("woff2"), 120),
    container("real stored WOFF2", 1, withStoredStream(web("woff2")), 120),
  ];
}
