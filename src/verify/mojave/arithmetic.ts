// Operators on integers. They are unbounded, as in the interpreter, unless `--code-math` says otherwise.

import type { ArithmeticOperator, Span } from "../../program/model/index.ts";
import {
  bitAnd,
  bitOr,
  bitXor,
  equal,
  integer,
  ite,
  minus,
  not,
  plus,
  quotient,
  remainder,
  shiftRight,
  type Term,
  times,
  within,
  wrap,
} from "../language/index.ts";
import type { Context } from "./discipline.ts";
import { isHandled } from "./logic/hints.ts";
import { VALUE } from "./logic/values.ts";
import { placeIn } from "./program/scope.ts";
import type { Proof } from "./proof.ts";

const BITS = 32;
const ZERO = integer(0);
const isInt = (term: Term) => within(integer(-(2 ** (BITS - 1))), term, integer(2 ** (BITS - 1)));
const distanceOf = (term: Term) => wrap(term, 5, false);

function shiftLeft(value: Term, distance: Term): Term {
  let shifted = value;
  for (let steps = 1; steps < BITS; steps++)
    shifted = ite(equal(distance, integer(steps)), times(value, integer(2 ** steps)), shifted);
  return shifted;
}

const OPERATIONS: Record<ArithmeticOperator, (left: Term, right: Term) => Term> = {
  "+": plus,
  "-": minus,
  "*": times,
  "/": quotient,
  "%": remainder,
  "&": bitAnd,
  "|": bitOr,
  "^": bitXor,
  "<<": (left, right) => shiftLeft(left, distanceOf(right)),
  ">>": (left, right) => shiftRight(left, distanceOf(right)),
  ">>>": (left, right) =>
    ite(equal(distanceOf(right), ZERO), left, shiftRight(wrap(left, BITS, false), distanceOf(right))),
};

/** The exact result of an operation in code, as the arithmetic mode has it. */
export function fitted(exact: Term, at: Span, context: Context, proof: Proof): Term {
  const { math } = proof.surroundings;
  if (!context.isCode || math === "bigint") return exact;
  if (math === "java") return wrap(exact, BITS, true);
  proof.check(isInt(exact), {
    rule: "verify/overflow",
    message: `${proof.quote(context.home, at)} may overflow`,
    help: "bound the operands in the precondition, or leave out `--code-math safe`",
    place: placeIn(context.home, at),
  });
  return exact;
}

/** Notes that code has the value in hand. Where integers are bounded, each such integer is. */
export function noteValue(value: Term, proof: Proof): void {
  if (value.sort === VALUE && !proof.isPaper) proof.assume(isHandled(value));
  if (value.sort.kind === "int" && proof.surroundings.math !== "bigint") proof.assume(isInt(value));
}

export function calculate(
  operator: ArithmeticOperator,
  left: Term,
  right: Term,
  at: Span,
  context: Context,
  proof: Proof,
): Term {
  if (context.isCode && (operator === "/" || operator === "%"))
    proof.check(not(equal(right, ZERO)), {
      rule: "verify/division",
      message: `${proof.quote(context.home, at)} may divide by zero`,
      help: "test the divisor, or rule out 0 in the precondition",
      place: placeIn(context.home, at),
    });
  return fitted(OPERATIONS[operator](left, right), at, context, proof);
}
