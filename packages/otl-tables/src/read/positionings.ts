import type { ShapingFont } from "@x/buffer";
import { type AdjustmentSubtable, decodePairAdjustment, decodeSingleAdjustment } from "./adjustments.ts";
import { type AttachmentSubtable, decodeCursive, decodeMarkToLigature, markAttachmentDecoder } from "./attachments.ts";
import { type ContextSubtable, decodeChainedContext, decodeContext } from "./contexts.ts";
import { type LayoutTable, readLayoutTable } from "./layout-table.ts";
import { inFormat1 } from "./lookups.ts";

export type PositioningSubtable = AdjustmentSubtable | AttachmentSubtable | ContextSubtable;

/** The font's GPOS table; `undefined` if it has none. */
export function readGpos(font: ShapingFont): LayoutTable<PositioningSubtable> | undefined {
  return readLayoutTable<PositioningSubtable>(font.face, "GPOS", {
    extensionType: 9,
    decoders: {
      1: decodeSingleAdjustment,
      2: decodePairAdjustment,
      3: inFormat1(decodeCursive),
      4: inFormat1(markAttachmentDecoder("markToBase")),
      5: inFormat1(decodeMarkToLigature),
      6: inFormat1(markAttachmentDecoder("markToMark")),
      7: decodeContext,
      8: decodeChainedContext,
    },
  });
}
