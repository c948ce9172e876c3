import { DirectedGraph } from "graphology";
import { topologicalGenerations } from "graphology-dag";
import { compareText } from "../../findings/finding.ts";

export interface Arrow {
  from: string;
  to: string;
}

/** The nodes of an acyclic graph in layers, each one above all that it points to. The first layer is the lowest. */
export function layersOf(nodes: readonly string[], arrows: readonly Arrow[]): string[][] {
  const graph = new DirectedGraph();
  for (const node of nodes) graph.mergeNode(node);
  for (const { from, to } of arrows) graph.mergeEdge(to, from);
  return topologicalGenerations(graph).map((layer) => layer.sort(compareText));
}

/** The arrows of an acyclic graph that a longer path implies. */
export function impliedArrows<Edge extends Arrow>(nodes: readonly string[], arrows: readonly Edge[]): Edge[] {
  const order = layersOf(nodes, arrows).flat();
  const bits = new Map(order.map((node, index) => [node, 1n << BigInt(index)]));
  const targets = new Map(order.map((node): [string, string[]] => [node, []]));
  for (const { from, to } of arrows) targets.get(from)!.push(to);
  const reached = new Map<string, bigint>();
  const reachedIndirectly = new Map<string, bigint>();
  for (const node of order) {
    const indirectly = targets.get(node)!.reduce((set, target) => set | reached.get(target)!, 0n);
    reachedIndirectly.set(node, indirectly);
    reached.set(
      node,
      targets.get(node)!.reduce((set, target) => set | bits.get(target)!, indirectly),
    );
  }
  return arrows.filter(({ from, to }) => (reachedIndirectly.get(from)! & bits.get(to)!) !== 0n);
}
