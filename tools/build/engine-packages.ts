// The engine is what every program loads. Its packages are released together, and share short names for their own
// properties. The root of @x/otl-tables holds only readers for tools, and is no part of it.

const PACKAGES = /(^|\/)packages\/(buffer|unicode|font|otl-tables|core)\/(src|dist)\//;
const READERS = /\/otl-tables\/(src\/read\/|\w+\/index\.)/;

/** Whether a source file, or a built one, belongs to the engine. */
export function isEngineFile(path: string): boolean {
  const posixPath = path.replaceAll("\\", "/");
  return PACKAGES.test(posixPath) && !READERS.test(posixPath);
}
