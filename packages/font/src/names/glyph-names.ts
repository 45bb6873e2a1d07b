import { uint16 } from "@x/buffer";
import { checkGlyph, checkString } from "../arguments.ts";
import type { Face } from "../face.ts";
import { perFace } from "../file/per-face.ts";
import type { Font } from "../font.ts";
import { cffOf, charsetOf, entry, Key } from "../outlines/cff.ts";
import { CFF_STRINGS, EXPERT_CHARSET, EXPERT_SUBSET_CHARSET, MACINTOSH_GLYPHS } from "./standard-names.ts";

type Namer = (glyph: number) => string | undefined;

/** The most that `post` can store, and more than CFF allows. */
const LONGEST_NAME = 255;

function words(list: string): string[] {
  return list.split(/\s/);
}

function latin1(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, LONGEST_NAME));
}

function postNamer(face: Face): Namer | undefined {
  const post = face.soundTable("post");
  const names = words(MACINTOSH_GLYPHS);
  if (uint16(post, 0) === 1) return (glyph) => names[glyph];
  if (uint16(post, 0) !== 2 || uint16(post, 2) !== 0) return undefined;
  const count = uint16(post, 32);
  for (let at = 34 + 2 * count; names.length <= 0xffff && at + post[at] < post.length; at += post[at] + 1) {
    names.push(latin1(post.subarray(at + 1, at + 1 + post[at])));
  }
  return (glyph) => (glyph < count ? names[uint16(post, 34 + 2 * glyph)] : undefined);
}

function expandRanges(list: string): number[] {
  return words(list).flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

function cffNamer(face: Face): Namer | undefined {
  const cff = cffOf(face);
  // The glyphs of a CID-keyed font have numbers instead.
  if (!cff || cff.isVersion2 || cff.top[Key.RegistryOrderingSupplement]) return undefined;
  const predefined = [undefined, EXPERT_CHARSET, EXPERT_SUBSET_CHARSET][entry(cff.top, Key.Charset)];
  const charset = predefined ? expandRanges(predefined) : charsetOf(face);
  const standard = words(CFF_STRINGS);
  return (glyph) => standard[charset[glyph]] ?? latin1(cff.strings.item(charset[glyph] - standard.length));
}

const postNamerOf = /* @__PURE__ */ perFace(postNamer);
const cffNamerOf = /* @__PURE__ */ perFace(cffNamer);

function storedName(face: Face, glyph: number): string | undefined {
  return glyph < face.glyphCount ? postNamerOf(face)?.(glyph) || cffNamerOf(face)?.(glyph) : undefined;
}

/** Of two glyphs with one name, the first has it. */
const glyphsByNameOf = /* @__PURE__ */ perFace((face: Face) => {
  const glyphs = new Map<string | undefined, number>();
  for (let glyph = face.glyphCount; glyph--; ) glyphs.set(storedName(face, glyph) || undefined, glyph);
  return glyphs;
});

/** The glyph with this name in `post` or `CFF `, or with one such as "gid12"; `undefined` if there is none. */
export function glyphByName({ face }: Font, name: string): number | undefined {
  checkString("name", name);
  const numbered = Number(/^gid(\d+)$/.exec(name)?.[1]);
  return glyphsByNameOf(face).get(name) ?? (numbered < face.glyphCount ? numbered : undefined);
}

/** The glyph's name from `post` or `CFF `. A glyph that has none is called "gid" and its number. */
export function glyphName({ face }: Font, glyph: number): string {
  checkGlyph(glyph);
  return storedName(face, glyph) || `gid${glyph}`;
}
