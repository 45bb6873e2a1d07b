// A plug-in shows all of a text in one PDF font, but a fallback font or a colour glyph needs another. Such a cluster
// gets a number that its font does not use, and is put right on its way to the page.
import { LimitError } from "@x/core";
import { CODES_IN_A_SUBSET, type Encoded } from "../embedding/subsets.ts";
import type { FontOutput } from "./font-output.ts";

const MOST_ALIASES = 0x10000 - CODES_IN_A_SUBSET;
const FONT_OR_SHOWING = /\/(\S+)\s+(\S+)\s+Tf|(<[\da-f]*>)\s*Tj|\[([-+.<>\s\da-f]*)\]\s*TJ/gi;

export class Aliases {
  private readonly clusters: (readonly Encoded[])[] = [];
  private readonly numbers = new Map<string, number>();
  /** The names of the fonts that have given out aliases. */
  private readonly names = new Set<string>();
  /** The operands of the last Tf, if its font is one of those. */
  private chosen: { name: string; size: string } | undefined = undefined;

  constructor(private readonly output: FontOutput) {}

  numberOf(fontName: string, codes: readonly Encoded[]): number {
    this.names.add(fontName);
    const key = codes.map(({ subset, digits }) => `${this.output.plainNameOf(subset)} ${digits}`).join();
    let number = this.numbers.get(key);
    if (number === undefined) {
      if (this.clusters.length === MOST_ALIASES) {
        throw new LimitError(`Plug-ins pass the limit of ${MOST_ALIASES} different clusters in fallback fonts`);
      }
      number = CODES_IN_A_SUBSET + this.clusters.push(codes) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }

  translate(content: string): string {
    if (!content.includes("Tf") && !this.chosen) return content;
    return content.replace(FONT_OR_SHOWING, (operation, name?: string, size?: string, one?: string, items?: string) => {
      if (name === undefined)
        return this.names.has(this.chosen?.name ?? "") ? this.show(one ?? items ?? "") : operation;
      this.chosen = name.startsWith("Family") ? { name, size: size ?? "" } : undefined;
      return operation;
    });
  }

  /** Shows the items of an array, and leaves the plug-in's font chosen. */
  private show(items: string): string {
    const { name, size } = this.chosen ?? { name: "", size: "" };
    const operations: string[] = [];
    let current = name;
    const add = (fontName: string, item: string): void => {
      if (fontName !== current) operations.push(`/${fontName} ${size} Tf`);
      current = fontName;
      if (item) operations.push(`[${item}] TJ`);
    };
    for (const [move, digits] of items.matchAll(/<(\w*)>|[-+.\d]+/g)) {
      if (digits === undefined) add(current, move);
      for (const code of digits?.match(/..../g) ?? []) {
        const cluster = this.clusters[Number.parseInt(code, 16) - CODES_IN_A_SUBSET];
        if (!cluster) add(name, `<${code}>`);
        for (const encoded of cluster ?? []) add(this.output.nameOf(encoded.subset), `<${encoded.digits}>`);
      }
    }
    add(name, "");
    return operations.join("\n");
  }
}
