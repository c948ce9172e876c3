import { describe, expect, test } from "vitest";
import { RULES } from "../../src/findings/catalog.ts";
import { ownlint, project } from "../support/project.ts";

const RULE = `// \`type\` is built on \`base\`.
.decl built_on(type: Type, base: Type)
built_on(type, base) :- code.uses(type, base, _), code.type(type, _), code.type(base, _), checked().
built_on(type, base) :- built_on(type, middle), built_on(middle, base).
// Something is checked. Bookkeeping.
.decl checked()
checked() :- code.type(_, _).
// The top class \`type\` needs the bottom one.
.decl deep(at: Node, type: Type) .output deep
deep(at, type) :- code.name(type, "Top"), built_on(type, "Bottom"), !code.has_annotation(type, _), code.place(type, at).
`;
const SOURCE = "class Top { Middle next; }\nclass Middle { Bottom next; } // \x1b[2J\nclass Bottom {}\nclass {\n";
const folder = project({ "Stack.java": SOURCE, "deep.dl": RULE, "other/Other.java": "" }, { customRules: ["deep.dl"] });
const explain = (...words: string[]) => ownlint(folder, ["explain", ...words]);

describe("explain FILE:LINE", () => {
  test("prints the finding, its reasons, their source lines and the absent facts", () => {
    const { status, stdout } = explain("./Stack.java:1");
    expect(status).toBe(0);
    expect(stdout).not.toContain("\x1b");
    expect(stdout).toMatchSnapshot();
  });

  test("shows bookkeeping and the Datalog rules with --full", () => {
    const { stdout } = explain("Stack.java:1:7", "--full");
    expect(stdout).toContain("something is checked");
    expect(stdout).toContain("by the rule at deep.dl:10");
  });

  test("says where --steps cut it short", () => {
    expect(explain("Stack.java:1", "--steps", "2").stdout).toContain("`Top` is built on `Bottom` […]");
  });

  test("runs the prover where only it has a finding", () => {
    const source = "class Sum {\n  //@ ensures \\result > x;\n  static int same(int x) {\n    return x;\n  }\n}\n";
    const { stdout } = ownlint(project({ "Sum.java": source }), ["explain", "Sum.java:4", "--code-math", "bigint"]);
    expect(stdout).toMatch(/^error\[verify\/postcondition][\s\S]*The prover found this/);
  });

  test("says that a syntax error has no derivation", () => {
    expect(explain("Stack.java:4").stdout).toMatch(/source\/syntax[\s\S]*found while the source was read/);
  });
});

describe("explain RULE", () => {
  test("prints a page without its markup", () => {
    const { stdout } = explain("order/cycle");
    expect(stdout).toMatch(/^order\/cycle\n\nWhat it reports\n/);
    expect(stdout).not.toMatch(/```|^#/m);
  });

  test("prints the page of a user's rule", () => {
    expect(explain("custom/deep").stdout).toContain("The top class `type` needs the bottom one.");
  });

  test("lists every rule, or a group", () => {
    expect(explain().stdout.match(/^\S+/gm)).toEqual([...Object.keys(RULES), "custom/deep"]);
    expect(explain("leak").stdout.match(/^\S+/gm)).toEqual(["leak/return", "leak/capture"]);
  });
});

test.each([
  [["Stack.java:3"], "there is no finding at Stack.java:3; the nearest are on lines 1, 4"],
  [["Stack.java:1", "other"], "Stack.java is not among the checked files"],
  [["Stack.java"], "name the finding's line too"],
  [["locality"], "did you mean `depends/locality`?"],
  [["order/cycle", "other"], "paths go with FILE:LINE"],
])("explain %s is a wrong call", (words, message) => {
  expect(explain(...words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
