import fc from "fast-check";
import { expect, test } from "vitest";
import { regularExpression } from "../../src/graph/views/regular-expression.ts";
import { edgesOf, graphOf, METERS } from "./support.ts";

const dependsOf = (options?) => graphOf({ "meter.mojave": METERS }, { kind: "depends", ...options });

test("each clause is a transition with its guard, and a nonlocal one has none and is marked", async () => {
  const graph = await dependsOf();
  expect(edgesOf(graph, "symbol", "guard", "rules")).toEqual([
    "METER.Gear.ratio -> METER.Gear.ratio d2 METER.Gear",
    "METER.Gear.ratio -> METER.Gear.teeth d1 METER.Gear",
    "METER.Meter.reading -> METER.Gear.next d5 depends/locality",
    "METER.Meter.reading -> METER.Gear.ratio d4 METER.Meter",
    "METER.Meter.reading -> METER.Meter.drive d3 METER.Meter",
  ]);
  expect(graph.mapEdges((_, { clause }) => clause)[0]).toBe("public depends ratio on {Y.teeth | Y = this};");
});

test.each([
  ["reading", "teeth", "d4 d2* d1", 3],
  ["ratio", "ratio", "d2*", 1],
  ["teeth", "teeth", "ε", 0],
  ["teeth", "reading", "∅", 0],
])("the paths from %s to %s are %s", async (from, to, expression, edges) => {
  const graph = await dependsOf({ from, to });
  expect([graph.getAttribute("expression"), graph.size]).toEqual([expression, edges]);
});

test("a regular expression matches just the words that the automaton accepts", () => {
  const state = fc.constantFrom("p", "q", "r");
  const wordsUpTo = (length, letters) =>
    length === 0
      ? [""]
      : ["", ...wordsUpTo(length - 1, letters).flatMap((word) => letters.map((letter) => letter + word))];
  fc.assert(
    fc.property(fc.array(fc.tuple(state, state), { maxLength: 5 }), state, state, (pairs, from, to) => {
      const transitions = pairs.map(([source, target], index) => ({ source, target, symbol: "abcde"[index] }));
      const written = regularExpression(transitions, from, to);
      const pattern = new RegExp(`^(${written.replaceAll("+", "|").replace(/[ ε]/g, "")})$`);
      const step = (at, letter) => transitions.find(({ source, symbol }) => source === at && symbol === letter)?.target;
      const wrong = wordsUpTo(4, [..."abcde"]).filter(
        (word) => pattern.test(word) !== ([...word].reduce(step, from) === to),
      );
      expect(wrong, written).toEqual([]);
    }),
    { seed: 5, numRuns: 200 },
  );
});

test("an expression that would be vast is an error", () => {
  const states = Array.from({ length: 14 }, (_, index) => `s${index}`);
  const transitions = states.flatMap((source) => states.map((target) => ({ source, target, symbol: "d" })));
  expect(() => regularExpression(transitions, "s0", "s1")).toThrow(/more than 100000 characters/);
});
