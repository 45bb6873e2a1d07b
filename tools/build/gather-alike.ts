const TABLE = /^var [A-Z][A-Z\d_]* = "\S{70,}";\n/gm;
const CLASS = /^var \w+ = class.*\{\n(?: .*\n)*\};\n/gm;
const FUNCTION = /^function (\w+)(\(.*\)) (\{\n(?: .*\n)*\})\n/gm;

/**
 * Puts like with like in a bundle, so that it compresses better: its tables, which gzip codes badly in a block with
 * code, then its classes, then its functions in the short form of arrows, then the rest in its order.
 */
export function gatherAlike(bundle: string): string {
  const tables = bundle.match(TABLE)?.sort((a, b) => b.length - a.length) ?? [];
  const functions: string[] = [];
  const rest = bundle
    .replace(TABLE, "")
    .replace(CLASS, "")
    .replace(FUNCTION, (declaration, name, parameters, body) => {
      functions.push(/\b(this|arguments)\b/.test(body) ? declaration : `var ${name} = ${parameters} => ${body};\n`);
      return "";
    });
  return tables.join("") + (bundle.match(CLASS) ?? []).join("") + functions.join("") + rest;
}
