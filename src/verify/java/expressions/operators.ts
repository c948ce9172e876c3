import type { Binary, ComparisonOperator, Expression, Span, Type, Unary } from "../../../program/model/index.ts";
import {
  and,
  atMost,
  bitAnd,
  bitOr,
  bitXor,
  equal,
  implies,
  integer,
  less,
  minus,
  narrow,
  negate,
  not,
  or,
  plus,
  quotient,
  remainder,
  shiftLeft,
  shiftRight,
  type Term,
  times,
  wrap,
} from "../../language/index.ts";
import { FAULTS } from "../faults.ts";
import { concatenate } from "../library/strings.ts";
import { floatArithmetic, floatComparison, floatNegation } from "../logic/floats.ts";
import { boolean, inRange, sortOf, type Value } from "../logic/sorts.ts";
import { subtype } from "../logic/type-table.ts";
import { BOOLEAN, integralOf, isFloating, isReference, isString, primitiveName, promoted } from "../program/types.ts";
import { type Evaluator, notModelled } from "../proof.ts";
import { convert, truncate, unbox } from "./conversions.ts";

/** An operand with the place that a message about it points to. */
export type Operand = Value & { at: Span };

/** Turns the exact result of an operation into a value of its type, as the arithmetic mode says. */
export function fit(evaluator: Evaluator, exact: Term, type: Type, at: Span): Value {
  if (evaluator.math === "bigint") return { term: exact, type };
  if (evaluator.math === "java") return { term: truncate(exact, type), type };
  evaluator.require(inRange({ term: exact, type }), FAULTS.overflow, at);
  return { term: narrow(exact, sortOf(type)!), type };
}

export const evaluateCondition = (evaluator: Evaluator, expression: Expression): Term =>
  convert(evaluator, evaluator.evaluate(expression), BOOLEAN, expression).term;

function compare(operator: ComparisonOperator, left: Term, right: Term): Term {
  switch (operator) {
    case "==":
      return equal(left, right);
    case "!=":
      return not(equal(left, right));
    case "<":
      return less(left, right);
    case "<=":
      return atMost(left, right);
    case ">":
      return less(right, left);
    case ">=":
      return atMost(right, left);
  }
}

const isComparison = (operator: string): operator is ComparisonOperator => /^([=!]=|[<>]=?)$/.test(operator);

/** Only the low bits of the distance count, and a shift never overflows (JLS 15.19). */
function shift(operator: string, value: Term, distance: Term, type: Type, bits: number): Term {
  const steps = wrap(distance, Math.log2(bits), false);
  if (operator === ">>") return shiftRight(value, steps);
  return operator === "<<"
    ? shiftLeft(value, steps, bits)
    : truncate(shiftRight(wrap(value, bits, false), steps), type);
}

const EXACT = { "+": plus, "-": minus, "*": times, "/": quotient };
const BITWISE = { "&": bitAnd, "|": bitOr, "^": bitXor };
const LOGICAL: Partial<Record<Binary["operator"], (left: Term, right: Term) => Term>> = {
  "&": and,
  "|": or,
  "==": equal,
  "<==>": equal,
  "^": (left, right) => not(equal(left, right)),
  "!=": (left, right) => not(equal(left, right)),
  "<=!=>": (left, right) => not(equal(left, right)),
};

function numeric(evaluator: Evaluator, operator: Binary["operator"], left: Operand, right: Operand, at: Span): Value {
  if (operator === "<<" || operator === ">>" || operator === ">>>") {
    const type = promoted(left.type);
    const { bits } = integralOf(type) ?? notModelled(evaluator, at);
    return { term: shift(operator, left.term, right.term, type, bits), type };
  }
  const type = promoted(left.type, right.type);
  const [first, second] = [left, right].map((each) => convert(evaluator, each, type, each.at).term) as [Term, Term];
  if (isComparison(operator)) return boolean((isFloating(type) ? floatComparison : compare)(operator, first, second));
  if (isFloating(type)) return { term: floatArithmetic(operator, first, second) ?? notModelled(evaluator, at), type };
  if (operator === "/" || operator === "%") evaluator.require(not(equal(second, integer(0))), FAULTS.division, at);
  if (operator === "%") return { term: remainder(first, second), type };
  if (operator === "&" || operator === "|" || operator === "^") return { term: BITWISE[operator](first, second), type };
  if (!(operator in EXACT)) return notModelled(evaluator, at);
  return fit(evaluator, EXACT[operator as keyof typeof EXACT](first, second), type, at);
}

/** An operator that evaluates both its operands. */
export function operate(
  evaluator: Evaluator,
  operator: Binary["operator"],
  left: Operand,
  right: Operand,
  at: Span,
): Value {
  if (operator === "+" && (isString(left.type) || isString(right.type))) return concatenate(evaluator, left, right);
  const identities = [left, right].every(({ type }) => isReference(type)) || primitiveName(left.type) === "TYPE";
  if (identities && (operator === "==" || operator === "!=")) {
    return left.term.sort === right.term.sort
      ? boolean(compare(operator, left.term, right.term))
      : notModelled(evaluator, at);
  }
  if (operator === "<:") return identities ? boolean(subtype(left.term, right.term)) : notModelled(evaluator, at);
  const [first, second] = [left, right].map((each) => ({ ...unbox(evaluator, each, each.at), at: each.at })) as [
    Operand,
    Operand,
  ];
  const booleans = [first, second].filter(({ type }) => primitiveName(type) === "boolean").length;
  if (booleans === 0) return numeric(evaluator, operator, first, second, at);
  return boolean((booleans === 2 && LOGICAL[operator]?.(first.term, second.term)) || notModelled(evaluator, at));
}

export function evaluateBinary(evaluator: Evaluator, binary: Binary): Value {
  const { operator, left, right } = binary;
  if (!["&&", "||", "==>", "<=="].includes(operator)) {
    const [first, second] = evaluator.evaluateAll([left, right]);
    return operate(evaluator, operator, { ...first!, at: left }, { ...second!, at: right }, binary);
  }
  const first = evaluator.keep(evaluateCondition(evaluator, left), [right]);
  const goesOn = operator === "&&" || operator === "==>" ? first : not(first);
  const second = evaluator.under(goesOn, () => evaluateCondition(evaluator, right));
  if (operator === "&&") return boolean(and(first, second));
  return boolean(operator === "==>" ? implies(first, second) : or(first, operator === "||" ? second : not(second)));
}

export function evaluateUnary(evaluator: Evaluator, unary: Unary): Value {
  if (unary.operator === "!") return boolean(not(evaluateCondition(evaluator, unary.operand)));
  const operand = unbox(evaluator, evaluator.evaluate(unary.operand), unary.operand);
  const { term, type } = convert(evaluator, operand, promoted(operand.type), unary.operand);
  if (unary.operator === "+") return { term, type };
  if (unary.operator === "~") return { term: narrow(minus(integer(-1), term), term.sort), type };
  return isFloating(type) ? { term: floatNegation(term), type } : fit(evaluator, negate(term), type, unary);
}
