import type { TextRange } from "@x/layout";

/** The values of the toolbar's buttons. */
export type StyleName = "bold" | "large" | "red" | "underline";

export interface StyledRange extends TextRange {
  styles: readonly StyleName[];
}

/** A text, and for each code unit its styles. */
export class StyledText {
  text = "";
  private styles: (readonly StyleName[])[] = [];

  append(text: string, ...styles: StyleName[]): void {
    this.text += text;
    this.styles = this.styles.concat(new Array(text.length).fill(styles));
  }

  /** Takes the text after an edit that left the caret at `caret`. What is new is styled as the character before it. */
  replace(text: string, caret: number): void {
    const old = this.text;
    let kept = 0;
    while (kept < Math.min(old.length, text.length - caret) && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
    let start = 0;
    while (start < Math.min(old.length, text.length) - kept && old[start] === text[start]) start++;
    const added = new Array(text.length - kept - start).fill(this.styles[start - 1] ?? []);
    this.styles = this.styles.slice(0, start).concat(added, this.styles.slice(old.length - kept));
    this.text = text;
  }

  has({ start, end }: TextRange, name: StyleName): boolean {
    return end > start && this.styles.slice(start, end).every((styles) => styles.includes(name));
  }

  toggle(range: TextRange, name: StyleName): void {
    const added = this.has(range, name) ? [] : [name];
    for (let index = range.start; index < range.end; index++) {
      this.styles[index] = [...this.styles[index].filter((other) => other !== name), ...added].sort();
    }
  }

  /** Whole characters, as a span must hold. */
  ranges(): StyledRange[] {
    const ranges: StyledRange[] = [];
    let start = 0;
    for (const character of this.text) {
      const [last, styles, end] = [ranges.at(-1), this.styles[start], start + character.length];
      if (last?.styles.join() === styles.join()) last.end = end;
      else ranges.push({ start, end, styles });
      start = end;
    }
    return ranges.filter(({ styles }) => styles.length > 0);
  }
}
