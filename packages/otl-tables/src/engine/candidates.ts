// Leads a lookup's automaton along the glyphs around one place in the buffer.
import { Field, Property, Tag } from "@x/buffer/bits";
import { spendSteps } from "@x/buffer/internal";
import type { Lookup } from "./lookup.ts";
import type { LookupContext } from "./lookup-context.ts";
import { Item, Reading, type RuleState } from "./rule.ts";
import { rulesFor } from "./rule-sets.ts";
import { nextState } from "./rule-states.ts";

/** The rules that may match with their first glyph at `index`. Sets `context.metIgnorable`. */
export function candidateRules(context: LookupContext, lookup: Lookup, index: number): RuleState | undefined {
  const { buffer } = context;
  const { records, length } = buffer;
  const first = buffer.addressOf(index);
  const syllable = records[first + Field.Tags] & context.feature.syllableMask;
  let state = rulesFor(lookup, records[first + Field.Glyph]);
  let ahead = index;
  let behind = index;
  context.metIgnorable = false;
  // The unsafe-to-concatenate flag needs to know how far each failing rule looked.
  if (buffer.concatFlags) return state;
  // What lies farther off than an item can count is left to the matcher.
  while (state !== undefined && state.side !== 0 && ahead - behind < Item.PositionMask) {
    const other = state.side > 0 ? ++ahead : --behind;
    let reading: number = Reading.End;
    if (other >= length) {
      buffer.dependsOn(index, length + 1);
    } else if (other >= 0) {
      const address = buffer.addressOf(other);
      const glyph = records[address + Field.Glyph];
      const properties = records[address + Field.Properties];
      if (lookup.ignores(glyph, properties)) continue;
      const isInSyllable = syllable === 0 || (records[address + Field.Tags] & Tag.SyllableMask) === syllable;
      if ((properties & (Property.Ignorable | Property.Substituted)) === Property.Ignorable) {
        context.metIgnorable = true;
        // A rule that accepts this one may still have to look past it, which only the matcher can tell.
        if (!isInSyllable || !context.isEnabled(other)) break;
        reading = glyph | Reading.Optional;
      } else if (isInSyllable) {
        reading = glyph;
      }
    } else if (buffer.seam >= 0) {
      // In a trial, the matcher must note how far ahead each rule reached that runs out of text here.
      break;
    }
    const next = nextState(lookup, state, reading);
    if (next === state) break;
    state = next;
  }
  spendSteps(ahead - behind);
  return state;
}
