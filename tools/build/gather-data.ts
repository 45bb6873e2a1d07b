const LONG_STRING = /^var [A-Z][A-Z\d_]* = (?:"[^ \n]{70,}");\n/gm;

/** Moves a bundle's tables to its start. Gzip codes dense data and code badly when they share a block. */
export function gatherData(bundle: string): string {
  const tables = bundle.match(LONG_STRING)?.sort((a, b) => b.length - a.length) ?? [];
  return tables.join("") + bundle.replace(LONG_STRING, "");
}
