import { type Block, forEachChild, type Node, walk } from "../../program/model/index.ts";

const ACTIONS = new Set<Node["kind"]>(["assignment", "increment", "call"]);
const JUMPS = new Set<Node["kind"]>(["return", "throw", "break", "continue"]);
const BRANCHES = new Set<Node["kind"]>([
  "if",
  "conditional",
  "loop",
  "for-each",
  "switch",
  "switch-expression",
  "try",
  "assert",
  "lambda",
  "type",
]);

/** The writes and calls of a body that stand under no condition and after no statement that may leave it. */
export function alwaysExecuted(body: Block): Node[] {
  const actions: Node[] = [];
  let mayHaveLeft = false;
  const visit = (node: Node): void => {
    if (mayHaveLeft) return;
    if (BRANCHES.has(node.kind) || (node.kind === "binary" && (node.operator === "&&" || node.operator === "||"))) {
      walk(node, (inner) => {
        mayHaveLeft ||= inner.kind === "return" || inner.kind === "throw";
      });
      return;
    }
    forEachChild(node, visit);
    if (ACTIONS.has(node.kind)) actions.push(node);
    mayHaveLeft ||= JUMPS.has(node.kind);
  };
  visit(body);
  return actions;
}
