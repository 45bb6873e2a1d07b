import { compileGrammar } from "../../../tools/generate/grammar/compile.ts";
import { byCodePoint, byName, codePointsIn, invalidSequences } from "../../../tools/generate/listings.ts";
import type { GeneratedFiles } from "../../../tools/generate/main.ts";
import { constant, packRuns } from "../../../tools/generate/pack.ts";
import { readProperty, readScripts } from "../../../tools/generate/ucd.ts";
import { CharacterValue, Class, Classes, Place } from "../src/classes.ts";
import { CATEGORIES, COVERED, EXCEPTIONS, MATRA_PLACES, PLACE_EXCEPTIONS } from "./characters.ts";
import { DEPARTURES, indicGrammar } from "./grammar.ts";
import { FORBIDDEN_ENDINGS } from "./invalid-sequences.ts";

const syllabicCategories = readProperty("IndicSyllabicCategory", "syllabicCategory");
const positions = readProperty("IndicPositionalCategory", "positionalCategory");
const scripts = readScripts();
const covered = new Set(codePointsIn(COVERED));
const categoryClasses = byName(CATEGORIES);
const exceptions = byCodePoint(EXCEPTIONS);
const placeExceptions = byCodePoint(PLACE_EXCEPTIONS);

function classOf(codePoint: number): Class {
  const exception = exceptions.get(codePoint);
  if (exception !== undefined || !covered.has(codePoint)) return exception ?? Class.Other;
  const category = syllabicCategories.get(codePoint);
  if (category === "Syllable_Modifier" && !positions.has(codePoint)) return Class.SpacingModifier;
  return categoryClasses.get(category) ?? Class.Other;
}

/** A matra of several parts, which a font may leave whole, counts as its last. */
function matraPlace(codePoint: number): Place {
  const position = positions.get(codePoint) ?? "";
  const [top, bottom, right] = MATRA_PLACES[scripts.get(codePoint) ?? ""];
  if (position.includes("Right")) return right;
  if (position.includes("Bottom")) return bottom;
  return position.includes("Top") ? top : Place.PreBaseMatra;
}

function placeOf(codePoint: number, characterClass: Class): Place {
  if ((1 << characterClass) & Classes.Consonants) return Place.SyllableBase;
  if ((1 << characterClass) & Classes.Matras) return matraPlace(codePoint);
  const modifiers = [Class.SyllableModifier, Class.SpacingModifier, Class.VedicSign, Class.Symbol];
  return modifiers.includes(characterClass) ? Place.Modifier : Place.End;
}

function characterValue(codePoint: number): number {
  const characterClass = classOf(codePoint);
  const place = placeExceptions.get(codePoint) ?? placeOf(codePoint, characterClass);
  return characterClass | ((Place.End - place) << CharacterValue.PlaceShift);
}

export function generate(): GeneratedFiles {
  return {
    "src/tables.generated.ts": [
      constant("CHARACTER_RUNS", packRuns(characterValue)),
      constant("SYLLABLE_TABLE", compileGrammar(indicGrammar(DEPARTURES))),
      constant("INVALID_SEQUENCES", invalidSequences(FORBIDDEN_ENDINGS)),
    ].join(""),
  };
}
