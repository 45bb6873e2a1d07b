// A button for each feature of the font. The buttons only edit the field of features, which has the last word.
import { type Font, LimitError } from "@x/core";
import { readGpos, readGsub } from "@x/otl-tables";
import { byId, element } from "../dom.ts";

type State = "default" | "on" | "off";

const field = byId<HTMLInputElement>("features");

function entries(): string[] {
  return field.value
    .split(",")
    .map((entry) => entry.trim())
    .filter(Boolean);
}

/** What an entry such as `-liga` or `"smcp" on` does to a feature. One with a range says nothing of the whole text. */
function effectOf(entry: string, tag: string): State {
  const [, sign, name, value] = /^([+-]?)["']?(\w+)["']?[\s=]*(\w*)$/.exec(entry) ?? [];
  if (name !== tag) return "default";
  return value === "off" || value === "0" || (sign === "-" && !value) ? "off" : "on";
}

function stateOf(tag: string): State {
  const effects = entries().map((entry) => effectOf(entry, tag));
  return effects.findLast((effect) => effect !== "default") ?? "default";
}

function cycle(tag: string): void {
  const next = { default: [tag], on: [`-${tag}`], off: [] }[stateOf(tag)];
  field.value = [...entries().filter((entry) => effectOf(entry, tag) === "default"), ...next].join(", ");
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

export function refreshFeatureButtons(): void {
  for (const button of byId("feature-buttons").querySelectorAll("button")) {
    button.dataset.state = stateOf(button.value);
    button.ariaLabel = `${button.value}: ${button.dataset.state}`;
  }
}

function featureTags(font: Font): string[] {
  try {
    const features = [readGsub(font), readGpos(font)].flatMap((table) => table?.features ?? []);
    return [...new Set(features.map(({ tag }) => tag.trim()))].filter((tag) => /^\w+$/.test(tag)).sort();
  } catch (error) {
    // A table that is too large to list may still shape, and the field takes any tag.
    if (error instanceof LimitError) return [];
    throw error;
  }
}

export function showFeatureButtons(font: Font): void {
  const tags = featureTags(font);
  const buttons = tags.map((tag) => element("button", { type: "button", value: tag, onclick: () => cycle(tag) }, tag));
  byId("feature-buttons").replaceChildren(...buttons);
  byId("font-features").hidden = tags.length === 0;
}
