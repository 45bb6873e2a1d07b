import { Property } from "@x/buffer/bits";
import { follow16, follow32, glyphClass, type ShapingFace, uint16, withRoom } from "@x/buffer/internal";

const CLASS_PROPERTIES = [0, Property.BaseGlyph, Property.LigatureGlyph, Property.MarkGlyph];
const KNOWN = 1;

/** Whether a Coverage table or a Class Definition table has a known format, and lies within its table. */
export function isSound(bytes: Uint8Array, table: number, isClassDefinition: boolean): boolean {
  const format = uint16(bytes, table);
  const count = table + (format === 1 && isClassDefinition ? 4 : 2);
  return (format === 1 || format === 2) && count + 2 + uint16(bytes, count) * (format === 1 ? 2 : 6) <= bytes.length;
}

/** What applying lookups needs of GDEF. */
export class GlyphDefinitions {
  readonly bytes: Uint8Array;
  /** The addresses of its subtables; 0 for one that is absent. */
  readonly glyphClasses: number;
  readonly markAttachmentClasses: number;
  readonly variationStore: number;
  private readonly markSets: number;
  /** By glyph: its class as `Property` bits, with `KNOWN`. */
  private classes = new Int32Array(0);

  constructor(face: ShapingFace) {
    const table = face.table("GDEF");
    const isUsable = table && uint16(table, 0) === 1 && table.length >= 12;
    if (table && !isUsable) face.reportProblem("GDEF", "its header is damaged");
    const bytes = isUsable ? table : new Uint8Array(12);
    const classDefinition = (field: number): number => {
      const address = follow16(bytes, 0, field);
      if (address === 0 || isSound(bytes, address, true)) return address;
      face.reportProblem("GDEF", "a class definition is damaged");
      return 0;
    };
    this.bytes = bytes;
    this.glyphClasses = classDefinition(4);
    this.markAttachmentClasses = classDefinition(10);
    this.markSets = uint16(bytes, 2) >= 2 ? follow16(bytes, 0, 12) : 0;
    this.variationStore = uint16(bytes, 2) >= 3 ? follow32(bytes, 0, 14) : 0;
  }

  /** The glyph's class, as `Property` bits. */
  classOf(glyph: number): number {
    const known = glyph < this.classes.length ? this.classes[glyph] : 0;
    return (known || this.readClass(glyph)) & Property.GlyphClassMask;
  }

  /** The address of a mark glyph set's coverage; 0 if there is no such set. */
  markSet(index: number): number {
    const { bytes, markSets } = this;
    const exists = markSets && uint16(bytes, markSets) === 1 && index < uint16(bytes, markSets + 2);
    return exists ? follow32(bytes, markSets, markSets + 4 + index * 4) : 0;
  }

  private readClass(glyph: number): number {
    const known = KNOWN | (CLASS_PROPERTIES[glyphClass(this.bytes, this.glyphClasses, glyph)] ?? 0);
    this.classes = withRoom(this.classes, (glyph | 0xff) + 1);
    this.classes[glyph] = known;
    return known;
  }
}
