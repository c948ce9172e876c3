import { describe, expect, test } from "vitest";
import { lowerJava } from "../../../src/frontends/java/lower.ts";
import { type Expression, forEachChild, has, Modifier } from "../../../src/program/model/index.ts";
import { MODERN_JAVA } from "./modern-java.ts";
import { excerpt, nodesOf, unitOf } from "./support.ts";

function bracketed(node: Expression): string {
  switch (node.kind) {
    case "binary":
      return `(${bracketed(node.left)} ${node.operator} ${bracketed(node.right)})`;
    case "unary":
      return `${node.operator}${bracketed(node.operand)}`;
    case "cast":
      return `cast(${bracketed(node.operand)})`;
    case "select":
      return `${bracketed(node.target)}.${node.name}`;
    case "call":
      return `${node.target ? `${bracketed(node.target)}:` : ""}${node.name}(${node.arguments.map(bracketed)})`;
    case "name":
      return node.name;
    case "literal":
      return node.form;
    default:
      return node.kind;
  }
}

async function membersOf(text: string): Promise<string[]> {
  const [type] = nodesOf(await unitOf(text), "type");
  return type!.members.map((member) => {
    const parameters = member.kind === "method" ? `(${member.parameters.map(({ name }) => name)})` : "";
    const name = "name" in member ? member.name : member.kind;
    return `${"modifiers" in member && has(member, Modifier.implicit) ? "implicit " : ""}${name}${parameters}`;
  });
}

describe("all of Java", () => {
  test("is lowered with no problem and nothing opaque", async () => {
    const unit = await unitOf(MODERN_JAVA);
    expect(unit.problems).toEqual([]);
    expect(nodesOf(unit, "opaque")).toEqual([]);
    expect(nodesOf(unit, "import").map(({ form }) => form)).toEqual(["module", "on-demand", "static-single"]);
    expect(nodesOf(unit, "case").map(({ labels, isDefault }) => [labels.length, isDefault])).toEqual([
      [1, false],
      [1, false],
      [0, true],
      [1, false],
      [1, false],
      [1, true],
    ]);
  });

  test("shares no node, and every name stands at its own text", async () => {
    const unit = await unitOf(MODERN_JAVA);
    const nodes = nodesOf(unit);
    expect(new Set(nodes).size).toBe(nodes.length);
    for (const name of nodesOf(unit, "name")) expect(excerpt(MODERN_JAVA, name)).toBe(name.name);
    for (const declared of nodesOf(unit, "field", "variable", "type")) {
      if (declared.end > declared.start) expect(MODERN_JAVA.startsWith(declared.name, declared.nameStart)).toBe(true);
    }
  });

  test("keeps each written part inside the node around it", async () => {
    for (const node of nodesOf(await unitOf(MODERN_JAVA))) {
      if ("name" in node && node.name === "<init>") continue;
      forEachChild(node, (child) => {
        const isAssignedComponent = node.kind === "block" && child.start < node.start;
        if (!isAssignedComponent) expect(node.start <= child.start && child.end <= node.end, node.kind).toBe(true);
      });
    }
  });
});

test.each([
  ["(a) - b * c", "(a - (b * c))"],
  ["(a.b) + c", "(a.b + c)"],
  ["f(a) - b", "(f(a) - b)"],
  ["(int) -b * c", "(cast(-b) * c)"],
  ["(A) b + c", "(cast(b) + c)"],
  ["a - -b", "(a - -b)"],
  ["a < b || c > d", "((a < b) || (c > d))"],
  ["a . b /* c */ .d(e).f.g()", "a.b:d(e).f:g()"],
  [
    '"text".length() + 1.0f + 0x1F + 1L + 1e3 + 0x1p1',
    "(((((string:length() + float) + int) + long) + double) + double)",
  ],
  ["record.open(module)", "record:open(module)"],
])("reads %s", async (written, expected) => {
  const unit = await unitOf(`class A { Object o = ${written}; }`);
  expect(unit.problems).toEqual([]);
  expect(bracketed(nodesOf(unit, "field")[0]!.initializer!)).toBe(expected);
});

test("reads `Outer.super` before a call, a field and a method reference", async () => {
  const unit = await unitOf("class A { void m() { B.super.m(); f(p.C.super.x, D.super::m, E.this); } }");
  expect(unit.problems).toEqual([]);
  expect(nodesOf(unit, "super", "this").map(({ qualifier }) => qualifier?.name)).toEqual(["B", "p.C", "D", "E"]);
});

