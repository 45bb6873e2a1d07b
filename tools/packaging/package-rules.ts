// The rules of the design on what a package may import and do.
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { INLINED_IMPORTS } from "../build/entries.ts";
import { type SourceFacts, sourceFacts } from "./source-facts.ts";

export interface Manifest {
  name: string;
  sideEffects?: unknown;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export interface PackageContents {
  manifest: Manifest;
  /** By path from the package's folder. */
  sources: Record<string, string>;
}

const SCRIPT_PACKAGES = ["arabic", "indic", "emoji", "use", "khmer", "myanmar", "thai", "hebrew", "hangul"].map(
  (name) => `shaper-${name}`,
);
const ABOVE_THE_ENGINE = ["layout", "render", "pdf", "all", "cli"];

/** What reads a generated table. An outsider's module has no such table, and so no need of these. */
const UNPACKERS = ["PackedReader", "runLookup", "runTable"];

/** A package imports only from the rows before its own. */
const ROWS: string[][] = [
  ...["buffer", "unicode", "font", "woff", "otl-tables", "aat", "merg", "script-kit", "core"].map((name) => [name]),
  SCRIPT_PACKAGES,
  ...ABOVE_THE_ENGINE.map((name) => [name]),
];

function rowOf(name: string): number {
  return ROWS.findIndex((row) => row.includes(name));
}

/** Why the package `name` may not depend on another; `undefined` if it may. */
function dependencyFault(name: string, dependency: string): string | undefined {
  if (!dependency.startsWith("@x/")) {
    return name === "woff" || ABOVE_THE_ENGINE.includes(name)
      ? undefined
      : "only @x/woff and the packages above the engine may have third-party dependencies";
  }
  const other = dependency.slice("@x/".length);
  if (name === "core" && other === "aat") return "the core imports no module";
  // N'Ko and Mongolian build on the Universal Shaping Engine.
  if (name === "shaper-arabic" && other === "shaper-use") return undefined;
  return rowOf(other) >= 0 && rowOf(other) < rowOf(name) ? undefined : "it is not in an earlier row";
}

function importFault(name: string, declared: string[], path: string, specifier: string): string | undefined {
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(path), specifier);
    return target.startsWith("src/") || target === "package.json" ? undefined : "it is outside the package's source";
  }
  if (isBuiltin(specifier)) return name === "cli" ? undefined : "only @x/cli may use Node's built-in modules";
  const dependency = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  const isAvailable = declared.includes(dependency) || INLINED_IMPORTS.includes(specifier);
  return dependencyFault(name, dependency) ?? (isAvailable ? undefined : "it is not declared in package.json");
}

/** Our script packages show that an outsider's can be written, so they have no more to build on than it has. */
function privateEntryFault(name: string, specifier: string, facts: SourceFacts): string | undefined {
  if (!SCRIPT_PACKAGES.includes(name) || !/^@x\/.+\/(internal|bits)$/.test(specifier)) return undefined;
  const onlyUnpacks = facts.importedNames.get(specifier)?.every((imported) => UNPACKERS.includes(imported));
  return onlyUnpacks ? undefined : "a script package imports public entries only, except to unpack its tables";
}

function behaviourFaults(name: string, facts: SourceFacts): string[] {
  if (name === "cli") return [];
  return [
    ...facts.unportableUses.map((use) => `uses ${use}, which not every runtime has or allows`),
    ...facts.workAtImport.map((work) => `works at import: ${work}`),
    ...(ABOVE_THE_ENGINE.includes(name) ? [] : facts.hostUnicodeUses).map(
      (use) => `uses ${use}, which depends on the host's Unicode version or locale`,
    ),
  ];
}

/** Every breach of the rules in a package, in words. */
export function packageFaults({ manifest, sources }: PackageContents): string[] {
  const name = manifest.name.replace(/^@x\//, "");
  if (rowOf(name) < 0) return [`${manifest.name} has no row in the table of packages`];
  const faults = manifest.sideEffects === false ? [] : ['package.json lacks "sideEffects": false'];
  const declared = Object.keys({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...manifest.optionalDependencies,
  });
  for (const dependency of declared) {
    const fault = dependencyFault(name, dependency);
    if (fault) faults.push(`package.json depends on ${dependency}: ${fault}`);
  }
  for (const [path, text] of Object.entries(sources)) {
    const facts = sourceFacts(text);
    for (const specifier of facts.imports) {
      const fault = privateEntryFault(name, specifier, facts) ?? importFault(name, declared, path, specifier);
      if (fault) faults.push(`${path} imports ${specifier}: ${fault}`);
    }
    faults.push(...behaviourFaults(name, facts).map((fault) => `${path} ${fault}`));
  }
  return faults;
}
