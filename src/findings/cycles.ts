import { DirectedGraph } from "graphology";
import { bidirectional } from "graphology-shortest-path/unweighted.js";

export interface WeightedEdge {
  from: string;
  to: string;
  weight: number;
}

type Graph<Edge> = DirectedGraph<Record<string, never>, { edge: Edge }>;

function graphOf<Edge extends WeightedEdge>(edges: readonly Edge[]): Graph<Edge> {
  const graph: Graph<Edge> = new DirectedGraph();
  for (const edge of edges) graph.mergeEdge(edge.from, edge.to, { edge });
  return graph;
}

/** The shortest way from a node back to itself, if it has fewer than `limit` edges. */
function cycleThrough<Edge extends WeightedEdge>(graph: Graph<Edge>, start: string, limit: number): Edge[] | undefined {
  const arrivedBy = new Map<string, Edge>();
  let frontier = [start];
  for (let length = 1; length < limit && frontier.length > 0 && !arrivedBy.has(start); length++) {
    const next: string[] = [];
    for (const node of frontier) {
      graph.forEachOutEdge(node, (_, { edge }) => {
        if (arrivedBy.has(edge.to)) return;
        arrivedBy.set(edge.to, edge);
        next.push(edge.to);
      });
    }
    frontier = next;
  }
  if (!arrivedBy.has(start)) return undefined;
  const cycle = [arrivedBy.get(start)!];
  while (cycle.at(-1)!.from !== start) cycle.push(arrivedBy.get(cycle.at(-1)!.from)!);
  return cycle.reverse();
}

/** Drops a node, and every node that this leaves with no way in or no way out. */
function dropWithDeadEnds<Edge>(graph: Graph<Edge>, first: string): void {
  const doomed = [first];
  for (const node of doomed) {
    if (!graph.hasNode(node)) continue;
    const neighbors = graph.neighbors(node).filter((neighbor) => neighbor !== node);
    graph.dropNode(node);
    doomed.push(...neighbors.filter((neighbor) => graph.inDegree(neighbor) === 0 || graph.outDegree(neighbor) === 0));
  }
}

/** A shortest cycle among the edges. */
export function shortestCycle<Edge extends WeightedEdge>(edges: readonly Edge[]): Edge[] {
  const graph = graphOf(edges);
  let best: Edge[] = [];
  for (const node of graph.nodes()) {
    if (!graph.hasNode(node)) continue;
    best = cycleThrough(graph, node, best.length || Number.POSITIVE_INFINITY) ?? best;
    dropWithDeadEnds(graph, node);
  }
  return best;
}

/** An order in which most weight points forward: the greedy heuristic of Eades, Lin and Smyth, with weights. */
function greedyOrder<Edge extends WeightedEdge>(graph: Graph<Edge>): string[] {
  const remaining = new Map(graph.mapNodes((node) => [node, { entering: 0, leaving: 0 }]));
  graph.forEachEdge((_, { edge }) => {
    remaining.get(edge.from)!.leaving += edge.weight;
    remaining.get(edge.to)!.entering += edge.weight;
  });
  const [front, back, touched]: [string[], string[], string[]] = [[], [], []];
  const take = (node: string, side: string[]): void => {
    remaining.delete(node);
    side.push(node);
    graph.forEachEdge(node, (_, { edge }) => {
      const other = edge.from === node ? edge.to : edge.from;
      const weights = remaining.get(other);
      if (weights === undefined) return;
      weights[edge.from === node ? "entering" : "leaving"] -= edge.weight;
      touched.push(other);
    });
  };
  while (remaining.size > 0) {
    let best = { node: "", surplus: Number.NEGATIVE_INFINITY };
    for (const [node, { entering, leaving }] of remaining) {
      if (leaving - entering > best.surplus) best = { node, surplus: leaving - entering };
    }
    take(best.node, front);
    for (let node = touched.pop(); node !== undefined; node = touched.pop()) {
      const weights = remaining.get(node);
      if (weights?.leaving === 0) take(node, back);
      else if (weights?.entering === 0) take(node, front);
    }
  }
  return [...front, ...back.reverse()];
}

/** Swaps the two parts of the order at the split where that turns the most weight forward. Single moves cannot do that. */
function rotate<Edge extends WeightedEdge>(graph: Graph<Edge>, order: string[]): string[] {
  let best = { split: 0, cost: 0 };
  let cost = 0;
  for (const [index, node] of order.entries()) {
    graph.forEachEdge(node, (_, { edge }) => {
      cost += edge.from === node ? edge.weight : -edge.weight;
    });
    if (cost < best.cost) best = { split: index + 1, cost };
  }
  return [...order.slice(best.split), ...order.slice(0, best.split)];
}

const SIFTING_ROUNDS = 8;

/** Moves one node at a time to the place where the least weight points backward. */
function sift<Edge extends WeightedEdge>(graph: Graph<Edge>, order: string[]): Map<string, number> {
  let positions = new Map(order.map((node, index) => [node, index]));
  for (let round = 0, improved = true; improved && round < SIFTING_ROUNDS; round++) {
    improved = false;
    for (const node of positions.keys()) {
      // Passing a successor turns its edge backward, and passing a predecessor turns its edge forward.
      const steps = new Map<number, number>();
      graph.forEachEdge(node, (_, { edge }) => {
        const position = positions.get(edge.from === node ? edge.to : edge.from)!;
        steps.set(position, (steps.get(position) ?? 0) + (edge.from === node ? edge.weight : -edge.weight));
      });
      const sorted = [...steps].sort(([left], [right]) => left - right);
      let [cost, present] = [0, 0];
      let best = { cost: 0, position: (sorted[0]?.[0] ?? 0) - Math.SQRT1_2 };
      for (const [index, [position, change]] of sorted.entries()) {
        cost += change;
        if (position < positions.get(node)!) present = cost;
        if (cost < best.cost) best = { cost, position: (position + (sorted[index + 1]?.[0] ?? position + 1)) / 2 };
      }
      if (best.cost < present) {
        positions.set(node, best.position);
        improved = true;
      }
    }
    positions = new Map(
      [...positions].sort(([, left], [, right]) => left - right).map(([node], index) => [node, index]),
    );
  }
  return positions;
}

/**
 * Edges whose removal leaves no cycle, lightest first. None can be spared. The lightest such set is NP-hard to find,
 * so this is a light one.
 */
export function cycleCuts<Edge extends WeightedEdge>(edges: readonly Edge[]): Edge[] {
  const graph = graphOf(edges.filter(({ from, to }) => from !== to));
  const positions = sift(graph, rotate(graph, greedyOrder(graph)));
  const backward = edges.filter(({ from, to }) => from === to || positions.get(from)! > positions.get(to)!);
  for (const { from, to } of backward) if (from !== to) graph.dropEdge(from, to);
  const needed = backward
    .sort((left, right) => right.weight - left.weight)
    .filter((edge) => {
      if (edge.from === edge.to || bidirectional(graph, edge.to, edge.from)) return true;
      graph.addEdge(edge.from, edge.to, { edge });
      return false;
    });
  return needed.reverse();
}
