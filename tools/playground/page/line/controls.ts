// The settings: those that a font brings, and the options of `shape`.
import type { ClusterLevel, Direction, Font, ShapeOptions } from "@x/core";
import { fontName, type VariationAxis, variationAxes } from "@x/font";
import { byId, element } from "../dom.ts";
import { showFeatureButtons } from "./feature-buttons.ts";
import type { OpenFont } from "./font-file.ts";

function axisSlider({ tag, name, min, max, default: start }: VariationAxis): HTMLElement {
  const output = element("span", { ariaHidden: "true" }, String(start));
  const slider = element("input", { type: "range", name: tag, min: String(min), max: String(max) });
  // A slider rounds its value to its steps, which must not move it off the default.
  const hasWholeSteps = max - min >= 20 && Number.isInteger(min) && Number.isInteger(start);
  slider.step = hasWholeSteps ? "1" : "any";
  slider.defaultValue = String(start);
  slider.oninput = () => output.replaceChildren(slider.value);
  return element("label", {}, element("span", {}, name ? `${name} (${tag})` : tag), output, slider);
}

export function showFontControls({ font, fileName, faceCount, index }: OpenFont): void {
  const name = fontName(font, "fullName") ?? fontName(font, "family") ?? "A font with no name";
  const axes = variationAxes(font).filter(({ isHidden }) => !isHidden);
  byId("font-name").replaceChildren(
    element("bdi", {}, name),
    element("small", {}, element("bdi", {}, fileName), ` · ${font.face.glyphCount} glyphs`),
  );
  byId("face-field").hidden = faceCount < 2;
  Object.assign(byId<HTMLInputElement>("face"), { max: String(faceCount - 1), value: String(index) });
  byId("axes").replaceChildren(...axes.map(axisSlider));
  showFeatureButtons(font);
}

/** The axes that were moved. */
export function chosenVariations(): Record<string, number> {
  const sliders = [...byId("axes").querySelectorAll("input")];
  const moved = sliders.filter(({ value, defaultValue }) => Math.abs(Number(value) - Number(defaultValue)) > 1e-6);
  return Object.fromEntries(moved.map(({ name, value }) => [name, Number(value)]));
}

export function chosenOptions(): ShapeOptions {
  const read = (id: string): string | undefined => byId<HTMLInputElement>(id).value.trim() || undefined;
  return {
    direction: read("direction") as Direction | undefined,
    script: read("script"),
    language: read("language"),
    features: read("features"),
    clusterLevel: (Number(read("cluster-level")) || undefined) as ClusterLevel | undefined,
  };
}

export function fontWarnings({ problems }: Font): string[] {
  return problems.map(({ table, reason }) => `The font's ${table} table is damaged: ${reason}.`);
}
