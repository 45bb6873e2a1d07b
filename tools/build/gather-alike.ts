const TABLE = /^var [A-Z][A-Z\d_]* = "\S{70,}";\n/gm;
const DATA = /^var [A-Z][A-Z\d_]* = (?:"[^"\n]*"|\/[^*].*\/[a-z]*|\[[\d\s,[\]]*\]);\n/gm;
const CLASS = /^var \w+ = class.*\{\n(?: .*\n)*\};\n/gm;
const FUNCTION = /^function (\w+)(\(.*\)) (\{\n(?: .*\n)*\})\n/gm;

/** Functions with as many parameters, and with or without a loop, start alike once they are minified. */
function likeness([, , parameters, body]: RegExpMatchArray): number {
  return (body.includes("for (") ? 100 : 0) + parameters.split(",").length;
}

/**
 * Puts like with like in a bundle, so that it compresses better: its tables and other data, which gzip codes badly in a
 * block with code, then its classes and its functions, then the rest in its order.
 *
 * Arrows are the shorter `form` of function. But V8 parses each one at the top of a module in full as it loads, where
 * it only skims an expression.
 */
export function gatherAlike(bundle: string, form: "arrow" | "expression"): string {
  let rest = bundle;
  const take = (pattern: RegExp): RegExpMatchArray[] => {
    const matches = [...rest.matchAll(pattern)];
    rest = rest.replace(pattern, "");
    return matches;
  };
  const texts = (pattern: RegExp): string[] => take(pattern).map(([text]) => text);
  const tables = texts(TABLE).sort((a, b) => b.length - a.length);
  const data = texts(DATA);
  const classes = texts(CLASS);
  const functions = take(FUNCTION)
    .sort((a, b) => likeness(a) - likeness(b))
    .map(([, name, parameters, body]) => {
      const isArrow = form === "arrow" && !/\b(this|arguments)\b/.test(body);
      return `var ${name} = ${isArrow ? `${parameters} =>` : `function${parameters}`} ${body};\n`;
    });
  // Each form has the order that measures smaller.
  const code = form === "arrow" ? [...classes, ...functions] : [...functions, ...classes];
  return [...tables, ...data, ...code, rest].join("");
}
