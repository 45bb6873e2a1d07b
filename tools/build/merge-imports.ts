const NAMED_IMPORT = /^import \{([^}]*)\} from (".*");\n/gm;

/** Leaves one import of each package in a bundle, where there was one for each source file: Node resolves every one. */
export function mergeImports(bundle: string): string {
  const names = new Map<string, string[]>();
  const rest = bundle.replace(NAMED_IMPORT, (_, list: string, specifier: string) => {
    names.set(specifier, [...(names.get(specifier) ?? []), list.trim()]);
    return "";
  });
  // Unicode's tables compress best at the very start of an application's bundle, before any code.
  const inOrder = [...names].sort(([a], [b]) => Number(b.includes("@x/unicode")) - Number(a.includes("@x/unicode")));
  const imports = inOrder.map(([specifier, lists]) => `import { ${lists.join(", ")} } from ${specifier};\n`).join("");
  return rest.replace(/^(#!.*\n)?/, (shebang) => shebang + imports);
}
