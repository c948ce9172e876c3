import fc from "fast-check";
import { expect, test } from "vitest";
import { impliedArrows } from "../../src/graph/views/layers.ts";
import { edgesOf, graphOf, packages } from "./support.ts";

const modulesOf = (files, options?) => graphOf(files, { kind: "modules", ...options });

const RADIO = {
  "radio.mojave": `module TUNER imports POWER { }
    module POWER { }
    module PRESETS extends TUNER imports POWER { }
    module START imports TUNER, POWER { }`,
};

test("the order is transitively reduced, and tells imports from extends", async () => {
  expect(edgesOf(await modulesOf(RADIO), "kind")).toEqual([
    "PRESETS -> POWER imports",
    "START -> TUNER imports",
    "TUNER -> PRESETS extends",
  ]);
  expect((await modulesOf(RADIO, { reduce: false })).size).toBe(5);
});

test("an extending module lies below the one it extends, and is initialized before it", async () => {
  const graph = await modulesOf(RADIO);
  const places = Object.fromEntries(graph.mapNodes((node, { layer, order }) => [node, [layer, order]]));
  expect(places).toEqual({ POWER: [1, 1], PRESETS: [2, 2], TUNER: [3, 3], START: [4, 4] });
});

test("what is in a cycle or comes after it has no place in the initialization order", async () => {
  const graph = await modulesOf({
    "loop.mojave":
      "module A imports B { } module B imports A, BASE { } module TOP imports A { } module BASE { } module SELF imports SELF { }",
  });
  expect(graph.filterNodes((_, { order }) => order !== undefined)).toEqual(["BASE"]);
  expect(graph.filterNodes((_, { inCycle }) => inCycle)).toEqual(["A", "B", "SELF"]);
});

test("the lightest edge of a cycle is marked as its cut, even where the finding is ignored", async () => {
  const files = packages({ app: ["core", "core", "core"], core: ["store", "store"], store: ["app"], tool: ["app"] });
  const expected = ["app -> core inCycle", "core -> store inCycle", "store -> app inCycle cut", "tool -> app"];
  expect(edgesOf(await modulesOf(files), "inCycle", "cut")).toEqual(expected);
  expect(edgesOf(await modulesOf(files, { ignore: ["order/cycle"] }), "inCycle", "cut")).toEqual(expected);
});

test("an edge that the layers forbid is marked, and survives the reduction", async () => {
  const layers = [
    { name: "web", packages: ["web"], mayUse: ["logic"] },
    { name: "logic", packages: ["logic"], mayUse: ["store"] },
    { name: "store", packages: ["store"], mayUse: [] },
  ];
  const graph = await modulesOf(packages({ web: ["logic", "store"], logic: ["store"], store: [] }), {
    configuration: { layers },
  });
  expect(edgesOf(graph, "rules")).toEqual(["logic -> store", "web -> logic", "web -> store order/layer"]);
});

test("configured modules stand for their packages", async () => {
  const files = packages({ "shop.cart": ["shop.price"], "shop.price": ["base"], base: [] });
  const configuration = { modules: { shop: ["shop.**"] } };
  expect(edgesOf(await modulesOf(files, { configuration }))).toEqual(["shop -> base"]);
  expect((await modulesOf(files, { configuration, focus: "shop.cart.Unit", depth: 0 })).nodes()).toEqual(["shop"]);
});

test("class initializers that trigger one another are drawn, through the methods between them", async () => {
  const graph = await modulesOf({
    "Units.java": `package si;
      class Metre { static int size = Table.lookUp(); }
      class Table { static int lookUp() { return Foot.size; } }
      class Foot { static int size = Metre.size / 3; }`,
  });
  expect(edgesOf(graph, "kind")).toEqual(["si.Foot -> si.Metre initializes", "si.Metre -> si.Foot initializes"]);
});

test("the reduction keeps what each node reaches, and no arrow that can be spared", () => {
  const nodes = [..."abcdefg"];
  const pairs = nodes.flatMap((from, index) => nodes.slice(index + 1).map((to) => ({ from, to })));
  const reaches = (arrows, from, to) =>
    arrows.some((arrow) => arrow.from === from && (arrow.to === to || reaches(arrows, arrow.to, to)));
  fc.assert(
    fc.property(fc.subarray(pairs), (arrows) => {
      const spare = arrows.filter((arrow) =>
        reaches(
          arrows.filter((other) => other !== arrow),
          arrow.from,
          arrow.to,
        ),
      );
      expect(impliedArrows(nodes, arrows)).toEqual(spare);
    }),
    { seed: 5 },
  );
});
