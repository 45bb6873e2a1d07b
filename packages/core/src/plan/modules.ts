import type { PlanSubject, ScriptShaper, SequenceModule, ShapingModule, TableModule } from "@x/buffer/internal";

/** A shaper's modules, by kind. */
export interface Modules {
  readonly scripts: readonly ScriptShaper[];
  readonly sequences: readonly SequenceModule[];
  readonly tables: TableModule | undefined;
}

export function sortModules(list: readonly ShapingModule[]): Modules {
  const isModule = (module: object): boolean =>
    Object(module) === module && ("plan" in module || "joinSequences" in module || "planTables" in module);
  if (!Array.isArray(list) || !list.every(isModule)) {
    throw new TypeError("modules must be an array of shaping modules, such as [arabic, indic]");
  }
  return {
    scripts: list.filter((module): module is ScriptShaper => "plan" in module),
    sequences: list.filter((module): module is SequenceModule => "joinSequences" in module),
    tables: list.find((module): module is TableModule => "planTables" in module),
  };
}

export function chooseShaper({ scripts }: Modules, subject: PlanSubject): ScriptShaper | undefined {
  return scripts.find((shaper) => shaper.scripts.includes(subject.script) && (shaper.accepts?.(subject) ?? true));
}
