// A small editor: an edit shapes the text again, a new width only wraps it, and a new selection only draws it.
import { loadFont, shaper } from "@x/all";
import { fontName } from "@x/font";
import { type Alignment, type Layout, type PreparedText, prepareText, type Span, type WritingMode } from "@x/layout";
import { canDraw } from "@x/render";
import { byId, listCharacters, messageOf, showMessages, whileBusy } from "../dom.ts";
import { onChosenFile } from "../files.ts";
import { FontShelf } from "./font-shelf.ts";
import { handleKey, handlePointer } from "./gestures.ts";
import { Handle } from "./handle.ts";
import { sampleText } from "./sample.ts";
import { Selection } from "./selection.ts";
import { drawSheet, MARGIN } from "./sheet.ts";
import type { StyledRange, StyleName } from "./styled-text.ts";

const SIZE = 26;
const FIRST_WIDTH = 720;
/** More would pass the size that browsers allow a canvas. */
const MOST_LINES = 100;

const keys = byId<HTMLTextAreaElement>("keys");
const canvas = byId("canvas");
const styleButtons = [...byId("styles").querySelectorAll("button")];
const content = sampleText();
const shelf = new FontShelf();
const selection = new Selection(keys);
const handle = new Handle(Math.min(FIRST_WIDTH, byId("desk").clientWidth - 4 * MARGIN), wrap);
let prepared: PreparedText | undefined;
let layout: Layout | undefined;

function spanOf({ start, end, styles }: StyledRange): Span {
  return {
    start,
    end,
    fonts: styles.includes("bold") ? shelf.bold : undefined,
    size: styles.includes("large") ? 1.6 * SIZE : undefined,
    color: styles.includes("red") ? "#c2261c" : undefined,
    underline: styles.includes("underline"),
  };
}

function warningsOf({ missing, truncated }: Layout): string[] {
  const lacking = [...new Set(missing.map(({ codePoint }) => String.fromCodePoint(codePoint)))];
  return [
    ...(lacking.length > 0 ? [`None of this page's fonts has ${listCharacters(lacking)}. Open one that does.`] : []),
    ...(truncated ? [`Only the first ${MOST_LINES} lines are shown.`] : []),
  ];
}

function describe({ lines }: Layout): string {
  const fonts = new Set(lines.flatMap(({ runs }) => runs.map(({ font }) => font)));
  const names = new Set([...fonts].map((font) => fontName(font, "family") ?? "a font with no name"));
  const count = `${lines.length} ${lines.length === 1 ? "line" : "lines"}`;
  return names.size > 0 ? `${count}, in ${[...names].join(", ")}.` : `${count}.`;
}

function attempt(step: () => void): void {
  try {
    showMessages("errors", []);
    step();
  } catch (error) {
    showMessages("errors", [`${messageOf(error)}.`]);
  }
}

function draw(): void {
  for (const button of styleButtons)
    button.ariaPressed = String(content.has(selection.range, button.value as StyleName));
  attempt(() => layout && drawSheet(layout, selection));
}

function wrap(): void {
  attempt(() => {
    const align = byId<HTMLSelectElement>("align").value as Alignment;
    layout = prepared?.layout({ width: handle.length, align, maxLines: MOST_LINES, ellipsis: "…" });
    if (!layout) return;
    showMessages("warnings", warningsOf(layout));
    byId("fonts-used").textContent = describe(layout);
    draw();
  });
}

function prepare(): void {
  [prepared, layout] = [undefined, undefined];
  if (shelf.regular.length === 0) return;
  attempt(() => {
    const writingMode = byId<HTMLSelectElement>("writing-mode").value as WritingMode;
    const spans = content.ranges().map(spanOf);
    handle.isVertical = writingMode !== "horizontal-tb";
    const options = {
      size: SIZE,
      spans,
      writingMode,
      canDraw,
      lineBreak: "browser",
      overflowWrap: "break-word",
    } as const;
    prepared = prepareText(shaper, shelf.regular, content.text, options);
    wrap();
  });
}

/** The text shows at once in the fonts at hand, and again if it needed more. */
function showText(): Promise<void> {
  prepare();
  return whileBusy(async () => {
    const before = shelf.regular;
    showMessages("font-errors", await shelf.fetchFor(content.text));
    if (shelf.regular !== before) prepare();
  });
}

function openOwnFont(file: File): Promise<void> {
  return whileBusy(async () => {
    try {
      shelf.useOwn(loadFont(await file.arrayBuffer()));
      showMessages("font-errors", []);
      prepare();
    } catch (error) {
      showMessages("font-errors", [`Could not open ${file.name}. ${messageOf(error)}.`]);
    }
  });
}

function onPointer(event: MouseEvent): void {
  if (layout) handlePointer(event, event.offsetX - MARGIN, event.offsetY - MARGIN, layout, selection);
  draw();
  keys.focus({ preventScroll: true });
}

function followField(): void {
  selection.follow();
  draw();
}

keys.value = content.text;
selection.moveTo(0, false);
keys.oninput = () => {
  content.replace(keys.value, keys.selectionEnd);
  selection.follow();
  selection.focus = selection.index;
  showText();
};
keys.onkeydown = (event) => {
  if (layout) handleKey(event, layout, selection);
  if (event.defaultPrevented) draw();
};
keys.onkeyup = keys.onselect = followField;
canvas.onpointerdown = (event) => {
  canvas.setPointerCapture(event.pointerId);
  onPointer(event);
};
canvas.onpointermove = (event) => canvas.hasPointerCapture(event.pointerId) && onPointer(event);
canvas.ondblclick = onPointer;
// A press would otherwise take the focus from the hidden field.
canvas.onmousedown = (event) => event.preventDefault();
for (const button of styleButtons) {
  button.onclick = () => {
    content.toggle(selection.range, button.value as StyleName);
    prepare();
    keys.focus({ preventScroll: true });
  };
}
byId("align").onchange = wrap;
byId("writing-mode").onchange = prepare;
onChosenFile(openOwnFont);
showText();
