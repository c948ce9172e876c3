import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../src/datalog/compile.ts";

const DRIVER = `#include "reachability.dl"
.decl edge(from: number, to: number, at: number)
.input edge
.decl asked(from: number, to: number)
.input asked
.init graph = Reachability<number>
graph.edge(from, to, at) :- edge(from, to, at).
graph.asked(from, to) :- asked(from, to).`;

const program = compile("rules/driver.dl", (path) =>
  path.endsWith("driver.dl") ? DRIVER : readFileSync(path, "utf8"),
);

type Pair = [number, number];

function evaluate(edges: Pair[], asked: Pair[]) {
  const database = program.createDatabase();
  database.load("edge", Int32Array.from(edges.flatMap((edge, at) => [...edge, at])));
  database.load("asked", Int32Array.from(asked.flat()));
  const reached = database.match("graph.reaches", [undefined, undefined]);
  return { reached, tuples: database.statistics().reduce((sum, { tuples }) => sum + tuples, 0) };
}

function reaches(edges: Pair[], [from, to]: Pair): boolean {
  const seen = new Set([from]);
  for (const vertex of seen) for (const [source, target] of edges) if (source === vertex) seen.add(target);
  return seen.has(to);
}

test("it agrees with a plain search, on graphs with and without cycles", () => {
  const pairs = fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { maxLength: 24, size: "max" });
  fc.assert(
    fc.property(pairs, pairs, fc.boolean(), (drawn, asked, acyclic) => {
      const edges = drawn.map(([from, to]): Pair => (acyclic && from < to ? [to, from] : [from, to]));
      const expected = asked.filter((pair) => reaches(edges, pair));
      expect(new Set(evaluate(edges, asked).reached.map(String))).toEqual(new Set(expected.map(String)));
    }),
    { seed: 7, numRuns: 300 },
  );
});

test.each<[string, (vertex: number, size: number) => Pair]>([
  ["the first", (vertex) => [vertex, 0]],
  ["the one after next", (vertex) => [vertex + 2, vertex]],
  ["the one halfway", (vertex) => [vertex, vertex >> 1]],
  ["its importer", (vertex) => [vertex, vertex + 1]],
  ["all from the last", (vertex, size) => [size, vertex]],
])("the tuples grow linearly on a chain where each asks for %s", (_, ask) => {
  const tuplesFor = (size: number) =>
    evaluate(
      Array.from({ length: size }, (_, vertex): Pair => [vertex + 1, vertex]),
      Array.from({ length: size }, (_, vertex) => ask(vertex, size)),
    ).tuples;
  expect(tuplesFor(2000)).toBeLessThan(11 * tuplesFor(200));
});
