import { describe, expect, test } from "vitest";
import { compile, extend, writeCompiled } from "../../src/datalog/compile.ts";
import { readCompiled } from "../../src/datalog/load.ts";
import { PROGRAMS } from "./programs.ts";
import { compileText, databaseOf, lines, readerOf } from "./support.ts";

const REACH = `
  .type Node <: number .type Start <: Node
  // Not this comment.

  // There is an edge
  // from \`from\` to \`to\`.
  .decl edge(from: Node, to: Node) .input edge
  .decl start(node: Start) .input start
  .decl reached(node: Node) .output reached
  reached(node) :- start(node).
  reached(to) :- reached(from), edge(from, to).`;

const evaluated = (database: ReturnType<typeof databaseOf>) => database.statistics().map(({ relation }) => relation);

describe("the dialect", () => {
  test.each(Object.entries(PROGRAMS))("%s", (_, [source, expected]) => {
    expect(lines(databaseOf(source).rows("result"))).toEqual(expected);
    expect(lines(databaseOf(source, {}, { generateFrom: 0 }).rows("result"))).toEqual(expected);
  });

  test("an undefined operation derives nothing", () => {
    const source = `.decl r(x: number) r(6 / x) :- x = range(0, 3). r(to_number("six")). r(1 % 0).`;
    expect(lines(databaseOf(source).rows("r"))).toEqual(["3", "6"]);
  });

  test("includes are relative to the including file and can be guarded", () => {
    const files = {
      "rules/main.dl": '#include "a/one.dl"\n.include "shared.dl"\n',
      "rules/a/one.dl": '\uFEFF#include "../shared.dl"\r\nr(1).\r\n',
      "rules/shared.dl": "#pragma once\n.decl r(x: number)",
    };
    expect(databaseOf(compile("rules/main.dl", readerOf(files))).rows("r")).toEqual([[1]]);
  });
});

describe("a program", () => {
  test("describes its relations", () => {
    const { relations } = compileText(REACH);
    expect(relations.get("edge")).toMatchObject({ comment: "There is an edge from `from` to `to`.", input: true });
    expect(relations.get("reached")).toMatchObject({ comment: "", input: false, output: true });
    expect(relations.get("start")!.columns).toEqual([
      { name: "node", type: "Start", supertypes: ["Start", "Node"], base: "number" },
    ]);
  });

  test("knows the inputs of a relation", () => {
    expect(compileText(REACH).inputsOf(["reached"])).toEqual(new Set(["edge", "start"]));
    expect(compileText(REACH).inputsOf(["edge"])).toEqual(new Set(["edge"]));
  });

  test("can be written as text and read", () => {
    const program = compile("main.dl", () => `${REACH}\n// It's \\ "é".\n.decl odd(x: symbol) odd("'\\\\é\\n").`);
    const database = databaseOf(readCompiled(writeCompiled(program)), { start: [[1]], edge: [[1, 2]] });
    expect(lines(database.rows("reached"))).toEqual(["1", "2"]);
    expect(database.rows("odd")).toEqual([["'\\é\n"]]);
  });
});

