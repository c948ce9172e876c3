import fc from "fast-check";
import { DirectedGraph } from "graphology";
import { stronglyConnectedComponents } from "graphology-components";
import { describe, expect, it } from "vitest";
import { builtInRules } from "../../../src/analysis/rule-set.ts";
import { loadTuples } from "../../../src/facts/load.ts";
import { expectFindings, findingsOf, textOf } from "../../support/analysis.ts";

const select = "order/cycle";

describe("order/cycle in Mojave", () => {
  it("reports modules that import one another", async () => {
    const text = await textOf({ "a.mojave": "module GEAR imports AXLE;\nmodule AXLE imports GEAR;\n" }, { select });
    expect(text).toMatchSnapshot();
  });

  it("reports a module that imports itself", () =>
    expectFindings({ "a.mojave": "module GEAR imports GEAR { int x; } // error: order/cycle" }, { select }));

  it("reports imports and extends of one module, which point opposite ways", async () => {
    const findings = await findingsOf(
      { "a.mojave": "module GEAR extends AXLE imports AXLE { }\nmodule AXLE { }" },
      { select },
    );
    expect(findings.map(({ severity, members }) => [severity, members.toSorted()])).toEqual([
      ["error", ["AXLE", "GEAR"]],
    ]);
  });

  it("accepts an import that the other side's extends agrees with", () =>
    expectFindings({ "a.mojave": "module GEAR imports AXLE { }\nmodule AXLE extends GEAR { }" }, { select }));
});

describe("order/cycle in Java", () => {
  const back = {
    "b/B.java": "package b; public class B { a.A one, two; public static final int N = 1; public static class In {} }",
  };

  it.each([
    ["an import", "import b.B; public class A {}"],
    ["an on-demand import", "import b.*; public class A {}"],
    ["a static import", "import static b.B.N; public class A {}"],
    ["a nested class", "public class A { b.B.In in; }"],
    ["a type argument", "public class A { java.util.List<? extends b.B> all; }"],
    ["a constant", "public class A { int n = b.B.N; }"],
    ["an annotation's value", '@SuppressWarnings("" + b.B.N) public class A {}'],
    ["a lambda's body", "public class A { Runnable r = () -> new b.B(); }"],
    ["a local class", "public class A { void m() { class Local extends b.B {} } }"],
  ])("counts %s as an edge", async (_, source) => {
    const findings = await findingsOf({ ...back, "a/A.java": `package a; ${source}` }, { select });
    expect(findings.map(({ severity, file }) => [severity, file])).toEqual([["warning", "a/A.java"]]);
  });

  it.each([
    ["a comment or a string", '/** {@link b.B} */ public class A { String s = "b.B"; }'],
    ["a variable that hides the package", "public class A { static class Box { int B; } Box b; int n = b.B; }"],
    ["a missing library", "import b.missing.C; public class A { C c; }"],
  ])("does not count %s", (_, source) => expectFindings({ ...back, "a/A.java": `package a; ${source}` }, { select }));

  const tangle = {
    "ui/View.java": "package ui;\npublic class View { core.Model a; core.Model b; core.Model c; }",
    "core/Model.java":
      "package core;\npublic class Model { db.Row a; db.Row b; db.Row c; db.Row d;\n  ui.View listener; }",
    "db/Row.java": "package db;\npublic class Row { ui.View owner; }",
  };

  it("gives one finding for a component, with a shortest cycle and the lightest cuts", async () => {
    const [finding, ...others] = await findingsOf(tangle, { select });
    expect(others).toEqual([]);
    expect(finding.related).toHaveLength(2);
    expect(finding.cuts.map(({ from, to }) => `${from} ${to}`).sort()).toEqual(["core ui", "db ui"]);
    expect(await textOf(tangle, { select })).toMatchSnapshot();
  });

  it("sees no cycle within a configured module, and still sees one between modules", async () => {
    await expectFindings(tangle, { select, configuration: { modules: { all: ["*"] } } });
    const findings = await findingsOf(tangle, { select, configuration: { modules: { back: ["core", "db"] } } });
    expect(findings.map(({ members }) => members.toSorted())).toEqual([["back", "ui"]]);
  });
});

it("finds the same components as Tarjan's algorithm", async () => {
  const { program } = builtInRules();
  const vertex = fc.nat(13).map((index) => `M${index}`);
  const property = fc.property(fc.array(fc.tuple(vertex, vertex), { maxLength: 24, size: "max" }), (edges) => {
    const graph = new DirectedGraph();
    for (const [from, to] of edges) graph.mergeEdge(from, to);
    const database = program.createDatabase();
    loadTuples(
      database,
      "module",
      graph.mapNodes((name) => [name, "book"]),
    );
    loadTuples(
      database,
      "declared_at",
      graph.nodes().map((name, index) => [name, index]),
    );
    loadTuples(
      database,
      "module_reference",
      edges.map(([from, to]) => [from, "imports", to, 99]),
    );
    const rows = database.rows("in_order_cycle");
    const found = [...new Set(rows.map(([, leader]) => leader))].map((leader) =>
      rows.filter((row) => row[1] === leader).map(([name]) => name),
    );
    const cyclic = stronglyConnectedComponents(graph).filter(
      ([first, second]) => second || graph.hasEdge(first, first),
    );
    const canonical = (components) => components.map((members) => members.toSorted().join()).sort();
    expect(canonical(found)).toEqual(canonical(cyclic));
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});
