import type { TextDirection } from "@x/layout";
import { paragraphDirection } from "@x/layout/internal";
import { BoundedCache } from "../bounded-cache.ts";

const LINES_IN_A_GENERATION = 16_384;
const UNITS_OF_A_LINE = 40;

const joint = (above: string, line: string): string =>
  `${above.slice(-UNITS_OF_A_LINE)}\n${line.slice(0, UNITS_OF_A_LINE)}`;

/**
 * `splitTextToSize` gives bare strings, and a line of Arabic that starts with a Latin word would pass for English.
 * Such a line is known again, and gets its paragraph's direction, when it is drawn straight after the line above it.
 */
export class LineDirections {
  private inherited: BoundedCache<TextDirection> | undefined = undefined;
  private above = "";

  remember(lines: readonly string[], direction: TextDirection): void {
    for (let index = 1; index < lines.length; index++) {
      const line = lines[index];
      if (paragraphDirection(line) === direction) continue;
      this.inherited ??= new BoundedCache(LINES_IN_A_GENERATION);
      this.inherited.set(joint(lines[index - 1], line), direction);
    }
  }

  /** For the line that is drawn next. */
  next(line: string): TextDirection | undefined {
    const direction = this.inherited?.get(joint(this.above, line));
    this.above = line;
    return direction;
  }
}