describe("a database", () => {
  test("drops duplicates, and lets facts and rules add to an input", () => {
    const database = databaseOf(".decl r(x: number) .input r r(5). r(x + 1) :- r(x), x < 2.", { r: [[1], [1]] });
    expect(lines(database.rows("r"))).toEqual(["1", "2", "5"]);
    expect(lines(database.loaded("r"))).toEqual(["1"]);
  });

  test("matches patterns", () => {
    const rows = Array.from({ length: 3000 }, (_, index) => [index % 1500, index % 7 ? "plain" : "seventh"]);
    const database = databaseOf(".decl r(x: number, kind: symbol) .input r", { r: rows });
    expect(database.match("r", [7, undefined])).toEqual([rows[7], rows[1507]]);
    expect(database.match("r", [7, "seventh"])).toEqual([rows[7]]);
    expect(database.match("r", [undefined, "seventh"])).toHaveLength(429);
    expect(database.match("r", [undefined, "unknown"])).toEqual([]);
    expect(database.match("r", ["plain", undefined])).toEqual([]);
  });

  test("refuses wrong calls", () => {
    const database = databaseOf(REACH);
    expect(() => database.rows("missing")).toThrow("no relation `missing`");
    expect(() => database.load("reached", Int32Array.of(1))).toThrow("not an input");
    expect(() => database.load("edge", Int32Array.of(1))).toThrow("whole rows");
    database.rows("reached");
    expect(() => database.load("edge", Int32Array.of(1, 2))).toThrow("after a query");
  });

  test("evaluates nothing for a rule that cannot fire", () => {
    const source = `${REACH}
      .decl language(name: symbol) .input language
      .decl mojave, unasked() .decl fault(node: Node)
      mojave() :- language("mojave"). unasked() :- reached(_).
      fault(node) :- reached(node), mojave().`;
    const inputs = { start: [[1]], edge: [[1, 2]] };
    const java = databaseOf(source, { ...inputs, language: [["java"]] });
    expect(java.rows("fault")).toEqual([]);
    expect(evaluated(java)).toEqual(["fault"]);
    const mojave = databaseOf(source, { ...inputs, language: [["mojave"]] });
    expect(mojave.rows("fault")).toHaveLength(2);
    expect(evaluated(mojave)).not.toContain("unasked");
  });

  test("follows a long chain, and proves its end", () => {
    const edge = Array.from({ length: 50_000 }, (_, node) => [node, node + 1]);
    const database = databaseOf(REACH, { start: [[0]], edge });
    let steps = 0;
    for (let proof = database.prove("reached", [50_000])!; proof.rule; proof = proof.premises[0]!) steps++;
    expect(steps).toBe(50_001);
  });

  test("evaluates a long chain of relations", () => {
    const links = Array.from({ length: 5000 }, (_, index) => `.decl r${index}() r${index}() :- r${index + 1}().`);
    expect(databaseOf(`${links.join("\n")} .decl r5000() r5000().`).rows("r0")).toEqual([[]]);
  });

  test("starts a join at its small end", () => {
    const source = `.decl big, other(x: number, y: number) .decl few, r(x: number) .input big, other, few
      r(x) :- big(x, y), other(y, z), few(z).`;
    const pairs = Array.from({ length: 5000 }, (_, index) => [index, index % 50]);
    const database = databaseOf(source, { big: pairs, other: pairs.map(([x, y]) => [y!, x!]), few: [[3]] });
    expect(database.rows("r")).toHaveLength(100);
    const [rule] = database.statistics().find(({ relation }) => relation === "r")!.rules;
    expect(rule).toMatchObject({ line: 2, runs: 1, tuples: 100 });
    expect(rule!.order.at(-1)).toBe("big");
  });
});

describe("an extension", () => {
  const extended = (source: string) => extend(compileText(REACH), ["reached"], "mine.dl", () => source, "mine");

  test("reads visible relations, may reuse hidden names, and is proved through both", () => {
    const program = extended(".decl edge(node: Node) edge(node) :- reached(node), node > 1.");
    const database = databaseOf(program, { start: [[1]], edge: [[1, 2]] });
    expect(database.rows("mine.edge")).toEqual([[2]]);
    expect(database.rows("edge")).toEqual([[1, 2]]);
    const proof = database.prove("mine.edge", [2])!;
    expect([proof.rule!.file, proof.premises[0]!.rule!.file]).toEqual(["mine.dl", "main.dl"]);
  });

  test("cannot read a hidden relation or add to a visible one", () => {
    expect(() => extended(".decl r() r() :- edge(_, _).")).toThrow("mine.dl:1:18: relation `edge` is internal");
    expect(() => extended("reached(1).")).toThrow("can only be read");
  });
});
