// Quantifiers that an equation settles are removed, since a solver would have to guess their instances.

import {
  and,
  type BoundVariable,
  bound,
  contains,
  exists,
  forall,
  implies,
  not,
  or,
  type Sort,
  substitute,
  type Term,
} from "../../language/index.ts";
import { operandsOf } from "./axioms.ts";
import { sameList, sameSet } from "./collections.ts";

const mentions = (term: Term, variable: Term) => contains(term, (part) => part === variable);

function flattened(term: Term, operator: "and" | "or"): Term[] {
  return term.kind === "operation" && term.operator === operator
    ? term.operands.flatMap((operand) => flattened(operand, operator))
    : [term];
}

/** The term that a conjunct of the formula equates with the variable. */
function solution(variable: Term, formula: Term): Term | undefined {
  for (const conjunct of flattened(formula, "and")) {
    const isEquation = conjunct.kind === "operation" && conjunct.operator === "=";
    const sides = isEquation ? conjunct.operands : (operandsOf(conjunct, sameList) ?? operandsOf(conjunct, sameSet));
    const other = sides?.includes(variable) ? sides[1 - sides.indexOf(variable)]! : undefined;
    if (other && !mentions(other, variable)) return other;
  }
  return undefined;
}

/** Substitutes what the premise fixes, and gives the variables that are left. */
function settle(variables: readonly BoundVariable[], formulas: readonly Term[]): [BoundVariable[], Term[]] {
  for (const variable of variables) {
    const value = solution(variable, formulas[0]!);
    if (value === undefined) continue;
    return settle(
      variables.filter((other) => other !== variable),
      formulas.map((formula) => substitute(formula, (part) => (part === variable ? value : undefined))),
    );
  }
  return [variables.filter((variable) => formulas.some((formula) => mentions(formula, variable))), [...formulas]];
}

export function whenever(variables: readonly BoundVariable[], premise: Term, conclusion: Term): Term {
  const [open, [condition, claim]] = settle(variables, [premise, conclusion]);
  return forall(open, implies(condition!, claim!));
}

export function forSome(variables: readonly BoundVariable[], formula: Term): Term {
  const [open, [condition]] = settle(variables, [formula]);
  const conjuncts = flattened(condition!, "and");
  const choice = conjuncts.find((conjunct) => {
    const cases = flattened(conjunct, "or");
    return cases.length > 1 && cases.some((each) => open.some((variable) => solution(variable, each)));
  });
  if (choice === undefined) return exists(open, condition!);
  const rest = conjuncts.filter((conjunct) => conjunct !== choice);
  return or(...flattened(choice, "or").map((each) => forSome(open, and(each, ...rest))));
}

export function someValue(sort: Sort, build: (value: Term) => Term): Term {
  const variable = bound("some", sort);
  return forSome([variable], build(variable));
}

export const unless = (exception: Term, claim: Term): Term => implies(not(exception), claim);
