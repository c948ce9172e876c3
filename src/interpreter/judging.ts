// Deciding a formula that must hold, and saying why it does not.

import type { Expression } from "../program/model/index.ts";
import { type AbortDetails, attempt, type Context, evaluate, type Site, Undecided } from "./machine.ts";
import { show } from "./values.ts";

export function conjunctsOf(formula: Expression, conjuncts: Expression[] = []): Expression[] {
  if (formula.kind !== "binary" || formula.operator !== "&&") conjuncts.push(formula);
  else conjunctsOf(formula.right, conjunctsOf(formula.left, conjuncts));
  return conjuncts;
}

/** The values on the two sides of a comparison. A side that calls a method is not evaluated a second time. */
function sidesOf(conjunct: Expression, context: Context): string | undefined {
  if (conjunct.kind !== "binary" || !/^([=!]=|[<>]=?)$/.test(conjunct.operator)) return undefined;
  const sides = (["left", "right"] as const).flatMap((side) => {
    const operand = conjunct[side];
    const isConstant =
      operand.kind === "literal" || (operand.kind === "name" && operand.binding?.kind === "predefined");
    const value = isConstant ? undefined : attempt(() => evaluate(operand, { ...context, isFormula: true }));
    return value === undefined || value instanceof Undecided ? [] : [`its ${side} side is ${show(value)}`];
  });
  return sides.length > 0 ? sides.join(" and ") : undefined;
}

/**
 * The first conjunct that is false, or "undecided" where none is but some have no value. Those are recorded, so that
 * the run's result can list them.
 */
export function judge(
  formula: Expression,
  path: string,
  context: Context,
): (AbortDetails & { clause: Site }) | "undecided" | undefined {
  let outcome: "undecided" | undefined;
  for (const conjunct of conjunctsOf(formula)) {
    const value = attempt(() => evaluate(conjunct, context));
    const clause = { path, start: conjunct.start, end: conjunct.end };
    if (value === false) return { clause, note: sidesOf(conjunct, context) };
    if (value === true) continue;
    const reason = value instanceof Undecided ? value.reason : "it has no truth value";
    if (!context.machine.undecided.has(conjunct)) context.machine.undecided.set(conjunct, { ...clause, reason });
    outcome = "undecided";
  }
  return outcome;
}

/** Why the formula is false, where it is. */
export function refute(
  formula: Expression,
  path: string,
  context: Context,
): (AbortDetails & { clause: Site }) | undefined {
  const outcome = judge(formula, path, context);
  return outcome === "undecided" ? undefined : outcome;
}
