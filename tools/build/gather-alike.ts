const TABLE = /^var [A-Z][A-Z\d_]* = "\S{70,}";\n/gm;
const CLASS = /^var \w+ = class.*\{\n(?: .*\n)*\};\n/gm;
const FUNCTION = /^function (\w+)(\(.*\)) (\{\n(?: .*\n)*\})\n/gm;

/**
 * Puts like with like in a bundle, so that it compresses better: its tables, which gzip codes badly in a block with
 * code, then its classes and its functions, then the rest in its order.
 *
 * Arrows are the shorter `form` of function. But V8 parses each one at the top of a module in full as it loads, where
 * it only skims an expression.
 */
export function gatherAlike(bundle: string, form: "arrow" | "expression"): string {
  const tables = bundle.match(TABLE)?.sort((a, b) => b.length - a.length) ?? [];
  const functions: string[] = [];
  const rest = bundle
    .replace(TABLE, "")
    .replace(CLASS, "")
    .replace(FUNCTION, (_, name, parameters, body) => {
      const isArrow = form === "arrow" && !/\b(this|arguments)\b/.test(body);
      functions.push(`var ${name} = ${isArrow ? `${parameters} =>` : `function${parameters}`} ${body};\n`);
      return "";
    });
  const classes = bundle.match(CLASS) ?? [];
  // Each form has the order that measures smaller.
  return [...tables, ...(form === "arrow" ? [...classes, ...functions] : [...functions, ...classes]), rest].join("");
}
