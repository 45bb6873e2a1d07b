import { spendSteps } from "@x/buffer/internal";
import type { Lookup } from "./lookup.ts";
import { Kind } from "./lookup-kind.ts";
import { accepts, lengthOf, Rule, Sequence } from "./rule.ts";
import { rulesFor } from "./rule-sets.ts";

/** Whether a GSUB lookup has a rule whose input is exactly the first `count` glyphs. */
export function wouldSubstitute(
  lookup: Lookup,
  glyphs: ArrayLike<number>,
  count: number,
  withoutContext: boolean,
): boolean {
  spendSteps(1);
  if (lookup.kind < Kind.Ligature || lookup.kind === Kind.ReverseChain) {
    return count === 1 && lookup.firstCovering(glyphs[0]) >= 0;
  }
  const rules = rulesFor(lookup, glyphs[0])?.rules;
  for (let rule = 0; rules && rule < rules.length; rule += Rule.Size) {
    spendSteps(1);
    if (lengthOf(rules, rule, Sequence.Input) !== count - 1) continue;
    const contextLength = lengthOf(rules, rule, Sequence.Backtrack) + lengthOf(rules, rule, Sequence.Lookahead);
    if (withoutContext && contextLength > 0) continue;
    let matched = 1;
    for (; matched < count; matched++) {
      if (!accepts(lookup, rules, rule, Sequence.Input, matched - 1, glyphs[matched])) break;
    }
    if (matched === count) return true;
  }
  return false;
}
