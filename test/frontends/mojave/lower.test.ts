import { describe, expect, test } from "vitest";
import { lowerMojave } from "../../../src/frontends/mojave/lower.ts";
import { Modifier } from "../../../src/program/model/index.ts";
import { nodesOf, problemsOf } from "./support.ts";

const lower = (text: string) => lowerMojave("a.mojave", text);
const withoutPlaces = (value) =>
  JSON.stringify(value, (key, part) => (/^(start|end|nameStart)$/.test(key) ? undefined : part));
const formula = async (text: string) =>
  withoutPlaces((await lower(`module M; axiom ${text};`)).modules[0].members[0].formula);

describe("expressions", () => {
  test.each([
    ["¬a ∧ b ∨ c ⇒ d ⇔ e", "((((!a) && b) || c) ==> d) <==> e"],
    ["(∀ Int i, j • i ≠ j)", "forall Int i, Int j :: i != j"],
    ["∃ X : X ∈ ∅ ∪ {y.f}", "exists X :: X in ({} union {y.f})"],
    ["𝒰 = u", "\\universe == u"],
    ["0 ≤ i < j ≤ n", "0 <= i && i < j && j <= n"],
    ["a = b = c", "a == b && b == c"],
    ["0 ≤ i = j < n", "0 <= i && i == j && j < n"],
    ["flag = i < n", "flag == (i < n)"],
    ["i < n == flag", "(i < n) == flag"],
    ["007 − 1", "7 - 1"],
  ])("%s means %s", async (written, meant) => {
    expect(await formula(written)).toBe(await formula(meant));
  });

  test("parentheses end a chain", async () => {
    expect(await formula("(a = b) = c")).not.toBe(await formula("a = b = c"));
  });

  test("a chain does not repeat an effect", async () => {
    const program = (statement) => `module M { procedure int p() { ${statement} } }`;
    expect(await problemsOf(program("if (0 < M.p() < 9) { }"))).toEqual([
      expect.stringMatching(/^syntax «M.p\(\)» the middle/),
    ]);
    expect(await problemsOf(program("if (M.p() < 1 < M.p()) { }"))).toEqual([]);
  });
});

test("modifiers come in any order", async () => {
  const [first, second] = await Promise.all([
    lower(
      "module M; class C { private protected rep<this> C f; public static native int m(); public abstract Int a; }",
    ),
    lower(
      "module M; class C { rep<this> protected private C f; static public int native m(); abstract public Int a; }",
    ),
  ]);
  expect(withoutPlaces(second)).toBe(withoutPlaces(first));
});

test("clauses form one common case and pairs, each with its mode", async () => {
  const unit = await lower(`module M; class C { public int m()
    req true; public pre true; post true; post true; pre true; post true; private post true; modifies {}; }`);
  const cases = nodesOf(unit, "specification-case").map((found) => [
    found.behavior,
    found.modifiers,
    found.clauses.map(({ kind }) => kind),
  ]);
  expect(cases).toEqual([
    ["lightweight", Modifier.public, ["requires", "assignable"]],
    ["pair", Modifier.public, ["requires", "ensures", "ensures"]],
    ["pair", 0, ["requires", "ensures"]],
    ["pair", Modifier.private, ["ensures"]],
  ]);
});

test("blanks from a PDF are white space, and names need not be ASCII", async () => {
  const text = "\uFEFFmodule\u00A0GRÖSSE\u2009{\u200B int\u202F長さ;\u2028invariant\u3000GRÖSSE.長さ ≥ 𝑛; }";
  expect(await problemsOf(text)).toEqual(["unknown-name «𝑛» there is no variable or field `𝑛`"]);
});

test("a line comment ends at any kind of line end", async () => {
  const unit = await lower("module M { // a\r int x; // b\r\n int y; // c\n int z; }");
  expect(nodesOf(unit, "field").map(({ name }) => name)).toEqual(["x", "y", "z"]);
});

test("directives are the comments that hold ownlint-ignore", async () => {
  const unit = await lower(
    'module M { // plain\n initializer { fetch "// ownlint-ignore"; } /* ownlint-ignore a: b */ }',
  );
  expect(unit.directives.map(({ text }) => text)).toEqual(["/* ownlint-ignore a: b */"]);
});

test.each([
  ["module M; class C { public int m() { pack this; } }", "pack"],
  ["module M; class C { public int m() requires true; }", "requires"],
  ["module M; class C { rep C f; }", "rep"],
  ["module M; class C { int[] f; }", "int[]"],
  ["module M { class C { private int f; } }", "private"],
  ["module M { class C { readonly C f; } }", "readonly"],
  ["module M { axiom true; }", "axiom true;"],
  ["module M { method m() { } }", "method"],
  ["module M; class C { static int f; }", "static"],
  ["module M; class C { public private int f; }", "public private"],
])("what is out of place is named: %s", async (text, marked) => {
  expect(await problemsOf(text)).toEqual([expect.stringContaining(`syntax «${marked}» `)]);
});

test("nesting past the limit is one problem, and hides no other file's module", async () => {
  const deep = `module A; axiom ${"(".repeat(6_000)}true${")".repeat(6_000)};`;
  expect(await problemsOf(deep, "module B imports A;")).toEqual([expect.stringMatching(/^limit /)]);
});
