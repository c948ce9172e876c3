import type { Problem, Span } from "../../program/model/index.ts";
import { type FlatTree, NONE, ROOT, type SyntaxNode } from "./flat-tree.ts";

export const MAXIMUM_NESTING = 5_000;
/** Chains such as `a + b + c` and `else if` are no nesting to their author, but later passes recurse over them too. */
export const MAXIMUM_CHAIN = 50_000;

const CHAIN_FIELDS = new Set(["left", "alternative", "object"]);

export function nestingProblem(span: Span): Problem {
  return {
    rule: "source/limit",
    ...span,
    message: `this is nested more than ${MAXIMUM_NESTING.toLocaleString("en")} levels deep`,
    note: "the file is not checked",
    help: "split the construct up, or exclude the file if it is generated",
  };
}

/** The problem of a tree that is too deep to recurse over: one kind of construct nested too often, or a vast chain. */
export function depthProblem(tree: FlatTree, startOf: (node: SyntaxNode) => number): Problem | undefined {
  if (tree.depth <= MAXIMUM_NESTING) return undefined;
  const levels = new Int32Array(tree.grammar.typeNames.length);
  const open: { node: SyntaxNode; levels: number }[] = [];
  for (let node = ROOT; node < tree.after[ROOT]!; node++) {
    while (open.length > 0 && tree.after[open.at(-1)!.node]! <= node) {
      const closed = open.pop()!;
      levels[tree.symbols[closed.node]!] = closed.levels;
    }
    const symbol = tree.symbols[node]!;
    const parent = open.at(-1)?.node ?? NONE;
    open.push({ node, levels: levels[symbol]! });
    const continuesChain = tree.symbols[parent] === symbol && CHAIN_FIELDS.has(tree.fieldName(node));
    if (!continuesChain) levels[symbol]!++;
    if (levels[symbol]! <= MAXIMUM_NESTING && open.length <= MAXIMUM_CHAIN) continue;
    const start = startOf(node);
    const problem = nestingProblem({ start, end: start + 1 });
    if (open.length > MAXIMUM_CHAIN) {
      problem.message = `this chain of operators or branches has more than ${MAXIMUM_CHAIN.toLocaleString("en")} links`;
    }
    return problem;
  }
  return undefined;
}
