import { transformSync } from "esbuild";

const NUMERIC_CONSTANT = /^var ([A-Z][A-Z\d_]*) = ([-+*<>|&~()\d .e]+);\n/gm;

/**
 * Writes a bundle's named numbers in place. Bundling turns each top-level `const` into a `var`, which neither a
 * minifier nor a JavaScript engine may then treat as constant.
 */
export function inlineConstants(bundle: string): string {
  const exports = bundle.match(/^export \{[^}]*\}/gm)?.join() ?? "";
  const define: Record<string, string> = {};
  const rest = bundle.replace(NUMERIC_CONSTANT, (declaration, name: string, expression: string) => {
    const value = Number(new Function(`return ${expression}`)());
    if (new RegExp(`\\b${name}\\b`).test(exports) || value < 0) return declaration;
    define[name] = String(value);
    return "";
  });
  return transformSync(rest, { define }).code;
}
