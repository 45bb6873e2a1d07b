import type { Direction } from "@x/buffer/internal";
import type { FeatureList } from "../options/features.ts";
import type { Modules } from "./modules.ts";

/** What a plan is found by. */
export interface PlanRequest {
  readonly modules: Modules;
  script: string;
  /** `undefined` for the script's own. */
  direction: Direction | undefined;
  language: string;
  features: FeatureList;
}

export function isSameRequest(one: PlanRequest, other: PlanRequest): boolean {
  return (
    one.script === other.script &&
    one.modules === other.modules &&
    one.direction === other.direction &&
    one.language === other.language &&
    one.features.planKey === other.features.planKey
  );
}
