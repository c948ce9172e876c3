import { describe, expect, test } from "vitest";
import { forEachChild, type Node, type SpecificationCase } from "../../../src/program/model/index.ts";
import { flagNames, read, readBody, readMembers } from "./support.ts";

const outline = ({ behavior, clauses, nested }: SpecificationCase): string =>
  `${behavior}(${[...clauses.map((clause) => clause.kind), ...(nested ?? []).map(outline)].join(" ")})`;

const kinds = (nodes: Node[] = []) => nodes.map((node) => node.kind).join(" ");

describe("specification cases", () => {
  test.each([
    ["//@ pre a;\n//@ modifiable b;\n//@ post c;", "lightweight(requires assignable ensures)"],
    ["//@ also\n//@ requires a;\n//@ also\n//@ requires b;", "lightweight(requires) lightweight(requires)"],
    ["//@ requires a\n// between\n//@   && b;", "lightweight(requires)"],
    ["//@ requires a\n//@ ensures b", "lightweight(requires ensures)"],
    ["/*@ behaviour old int k = 1; forall int j; exsures (E) true; @*/", "behavior(variable variable signals)"],
    [
      "/*@ normal_behavior requires a;\n @ {| ensures b; also {| ensures c; |} |}\n @ also exceptional_behavior signals_only E; @*/",
      "normal(requires normal(ensures) normal(normal(ensures))) exceptional(signals-only)",
    ],
    ["//@ accessible a;\n//@ ensures b;", "lightweight(skipped ensures)"],
  ])("%s", async (comment, expected) => {
    const { named, problems } = await readMembers(`int x;\n${comment}\n@Override public void m() {}`);
    expect([named("method", "m").specification!.map(outline).join(" "), problems]).toEqual([expected, []]);
  });

  test.each(["public /*@ requires a; @*/ void m() {}", "void m() /*@ requires a; @*/ {}"])("%s", async (method) => {
    const { named } = await readMembers(method);
    expect(named("method", "m").specification!.map(outline)).toEqual(["lightweight(requires)"]);
  });

  test("go to a model method, and then to the Java method", async () => {
    const { named } = await readMembers(
      "//@ requires a;\n//@ model pure int f(int i) { return i; }\n//@ ensures b;\nA() {}",
    );
    expect(named("method", "f").specification!.map(outline)).toEqual(["lightweight(requires)"]);
    expect([flagNames(named("method", "f")), kinds(named("method", "f").body!.statements)]).toEqual([
      ["pure", "model"],
      "return",
    ]);
    expect(named("method", "<init>").specification!.map(outline)).toEqual(["lightweight(ensures)"]);
  });
});

describe("members", () => {
  test("join the innermost class, in source order", async () => {
    const { named, source } = await readMembers(`
      //@ private static invariant a;
      int x;
      class B { /*@ initially b; @*/ }
      //@ model int t;
      //@ represents t <- x;`);
    const members = named("type", "A").members.slice(1);
    expect(kinds(members)).toBe("invariant field type field represents");
    expect(source(members[0]!)).toBe("private static invariant a;");
    expect(kinds(named("type", "B").members.slice(1))).toBe("initially");
  });

  test("join an anonymous class inside a method", async () => {
    const { named } = await readBody("new T() { /*@ invariant a; requires b; @*/ void k() {} };");
    expect(kinds(named("type", "").members)).toContain("invariant method");
    expect([named("method", "k").specification?.length, named("method", "m").specification]).toEqual([1, undefined]);
  });

  test("data groups go to the declaration before them", async () => {
    const { all } = await readMembers("T a, b; //@ in g, h; maps a.f \\into g;\n//@ model int g; in h;\nT c;");
    expect(all("field").map((field) => field.dataGroups?.map(({ groups }) => groups.length))).toEqual([
      [2, 1],
      [2, 1],
      [1],
      undefined,
    ]);
  });

  test("a model field of an interface is static unless it is `instance`", async () => {
    const { all } = await read("interface I { /*@ model int a; model instance int b; @*/ }");
    expect(all("field").map((field) => flagNames(field).includes("static"))).toEqual([true, false]);
  });

  test("a model import is an import", async () => {
    const { unit } = await read("//@ model import shop.*;\nclass A {}");
    expect([unit.problems, unit.modules[0]!.imports]).toMatchObject([[], [{ form: "on-demand", name: "shop" }]]);
  });
});

