// The program that shapes as the page does, with only the imports that it needs.
import type { OpenFont } from "./font-file.ts";
import type { Shaping } from "./shaping.ts";

/** Leaves out what is `undefined`, and is empty if that is all. */
function objectLiteral(values: object): string {
  const fields = Object.entries(values).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const name = /^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key);
    return `${name}: ${typeof value === "object" ? objectLiteral(value) : JSON.stringify(value)}`;
  });
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "";
}

function call(name: string, ...parameters: string[]): string {
  return `${name}(${parameters.filter(Boolean).join(", ")})`;
}

function importLines({ isWebFont }: OpenFont, { modules }: Shaping): string[] {
  const namesByPackage = new Map([["@x/core", ["createShaper", "loadFont"]]]);
  for (const { name, packageName } of modules) {
    namesByPackage.set(packageName, [...(namesByPackage.get(packageName) ?? []), name]);
  }
  if (isWebFont) namesByPackage.set("@x/woff", ["decodeWebFont"]);
  return [...namesByPackage].map(([from, names]) => `import { ${names.join(", ")} } from "${from}";`);
}

export function snippetOf(file: OpenFont, variations: Record<string, number>, shaping: Shaping): string {
  const data = file.isWebFont ? "decodeWebFont(bytes)" : "bytes";
  const face = call("loadFont", data, objectLiteral({ index: file.index || undefined }));
  const settings = objectLiteral(variations) && `.with(${objectLiteral({ variations })})`;
  const calls = shaping.runs.map(({ options }) => call("shaper.shape", "font", "text", objectLiteral(options)));
  const severalRuns = [
    "// From left to right. layoutText of @x/layout finds such runs for you.",
    "const runs = [",
    ...calls.map((one) => `  ${one},`),
    "];",
  ];
  return [
    ...importLines(file, shaping),
    "",
    `const shaper = createShaper([${shaping.modules.map(({ name }) => name).join(", ")}]);`,
    `const font = ${face}${settings};`,
    `const text = ${JSON.stringify(shaping.text)};`,
    ...(calls.length > 1 ? severalRuns : [`const run = ${calls[0]};`]),
  ].join("\n");
}
