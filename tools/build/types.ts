// Writes the declarations of every package, and of the root's bundle, for both `import` and `require`.
// One compiler serves them all: one for each package would read the shared packages again and again.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { libraryEntriesOf, packageFolders } from "./entries.ts";

const FORMATS = [
  { declaration: ".d.ts", module: ".js" },
  { declaration: ".d.cts", module: ".cjs" },
];

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const options: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  // Checking is the job of `npm run typecheck`.
  noCheck: true,
};
const folders = packageFolders();
const program = ts.createProgram(folders.flatMap(libraryEntriesOf), options);

function declarationsOf(source: string): string {
  let text = "";
  const { diagnostics } = program.emit(program.getSourceFile(source), (_, emitted) => {
    text = emitted;
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return text;
}

/** The source file of ours that a specifier names. */
function resolveSource(specifier: string, importer: string): string | undefined {
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, ts.sys);
  return resolvedModule && !resolvedModule.isExternalLibraryImport
    ? resolve(resolvedModule.resolvedFileName)
    : undefined;
}

/**
 * Writes the declarations of `entries` and of all that they import from under `sourceRoot`, in the same layout under
 * `outputRoot`. Imports from elsewhere keep their package's name.
 */
function writeDeclarations(entries: string[], sourceRoot: string, outputRoot: string): void {
  removeDeclarations(outputRoot);
  const sources = new Set(entries);
  for (const source of sources) {
    const text = declarationsOf(source);
    const paths = new Map<string, string>();
    for (const { fileName: specifier } of ts.preProcessFile(text).importedFiles) {
      const imported = resolveSource(specifier, source);
      if (imported?.startsWith(sourceRoot + sep)) {
        sources.add(imported);
        paths.set(
          specifier,
          `./${relative(dirname(source), imported).replaceAll(sep, "/")}`.replace(/^\.\/\.\./, ".."),
        );
      } else if (imported && !specifier.startsWith("@x/")) {
        throw new Error(`The types of ${source} reach into ${imported}: annotate them with an imported name`);
      }
    }
    const target = join(outputRoot, relative(sourceRoot, source));
    mkdirSync(dirname(target), { recursive: true });
    for (const { declaration, module } of FORMATS) {
      const rewritten = text.replace(
        /(?<=(?:from |import |import\()")[^"]+/g,
        (specifier) => paths.get(specifier)?.replace(/\.ts$/, module) ?? specifier,
      );
      writeFileSync(target.replace(/\.ts$/, declaration), rewritten);
    }
  }
}

function removeDeclarations(folder: string): void {
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  for (const file of files) if (/\.d\.c?ts$/.test(file)) rmSync(join(folder, file));
}

for (const folder of folders) writeDeclarations(libraryEntriesOf(folder), join(folder, "src"), join(folder, "dist"));
writeDeclarations([resolve("packages/all/src/index.ts")], resolve("packages"), resolve("dist/types"));
