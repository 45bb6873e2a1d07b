import type { Span } from "./types.ts";

/**
 * Tells which spans cover each segment of a text, where segments end at the edges of spans. It is a segment tree, so
 * that spans which all overlap cost no more than others: node `n` is the parent of `2n` and `2n + 1`, the leaves are the
 * segments, and a span is listed at the few nodes that together cover it.
 */
export class SpanTree {
  /** Where each segment starts, and at last where the text ends. */
  readonly edges: readonly number[];
  private readonly leafCount: number;
  /** The numbers of spans, in rising order. */
  private readonly nodes: (number[] | undefined)[];

  constructor(
    private readonly spans: readonly Span[],
    textLength: number,
  ) {
    const edges = new Set([0, textLength]);
    for (const { start, end } of spans) if (end > start) edges.add(start).add(end);
    this.edges = [...edges].sort((a, b) => a - b);
    this.leafCount = this.edges.length - 1;
    this.nodes = new Array(2 * this.leafCount).fill(undefined);
    const leaves = new Map(this.edges.map((edge, segment) => [edge, this.leafCount + segment]));
    for (const [number, { start, end }] of spans.entries()) {
      if (end > start) this.insert(number, leaves.get(start) ?? 0, leaves.get(end) ?? 0);
    }
  }

  /** For each segment, what `combine` makes of the spans over it. They come in no order, each with its number. */
  fold<Value>(initial: Value, combine: (value: Value, span: Span, number: number) => Value): Value[] {
    const values = [initial];
    for (let node = 1; node < this.nodes.length; node++) {
      let value = values[node >> 1];
      for (const number of this.nodes[node] ?? []) value = combine(value, this.spans[number], number);
      values.push(value);
    }
    return values.slice(this.leafCount);
  }

  /** In the caller's order. */
  spansOver(segment: number): Span[] {
    const numbers: number[] = [];
    for (let node = this.leafCount + segment; node > 0; node >>= 1) {
      for (const number of this.nodes[node] ?? []) numbers.push(number);
    }
    return numbers.sort((a, b) => a - b).map((number) => this.spans[number]);
  }

  private insert(number: number, firstLeaf: number, endLeaf: number): void {
    for (let low = firstLeaf, high = endLeaf; low < high; low >>= 1, high >>= 1) {
      if (low & 1) this.list(low++, number);
      if (high & 1) this.list(--high, number);
    }
  }

  private list(node: number, number: number): void {
    const listed = this.nodes[node];
    if (listed) listed.push(number);
    else this.nodes[node] = [number];
  }
}
