import type { ShapingFont } from "@x/buffer";
import { type AdjustmentSubtable, decodePairAdjustment, decodeSingleAdjustment } from "./adjustments.ts";
import { type AttachmentSubtable, decodeCursive, decodeMarkToLigature, markAttachmentDecoder } from "./attachments.ts";
import { type ContextSubtable, decodeChainedContext, decodeContext } from "./contexts.ts";
import { type LayoutTable, readLayoutTable } from "./layout-table.ts";
import { inFormat1, type LookupTypes } from "./lookups.ts";

export type PositioningSubtable = AdjustmentSubtable | AttachmentSubtable | ContextSubtable;

/** The lookup types that move glyphs themselves, which JSTF has too. */
export function directPositionings(): LookupTypes<AdjustmentSubtable | AttachmentSubtable> {
  return {
    extensionType: 9,
    decoders: {
      1: decodeSingleAdjustment,
      2: decodePairAdjustment,
      3: inFormat1(decodeCursive),
      4: inFormat1(markAttachmentDecoder("markToBase")),
      5: inFormat1(decodeMarkToLigature),
      6: inFormat1(markAttachmentDecoder("markToMark")),
    },
  };
}

/** The font's GPOS table; `undefined` if it has none. */
export function readGpos(font: ShapingFont): LayoutTable<PositioningSubtable> | undefined {
  const { extensionType, decoders } = directPositionings();
  return readLayoutTable<PositioningSubtable>(font.face, "GPOS", {
    extensionType,
    decoders: { ...decoders, 7: decodeContext, 8: decodeChainedContext },
  });
}
