import type { Font, Shaper } from "@x/core";
import type { AdapterOptions } from "../color/paints.ts";
import { Family } from "./family.ts";
import { FontPool } from "./font-pool.ts";
import { type FontInput, openFont, type Variant } from "./open-font.ts";

/** The families with one first font that are remembered. Their holders keep the others alive. */
const FAMILIES_OF_A_FONT = 16;

/** A host's shaper and fonts. It knows of no document, and may outlive many. */
export class Typesetter implements AdapterOptions {
  glyphPaint: AdapterOptions["glyphPaint"] = undefined;
  private readonly pool = new FontPool();
  private readonly opened = new WeakMap<FontInput, Font>();
  private readonly families = new WeakMap<Font, Family[]>();

  constructor(public shaper: Shaper) {}

  /** The same font gives the same object, however often and from whichever copy of its bytes it is opened. */
  open(input: FontInput, variant?: Variant | null): Font {
    if (variant) return this.pool.adopt(openFont(input, variant));
    const font = this.opened.get(input) ?? this.pool.adopt(openFont(input));
    this.opened.set(input, font);
    return font;
  }

  /** In a list of fonts, each grapheme takes the first that has it. */
  family(inputs: FontInput | readonly FontInput[]): Family {
    const fonts = [...new Set([inputs].flat().map((input) => this.open(input)))];
    if (fonts.length === 0) throw new RangeError("A list of fonts must hold at least one font");
    const known = this.families.get(fonts[0]) ?? [];
    const isSame = (other: Family): boolean =>
      other.fonts.length === fonts.length && other.fonts.every((font, place) => font === fonts[place]);
    let family = known.find(isSame);
    if (!family) {
      family = new Family(this, fonts);
      this.families.set(fonts[0], [family, ...known].slice(0, FAMILIES_OF_A_FONT));
    }
    return family;
  }
}
