import fc from "fast-check";
import { expect, test } from "vitest";
import { Reachability } from "../../../src/program/mojave/reachability.ts";
import { describeType } from "../../../src/program/mojave/types.ts";
import { nodesOf, resolved } from "../../frontends/mojave/support.ts";

async function sound(text: string) {
  const [unit] = await resolved(text);
  expect(unit.problems).toEqual([]);
  return unit;
}

test("declarations get keys and supertypes", async () => {
  const unit = await sound(
    "module A; function f(): Int; class K { int n; public K m(int i, A.K k) {} } module B { int g; procedure p(int[] a); }",
  );
  const keys = ["function", "type", "field", "method"].flatMap((kind) => nodesOf(unit, kind).map(({ key }) => key));
  expect(keys).toEqual(["A#f()", "A.K", "A.K#n", "B#g", "A.K#m(int,K)", "B#p(int[])"]);
  expect(nodesOf(unit, "type")[0].supertypes.map(({ key }) => key)).toEqual(["Object", "Interface"]);
});

test.each([
  ["the term's class", "def v by $($(this.other).w);", "M.Other#w"],
  ["the class that the formula gives", "depends v on {Y.w | Y = $(this.other)};", "M.Other#w"],
  ["the class that reach gives", "depends v on {Y.w | reach(this.other, Y, $, link)};", "M.Other#w"],
  ["the class that a later equation gives", "public int m() pre $(X.w) = 1 ∧ X = Z ∧ Z = $(this.other);", "M.Other#w"],
  ["else the enclosing class", "depends v on {Y.w | true};", "M.C#w"],
  ["else the only class in scope", "depends v on {Y.u | true};", "M.Other#u"],
  ["the qualifier", "depends v on {Y.Other@w | true};", "M.Other#w"],
])("a field resolves in %s", async (_, member, key) => {
  const unit = await sound(`module FAR; class Far { int u; }
    module M; class Other { int w, u; Other link; } class C { int w; Other other; public abstract Int v; ${member} }`);
  expect(nodesOf(unit, "select").find(({ name }) => /^[wu]$/.test(name)).binding.key).toBe(key);
});

test("a name prefers a module in scope, but resolves in any", async () => {
  const unit = await sound(
    "module FAR; class K {} class Only {} module A; class K {} module B imports A; module C imports B; class U { K k; Only o; }",
  );
  expect(nodesOf(unit, "field").map(({ typeReference }) => typeReference.type.key)).toEqual(["A.K", "FAR.Only"]);
});

test("a hidden name in a specification resolves in silence", async () => {
  const unit = await sound("module M; class A { private int n; } class B { public int m(A a) req $(a.n) > 0; }");
  expect(nodesOf(unit, "select")[0].binding.key).toBe("M.A#n");
});

test("logical variables get sorts, and those of req reach into the pairs", async () => {
  const unit = await sound(`module M; class C { public abstract list of Int v; public int m(int i) req i = N;
    pre A = B ∧ B = $(this.v) ∧ this = T ∧ $ = S ∧ invL(L) ∧ length(E) = 0 ∧ P; post result = N; pre T = i; }`);
  const variables = nodesOf(unit, "specification-case").map(({ clauses }) =>
    clauses
      .filter(({ kind }) => kind === "variable")
      .map(({ name, typeReference }) => `${name}: ${describeType(typeReference.type)}`)
      .sort(),
  );
  expect(variables).toEqual([
    ["N: Int"],
    ["A: list of Int", "B: list of Int", "E: list of Value", "L: Location", "P: Bool", "S: Store", "T: Value"],
    ["T: Int"],
  ]);
});

test("a selection is a location where one is wanted", async () => {
  const unit = await sound(
    "module M; class C { int n; public int m() pre this.n = 1 ∧ invL(this.n) ∧ this.n ∈ {1}; modifies {this.n}; }",
  );
  expect(nodesOf(unit, "select").map(({ type }) => describeType(type))).toEqual(["Location", "int", "Location", "int"]);
});

test("receivers are spelled out", async () => {
  const unit = await sound("module M { int g; procedure p(); class C { int f; method m() { f := g; m(); p(); } } }");
  const targets = [...nodesOf(unit, "select"), ...nodesOf(unit, "call")].map(
    ({ target, name }) => `${target.name ?? target.kind}.${name}`,
  );
  expect(targets).toEqual(["this.f", "M.g", "this.m", "M.p"]);
});

test("a variable of sort Store reads locations, and a declared function hides a predefined one", async () => {
  const unit = await sound(
    "module M; class C { int n; } function alive(Value x, Store s): Int = s(x.n); axiom alive(null, $) = length([]);",
  );
  expect(nodesOf(unit, "store-read")[0].store.binding.name).toBe("s");
  expect(nodesOf(unit, "call")[0].callee.key).toBe("M#alive()");
  expect(nodesOf(unit, "builtin").map(({ name }) => name)).toEqual(["length"]);
});

test.each([2, 40])("a method overrides the nearest along each supertype, among %i namesakes", async (depth) => {
  const chain = Array.from(
    { length: depth },
    (_, index) => `class C${index + 1} extends C${index} { public int m() {} }`,
  );
  const unit = await sound(`module M; interface I { int m(); } class C0 { public int m() {} } ${chain.join(" ")}
    class Gap extends C${depth} {} class Last extends Gap implements I { public int m() {} }`);
  expect(
    nodesOf(unit, "method")
      .at(-1)
      .overrides.map(({ key }) => key),
  ).toEqual([`M.C${depth}#m()`, "M.I#m()"]);
});

test("a chain of 10,000 modules and classes resolves without deep recursion", async () => {
  const link = (index) => `module M${index + 1} imports M${index}; class C${index + 1} extends C${index} { }`;
  const unit =
    await sound(`${Array.from({ length: 10_000 }, (_, index) => link(9_999 - index)).join("\n")} module M0; class C0 { public int n; }
    module TOP imports M10000; class Top { public int m(C10000 c) { result = c.n; } }`);
  expect(nodesOf(unit, "select")[0].binding.key).toBe("M0.C0#n");
});

test("reachability agrees with a plain search on acyclic graphs", () => {
  const nodes = [3, 7, 0, 5, 1, 6, 2, 4];
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(7), fc.nat(7))), (edges) => {
      const successors = (node) => edges.filter(([from, to]) => from === node && to < from).map(([, to]) => to);
      const reaches = (from, to) => from === to || successors(from).some((next) => reaches(next, to));
      const closure = new Reachability(nodes, successors);
      return nodes.every((from) => nodes.every((to) => closure.reaches(from, to) === reaches(from, to)));
    }),
    { seed: 1 },
  );
});