test("gives each declarator its own type, and annotates the outermost array from the first brackets", async () => {
  const text = "class A { private @N T @Outer [] @Inner [] a, b[]; }";
  const [a, b] = nodesOf(await unitOf(text), "field");
  expect([excerpt(text, a!), excerpt(text, b!)]).toEqual([
    "private @N T @Outer [] @Inner [] a",
    "private @N T @Outer [] @Inner [] a, b[];",
  ]);
  const annotated = (name: string) => ({ annotations: [{ type: { name } }] });
  const type = { ...annotated("Outer"), element: { ...annotated("Inner"), element: { name: "T" } } };
  expect(a).toMatchObject({ ...annotated("N"), typeReference: type });
  expect(b!.typeReference).toMatchObject({ element: type });
});

describe("implicit members", () => {
  test("of a class", async () => {
    expect(await membersOf("class A { int f; }")).toEqual(["implicit <init>()", "f"]);
    expect(await membersOf("class A { A(int f) {} }")).toEqual(["<init>(f)"]);
  });

  test("of an enum", async () => {
    expect(await membersOf("enum E { X }")).toEqual([
      "implicit values()",
      "implicit valueOf(name)",
      "implicit <init>()",
      "X",
    ]);
  });

  test("of a record, unless they are written", async () => {
    expect(await membersOf("record R(int a) {}")).toEqual(["implicit <init>(a)", "implicit a", "implicit a()"]);
    expect(await membersOf("record R(int a) { R(int a) { this.a = a; } public int a() { return 0; } }")).toEqual([
      "implicit a",
      "<init>(a)",
      "a()",
    ]);
  });

  test("of a compact constructor, which assigns the fields last", async () => {
    const [compact] = nodesOf(await unitOf("record R(int a) { R { a++; } }"), "method").filter(
      ({ form }) => form === "constructor",
    );
    expect(compact!.body!.statements).toMatchObject([
      { expression: { kind: "increment" } },
      { expression: { kind: "assignment", target: { name: "a", target: { kind: "this" } } } },
    ]);
  });

  test("of a compact source file", async () => {
    expect(await membersOf("int calls;\nvoid main() {}\nclass Part {}")).toEqual([
      "implicit <init>()",
      "calls",
      "main()",
      "Part",
    ]);
  });

  test("and modifiers, in an interface", async () => {
    const unit = await unitOf("interface I { int F = 1; void m(); private void p() {} }");
    expect(nodesOf(unit, "field", "method").map(({ modifiers }) => modifiers)).toEqual([
      Modifier.public | Modifier.static | Modifier.final,
      Modifier.public | Modifier.abstract,
      Modifier.private,
    ]);
  });
});

test("reads the constructor of a specification stub, which has no body", async () => {
  const unit = await unitOf("class A { public A(int a) throws E; A() {} }");
  expect(unit.problems).toEqual([]);
  expect(nodesOf(unit, "method").map(({ body }) => body?.kind)).toEqual([undefined, "block"]);
});

test("reads module-info and package-info", async () => {
  const text = "open module a.b { requires transitive c; requires static d; exports a.b; exports a.c to d; uses a.S; }";
  expect(await unitOf(text)).toMatchObject({
    problems: [],
    descriptor: { name: "a.b", exports: ["a.b"], requiresTransitive: ["c"] },
  });
  expect((await unitOf("@Deprecated package a.b;")).modules).toMatchObject([{ name: "a.b", annotations: [{}] }]);
});

describe("files as people save them", () => {
  test.each([
    ["CRLF", "class A {\r\n // note\r\n int size; }", "size", "size"],
    ["CR", "class A {\r // note\r int size; }", "size", "size"],
    ["a form feed and Ctrl-Z", "class A {\f int size; }\n\x1a", "size", "size"],
    ["an escape in a name", "class A { int \\uu0073iz\\u0065; }", "size", "\\uu0073iz\\u0065"],
    ["an escape in a keyword", "cl\\u0061ss A \\u007b int size; }", "size", "size"],
    ["an escape that ends a comment", "class A { // \\u000a int size;\n}", "size", "size"],
    ["an escaped backslash", 'class A { /* \\\\u002a/ */ String size = "\\\\u0022"; }', "size", "size"],
    ["letters outside ASCII", 'class A { String größe𝒳 = "😀"; }', "größe𝒳", "größe𝒳"],
  ])("with %s", async (_, text, name, written) => {
    const unit = await unitOf(text);
    expect(unit.problems).toEqual([]);
    expect(nodesOf(unit, "field")).toMatchObject([{ name, nameStart: text.indexOf(written) }]);
  });
});

test("keeps the comments that may be JML, and the directives", async () => {
  const text = `class A { /** doc */ //@ invariant 1;
    /*+KEY@ a @*/ String s = "//@ no"; // ownlint-ignore leak: why\n}`;
  const { unit, annotationComments } = await lowerJava("A.java", text);
  expect(annotationComments.map((comment) => excerpt(text, comment))).toEqual(["//@ invariant 1;", "/*+KEY@ a @*/"]);
  expect(unit.directives.map((comment) => comment.text)).toEqual(["// ownlint-ignore leak: why"]);
});
