import { type Budget, Cost, checkLimit, Limit } from "../limits.ts";

/** Two independent 32-bit multiplicative hashes. */
function digest(text: string): string {
  let first = 0x811c9dc5;
  let second = text.length;
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193);
    second = Math.imul((second ^ (second >>> 15)) + text.charCodeAt(index), 0x9e3779b1);
  }
  return (first >>> 0).toString(36) + (second >>> 0).toString(36);
}

/** The elements that a picture refers to. Their ids come from their content, so pictures can share an HTML page. */
export class Definitions {
  private readonly elements = new Map<string, string>();
  private written = 0;

  constructor(private readonly budget: Budget) {}

  /** Gives the element's id. */
  define(tag: string, attributes: string, content = ""): string {
    const rest = `${attributes && ` ${attributes}`}${content ? `>${content}</${tag}>` : "/>"}`;
    const id = `x${digest(tag + this.count(rest))}`;
    this.elements.set(id, `<${tag} id="${id}"${rest}\n`);
    return id;
  }

  /** All markup passes through here as it is made, so that it cannot grow without bound. */
  count(markup: string): string {
    this.written += markup.length;
    checkLimit(this.written, Limit.SvgLength, "The SVG", "characters");
    this.budget.spend(Cost.SvgCharacter * markup.length);
    return markup;
  }

  toString(): string {
    return this.elements.size ? `<defs>\n${[...this.elements.values()].join("")}</defs>\n` : "";
  }
}
