import { DatalogError, unsupported } from "../error.ts";
import { isReady, isVariable, type Literal, type Operand, type Variable, variablesOf } from "../ir.ts";
import type { FlatRule } from "./flatten.ts";

/** Every variable must get its values from a positive atom, or from an equation with what has values. */
export function checkGrounding(rule: FlatRule): void {
  checkBlock(rule, rule.body, rule.head.operands, []);
}

function checkBlock(rule: FlatRule, body: Literal[], results: Operand[], given: Variable[]): void {
  const bound = groundedVariables(body, given);
  const ungrounded = [...results.filter(isVariable), ...body.flatMap(variablesOf)].filter(
    (variable) => !bound.has(variable) && rule.variables[variable]!.name !== undefined,
  );
  const aggregates = body.filter((literal) => literal.kind === "aggregate");
  for (const aggregate of aggregates) {
    const inside = groundedVariables(aggregate.body, bound);
    const witness = aggregate.operands.find((variable) => !bound.has(variable) && inside.has(variable));
    if (witness === undefined) continue;
    const { name, at } = rule.variables[witness]!;
    throw unsupported(at, `witnesses (\`${name}\` is bound only inside an aggregate; bind it outside as well)`);
  }
  if (ungrounded[0] !== undefined) {
    const { name, at } = rule.variables[ungrounded[0]]!;
    throw new DatalogError(at, `variable \`${name}\` is ungrounded: no positive atom or equation gives it a value`);
  }
  for (const aggregate of aggregates) checkBlock(rule, aggregate.body, [aggregate.target], aggregate.operands);
}

function groundedVariables(body: Literal[], given: Iterable<Variable>): Set<Variable> {
  const bound = new Set(given);
  for (let before = -1; before < bound.size; ) {
    before = bound.size;
    for (const literal of body) {
      if (isReady(literal, bound)) for (const variable of variablesOf(literal)) bound.add(variable);
    }
  }
  return bound;
}
