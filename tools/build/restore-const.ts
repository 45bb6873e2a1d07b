const TOP_LEVEL_VARIABLE = /^var (\w+) = /gm;

/**
 * Makes a bundle's top-level variables `const` again where nothing assigns to them. A JavaScript engine then compiles
 * in the function or table itself, where it would load and check a `var` at each use.
 */
export function restoreConst(bundle: string): string {
  return bundle.replace(TOP_LEVEL_VARIABLE, (declaration, name: string, position: number) => {
    const assignment = new RegExp(
      `(?<![.\\w]|var |let |const )${name} ?(?:[-+*/|&?<>]*=(?![=>])|\\+\\+|--)|(?:\\+\\+|--)${name}\\b`,
    );
    // An enum's declaration reads the variable that it is initializing.
    const isEnum = bundle.startsWith("/* @__PURE__ */ ((", position + declaration.length);
    return isEnum || assignment.test(bundle) ? declaration : `const ${name} = `;
  });
}