describe("in code", () => {
  test("statements join their block in order", async () => {
    const { named } = await readBody(
      "//@ ghost int g = 0;\nn++;\n//@ set g = n; assume n > 0;\nn--;\n//@ assert g > 0;",
    );
    expect(kinds(named("method", "m").body!.statements)).toBe(
      "variable expression-statement set assume expression-statement assert",
    );
  });

  test("a statement before a bare branch stays in that branch", async () => {
    const { all } = await readBody("if (n > 0) /*@ assume a; @*/ return; else /*@ assert b; @*/ n++;");
    expect(
      all("block")
        .slice(-2)
        .map((block) => kinds(block.statements)),
    ).toEqual(["assume return", "assert expression-statement"]);
  });

  test("a statement at the end of a case stays in that case", async () => {
    const { all } = await readBody("switch (n) { case 0: n++; /*@ assert a; @*/ case 1: /*@ assume b; @*/ }");
    expect(all("case").map((arm) => kinds(arm.statements))).toEqual(["expression-statement assert", "assume"]);
  });

  test.each([
    "//@ maintaining a; decreasing n; loop_writes n;\nwhile (a) {}",
    "//@ loop_invariant a; decreases n; assignable n;\nouter: for (int i : all) {}",
    "do /*@ loop_invariant a; decreases n; assignable n; @*/ {} while (a);",
  ])("%s", async (loop) => {
    const { all, problems } = await readBody(loop);
    const [{ clauses } = {}] = [...all("loop"), ...all("for-each")];
    expect([kinds(clauses), problems]).toEqual(["loop-invariant decreases assignable", []]);
  });

  test("the specification of a block is skipped, not taken for the method's", async () => {
    const { all, named } = await readBody("//@ normal_behavior requires a; ensures b;\n{ n++; }");
    expect([all("skipped"), named("method", "m").specification]).toMatchObject([[{ recognized: true }], undefined]);
  });
});

test("Unicode escapes are translated, and places count them as written", async () => {
  const { all, source } = await readMembers("//@ invariant h\\u00f6he \\u003e tiefe;");
  expect(all("name").map((name) => [name.name, source(name)])).toEqual([
    ["höhe", "h\\u00f6he"],
    ["tiefe", "tiefe"],
  ]);
});

describe("expressions", () => {
  function show(node: Node): string {
    const children: string[] = [];
    forEachChild(node, (child) => children.push(show(child)));
    const { operator, quantifier, name, text } = node as unknown as Record<string, string | undefined>;
    const head = operator ?? quantifier ?? name ?? text ?? node.kind;
    return children.length === 0 ? head : `(${head} ${children.join(" ")})`;
  }

  test.each([
    ["0 <= i < n", "(&& (<= 0 i) (< i n))"],
    ["a < b == c", "(== (< a b) c)"],
    ["a ==> b ==> c <==> d", "(<==> (==> a (==> b c)) d)"],
    ["\\forall int i; p; q ==> r", "(forall (i int) p (==> q r))"],
    ["\\forall int i; p ==> \\exists int j; q; r", "(forall (i int) (==> p (exists (j int) q r)))"],
    ["\\forall int i; \\forall int j; q; r", "(forall (i int) (forall (j int) q r))"],
    ["\\forall int i; p; \\forall int j; q; r", "(forall (i int) p (forall (j int) q r))"],
    ["(\\bsum int i; a; b; i)", "(sum (i int) (&& (<= a i) (< i b)) i)"],
    ["\\pre(x) == \\result.f[0]", "(== (old x) (index (f result) 0))"],
    ["(\\lbl L \\fresh(x))", "(\\fresh x)"],
    ["(n) - 1 < (long) -n", "(< (- n 1) (cast long (- n)))"],
    ["peer.rep == (rep T) any", "(== (rep peer) (cast T any))"],
    ['s == "// @*" && c == \'"\'', '(&& (== s "// @*") (== c \'"\'))'],
  ])("%s", async (formula, expected) => {
    const { all, problems } = await readMembers(`//@ invariant ${formula};`);
    expect([show(all("invariant")[0]!.formula), problems]).toEqual([expected, []]);
  });
});
