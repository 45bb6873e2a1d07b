// Ties the controls to the engine and the views.
import { isDefaultIgnorable } from "@x/unicode";
import { byId, element, listCharacters, messageOf, showMessages, whileBusy } from "../dom.ts";
import { fetchFont, onChosenFile } from "../files.ts";
import { chosenOptions, chosenVariations, fontWarnings, showFontControls } from "./controls.ts";
import { refreshFeatureButtons } from "./feature-buttons.ts";
import { type OpenFont, openFontFile, withFace } from "./font-file.ts";
import { fileNameOf, SAMPLES } from "./samples.ts";
import { type Shaping, shapeText } from "./shaping.ts";
import { snippetOf } from "./snippet.ts";
import { clearStage, showStage } from "./stage-view.ts";
import { type Stage, stagesOf } from "./stages.ts";

const sampleList = byId<HTMLSelectElement>("sample");
const stepList = byId<HTMLSelectElement>("steps");
const textField = byId<HTMLInputElement>("text");
const faceField = byId<HTMLInputElement>("face");

let file: OpenFont | undefined;
let shown: { shaping: Shaping; stages: Stage[] } | undefined;
/** Answers can arrive out of order, and only the latest request's counts. */
const latest = { font: 0, shaping: 0 };

function missingGlyphWarnings({ font, text, runs }: Shaping): string[] {
  if (!runs.some(({ glyphs }) => [...glyphs].some(({ glyph }) => glyph === 0))) return [];
  const lacking = [...new Set(text)].filter((character) => {
    const codePoint = character.codePointAt(0) as number;
    return font.face.glyphFor(codePoint) === 0 && !isDefaultIgnorable(codePoint);
  });
  if (lacking.length === 0) return [];
  return [
    `This font has no glyph for ${listCharacters(lacking)}. This view has one font; the paragraph falls back to others.`,
  ];
}

function showError(error: unknown): void {
  clearStage();
  showMessages("errors", [`${messageOf(error)}.`]);
  showMessages("warnings", []);
}

function showChosenStage(): void {
  if (!shown) return;
  const { shaping, stages } = shown;
  byId("previous").ariaDisabled = String(stepList.selectedIndex === 0);
  byId("next").ariaDisabled = String(stepList.selectedIndex === stages.length - 1);
  try {
    showStage(shaping, stages[stepList.selectedIndex]);
    showMessages("errors", []);
    showMessages("warnings", [...fontWarnings(shaping.font), ...missingGlyphWarnings(shaping)]);
  } catch (error) {
    showError(error);
  }
}

function moveStep(distance: number): void {
  stepList.selectedIndex = Math.max(0, Math.min(stepList.length - 1, stepList.selectedIndex + distance));
  showChosenStage();
}

async function reshape(): Promise<void> {
  if (!file) return;
  const [request, source, variations] = [++latest.shaping, file, chosenVariations()];
  refreshFeatureButtons();
  try {
    const shaping = await shapeText(source.font.with({ variations }), textField.value, chosenOptions());
    if (request !== latest.shaping) return;
    shown = { shaping, stages: stagesOf(shaping) };
    stepList.replaceChildren(...shown.stages.map(({ name }) => element("option", {}, name)));
    byId("code").textContent = snippetOf(source, variations, shaping);
    stepList.selectedIndex = stepList.length - 1;
    showChosenStage();
  } catch (error) {
    if (request !== latest.shaping) return;
    shown = undefined;
    for (const id of ["steps", "code"]) byId(id).replaceChildren();
    showError(error);
  }
}

/** A font that fails to open leaves the one before it in use. */
function changeFont(name: string, open: () => Promise<OpenFont>, onOpen?: () => void): Promise<void> {
  return whileBusy(async () => {
    const request = ++latest.font;
    try {
      const opened = await open();
      if (request !== latest.font) return;
      showFontControls(opened);
      file = opened;
      onOpen?.();
      showMessages("font-errors", []);
      await reshape();
    } catch (error) {
      if (request !== latest.font) return;
      faceField.value = String(file?.index ?? 0);
      showMessages("font-errors", [`Could not open ${name}. ${messageOf(error)}.`]);
    }
  });
}

function openSample(): void {
  const sample = SAMPLES[sampleList.selectedIndex];
  const name = fileNameOf(sample);
  const showText = (): void => {
    textField.value = sample.text;
  };
  changeFont(name, async () => openFontFile(name, await fetchFont(name)), showText);
}

function openOwnFont(chosen: File): void {
  const forgetSample = (): void => {
    sampleList.selectedIndex = -1;
  };
  changeFont(chosen.name, async () => openFontFile(chosen.name, await chosen.arrayBuffer()), forgetSample);
}

function openFace(): void {
  const collection = file;
  if (collection) changeFont(`face ${faceField.value}`, async () => withFace(collection, Number(faceField.value)));
}

onChosenFile(openOwnFont);
for (const id of ["text", "axes", "options"]) byId(id).addEventListener("input", () => whileBusy(reshape));
sampleList.onchange = openSample;
faceField.onchange = openFace;
stepList.onchange = showChosenStage;
byId("previous").onclick = () => moveStep(-1);
byId("next").onclick = () => moveStep(1);

sampleList.append(...SAMPLES.map(({ label }) => element("option", {}, label)));
openSample();
