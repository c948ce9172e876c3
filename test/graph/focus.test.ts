import { expect, test } from "vitest";
import { edgesOf, graphOf, packages, textOf } from "./support.ts";

const CHAIN = {
  "A.java": "package one; public class A { B b; two.D d; } class B { C c; } class C { }",
  "D.java": "package two; public class D { C c; } class C { }",
};
const nodesOf = async (options) => (await graphOf(CHAIN, options)).nodes().sort();

test.each([
  [{ focus: "one.B" }, ["one.A", "one.B", "one.C"]],
  [{ focus: "B", depth: 0 }, ["one.B"]],
  [{ focus: "B", depth: 2 }, ["one.A", "one.B", "one.C", "two.D"]],
  [{ focus: "two" }, ["one.A", "two.C", "two.D"]],
  [{ focus: "A.d", depth: 0 }, ["one.A", "two.D"]],
  [{ focus: "one.A#d" }, ["one.A", "two.C", "two.D"]],
  [{ focus: "two", collapse: true }, ["one", "two.C", "two.D"]],
])("%j keeps %j", async (options, nodes) => {
  expect(await nodesOf(options)).toEqual(nodes);
});

test("a focus that names nothing, or several things, is an error that helps", async () => {
  await expect(nodesOf({ focus: "twp.D" })).rejects.toThrow("is named `twp.D`; did you mean `two.D`?");
  await expect(nodesOf({ focus: "C" })).rejects.toThrow("`C` is ambiguous: it can be `one.C` and `two.C`");
});

test("collapsing merges the fields between two packages", async () => {
  const graph = await graphOf(packages({ app: ["core", "core"], core: ["core"] }), { collapse: true });
  expect(edgesOf(graph, "label")).toEqual(["app -> core 2 fields"]);
  expect(graph.getNodeAttributes("app")).toMatchObject({ kind: "package", classes: 1 });
});

const MANY = packages(
  Object.fromEntries(
    ["north", "south"].flatMap((side) =>
      Array.from({ length: 30 }, (_, index) => [
        `${side}.p${index}`,
        [side === "north" ? `south.p${index}` : "south.p0"],
      ]),
    ),
  ),
);

test("a large drawing is collapsed and says so, while data and --no-collapse are whole", async () => {
  const drawn = await textOf(MANY, { format: "mermaid" });
  expect(drawn).toContain("Packages are merged by prefix");
  expect(drawn.match(/^ +n\d+[[(]/gm)).toHaveLength(2);
  expect((await textOf(MANY, { format: "mermaid", collapse: false })).match(/^ +n\d+[[(]/gm)).toHaveLength(60);
  expect((await graphOf(MANY)).order).toBe(60);
});

test("a prefix in focus opens into its packages", async () => {
  const graph = await graphOf(MANY, { kind: "modules", focus: "north.*", maxNodes: 50 });
  expect(graph.order).toBe(31);
  expect(edgesOf(graph)).toContain("north.p7 -> south.*");
});

test("a package that is too large keeps the classes with findings", async () => {
  const quiet = Array.from({ length: 20 }, (_, index) => `class Quiet${index} { private int[] cells = new int[1]; }`);
  const leaky = "public class Sieve { private int[] holes = new int[1]; public int[] holes() { return holes; } }";
  const graph = await graphOf({ "Sieve.java": [...quiet, leaky].join("\n") }, { maxNodes: 6 });
  expect(graph.nodes()).toEqual(expect.arrayContaining(["Sieve", "Sieve.holes"]));
  expect(graph.getAttribute("notes")).toEqual(["6 of 42 nodes are shown, those with findings first."]);
});

test("an edge between merged packages counts only the references that are to be cut", async () => {
  const files = packages({
    "low.a": ["high.a"],
    "low.b": ["high.b", "high.b"],
    "high.a": Array(5).fill("low.a"),
    "high.b": [],
  });
  const graph = await graphOf(files, { kind: "modules", maxNodes: 4 });
  expect(edgesOf(graph, "weight", "label")).toEqual(["high.* -> low.* 5", "low.* -> high.* 3 cut 1 ref"]);
});
