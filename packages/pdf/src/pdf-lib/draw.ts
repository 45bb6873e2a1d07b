import { checkNumber } from "@x/font/internal";
import type { Layout } from "@x/layout";
import {
  BlendMode,
  beginText,
  endText,
  grayscale,
  PDFOperator,
  type PDFOperatorNames,
  type PDFPage,
  popGraphicsState,
  pushGraphicsState,
  type Rotation,
  rotateAndSkewTextRadiansAndTranslate,
  setFillingColor,
  setGraphicsState,
  toRadians,
} from "pdf-lib";
import { TextOperators, type TextState } from "../text/operators.ts";
import type { DrawTextOptions } from "./options.ts";

const FARTHEST = 1e9;

function transparency(page: PDFPage, { opacity, blendMode }: DrawTextOptions): PDFOperator[] {
  if (opacity === undefined && blendMode === undefined) return [];
  const [alpha, mode] = [checkNumber("opacity", opacity ?? 1, 0, 1), blendMode ?? BlendMode.Normal];
  if (!Object.values(BlendMode).includes(mode)) throw new RangeError(`blendMode must be a BlendMode, not "${mode}"`);
  const { context } = page.doc;
  const name = `Shaped-${mode}-${alpha}`;
  page.node.setExtGState(context.obj(name), context.obj({ Type: "ExtGState", ca: alpha, BM: mode }));
  return [setGraphicsState(name)];
}

function placement(page: PDFPage, options: DrawTextOptions): PDFOperator {
  const { x = page.getX(), y = page.getY(), rotate, xSkew, ySkew } = options;
  const radians = (angle: Rotation | undefined): number => (angle ? toRadians(angle) : 0);
  const [left, baseline] = [checkNumber("x", x, -FARTHEST, FARTHEST), checkNumber("y", y, -FARTHEST, FARTHEST)];
  return rotateAndSkewTextRadiansAndTranslate(radians(rotate), radians(xSkew), radians(ySkew), left, baseline);
}

export function showLayout(text: string, { lines, size }: Layout, state: TextState): string {
  const operators = new TextOperators(state);
  for (const { runs, baseline } of lines) {
    for (const run of runs) operators.addRun({ ...run, text }, run.x / size, (lines[0].baseline - baseline) / size);
  }
  return operators.finish();
}

/** Puts operators that show text on the page, in a text object of their own. */
export function drawShown(page: PDFPage, shown: string, options: DrawTextOptions): void {
  page.pushOperators(
    pushGraphicsState(),
    ...transparency(page, options),
    beginText(),
    setFillingColor(options.color ?? grayscale(0)),
    placement(page, options),
    PDFOperator.of(shown as PDFOperatorNames),
    endText(),
    popGraphicsState(),
  );
}
