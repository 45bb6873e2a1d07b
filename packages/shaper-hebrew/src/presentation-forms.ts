import { PRESENTATION_FORMS } from "./presentation-forms.generated.ts";

enum Code {
  Dagesh = 0x5bc,
  ShinDot = 0x5c1,
  SinDot = 0x5c2,
  Shin = 0x5e9,
  ShinWithDagesh = 0xfb49,
}

let forms: Map<number, number> | undefined;

/** Every part is in the Basic Multilingual Plane, and every point in the Hebrew block. */
function keyOf(letter: number, point: number): number {
  return (letter << 8) | (point & 0xff);
}

/** The pointed letter of the Alphabetic Presentation Forms, or 0. Unicode excludes these from composition. */
export function presentationForm(letter: number, point: number): number {
  if (point >> 8 !== Code.Dagesh >> 8) return 0;
  forms ??= indexForms();
  return forms.get(keyOf(letter, point)) ?? 0;
}

function indexForms(): Map<number, number> {
  const index = new Map<number, number>();
  for (let at = 0; at < PRESENTATION_FORMS.length; at += 3) {
    index.set(keyOf(PRESENTATION_FORMS[at], PRESENTATION_FORMS[at + 1]), PRESENTATION_FORMS[at + 2]);
  }
  // Unicode adds the dagesh to shin first, but sorting puts the dot first.
  const formOf = (letter: number, point: number): number => index.get(keyOf(letter, point)) ?? 0;
  for (const dot of [Code.ShinDot, Code.SinDot]) {
    index.set(keyOf(formOf(Code.Shin, dot), Code.Dagesh), formOf(Code.ShinWithDagesh, dot));
  }
  return index;
}
