import { spendSteps } from "@x/buffer/internal";
import { Kind, type Lookup } from "./lookup.ts";
import { accepts, Rule } from "./rule.ts";
import { rulesFor } from "./rule-groups.ts";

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
  for (let group = rulesFor(lookup, glyphs[0]); group !== undefined; group = group.nextGroup) {
    const { rules } = group;
    for (let rule = 0; rule < rules.length; rule += Rule.Size) {
      spendSteps(1);
      if (rules[rule + Rule.Input + Rule.Count] !== count - 1) continue;
      if (withoutContext && rules[rule + Rule.Backtrack + Rule.Count] + rules[rule + Rule.Lookahead + Rule.Count])
        continue;
      let matched = 1;
      while (matched < count && accepts(lookup.bytes, rules, rule, Rule.Input, matched - 1, glyphs[matched])) matched++;
      if (matched === count) return true;
    }
  }
  return false;
}
