import { expect, test } from "vitest";
import type { Tree } from "web-tree-sitter";
import { matchBraces } from "../../../src/frontends/java/pieces.ts";
import { OMITTED_TOKENS, PiecewiseParser } from "../../../src/frontends/java/piecewise-parser.ts";
import { scanJava } from "../../../src/frontends/java/scanner.ts";
import { Skeleton } from "../../../src/frontends/java/skeleton.ts";
import { FlatTree } from "../../../src/frontends/syntax/flat-tree.ts";
import { flatten } from "../../../src/frontends/syntax/flatten.ts";
import { readGrammarTables } from "../../../src/frontends/syntax/grammar-tables.ts";
import { depthProblem } from "../../../src/frontends/syntax/limits.ts";
import { parseStrictly, validPrefixLength } from "../../../src/frontends/syntax/parse.ts";
import { parserFor } from "../../../src/frontends/syntax/parsers.ts";
import { MODERN_JAVA } from "../java/modern-java.ts";

type Row = [type: string, field: string, start: number, end: number, descendants: number];

function cursorRows(tree: Tree): Row[] {
  const cursor = tree.walk();
  const rows: Row[] = [];
  const visit = (): void => {
    const row: Row = [cursor.nodeType, cursor.currentFieldName ?? "", cursor.startIndex, cursor.endIndex, 0];
    const count = rows.push(row);
    if (cursor.gotoFirstChild()) {
      do visit();
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    row[4] = rows.length - count;
  };
  visit();
  return rows;
}

function flatRows(tree: FlatTree): Row[] {
  return Array.from({ length: tree.count }, (_, node) => [
    tree.type(node),
    tree.fieldName(node),
    tree.starts[node]!,
    tree.ends[node]!,
    tree.after[node]! - node - 1,
  ]);
}

function flattened(tree: Tree, omitted: string[] = []): FlatTree {
  const flat = new FlatTree(readGrammarTables(tree.language, omitted));
  flatten(tree, flat);
  return flat;
}

test.each([
  ["java", `${MODERN_JAVA} /* ${"long ".repeat(200)} */ ${" ".repeat(400)} class Größe {}`],
  ["mojave", "module M { // note\n int g; }"],
] as const)("a %s tree read from memory is the tree that the cursor sees", async (grammar, text) => {
  const tree = parseStrictly(await parserFor(grammar), text)!;
  expect(flatRows(flattened(tree))).toEqual(cursorRows(tree));
});

test("parsing Java piece by piece gives the tree of the whole, also from remembered pieces", async () => {
  const parser = await parserFor("java");
  const skeleton = new Skeleton();
  scanJava(MODERN_JAVA, skeleton);
  const text = skeleton.text();
  const whole = flatRows(flattened(parseStrictly(parser, text)!, OMITTED_TOKENS));
  const piecewise = new PiecewiseParser(parser);
  for (const _ of ["parsed", "remembered"]) {
    piecewise.parse(text, matchBraces(text)!);
    expect(flatRows(piecewise.tree)).toEqual(whole);
  }
});

test("a strict parse reads little past the first error", async () => {
  const parser = await parserFor("java");
  let steps = 0;
  parser.setLogger(() => steps++);
  const tree = parseStrictly(parser, `{ ${"a b = ) c(d class ;".repeat(2000)} }`);
  parser.setLogger(null);
  expect(tree).toBeUndefined();
  expect(steps).toBeLessThan(5000);
});

test("long ambiguous input does not overrun the runtime's stack", async () => {
  const parser = await parserFor("java");
  expect(parseStrictly(parser, `a = ${"(a) - ".repeat(4000)}a;`)?.rootNode.hasError).toBe(false);
  expect(parseStrictly(parser, "a = b;")?.rootNode.text).toBe("a = b;");
});

test("the valid prefix ends before the first token that cannot follow", async () => {
  const parser = await parserFor("java");
  expect(validPrefixLength(parser, "{f(a,b));}")).toBe(7);
  expect(validPrefixLength(parser, "{f(a,b);}")).toBe(Number.POSITIVE_INFINITY);
});

test.each([
  ["a long sum", `int a = ${"a + ".repeat(8000)}a;`, undefined],
  ["a long else-if chain", `${"if (a) {} else ".repeat(8000)};`, undefined],
  ["nesting just within the limit", `${"if (a) {".repeat(4990)}${"}".repeat(4990)}`, undefined],
  ["nesting past the limit", `${"if (a) ".repeat(5010)};`, "source/limit"],
])("the depth check on %s", async (_, text, rule) => {
  const tree = flattened(parseStrictly(await parserFor("java"), text)!);
  expect(depthProblem(tree, (node) => tree.starts[node]!)?.rule).toBe(rule);
});
