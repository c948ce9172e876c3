import { forEachChild, type Node, type Statement } from "../model/index.ts";

/** JLS 14.22, for code that compiles, in which every statement is reachable. Only `true` counts as a constant. */
export function canCompleteNormally(statement: Statement): boolean {
  switch (statement.kind) {
    case "return":
    case "throw":
    case "yield":
    case "break":
    case "continue":
      return false;
    case "block":
      return statement.statements.every(canCompleteNormally);
    case "if":
      return (
        statement.whenFalse === undefined ||
        canCompleteNormally(statement.whenTrue) ||
        canCompleteNormally(statement.whenFalse)
      );
    case "loop": {
      const { condition, body } = statement;
      if (hasJump(body, "break")) return true;
      if (condition === undefined || (condition.kind === "literal" && condition.text === "true")) return false;
      return statement.form !== "do" || canCompleteNormally(body) || hasJump(body, "continue");
    }
    case "labeled":
      return canCompleteNormally(statement.body) || hasJump(statement.body, "break", statement.label);
    case "synchronized":
      return canCompleteNormally(statement.body);
    case "try": {
      const { body, catches, finalizer } = statement;
      if (finalizer !== undefined && !canCompleteNormally(finalizer)) return false;
      return canCompleteNormally(body) || catches.some((clause) => canCompleteNormally(clause.body));
    }
    case "switch": {
      const { cases } = statement;
      const isExhaustive = cases.some(
        ({ isDefault, labels }) =>
          isDefault || labels.some(({ kind }) => kind === "variable" || kind === "record-pattern"),
      );
      if (!isExhaustive || cases.some((arm) => hasJump(arm, "break"))) return true;
      return cases.some((arm) => (arm.arrow || arm === cases.at(-1)) && arm.statements.every(canCompleteNormally));
    }
    default:
      return true;
  }
}

/** Whether a jump leaves `body` for the statement with this label, or with no label for the statement around it. */
export function hasJump(body: Node, kind: "break" | "continue", label?: string): boolean {
  let found = false;
  const visit = (node: Node): void => {
    const catchesIt = node.kind === "loop" || node.kind === "for-each" || (node.kind === "switch" && kind === "break");
    if (node.kind === kind) found ||= node.label === label;
    else if (!found && node.kind !== "lambda" && node.kind !== "type" && (label !== undefined || !catchesIt))
      forEachChild(node, visit);
  };
  visit(body);
  return found;
}
