// Each module is a file of its own, which the browser fetches when the engine first asks for it.
import { createShaper, type Font, type ShapeOptions, type ShapingModule } from "@x/core";

const LOADERS: Record<string, () => Promise<{ default: ShapingModule }>> = {
  aat: () => import("./lazy/aat.ts"),
  arabic: () => import("./lazy/arabic.ts"),
  emoji: () => import("./lazy/emoji.ts"),
  hangul: () => import("./lazy/hangul.ts"),
  hebrew: () => import("./lazy/hebrew.ts"),
  indic: () => import("./lazy/indic.ts"),
  khmer: () => import("./lazy/khmer.ts"),
  mongolian: () => import("./lazy/mongolian.ts"),
  myanmar: () => import("./lazy/myanmar.ts"),
  nko: () => import("./lazy/nko.ts"),
  thai: () => import("./lazy/thai.ts"),
  use: () => import("./lazy/use.ts"),
};

/** A package's module has the package's name, but for these two of `@x/shaper-arabic`. */
const ARABIC_STYLE_MODULES: Record<string, string> = { Mong: "mongolian", Nkoo: "nko" };

export interface NeededModule {
  name: string;
  packageName: string;
}

/** Shapes with no modules, and notes what the engine misses. */
export function neededModules(font: Font, text: string, runs: readonly ShapeOptions[]): NeededModule[] {
  const needed = new Map<string, NeededModule>();
  const missing: string[] = [];
  const probe = createShaper([], { onMissingModule: (packageName) => missing.push(packageName) });
  for (const options of runs) {
    const { script } = probe.shape(font, text, options);
    for (const packageName of missing.splice(0)) {
      const ownName = packageName.replace(/^@x\/(shaper-)?/, "");
      const name = (ownName === "arabic" && ARABIC_STYLE_MODULES[script]) || ownName;
      needed.set(name, { name, packageName });
    }
  }
  return [...needed.values()].sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** A browser does not try a failed import again, so the advice is to reload. */
export async function fetchPackage<Exports>(packageName: string, load: () => Promise<Exports>): Promise<Exports> {
  try {
    return await load();
  } catch (cause) {
    throw new Error(`${packageName} could not be fetched. See that the server still runs, then reload`, { cause });
  }
}

export async function loadModule({ name, packageName }: NeededModule): Promise<ShapingModule> {
  return (await fetchPackage(packageName, LOADERS[name])).default;
}
