import { tableRecords } from "@x/font-builder";
import { aatSeeds } from "./aat.ts";
import { colorSeeds } from "./color.ts";
import { containerSeeds, npmSeeds } from "./files.ts";
import { justificationSeeds } from "./justification.ts";
import { layoutSeeds } from "./layout.ts";
import { outlineSeeds } from "./outlines.ts";
import type { Region, Seed } from "./seed.ts";

export type { Region } from "./seed.ts";
export type MappedSeed = Required<Seed>;

/** Every font has these, so each gets fewer turns than a table that only a few have. */
const COMMON_TABLES = /head|hhea|hmtx|maxp|cmap|fvar|loca|STAT|BASE/;
/** Nothing reads these. */
const UNREAD_TABLES = /DSIG|cvt |fpgm|prep|gasp/;

function tableRegions(sfnt: Uint8Array): Region[] {
  return tableRecords(sfnt)
    .filter(({ tag }) => !UNREAD_TABLES.test(tag))
    .map(({ tag, offset, table, address }) => ({ tag, start: offset, length: table.length, record: address }));
}

/** A larger table has more to get wrong, and so is listed more often. */
function weighted(regions: Region[]): Region[] {
  return regions.flatMap((region) => {
    const turns = COMMON_TABLES.test(region.tag) ? 1 : 2 + Math.min(region.length >> 6, 10);
    return new Array<Region>(turns).fill(region);
  });
}

export function allSeeds(): MappedSeed[] {
  const seeds = [layoutSeeds, outlineSeeds, aatSeeds, justificationSeeds, colorSeeds, containerSeeds, npmSeeds].flatMap(
    (make) => make(),
  );
  return seeds.map((seed) => ({ ...seed, regions: weighted(seed.regions ?? tableRegions(seed.bytes)) }));
}
