import type { Parser, Tree } from "web-tree-sitter";
import type { Problem, Span } from "../../program/model/index.ts";
import { addressOf, heapWords } from "./parsers.ts";
import { syntaxProblem } from "./syntax-errors.ts";

// Tree-sitter's error recovery guesses, and can take quadratic time, so no front end lets it run on. The `hasError`
// of a progress report is hardly ever set. What tells is the error cost of the best version of the parse stack,
// `parser->stack->heads[0].node->error_cost`; these are its offsets in words, in the pinned web-tree-sitter.
const PARSER_STACK = 289;
const NODE_ERROR_COST = 38;

function isRecovering(parser: Parser): boolean {
  const heap = heapWords();
  const stack = heap[(addressOf(parser) >>> 2) + PARSER_STACK]!;
  const node = heap[heap[stack >>> 2]! >>> 2]!;
  return heap[(node >>> 2) + NODE_ERROR_COST] !== 0;
}

/** The tree of a text with no syntax error, which the caller deletes. It gives up within a hundred steps of one. */
export function parseStrictly(parser: Parser, text: string): Tree | undefined {
  const tree = parser.parse(text, null, { progressCallback: () => isRecovering(parser) });
  if (tree === null) parser.reset();
  else if (tree.rootNode.hasError) tree.delete();
  else return tree;
  return undefined;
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
