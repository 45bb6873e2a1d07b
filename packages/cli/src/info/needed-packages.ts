import { createShaper, type Font } from "@x/all";
import { generalCategory, scriptOf } from "@x/unicode";

/** Planes above the first two hold only ideographs, tags, selectors and private use. */
const LAST_SCRIPT_CODE_POINT = 0x1ffff;
/** A flag, a skin tone and a joined sequence. A font that has the characters of one is taken to draw sequences. */
const EMOJI_SEQUENCES = ["\u{1f1fa}\u{1f1f3}", "\u{1f44d}\u{1f3fd}", "\u{1f469}\u200d\u{1f4bb}"];

/** Learns what a font and a text need by shaping with no modules, so the answer is always the engine's own. */
export class PackageFinder {
  private readonly missing = new Set<string>();
  private readonly shaper = createShaper([], { onMissingModule: (name) => this.missing.add(name) });
  private readonly scripts = new Set<string>();

  constructor(private readonly font: Font) {}

  get packages(): string[] {
    return ["@x/core", ...[...this.missing].sort()];
  }

  addText(text: string): void {
    this.shaper.shape(this.font, text);
    // That took the text's first script for all of it.
    for (const character of text) this.addScriptOf(character);
  }

  /** Adds every script of which the font has a letter. */
  addWholeFont(): void {
    const has = (character: string): boolean => this.font.face.glyphFor(character.codePointAt(0) as number) !== 0;
    // A font's own tables may need a package whatever the script.
    this.addText(" ");
    for (let codePoint = 0; codePoint <= LAST_SCRIPT_CODE_POINT; codePoint++) {
      const character = String.fromCodePoint(codePoint);
      if (has(character) && generalCategory(codePoint).startsWith("L")) this.addScriptOf(character);
    }
    for (const sequence of EMOJI_SEQUENCES) if ([...sequence.replace("\u200d", "")].every(has)) this.addText(sequence);
  }

  private addScriptOf(character: string): void {
    const script = scriptOf(character.codePointAt(0) as number);
    if (!this.scripts.has(script)) this.shaper.shape(this.font, character);
    this.scripts.add(script);
  }
}
