import fc from "fast-check";
import { DirectedGraph } from "graphology";
import { hasCycle } from "graphology-dag";
import { expect, it } from "vitest";
import { cycleCuts, shortestCycle } from "../../src/findings/cycles.ts";

const node = fc.nat(7).map(String);
const graphs = fc.uniqueArray(fc.record({ from: node, to: node, weight: fc.integer({ min: 1, max: 9 }) }), {
  selector: ({ from, to }) => `${from} ${to}`,
  maxLength: 20,
  size: "max",
});

function isCyclic(edges) {
  const graph = new DirectedGraph();
  for (const { from, to } of edges) graph.mergeEdge(from, to);
  return hasCycle(graph);
}

function girth(edges) {
  let walks = edges.map(({ from, to }) => [from, to]);
  for (let length = 1; length <= 8; length++) {
    if (walks.some(([from, to]) => from === to)) return length;
    const longer = walks.flatMap(([from, last]) =>
      edges.filter((edge) => edge.from === last).map(({ to }) => from + to),
    );
    walks = [...new Set(longer)].map((pair) => [...pair]);
  }
  return 0;
}

it("finds a closed walk that no other is shorter than", () => {
  const property = fc.property(graphs, (edges) => {
    const cycle = shortestCycle(edges);
    expect(cycle).toHaveLength(girth(edges));
    for (const [index, { to }] of cycle.entries()) expect(cycle[(index + 1) % cycle.length].from).toBe(to);
  });
  fc.assert(property, { seed: 11, numRuns: 300 });
});

it("cuts every cycle, with no edge to spare", () => {
  const property = fc.property(graphs, (edges) => {
    const cuts = cycleCuts(edges);
    const kept = edges.filter((edge) => !cuts.includes(edge));
    expect(isCyclic(kept)).toBe(false);
    for (const cut of cuts) expect(isCyclic([...kept, cut])).toBe(true);
  });
  fc.assert(property, { seed: 12, numRuns: 300 });
});

it("cuts a ring at its lightest edge", () => {
  const property = fc.property(fc.uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 2 }), (weights) => {
    const ring = weights.map((weight, index) => ({ from: `${index}`, to: `${(index + 1) % weights.length}`, weight }));
    expect(cycleCuts(ring).map(({ weight }) => weight)).toEqual([Math.min(...weights)]);
  });
  fc.assert(property, { seed: 13, numRuns: 200 });
});
