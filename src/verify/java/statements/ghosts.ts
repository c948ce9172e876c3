import { type Expression, has, Modifier, type Node } from "../../../program/model/index.ts";

import { classOf } from "../program/hierarchy.ts";
import { accessedField, isProvided, methodCalledBy, nodesOf, targetOf } from "../program/syntax.ts";
import { type Evaluator, giveUp } from "../proof.ts";

/** Those among the modelled ones. */
const CHANGING_LIBRARY_METHODS = ["append", "reverse", "sort", "fill", "arraycopy"];

function isGhost(target: Expression): boolean {
  if (target.kind === "index") return isGhost(target.array);
  const binding = target.kind === "name" || target.kind === "select" ? target.binding : undefined;
  return binding !== undefined && "modifiers" in binding && has(binding, Modifier.ghost);
}

/** The JVM runs no ghost code, and may run no assertion, so neither may change the program's own state. */
export function refuseEffects(evaluator: Evaluator, expression: Expression, what: string): void {
  const { program } = evaluator.proof;
  const changesState = (node: Node): boolean => {
    const [target, callee] = [targetOf(node), methodCalledBy(node)];
    if (target) return !isGhost(target);
    if (!callee || program.checked.isPure(callee) || accessedField(callee)) return false;
    if (node.kind === "new") return !program.constructsQuietly(classOf(callee));
    return !isProvided(callee) || CHANGING_LIBRARY_METHODS.includes(callee.name);
  };
  const change = nodesOf([expression]).find(changesState);
  if (change) giveUp(evaluator, `${what} may change the program's state`, change);
}
