import type { ArithmeticOperator, Binary, Conditional, Span, Unary } from "../../program/model/index.ts";
import {
  and,
  atMost,
  BOOL,
  equal,
  INT,
  implies,
  integer,
  ite,
  less,
  minus,
  negate,
  not,
  or,
  type Term,
} from "../language/index.ts";
import { calculate, fitted } from "./arithmetic.ts";
import type { Context } from "./discipline.ts";
import { concatenation, isInList, isInSet, setOf } from "./logic/collections.ts";
import { same } from "./logic/locations.ts";
import { isWithin } from "./logic/universes.ts";
import { boxed, coerce, isSubtype, LIST, sortOf, TYPE, UNIVERSE } from "./logic/values.ts";
import type { Proof } from "./proof.ts";

function isAtMost(left: Term, right: Term): Term {
  if (left.sort === UNIVERSE) return isWithin(left, right);
  return left.sort === TYPE ? isSubtype(left, right) : atMost(coerce(left, INT), coerce(right, INT));
}

/** Applies an operator that needs both its operands. */
export function operate(
  operator: Binary["operator"],
  left: Term,
  right: Term,
  at: Span,
  context: Context,
  proof: Proof,
): Term {
  switch (operator) {
    case "==":
    case "<==>":
      return same(left, right);
    case "!=":
      return not(same(left, right));
    case "<=":
      return isAtMost(left, right);
    case ">=":
      return isAtMost(right, left);
    case "<":
      return less(coerce(left, INT), coerce(right, INT));
    case ">":
      return less(coerce(right, INT), coerce(left, INT));
    case "in":
      return (right.sort === LIST ? isInList : isInSet)(boxed(left), right);
    case "union":
      return setOf((value) => or(isInSet(value, left), isInSet(value, right)));
  }
  if (left.sort === LIST) return concatenation(left, right);
  if (left.sort === BOOL)
    return operator === "&" ? and(left, right) : operator === "|" ? or(left, right) : not(equal(left, right));
  return calculate(operator as ArithmeticOperator, coerce(left, INT), coerce(right, INT), at, context, proof);
}

/** In code, the checks and effects of an operand happen only where it is evaluated. */
function onlyIf(condition: Term, context: Context, proof: Proof, evaluate: () => Term): Term {
  if (!context.isCode) return evaluate();
  let value!: Term;
  proof.branch(condition, () => {
    value = evaluate();
  });
  return value;
}

const CONNECTIVES: Partial<Record<Binary["operator"], (left: Term, right: Term) => Term>> = {
  "&&": and,
  "||": or,
  "==>": implies,
};

export function evaluateBinary(node: Binary, context: Context, proof: Proof): Term {
  const connective = CONNECTIVES[node.operator];
  if (connective === undefined) {
    const left = proof.evaluate(node.left, context);
    return operate(node.operator, left, proof.evaluate(node.right, context), node, context, proof);
  }
  const left = proof.evaluate(node.left, context, BOOL);
  const goesOn = node.operator === "||" ? not(left) : left;
  return connective(
    left,
    onlyIf(goesOn, context, proof, () => proof.evaluate(node.right, context, BOOL)),
  );
}

export function evaluateConditional(node: Conditional, context: Context, proof: Proof): Term {
  const [condition, sort] = [proof.evaluate(node.condition, context, BOOL), sortOf(node.type)];
  const whenTrue = onlyIf(condition, context, proof, () => proof.evaluate(node.whenTrue, context, sort));
  const whenFalse = onlyIf(not(condition), context, proof, () => proof.evaluate(node.whenFalse, context, sort));
  return ite(condition, whenTrue, whenFalse);
}

export function evaluateUnary(node: Unary, context: Context, proof: Proof): Term {
  if (node.operator === "!") return not(proof.evaluate(node.operand, context, BOOL));
  // The least integer is written as the negation of a literal that does not fit.
  const operand = proof.evaluate(
    node.operand,
    node.operand.kind === "literal" ? { ...context, isCode: false } : context,
    INT,
  );
  if (node.operator === "~") return minus(integer(-1), operand);
  return fitted(node.operator === "-" ? negate(operand) : operand, node, context, proof);
}
