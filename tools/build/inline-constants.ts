import { transformSync } from "esbuild";

const NUMERIC_CONSTANT = /^var ([A-Z][A-Z\d_]*) = ([-+*<>|&~()\d .e]+);\n/gm;
/** A long string without spaces is a table, which `gatherAlike` has a better place for. */
const STRING_CONSTANT = /^var ([A-Z][A-Z\d_]*) = ("(?!\S{70})[^"\\]*");\n/gm;
/** What is left of the first field of a record, once esbuild has written its enum in place. */
const ADDED_ZERO = / \+ 0 \/\* \w+ \*\/(?=[\]);,]| [-+] )/g;

/**
 * Writes a bundle's named numbers in place, and the strings that it uses once. Bundling turns each top-level `const`
 * into a `var`, which neither a minifier nor a JavaScript engine may then treat as constant.
 */
export function inlineConstants(source: string): string {
  const bundle = source.replace(ADDED_ZERO, "");
  const exports = bundle.match(/^export \{[^}]*\}/gm)?.join() ?? "";
  const define: Record<string, string> = {};
  const usesOf = (name: string, code: string): number => code.match(new RegExp(`\\b${name}\\b`, "g"))?.length ?? 0;
  const withoutStrings = bundle.replace(STRING_CONSTANT, (declaration, name: string, literal: string) => {
    if (usesOf(name, exports) > 0 || usesOf(name, bundle) > 2) return declaration;
    define[name] = literal;
    return "";
  });
  const rest = withoutStrings.replace(NUMERIC_CONSTANT, (declaration, name: string, expression: string) => {
    const value = Number(new Function(`return ${expression}`)());
    if (usesOf(name, exports) > 0 || value < 0) return declaration;
    define[name] = String(value);
    return "";
  });
  // A constant may be defined by way of another.
  return rest === bundle ? bundle : inlineConstants(transformSync(rest, { define }).code);
}
