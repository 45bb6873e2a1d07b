import type { ScaledFont } from "@x/otl-tables/internal";
import { faceData } from "./face-data.ts";
import { Plan } from "./plan.ts";
import { isSameRequest, type PlanRequest } from "./request.ts";

const PLANS_FOR_A_FACE = 64;

/** Finds the plan among the face's, or makes it. */
export function planFor(request: PlanRequest, font: ScaledFont): Plan {
  const { plans, tables } = faceData(font.font.face);
  for (let index = 0; index < plans.length; index++) {
    const plan = plans[index];
    const hasSameVariations =
      plan.substitutionVariation === font.substitutionVariation &&
      plan.positioningVariation === font.positioningVariation;
    if (hasSameVariations && isSameRequest(plan.request, request)) return plan;
  }
  const plan = new Plan(request, font, tables);
  plans.push(plan);
  // The plans have spent the budget of the face's tables, so all start afresh together.
  if (plans.length > PLANS_FOR_A_FACE) font.font.face.layoutData = undefined;
  return plan;
}
