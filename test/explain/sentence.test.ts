import picocolors from "picocolors";
import { expect, test } from "vitest";
import type { Step } from "../../src/explain/derivation.ts";
import { renderPage } from "../../src/explain/page.ts";
import { sentencesOf, statement } from "../../src/explain/sentence.ts";
import { renderTree } from "../../src/explain/tree.ts";
import { compileText } from "../datalog/support.ts";

const TYPES = ".type Node <: number .type Keyword <: symbol .type Declaration <: symbol .type Type <: Declaration";
const sources = {
  text: (node) => ["a + b", "invariant first != null && first.next != null && size > 0;"][node],
  place: () => ({ file: "src/A.java", line: 7 }),
  declaredAt: () => undefined,
};
const style = { colors: picocolors.createColors(false), width: 40 };

test.each([
  ["`x` is a `y`.", "x: Type, y: Keyword", ["p.Outer.Inner", "enum"], "`Outer.Inner` is an enum"],
  ["The code `x` is at `y`. More.", "x: Node, y: Node", [0, 0], "the code `a + b` is at A.java:7"],
  ["`x` holds.", "x: Node", [1], "`invariant first != null && …` holds"],
  [
    "`x` is used `y` time(s), unlike `this`.",
    "x: Type, y: number",
    ["int[]", 2],
    "`int[]` is used 2 times, unlike `this`",
  ],
  [
    "It is in the Java class `x` at `y`.",
    "x: Type, y: Node",
    [undefined, undefined],
    "it is in any Java class anywhere",
  ],
  ["`x` is in the `region` region.", "x: Type, region: Keyword", [undefined, undefined], "any type is in any region"],
  ["`x` is not `y`.", "x: symbol, y: symbol", ["`y` $&", "z"], "``y` $&` is not `z`"],
  ["", "x: number, y: Keyword", [1, "k"], "r(1, k)"],
])("fills %s", (comment, columns, values, expected) => {
  const schema = compileText(`${TYPES}\n// ${comment}\n.decl r(${columns})`).relations.get("r");
  expect(statement(schema, values, sources)).toBe(expected);
});

test("a full stop in code or in a number ends no sentence", () => {
  expect(sentencesOf("See `a. b` and 5.2.4. Then stop")).toEqual(["See `a. b` and 5.2.4.", "Then stop"]);
});

test("a long chain continues in further trees", () => {
  const steps: Step[] = Array.from({ length: 3000 }, (_, index) => ({
    text: `step ${index}`,
    kind: "derived",
    because: [index + 1],
  }));
  steps.push({ text: "the end", kind: "given" });
  const tree = renderTree(steps, 0, { ...style, full: false, sourceLine: () => "" });
  expect(tree).toContain("step 10 (see 2)\n\n(2)\n  step 10, because\n");
  expect(tree).toContain("the end");
  expect(Math.max(...tree.split("\n").map((line) => line.length))).toBeLessThan(60);
});

test("a page is wrapped, with its lists, tables, links and code", () => {
  const markdown =
    "# a\n\n- one [two](x.md) three four five six seven eight nine\n- **ten**\n\n| a | bb |\n| - | - |\n| `c \\| d` | e |\n\n```java\n# x\n\n y\n```\n";
  expect(renderPage(markdown, style)).toBe(
    "a\n\n  - one two three four five six seven\n    eight nine\n  - ten\n\n  a        bb\n  `c | d`  e\n\n    # x\n\n     y\n",
  );
});
