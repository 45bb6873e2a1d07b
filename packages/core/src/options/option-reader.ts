import type { ClusterLevel, Direction } from "@x/buffer/internal";
import { checkNumber, checkObject } from "@x/font/internal";
import { canonicalScript } from "@x/otl-tables/internal";
import type { Modules } from "../plan/modules.ts";
import type { PlanRequest } from "../plan/request.ts";
import { StepReporter } from "../steps.ts";
import { guessScript } from "../text/text-input.ts";
import type { Workspace } from "../workspace.ts";
import { collectionParser, NO_FEATURES, parseFeatureString, withLookupChanges } from "./features.ts";

import type { DefaultIgnorables, ShapeOptions } from "./shape-options.ts";

const DIRECTIONS: readonly (Direction | undefined)[] = [undefined, "ltr", "rtl", "ttb", "btt"];
const CLUSTER_LEVELS: readonly ClusterLevel[] = [0, 1, 2, 3];
const IGNORABLE_MODES: readonly DefaultIgnorables[] = ["hide", "remove", "preserve"];
const OFF_OR_ON = [false, true];
const ON_OR_OFF = [true, false];
const PARSED_STRINGS = 256;

export function expectType(name: string, value: unknown, type: string): void {
  if (typeof value !== type) throw new TypeError(`${name} must be a ${type}`);
}

/** Gives the list's own value, which the engine can then compare by identity. The first is the default. */
function oneOf<Value>(name: string, value: Value | undefined, allowed: readonly Value[]): Value {
  return value === undefined ? allowed[0] : findAmong(name, value, allowed);
}

function findAmong<Value>(name: string, value: Value, allowed: readonly Value[]): Value {
  for (let index = 0; index < allowed.length; index++) if (allowed[index] === value) return allowed[index];
  expectType(name, value, typeof allowed[1]);
  throw new RangeError(
    `${name} must be one of ${allowed.filter((one) => one !== undefined).join(", ")}, not "${value}"`,
  );
}

function integerOr(name: string, value: number | undefined, otherwise: number, least = 0, most = 0xffff): number {
  return value === undefined ? otherwise : checkNumber(name, value, least, most, true) | 0;
}

function parseScript(text: string): string {
  if (/^[a-z]{4}$/i.test(text)) return canonicalScript(text);
  throw new RangeError(`script must be an ISO 15924 code of four letters, such as Latn, not "${text}"`);
}

/** Also takes a POSIX locale, such as `en_US.UTF-8`. */
function parseLanguage(text: string): string {
  const language = text
    .trim()
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/[.@].*/, "");
  if (language.length < 256 && /^([a-z\d]{1,8}(-[a-z\d]+)*)?$/.test(language)) return language;
  throw new RangeError(`language must be a BCP 47 tag, such as en or zh-Hant, not "${text}"`);
}

/** Makes a parser that parses each string once, however often it is passed. */
function remembering<Parsed>(name: string, parse: (text: string) => Parsed): (text: string) => Parsed {
  const parsed = new Map<string, Parsed>();
  return (text) => {
    let value = parsed.get(text);
    if (value === undefined) {
      expectType(name, text, "string");
      value = parse(text);
      if (parsed.size >= PARSED_STRINGS) parsed.clear();
      parsed.set(text, value);
    }
    return value;
  };
}

/** Makes a function that checks a call's text and options, sets up the buffer, and fills in one reused request. */
export function optionReader(
  modules: Modules,
): (buffer: Workspace, text: string, options: ShapeOptions) => PlanRequest {
  const readScript = remembering("script", parseScript);
  const readLanguage = remembering("language", parseLanguage);
  const readFeatureString = remembering("features", parseFeatureString);
  const readFeatureCollection = collectionParser();
  const request: PlanRequest = {
    modules,
    script: "",
    direction: undefined,
    language: "",
    features: NO_FEATURES,
  };

  return (buffer, text, options) => {
    expectType("text", text, "string");
    if (typeof options !== "object" || options === null || Array.isArray(options)) checkObject("options", options);
    const { script, language, features, onStep } = options;
    buffer.text = text;
    buffer.start = integerOr("start", options.start, 0, 0, text.length);
    buffer.end = integerOr("end", options.end, text.length, buffer.start, text.length);
    buffer.clusterLevel = oneOf("clusterLevel", options.clusterLevel, CLUSTER_LEVELS);
    buffer.defaultIgnorables = oneOf("defaultIgnorables", options.defaultIgnorables, IGNORABLE_MODES);
    buffer.beginningOfText = oneOf("beginningOfText", options.beginningOfText, OFF_OR_ON);
    buffer.endOfText = oneOf("endOfText", options.endOfText, OFF_OR_ON);
    buffer.dottedCircle = oneOf("dottedCircle", options.dottedCircle, ON_OR_OFF);
    buffer.concatFlags = oneOf("concatFlags", options.concatFlags, OFF_OR_ON);
    buffer.tatweelFlags = oneOf("tatweelFlags", options.tatweelFlags, OFF_OR_ON);
    buffer.invisibleGlyph = integerOr("invisibleGlyph", options.invisibleGlyph, 0);
    buffer.notFoundGlyph = integerOr("notFoundGlyph", options.notFoundGlyph, 0);
    buffer.notFoundSelectorGlyph = integerOr("notFoundSelectorGlyph", options.notFoundSelectorGlyph, -1);
    if (onStep !== undefined) expectType("onStep", onStep, "function");
    buffer.steps = onStep && new StepReporter(buffer, onStep);
    request.direction = oneOf("direction", options.direction, DIRECTIONS);
    request.language = language === undefined ? "" : readLanguage(language);
    request.script = script === undefined ? guessScript(text, buffer.start, buffer.end) : readScript(script);
    if (features === undefined) request.features = NO_FEATURES;
    else
      request.features = typeof features === "object" ? readFeatureCollection(features) : readFeatureString(features);
    if (options.lookupChanges) request.features = withLookupChanges(request.features, options.lookupChanges);
    return request;
  };
}
