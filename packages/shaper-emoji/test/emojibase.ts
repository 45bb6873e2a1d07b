import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export const fromHex = (hexcode) =>
  String.fromCodePoint(...hexcode.split("-").map((part) => Number.parseInt(part, 16)));

/** Every entry of emojibase-data, with `sequence` fully qualified. Its hexcodes leave out a single emoji's selector. */
export const ENTRIES = require("emojibase-data/en/data.json")
  .flatMap((entry) => [entry, ...(entry.skins ?? [])])
  .map((entry) => {
    const needsSelector = entry.type === 0 && !entry.hexcode.includes("-");
    return { ...entry, sequence: fromHex(entry.hexcode) + (needsSelector ? "\ufe0f" : "") };
  });

/** For each emoji, every spelling of it. */
export const SPELLINGS = Object.values(require("emojibase-data/meta/hexcodes.json")).flatMap(Object.keys).map(fromHex);
