// Finds the parts of a font file by their names.
import { checkString } from "../arguments.ts";
import { Face } from "../face.ts";
import { type FontData, toBytes } from "../file/data.ts";
import { findFaces } from "../file/sfnt.ts";
import { Font } from "../font.ts";
import { checkLimit, Limit } from "../limits.ts";
import { type NamedInstance, namedInstances } from "../variations/axes.ts";
import { fontName } from "./names.ts";

const MOST_NAMES_LISTED = 30;

/** These throw, since `loadFont` and `font.with` would take `undefined` for the default and carry on. */
function notFound(what: string, name: string, names: (string | undefined)[]): RangeError {
  const known = names.filter(Boolean);
  const list = known.slice(0, MOST_NAMES_LISTED).join(", ") + (known.length > MOST_NAMES_LISTED ? " and more" : "");
  return new RangeError(`The font has no ${what} named "${name}". It has ${list || "none with a name"}`);
}

/** The `index` for `loadFont` of the face with this PostScript name. */
export function faceIndexByName(data: FontData, postScriptName: string): number {
  checkString("postScriptName", postScriptName);
  const bytes = toBytes(data);
  const names: (string | undefined)[] = [];
  for (const [index, place] of findFaces(bytes).entries()) {
    checkLimit(index + 1, Limit.FacesSearched, "faces to search");
    names.push(fontName(new Font(new Face(bytes, place, index)), "postScriptName"));
    if (names[index] === postScriptName) return index;
  }
  throw notFound("face", postScriptName, names);
}

/** The named instance with this name, such as "Bold", or PostScript name. It can be passed to `font.with`. */
export function instanceByName(font: Font, name: string): NamedInstance {
  checkString("name", name);
  const instances = namedInstances(font);
  const found = instances.find((instance) => instance.name === name || instance.postScriptName === name);
  if (found) return found;
  throw notFound(
    "instance",
    name,
    instances.map((instance) => instance.name),
  );
}
