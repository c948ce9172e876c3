import type { Parser, Tree } from "web-tree-sitter";
import type { Problem, Span } from "../../program/model/index.ts";
import { FlatTree, type SyntaxNode } from "./flat-tree.ts";
import { flatten } from "./flatten.ts";
import { type GrammarTables, readGrammarTables } from "./grammar-tables.ts";
import { depthProblem } from "./limits.ts";
import { addressOf, heapWords } from "./parsers.ts";
import { syntaxProblem } from "./syntax-errors.ts";

// Tree-sitter's error recovery guesses, and can take quadratic time, so no front end lets it run on. The `hasError`
// of a progress report is hardly ever set. What tells is the error cost of the best version of the parse stack,
// `parser->stack->heads[0].node->error_cost`; these are its offsets in words, in the pinned web-tree-sitter.
const PARSER_STACK = 289;
const NODE_ERROR_COST = 38;

function errorCost(parser: Parser): number {
  const heap = heapWords();
  const stack = heap[(addressOf(parser) >>> 2) + PARSER_STACK]!;
  const node = heap[heap[stack >>> 2]! >>> 2]!;
  return heap[(node >>> 2) + NODE_ERROR_COST]!;
}

/** The tree of a text with no syntax error, which the caller deletes. It gives up within a hundred steps of one. */
export function parseStrictly(parser: Parser, text: string): Tree | undefined {
  const tree = parser.parse(text, null, { progressCallback: () => errorCost(parser) > 0 });
  if (tree === null) parser.reset();
  else if (tree.rootNode.hasError) tree.delete();
  else return tree;
  return undefined;
}

/** Recovering from one error costs about 600, and 100 for each token skipped. */
const MOST_RECOVERY = 50_000;

/** A tree that may have errors, which the caller deletes, or the offset at which there had been too many. */
export function parseBounded(parser: Parser, text: string): Tree | number {
  let offset = 0;
  const tree = parser.parse(text, null, {
    progressCallback: ({ currentOffset }) => {
      offset = currentOffset >> 1;
      return errorCost(parser) > MOST_RECOVERY;
    },
  });
  if (tree === null) parser.reset();
  return tree ?? offset;
}

/** For a text of one line: the offset up to which it can be continued to a valid one, or infinity if it is valid. */
export function validPrefixLength(parser: Parser, line: string): number {
  let reached = 0;
  let hasFailed = false;
  parser.setLogger((message, isLexing) => {
    if (isLexing || hasFailed) return;
    hasFailed = message.startsWith("resume version");
    if (message.startsWith("process version")) {
      reached = Math.max(reached, Number(message.slice(message.lastIndexOf(":") + 1)) >> 1);
    }
  });
  const tree = parseStrictly(parser, line);
  parser.setLogger(null);
  tree?.delete();
  return tree === undefined ? reached : Number.POSITIVE_INFINITY;
}

export function abandonedProblem(span: Span): Problem {
  return syntaxProblem(span, "the text from here on has too many syntax errors to be read");
}

const tables = new WeakMap<Parser, GrammarTables>();

/**
 * Parses for a front end that walks the tree with web-tree-sitter's own interface, and deletes it. A text that is
 * too deep, or has a syntax error, gives one problem and no tree; finding that error is up to the front end.
 */
export function parseChecked(parser: Parser, text: string): { tree?: Tree; problems: Problem[] } {
  const tree = parseStrictly(parser, text);
  if (tree === undefined) return { problems: [syntaxProblem({ start: 0, end: text.length }, "this does not parse")] };
  if (!tables.has(parser)) tables.set(parser, readGrammarTables(tree.language));
  const flat = new FlatTree(tables.get(parser)!);
  flatten(tree, flat);
  const tooDeep = depthProblem(flat, (node: SyntaxNode) => flat.starts[node]!);
  if (tooDeep === undefined) return { tree, problems: [] };
  tree.delete();
  return { problems: [tooDeep] };
}
