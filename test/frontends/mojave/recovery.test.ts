import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../../../src/frontends/mojave/tokens.ts";
import { nodesOf, problemsOf, resolved } from "./support.ts";

const inClass = (members: string) => `module M;\nclass C {\n${members}\n public int last() { result = true; }\n}`;
const inBody = (statements: string) => inClass(`public int m() {\n${statements}\n}`);
const STILL_CHECKED = "type «true» the result must be `int`, but this is `boolean`";

test.each([
  [inClass("public int ;"), "«;» expected a name, found `;`"],
  [inClass("int a\n int b;"), "«a» expected `;` after `a`"],
  [inClass("int class;"), "«class» expected a name, found `class`"],
  [inClass("int a = 1; public int m() { result = this.a; }"), "«=» expected `;` or `(` or `,`, found `=`"],
  [inClass("public int m(int) req true; { } public int n() { result = this.m(1); }"), "«)» expected a name, found `)`"],
  [inClass("public int m() req 1 +;"), "«;» expected an expression, found `;`"],
  [inClass("public int m() pre (true; post true;"), "«true» expected `)` after `true`"],
  [inClass("public abstract Int a; def a = 1;"), "«=» expected `by`, found `=`"],
  [inClass("public int m() result = 1; }"), "«)» expected `{` after `)`"],
  [inClass("public int m() req true; int x; x = 1; }"), "«int» expected `{` before `int`"],
  [inBody("C c = this; result = c m();"), "«c» expected `;` after `c`"],
  [inClass("public int m() { } }"), "«}» there is one `}` too many"],
  [inBody("if (true) { result = 1;"), "«public» expected `}` before `public`"],
  [inBody("int x = * 2; result = x;"), "«*» expected an expression, found `*`"],
  [inBody("if (1 <) result = 1; else { result = 2; }"), "«)» expected an expression, found `)`"],
  [inBody("for (int i = 0; i < 3; i++) { result = i; }"), "«for» Mojave has no `for` statement"],
  [inBody("result = (1 \u0007 2);"), "«\u0007» expected an operator or `)`, found the character U+0007"],
  [inBody('fetch "A;'), '«"» this string has no closing quote'],
  [`class Early {}\n${inClass("Early e;")}`, "«class» expected `module`, found `class`"],
  [`module A { int x;\n${inClass("")}`, "«;» expected `}` before the end of the module"],
  [`module A imports { int x; }\n${inClass("")}`, "«{» expected a name, found `{`"],
])("one fault gives one error, and the rest is checked: %j", async (text, error) => {
  expect(await problemsOf(text)).toEqual([`syntax ${error}`, STILL_CHECKED]);
});

test("an open comment is one error", async () => {
  expect(await problemsOf("module M; class C { /* int x; }")).toEqual(["syntax «/*» this comment has no closing `*/`"]);
});

test("indentation tells where a closing brace is missing", async () => {
  const text = "module M {\n  class C {\n    int f;\n  int g;\n  invariant M.g = 0;\n}";
  const [{ problems }] = await resolved(text);
  expect(problems.map(({ start, message }) => [start, message])).toEqual([
    [text.indexOf("int g"), "expected `}` before `int`"],
  ]);
});

test("separate faults are each reported where they stand", async () => {
  expect(await problemsOf(inBody("result = 1\n result = ;\n result = (2;"))).toEqual([
    "syntax «1» expected `;` after `1`",
    "syntax «;» expected an expression, found `;`",
    "syntax «2» expected `)` after `2`",
    STILL_CHECKED,
  ]);
});

test("what was left out is marked, so that nothing is proved from it", async () => {
  const [unit] = await resolved(inClass("def ; public int m() req; { result = 1; result = ; result = 3; }"));
  const [type] = nodesOf(unit, "type");
  expect(type.members.map(({ kind }) => kind)).toEqual(["skipped", "method", "method"]);
  expect(type.members[1].specification[0].clauses.map(({ kind }) => kind)).toEqual(["skipped"]);
  expect(type.members[1].body.statements.map(({ kind }) => kind)).toEqual([
    "expression-statement",
    "opaque",
    "expression-statement",
  ]);
});

test("a lost declaration causes no finding in another file, but a wrong name there still does", async () => {
  const user = "module B imports A { procedure p() { A.lost := 1; A.never := 2; } }";
  expect(await problemsOf("module A { int lost := 1; }", user)).toEqual([
    expect.stringMatching(/^syntax «:=»/),
    "unknown-name «never» module `A` has no variable `never`",
  ]);
});

test("a file full of errors is given up with a note", async () => {
  const [unit] = await resolved(`module M; class C { ${"int ; int a; ".repeat(500)} }`);
  expect(unit.problems.length).toBeLessThan(60);
  expect(unit.problems.at(-1).note).toMatch(/not checked further/);
});

const SAMPLES = ["stack/stack", "plugins/shop"].map((name) => readFileSync(`examples/${name}.mojave`, "utf8"));

test("leaving out any one semicolon or parenthesis gives one error", async () => {
  for (const text of SAMPLES)
    for (const { start, end } of tokenize(text).filter(
      (token, index) => /^[;)]$/.test(token.text) && index % 3 === 0,
    )) {
      const problems = await problemsOf(`${text.slice(0, start)} ${text.slice(end)}`);
      expect(problems, text.slice(start - 30, end)).toEqual([expect.stringMatching(/^syntax /)]);
    }
});

test("mutated programs are read and resolved with no crash, and their problems lie in the file", async () => {
  const mutation = fc.tuple(
    fc.nat(),
    fc.nat(),
    fc.constantFrom("delete", "replace", "insert", "junk", "cut"),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...SAMPLES),
      fc.array(mutation, { minLength: 1, maxLength: 4 }),
      async (sample, mutations) => {
        let text = sample;
        for (const [place, source, kind, junk] of mutations) {
          const tokens = tokenize(`${text} end`);
          const [{ start, end }, other] = [tokens[place % tokens.length], tokens[source % tokens.length].text];
          const middle = { delete: "", replace: other, insert: `${other} ${text.slice(start, end)}`, junk, cut: "" }[
            kind
          ];
          text = text.slice(0, start) + middle + (kind === "cut" ? "" : text.slice(end));
        }
        const [unit] = await resolved(text);
        for (const { start, end } of unit.problems) expect(0 <= start && start <= end && end <= text.length).toBe(true);
      },
    ),
    { seed: 2002, numRuns: Number(process.env.OWNLINT_RUNS ?? 120) },
  );
});
