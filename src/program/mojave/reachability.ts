type Interval = [low: number, high: number];

function merged(intervals: Interval[]): Interval[] {
  const result: Interval[] = [];
  for (const [low, high] of intervals.sort((first, second) => first[0] - second[0])) {
    const last = result.at(-1);
    if (last !== undefined && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else result.push([low, high]);
  }
  return result;
}

/**
 * The reflexive and transitive closure of a graph, less the edges that close cycles. What a node reaches is kept as
 * intervals of post-order numbers, so a chain of any length takes linear space.
 */
export class Reachability<Node> {
  readonly cycleEdges: [from: Node, to: Node][] = [];
  /** Each node comes after those that it reaches. */
  readonly order: Node[] = [];
  private readonly finished = new Map<Node, { number: number; reached: Interval[] }>();

  constructor(nodes: Iterable<Node>, successorsOf: (node: Node) => readonly Node[]) {
    const entered = new Set<Node>();
    const path: { node: Node; successors: readonly Node[]; next: number }[] = [];
    const enter = (node: Node) => {
      entered.add(node);
      path.push({ node, successors: successorsOf(node), next: 0 });
    };
    for (const root of nodes) {
      if (!entered.has(root)) enter(root);
      for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
        const successor = top.successors[top.next++];
        if (successor === undefined) this.finish(top.node, path.pop()!.successors);
        else if (!entered.has(successor)) enter(successor);
        else if (!this.finished.has(successor)) this.cycleEdges.push([top.node, successor]);
      }
    }
  }

  reaches(from: Node, to: Node): boolean {
    const number = this.finished.get(to)?.number ?? -1;
    return this.finished.get(from)?.reached.some(([low, high]) => low <= number && number <= high) ?? false;
  }

  private finish(node: Node, successors: readonly Node[]): void {
    const number = this.order.push(node) - 1;
    const below = successors.flatMap((successor) => this.finished.get(successor)?.reached ?? []);
    this.finished.set(node, { number, reached: merged([[number, number], ...below]) });
  }
}
