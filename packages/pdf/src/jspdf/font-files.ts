// From the entries of jsPDF's list of fonts to families.
import { FontError } from "@x/core";
import type { Family } from "../fonts/family.ts";
import type { FontInput } from "../fonts/open-font.ts";
import type { Typesetter } from "../fonts/typesetter.ts";
import { decompressed } from "../fonts/web-fonts.ts";
import type { FontEntry, Internals } from "./internals.ts";
import type { FontSource } from "./types.ts";

declare function atob(base64: string): string;

/** jsPDF keeps a file as base64, or with a character for each byte. The header of a font has zeros, which base64 lacks. */
function bytesOf(name: string, file: string): Uint8Array {
  let binary = file;
  try {
    if (!file.slice(0, 64).includes("\0")) binary = atob(file);
  } catch {
    throw new FontError(`The file "${name}" is neither a font nor the base64 of one`);
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** A font that was added with an encoding of 8 bits is for form fields, and is left to jsPDF like the standard ones. */
export function isShaped(font: FontEntry): boolean {
  return !font.isStandardFont && font.encoding === "Identity-H";
}

export class FontFiles {
  private readonly families = new WeakMap<FontEntry, Family>();
  private readonly added = new WeakSet<FontEntry>();

  constructor(
    private readonly doc: Internals,
    private readonly typesetter: Typesetter,
  ) {}

  /** Opens a font that is being added. `readAlone` has jsPDF read it too, which waits until a plug-in asks for that. */
  add(font: FontEntry, readAlone: () => void): void {
    const sources = [font.postScriptName].flat() as FontSource[];
    this.families.set(font, this.typesetter.family(sources.map((source) => this.read(source))));
    this.added.add(font);
    const [first] = sources;
    font.postScriptName = typeof first === "string" ? first : font.fontName;
    if (typeof first !== "string") return;
    const set = (value: unknown) => Object.defineProperty(font, "metadata", { value, writable: true });
    const get = () => {
      set({});
      readAlone();
      return font.metadata;
    };
    Object.defineProperty(font, "metadata", { get, set });
  }

  /** A font that was added before `withShaper` is opened when it is first used. */
  familyOf(font: FontEntry): Family {
    const family =
      this.families.get(font) ?? this.typesetter.family(font.metadata.rawData ?? this.read(`${font.postScriptName}`));
    this.families.set(font, family);
    return family;
  }

  isOpen(font: FontEntry): boolean {
    return this.families.has(font);
  }

  /** Whether jsPDF drew text in the font before `withShaper`, and so has to embed it as well. */
  wasDrawnAlone(font: FontEntry): boolean {
    return !this.added.has(font) && (font.metadata.glyIdsUsed?.length ?? 0) > 1;
  }

  private read(source: FontSource): FontInput {
    if (typeof source !== "string") return decompressed(source);
    const { doc } = this;
    const file = doc.existsFileInVFS(source) ? doc.getFileFromVFS(source) : doc.loadFile(source);
    if (typeof file === "string") return decompressed(bytesOf(source, file));
    throw new TypeError(`addFont cannot find "${source}": give it to addFileToVFS first, as a string`);
  }
}
