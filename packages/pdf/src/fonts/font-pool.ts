// Makes one object of all the fonts that draw the same, so that each is shaped with one set of caches and embedded once.
import { type Font, FontError } from "@x/core";
import { type Face, type FontSettings, fontName } from "@x/font";

const DRAWN_TABLES = ["glyf", "CFF ", "CFF2", "CBDT", "sbix", "SVG "];

function refusal(font: Font, reason: string): FontError {
  return new FontError(`The font ${fontName(font, "fullName") ?? "that was given"} cannot be embedded: ${reason}`);
}

function isSameTable(one: Uint8Array | undefined, other: Uint8Array | undefined): boolean {
  if (!one || !other || one.length !== other.length) return false;
  if (one.buffer === other.buffer && one.byteOffset === other.byteOffset) return true;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

/** Equal for faces that may be the same. */
function fingerprint(face: Face): string {
  return `${face.table("head")} ${face.tableTags.map((tag) => `${tag}${face.table(tag)?.length}`).sort()}`;
}

function styleOf({ variations, xEmbolden, yEmbolden, emboldenInPlace, slant }: Font): FontSettings {
  return { variations, embolden: [xEmbolden, yEmbolden], emboldenInPlace, slant };
}

/** The fonts of one face, by their variation and style. */
interface Relatives {
  readonly base: Font;
  readonly fonts: Map<string, WeakRef<Font>>;
}

/** It keeps nothing alive, so a host that outlives its documents may have one. */
export class FontPool {
  private readonly adopted = new WeakMap<Font, Font>();
  private readonly byFace = new WeakMap<Face, Relatives>();
  private readonly byFingerprint = new Map<string, WeakRef<Relatives>>();

  /** The one object that stands for this face, variation and style. Its lengths are in font units. */
  adopt(font: Font): Font {
    let adopted = this.adopted.get(font);
    if (!adopted) {
      const { base, fonts } = this.relativesOf(font);
      const key = font.outlineKey;
      adopted = fonts.get(key)?.deref() ?? base.with({ ...styleOf(font), scale: font.unitsPerEm, ppem: 0 });
      remember(fonts, key, adopted);
      this.adopted.set(font, adopted).set(adopted, adopted);
    }
    return adopted;
  }

  private relativesOf(font: Font): Relatives {
    const { face } = font;
    const known = this.byFace.get(face);
    if (known) return known;
    if (!DRAWN_TABLES.some((tag) => face.table(tag)))
      throw refusal(font, "it has no outlines, and no glyphs in colour");
    const key = fingerprint(face);
    const alike = this.byFingerprint.get(key)?.deref();
    const isSame = alike && face.tableTags.every((tag) => isSameTable(face.table(tag), alike.base.face.table(tag)));
    const relatives = isSame ? alike : { base: font, fonts: new Map() };
    this.byFace.set(face, relatives);
    remember(this.byFingerprint, key, relatives);
    return relatives;
  }
}

function remember<Value extends object>(map: Map<string, WeakRef<Value>>, key: string, value: Value): void {
  for (const [other, reference] of map) if (!reference.deref()) map.delete(other);
  map.set(key, new WeakRef(value));
}
