// Draws the layouts of `embedFont`, which has no `PDFFont` that pdf-lib could open a text object with.
import { checkNumber } from "@x/font/internal";
import type { Layout } from "@x/layout";
import { decimal } from "../embedding/objects.ts";
import type { TextState } from "../text/code-writer.ts";
import { TextOperators } from "../text/operators.ts";
import { another, type Page } from "./internals.ts";
import type { DrawTextOptions } from "./options.ts";
import type { Color, Rotation } from "./types.ts";

const FARTHEST = 1e9;
const BLEND_MODE =
  /^(Normal|Multiply|Screen|Overlay|Darken|Lighten|Color(Dodge|Burn)|(Hard|Soft)Light|Difference|Exclusion)$/;

const operands = (name: string, values: number[]): string =>
  values.map((value) => decimal(checkNumber(name, value, -FARTHEST, FARTHEST), 6)).join(" ");

function transparency(page: Page, { opacity, blendMode }: DrawTextOptions): string[] {
  if (opacity === undefined && blendMode === undefined) return [];
  const [alpha, mode] = [checkNumber("opacity", opacity ?? 1, 0, 1), blendMode ?? "Normal"];
  if (!BLEND_MODE.test(mode)) throw new RangeError(`blendMode must be a BlendMode, not "${mode}"`);
  const { context } = page.doc;
  const name = `Shaped-${mode}-${alpha}`;
  page.node.setExtGState(context.obj(name), context.obj({ Type: "ExtGState", ca: alpha, BM: mode }));
  return [`/${name} gs`];
}

function filling(color: Color): string {
  if (typeof color === "object") {
    if ("gray" in color) return `${operands("color", [color.gray])} g`;
    if ("red" in color) return `${operands("color", [color.red, color.green, color.blue])} rg`;
    if ("cyan" in color) return `${operands("color", [color.cyan, color.magenta, color.yellow, color.key])} k`;
  }
  throw new TypeError("color must come from pdf-lib's rgb, cmyk or grayscale");
}

function inRadians(name: string, rotation: Rotation | undefined): number {
  if (!rotation) return 0;
  if (rotation.type === "radians") return rotation.angle;
  if (rotation.type === "degrees") return (rotation.angle * Math.PI) / 180;
  throw new TypeError(`${name} must come from pdf-lib's degrees or radians`);
}

/** As in `page.drawText`, the slope of a skew is added to the sine of the turn. */
function placement(page: Page, options: DrawTextOptions): string {
  const position = page.getPosition();
  const { x = position.x, y = position.y } = options;
  const [turn, xSkew, ySkew] = (["rotate", "xSkew", "ySkew"] as const).map((name) => inRadians(name, options[name]));
  const [cosine, sine] = [Math.cos(turn), Math.sin(turn)];
  const axes = operands("an angle", [cosine, sine + Math.tan(xSkew), Math.tan(ySkew) - sine, cosine]);
  return `${axes} ${operands("x", [x])} ${operands("y", [y])} Tm`;
}

export function showLayout(text: string, { lines, size }: Layout, state: TextState): string {
  const operators = new TextOperators(state);
  for (const { runs, baseline } of lines) {
    for (const run of runs) operators.addRun({ ...run, text }, run.x / size, (lines[0].baseline - baseline) / size);
  }
  return operators.finish();
}

/** Puts operators that show text on the page, in a text object of their own. */
export function drawShown(page: Page, shown: string, options: DrawTextOptions): void {
  const { context } = page.doc;
  const color = options.color ? filling(options.color) : "0 g";
  const lines = ["q", ...transparency(page, options), "BT", color, placement(page, options), shown, "ET", "Q"];
  const [anyOperator] = context.lookup(context.getPushGraphicsStateContentStream()).operators;
  page.pushOperators(another(anyOperator, lines.join("\n")));
}
