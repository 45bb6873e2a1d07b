import { Steps } from "@x/buffer/bits";
import { glyphClass, spendSteps } from "@x/buffer/internal";
import type { Kind } from "./lookup-kind.ts";
import type { Memo } from "./memo.ts";
import { accepts, lengthOf, Rule, Sequence, ValueKind } from "./rule.ts";

/** Rules in a group: one bit each, in a small integer. */
export const GROUP_SIZE = 30;

/** A place beside a rule's first glyph. The even slots are ahead of it, and the odd ones behind. */
export enum Slot {
  FirstAhead = 0,
  FirstBehind = 1,
  /** From one slot to the next on its side. */
  Step = 2,
  /** How many the index can test. Longer rules are finished by the matcher. */
  Count = 24,
}

/** What a group, and the matching of its rules, need of their lookup. */
export interface RuleOwner {
  readonly kind: Kind;
  readonly bytes: Uint8Array;
  readonly memo: Memo;
  readonly table: { readonly isPositioning: boolean };
  ignores(glyph: number, properties: number): boolean;
}

/**
 * Up to 30 of the rules that can start on a glyph, in the font's order, with an index that tests them all at once.
 *
 * For a slot and a glyph, the lookup's memo holds a bit for each rule that lets that glyph stand there. The AND of
 * these over the glyph's neighbours is the set of rules that match.
 */
export class RuleGroup {
  next: RuleGroup | undefined = undefined;
  /** A bit for each rule. */
  readonly all: number;
  /** By slot: the rules that need a glyph there. The slots after the last that any rule needs hold 0. */
  readonly needs: number[] = [0, 0];
  /** Where its slots start among the memo's columns; 0 if the group is not indexed. */
  firstColumn = 0;

  constructor(
    readonly lookup: RuleOwner,
    readonly rules: Int32Array,
  ) {
    const count = rules.length / Rule.Size;
    this.all = (1 << count) - 1;
    for (let number = 0; number < count; number++) {
      const rule = number * Rule.Size;
      const ahead = lengthOf(rules, rule, Sequence.Input) + lengthOf(rules, rule, Sequence.Lookahead);
      this.require(1 << number, Slot.FirstAhead, ahead);
      this.require(1 << number, Slot.FirstBehind, lengthOf(rules, rule, Sequence.Backtrack));
    }
  }

  /** The rules that let the glyph stand in the slot. */
  allowing(slot: number, glyph: number): number {
    const { memo } = this.lookup;
    const key = ((this.firstColumn + slot) << 16) | glyph;
    const found = memo.find(key) || memo.add(key, this.testRules(slot, glyph));
    return memo.entries[found];
  }

  private require(bit: number, firstSlot: Slot, count: number): void {
    const { needs } = this;
    for (let distance = 0; distance < count && distance * Slot.Step <= Slot.Count; distance++) {
      const slot = firstSlot + distance * Slot.Step;
      if (slot + Slot.Step >= needs.length) needs.push(0, 0);
      needs[slot] |= bit;
    }
  }

  private testRules(slot: number, glyph: number): number {
    const { rules } = this;
    const { bytes } = this.lookup;
    const distance = slot >> 1;
    let allowing = this.all;
    // The rules of a subtable share its class definitions, so one search serves many.
    let classes = 0;
    let knownClass = 0;
    spendSteps(Steps.Record);
    for (let rest = this.needs[slot]; rest !== 0; rest &= rest - 1) {
      const rule = (31 - Math.clz32(rest & -rest)) * Rule.Size;
      const inputCount = rules[rule + Rule.Lengths + Sequence.Input];
      const ahead = distance < inputCount ? Sequence.Input : Sequence.Lookahead;
      const sequence = slot & Slot.FirstBehind ? Sequence.Backtrack : ahead;
      const position = sequence === Sequence.Lookahead ? distance - inputCount : distance;
      if (rules[rule + Rule.ValueKind] === ValueKind.Class && rules[rule + Rule.Tables + sequence] !== classes) {
        classes = rules[rule + Rule.Tables + sequence];
        knownClass = glyphClass(bytes, classes, glyph);
      }
      if (!accepts(bytes, rules, rule, sequence, position, glyph, knownClass)) allowing ^= rest & -rest;
    }
    return allowing;
  }
}
