// harfbuzzjs behind our own option names, as an independent source of expected values.
import * as hb from "harfbuzzjs";

export interface ReferenceFontOptions {
  index?: number;
  scale?: number;
  variations?: Record<string, number>;
}

export interface ReferenceOptions {
  direction?: "ltr" | "rtl" | "ttb" | "btt";
  script?: string;
  language?: string;
  features?: string;
  clusterLevel?: 0 | 1 | 2 | 3;
  start?: number;
  end?: number;
  beginningOfText?: boolean;
  endOfText?: boolean;
  defaultIgnorables?: "hide" | "remove" | "preserve";
  dottedCircle?: boolean;
  concatFlags?: boolean;
  tatweelFlags?: boolean;
}

export interface ReferenceGlyph {
  glyph: number;
  cluster: number;
  xAdvance: number;
  yAdvance: number;
  xOffset: number;
  yOffset: number;
  flags: number;
}

const DIRECTIONS = { ltr: hb.Direction.LTR, rtl: hb.Direction.RTL, ttb: hb.Direction.TTB, btt: hb.Direction.BTT };
const buffer = new hb.Buffer();

export function openReferenceFont(bytes: Uint8Array, options: ReferenceFontOptions = {}): hb.Font {
  return referenceFontOf(new hb.Face(new hb.Blob(bytes), options.index ?? 0), options);
}

export function referenceFontOf(face: hb.Face, options: ReferenceFontOptions): hb.Font {
  const font = new hb.Font(face);
  if (options.scale) font.setScale(options.scale, options.scale);
  if (options.variations) {
    font.setVariations(Object.entries(options.variations).map(([tag, value]) => new hb.Variation(tag, value)));
  }
  return font;
}

function bufferFlags(options: ReferenceOptions): number {
  const switches: [boolean | undefined, number][] = [
    [options.beginningOfText, hb.BufferFlag.BOT],
    [options.endOfText, hb.BufferFlag.EOT],
    [options.defaultIgnorables === "preserve", hb.BufferFlag.PRESERVE_DEFAULT_IGNORABLES],
    [options.defaultIgnorables === "remove", hb.BufferFlag.REMOVE_DEFAULT_IGNORABLES],
    [options.dottedCircle === false, hb.BufferFlag.DO_NOT_INSERT_DOTTED_CIRCLE],
    [options.concatFlags, hb.BufferFlag.PRODUCE_UNSAFE_TO_CONCAT],
    [options.tatweelFlags, hb.BufferFlag.PRODUCE_SAFE_TO_INSERT_TATWEEL],
  ];
  return switches.reduce((flags, [isOn, flag]) => (isOn ? flags | flag : flags), 0);
}

export function referenceShape(font: hb.Font, text: string, options: ReferenceOptions = {}): ReferenceGlyph[] {
  const { start = 0, end = text.length } = options;
  buffer.reset();
  buffer.addText(text, start, end - start);
  if (options.direction) buffer.setDirection(DIRECTIONS[options.direction]);
  if (options.script) buffer.setScript(options.script);
  if (options.language) buffer.setLanguage(options.language);
  buffer.setClusterLevel(options.clusterLevel ?? 0);
  buffer.setFlags(bufferFlags(options));
  buffer.guessSegmentProperties();
  const features = options.features?.split(",").flatMap((feature) => hb.Feature.fromString(feature) ?? []);
  hb.shape(font, buffer, features);
  const positions = buffer.getGlyphPositions();
  return buffer.getGlyphInfos().map(({ codepoint, cluster, flags }, index) => {
    const { xAdvance, yAdvance, xOffset, yOffset } = positions[index];
    return { glyph: codepoint, cluster, xAdvance, yAdvance, xOffset, yOffset, flags };
  });
}
