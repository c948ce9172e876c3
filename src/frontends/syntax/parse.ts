import type { Parser, Tree } from "web-tree-sitter";
import type { Problem, Span } from "../../program/model/index.ts";
import type { SyntaxNode } from "./flat-tree.ts";
import { flatten } from "./flatten.ts";
import { type GrammarTables, readGrammarTables } from "./grammar-tables.ts";
import { depthProblem } from "./limits.ts";
import { syntaxProblem, syntaxProblems } from "./syntax-errors.ts";

// Tree-sitter reports progress every hundred steps. Counting those, and not time, gives the same result on each run.
const REPORTS_IN_RECOVERY = 300;
const REPORTS_FOR_ANY_TEXT = 1_000;
const REPORTS_PER_CHARACTER = 0.25;

/** A tree, which the caller deletes, or the offset at which the parser first lost its way and then ran out of steps. */
export function parseBounded(parser: Parser, text: string): Tree | number {
  let reports = REPORTS_FOR_ANY_TEXT + text.length * REPORTS_PER_CHARACTER;
  let recoveryReports = REPORTS_IN_RECOVERY;
  let offset = 0;
  const tree = parser.parse(text, null, {
    progressCallback: ({ currentOffset, hasError }) => {
      if (recoveryReports === REPORTS_IN_RECOVERY) offset = currentOffset >> 1;
      if (hasError) recoveryReports--;
      return --reports < 0 || recoveryReports < 0;
    },
  });
  if (tree !== null) return tree;
  parser.reset();
  return Math.min(offset, text.length - 1);
}

export function abandonedProblem(span: Span): Problem {
  return {
    ...syntaxProblem(span, "the text from about here on has too many syntax errors to be read"),
    note: "the file is not checked",
  };
}

const tables = new WeakMap<Parser, GrammarTables>();

/**
 * Parses within the limits, for a front end that walks the tree with web-tree-sitter's own interface. Past a limit
 * there is no tree, and one problem says why. The caller deletes the tree.
 */
export function parseChecked(parser: Parser, text: string): { tree?: Tree; problems: Problem[] } {
  const tree = parseBounded(parser, text);
  if (typeof tree === "number") return { problems: [abandonedProblem({ start: tree, end: tree + 1 })] };
  if (!tables.has(parser)) tables.set(parser, readGrammarTables(tree.language));
  const flat = flatten(tree, tables.get(parser)!);
  const locate = (node: SyntaxNode): Span => ({ start: flat.starts[node]!, end: flat.ends[node]! });
  const tooDeep = depthProblem(flat, locate);
  if (tooDeep === undefined) return { tree, problems: syntaxProblems(flat, text, locate) };
  tree.delete();
  return { problems: [tooDeep] };
}
