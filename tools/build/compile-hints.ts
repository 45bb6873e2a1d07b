const FUNCTION = /^const (\w+) = (function\(.*\) \{\n(?: .*\n)*\});$/gm;

/**
 * Marks the named functions of a bundle, so that V8 compiles them as it loads. Otherwise it skims each one then, and
 * parses it again at its first call. The marks outlive minifying, and `writeHints` then puts the hints in their place.
 */
export function markEager(bundle: string, names: readonly string[]): string {
  return bundle.replace(FUNCTION, (declaration, name: string, definition: string) =>
    names.includes(name) ? `const ${name} = $EAGER(${definition}, $EAGER);` : declaration,
  );
}

/**
 * V8's hint is a parenthesis before `function`. A minifier keeps bare parentheses, which would take the core past its
 * budget of size, but it folds `||0` away, and them with it.
 */
export function writeHints(marked: string): string {
  return marked.replace(/,\s*\$EAGER\)/g, "||0)").replaceAll("$EAGER(", "(");
}
