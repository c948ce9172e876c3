import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createJavaResolver } from "../../../src/program/java/resolve.ts";
import { MODERN_JAVA } from "./modern-java.ts";
import { excerpt, nodesOf, unitOf } from "./support.ts";

async function problemsOf(text: string): Promise<string[]> {
  const { problems } = await unitOf(text);
  return problems.map((problem) => {
    const line = text.slice(0, problem.start).split("\n").length;
    return `${line} «${excerpt(text, problem)}» ${problem.message}`;
  });
}

const inMethod = (body: string) => `class A {\n  void m() {\n    ${body}\n  }\n  void last() {}\n}\n`;

describe("one fault gives one problem, and the rest is lowered", () => {
  test.each([
    [inMethod("int a = 1\n    f(a);"), "3 «1» expected `;` after `1`"],
    [inMethod("f(a)"), "3 «)» expected `;` after `)`"],
    [inMethod("f(a, g(b);\n    h();"), "3 «)» expected `)` after `)`"],
    [inMethod("int a = ;"), "3 «=» expected a name or an expression after `=`"],
    [inMethod("f(a));"), "3 «)» unexpected `)`"],
    [inMethod("if (a { f(); }"), "3 «a» expected `)` after `a`"],
    [inMethod('f("open);'), '3 «"open);» this string is not closed on its line'],
    [inMethod("int a = 1 # 2;"), "3 «#» the character `#` cannot stand here"],
    [inMethod("int\u00a0a;"), "3 «\u00a0» the character U+00A0 cannot stand here"],
    [inMethod("int a = 12ab;"), "3 «12ab» this number is malformed"],
    [inMethod("int class = 1;"), "3 «class» this keyword cannot stand here"],
    [inMethod("if (a) {\n      f();\n    g();"), "3 «{» this `{` is never closed"],
    [inMethod("f();\n    }"), "4 «}» this `}` closes nothing"],
    ["class A {\n  void m() {\n    f();\n\n  void last() {}\n}\n", "2 «{» this `{` is never closed"],
    ["class A extends , B, {\n  void last() {}\n}", "1 «,» unexpected `,`"],
    ["class A {\n  m() {}\n  void last() {}\n}", "2 «m» this method has no result type"],
    ["package p;\nclass A { void last() {} }\nvoid m() {}", "3 «void m() {}» this member stands outside any class"],
    ["class A { void last() {} }\nf();", "2 «f();» a statement cannot stand outside a method"],
    ["class A { void last() {} /* open\n}", "1 «/*» this comment is never closed"],
    ["class A {\n  void last() {\n    if (a) {\n      f();", "3 «{» this `{` is never closed"],
  ])("%j", async (text, expected) => {
    expect(await problemsOf(text)).toEqual([expected]);
    expect(nodesOf(await unitOf(text), "method").map(({ name }) => name)).toContain("last");
  });
});

test("separate faults are each reported", async () => {
  expect(await problemsOf(inMethod("int a = 1\n    int b = 2\n    f();\n    g(;"))).toEqual([
    "3 «1» expected `;` after `1`",
    "4 «2» expected `;` after `2`",
    "6 «(» expected `)` after `(`",
  ]);
});

test("a method with a fault is marked, so that nothing is proved of it, and its neighbour is not", async () => {
  const [, faulty, sound] = nodesOf(await unitOf(inMethod("int a = 1\n    f(a);")), "method");
  expect(faulty!.body!.statements.map(({ kind }) => kind)).toEqual(["opaque", "variable", "expression-statement"]);
  expect(sound!.body!.statements).toEqual([]);
});

describe("limits", () => {
  test.each([
    ["parentheses", `${"(".repeat(6000)}1${")".repeat(6000)}`],
    ["operators", `${"!".repeat(6000)}a`],
    ["lambdas", `${"a -> ".repeat(6000)}a`],
    ["a chain", `${"a + ".repeat(60_000)}a`],
  ])("stop %s", async (_, expression) => {
    const unit = await unitOf(`class A { Object o = ${expression}; }`);
    expect(unit.problems.map(({ rule }) => rule)).toEqual(["source/limit"]);
    expect(unit.modules[0]!.members).toEqual([]);
  });

  test("binary junk is one problem", async () => {
    const junk = Array.from({ length: 100_000 }, (_, at) => String.fromCharCode((at * 7919) % 251)).join("");
    expect(await problemsOf(junk)).toEqual([expect.stringContaining("this is not Java source")]);
  });

  test("reading stops after twenty faults", async () => {
    const problems = await problemsOf(inMethod("a b = ) c(d class ;\n".repeat(20_000)));
    expect(problems).toHaveLength(21);
    expect(problems.at(-1)).toContain("too many syntax errors");
  });
});

test("no mutation makes lowering or resolution fail, and every problem lies in the file", async () => {
  const tokens = MODERN_JAVA.split(/(?<=\W)|(?=\W)/);
  const position = fc.nat(tokens.length - 1);
  const edits = fc.array(fc.tuple(position, fc.nat(3), fc.option(position)), { minLength: 1, maxLength: 3 });
  const survives = fc.asyncProperty(edits, async (changes) => {
    const mutant = [...tokens];
    for (const [at, removed, copied] of changes) mutant.splice(at, removed, copied === null ? "" : tokens[copied]!);
    const text = mutant.join("");
    const unit = await unitOf(text);
    createJavaResolver([unit], { annotationPackages: [] }).resolve(unit);
    const spans = [...unit.problems, ...nodesOf(unit)];
    return spans.every(({ start, end }) => start >= 0 && start <= end && end <= text.length);
  });
  await fc.assert(survives, { seed: 25, numRuns: 200 });
});
