// Turns expressions into the smallest deterministic automaton that tells which of them matches first.
import type { Expression } from "./expression.ts";

/** In a list of states, 0 is the one from which nothing matches, and 1 is the start. */
export interface State {
  /** The kind of syllable that may end here. */
  kind: number | undefined;
  /** By category. */
  next: number[];
}

export type Alternative = readonly [kind: number, expression: Expression];

/** A point in an expression: it reads one of `categories` before going on, or nothing if it has none. */
interface Node {
  categories?: readonly number[];
  successors: number[];
}

/** Adds the nodes that match `expression` and then go on to `after`, and gives the first of them. */
function addNodes(nodes: Node[], expression: Expression, after: number): number {
  const add = (node: Node): number => nodes.push(node) - 1;
  switch (expression.type) {
    case "categories":
      return add({ categories: expression.categories, successors: [after] });
    case "sequence":
      return expression.parts.reduceRight((next, part) => addNodes(nodes, part, next), after);
    case "choice":
      return add({ successors: expression.parts.map((part) => addNodes(nodes, part, after)) });
    case "loop": {
      const loop = add({ successors: [after] });
      nodes[loop].successors.push(addNodes(nodes, expression.body, loop));
      return loop;
    }
  }
}

/** The nodes that are reached without reading anything, in ascending order. */
function closure(nodes: readonly Node[], from: readonly number[]): number[] {
  const reached = new Set(from);
  for (const node of reached) if (!nodes[node].categories) for (const next of nodes[node].successors) reached.add(next);
  return [...reached].sort((a, b) => a - b);
}

/** Numbers values in the order that their keys are first seen, and appends each new one to `values`. */
function numbering<Value>(values: Value[]): (value: Value) => number {
  const numbers = new Map<string, number>();
  return (value) => {
    const key = String(value);
    if (!numbers.has(key)) numbers.set(key, values.push(value) - 1);
    return numbers.get(key) ?? 0;
  };
}

/** The subset construction. Node `n` is the end of alternative `n`, so a set's lowest node is the one that wins. */
export function determinize(alternatives: readonly Alternative[], categoryCount: number): State[] {
  const nodes: Node[] = alternatives.map(() => ({ successors: [] }));
  const starts = alternatives.map(([, expression], end) => addNodes(nodes, expression, end));
  const sets: number[][] = [];
  const numberOf = numbering(sets);
  numberOf([]);
  // A node of its own keeps any loop from leading back to the start.
  numberOf(closure(nodes, [nodes.push({ successors: starts }) - 1]));
  const states: State[] = [];
  for (const set of sets) {
    const next = Array.from({ length: categoryCount }, (_, category) => {
      const moved = set.flatMap((node) => (nodes[node].categories?.includes(category) ? nodes[node].successors : []));
      return numberOf(closure(nodes, moved));
    });
    states.push({ kind: alternatives[set[0]]?.[0], next });
  }
  return states;
}

/** Moore's algorithm: splits groups of states until all in a group have one kind and lead to the same groups. */
export function minimize(states: readonly State[]): State[] {
  let groups = states.map(() => 0);
  for (;;) {
    const signatures: number[][] = [];
    const numberOf = numbering(signatures);
    const split = states.map(({ kind, next }) => numberOf([kind ?? -1, ...next.map((state) => groups[state])]));
    if (split.every((group, state) => group === groups[state])) {
      return signatures.map(([kind, ...next]) => ({ kind: kind < 0 ? undefined : kind, next }));
    }
    groups = split;
  }
}
