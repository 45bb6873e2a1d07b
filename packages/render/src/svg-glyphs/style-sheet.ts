// The little CSS that drawing programs write: `style` attributes, and rules for one element name, class or id.
import { checkLimit, Limit } from "../limits.ts";

/** The properties that bear on a glyph. */
const PROPERTIES =
  /^(fill(-opacity|-rule)?|stroke(-(opacity|width|linecap|linejoin|miterlimit|dasharray|dashoffset))?|stop-(color|opacity)|color(-interpolation)?|clip-(path|rule)|opacity|display|visibility|overflow|mask|filter|marker(-start|-mid|-end)?)$/;

interface Declaration {
  name: string;
  value: string;
  /** Of its rule in the document. */
  order: number;
}

function withoutComments(css: string): string {
  return css.replace(/\/\*[\s\S]*?(\*\/|$)/g, " ");
}

function parseDeclarations(css: string): Map<string, string> {
  const declarations = new Map<string, string>();
  for (const declaration of css.split(";")) {
    const colon = declaration.indexOf(":");
    const name = declaration.slice(0, colon).trim().toLowerCase();
    if (colon > 0 && PROPERTIES.test(name))
      declarations.set(name, declaration.slice(colon + 1).replace("!important", ""));
  }
  return declarations;
}

export class StyleSheet {
  /** Whether there are selectors or at-rules that are not followed. */
  hasUnknownRules = false;
  /** Of all the CSS that was added. */
  length = 0;
  private readonly rules = new Map<string, Map<string, Declaration>>();
  private count = 0;

  add(css: string): void {
    this.length += css.length;
    checkLimit(this.length, Limit.StyleSheetLength, "The CSS of a glyph's SVG document", "characters");
    let depth = 0;
    let selectors = "";
    let text = "";
    for (const token of withoutComments(css).split(/([{}])/)) {
      if (token === "{" && depth++ === 0) selectors = text;
      else if (token === "}" && depth && --depth === 0) this.addRule(selectors, parseDeclarations(text));
      text = token;
    }
  }

  /** An element's attributes, with what CSS says of its properties in their place. */
  apply(name: string, attributes: Record<string, string>): Record<string, string> {
    const { id, class: classes = "", style } = attributes;
    if (!this.rules.size && !style) return attributes;
    const result = Object.assign(Object.create(null), attributes);
    const byClass = [...new Set(classes.split(" "))].map((className) => `.${className}`);
    for (const selectors of [["*"], [name], byClass, id ? [`#${id}`] : []]) {
      const declarations = selectors.flatMap((selector) => [...(this.rules.get(selector)?.values() ?? [])]);
      for (const { name, value } of declarations.sort((a, b) => a.order - b.order)) result[name] = value;
    }
    for (const [name, value] of parseDeclarations(withoutComments(style ?? ""))) result[name] = value;
    return result;
  }

  private addRule(selectors: string, declarations: Map<string, string>): void {
    const order = this.count++;
    const shared = Array.from(declarations, ([name, value]) => ({ name, value, order }));
    for (const selector of selectors.split(",").map((text) => text.trim())) {
      if (!/^(\*|[.#]?[^\s.#:>+~[@]+)$/.test(selector)) {
        this.hasUnknownRules = true;
        continue;
      }
      const known = this.rules.get(selector) ?? new Map<string, Declaration>();
      for (const declaration of shared) known.set(declaration.name, declaration);
      this.rules.set(selector, known);
    }
  }
}
