import type { ComparisonOperator, Type } from "../../../program/model/index.ts";
import {
  and,
  atMost,
  BOOL,
  equal,
  integer,
  integerValue,
  not,
  type Sort,
  type Term,
  theory,
  theorySort,
  word,
} from "../../language/index.ts";
import { primitiveName } from "../program/types.ts";
import { describe, termFunction } from "./theory.ts";

/** IEEE 754 arithmetic, which SMT-LIB has as Java has it. */

const SINGLE = theorySort("Float32");
const DOUBLE = theorySort("Float64");
const NEAREST = theory("RNE", theorySort("RoundingMode"));

const isSingle = (type: Type) => primitiveName(type) === "float";
export const floatSort = (type: Type): Sort => (isSingle(type) ? SINGLE : DOUBLE);

export function floatLiteral(value: number, type: Type): Term {
  const [size, exponent] = isSingle(type) ? [32, 8] : [64, 11];
  const view = new DataView(new ArrayBuffer(8));
  if (isSingle(type)) view.setFloat32(4, value);
  else view.setFloat64(0, value);
  const bits = view.getBigUint64(0).toString(2).padStart(size, "0");
  return theory(`(fp #b${bits[0]} #b${bits.slice(1, 1 + exponent)} #b${bits.slice(1 + exponent)})`, floatSort(type));
}

const ARITHMETIC = new Map([
  ["+", "fp.add"],
  ["-", "fp.sub"],
  ["*", "fp.mul"],
  ["/", "fp.div"],
]);

/** Nothing for `%`, where Java departs from the standard. */
export function floatArithmetic(operator: string, left: Term, right: Term): Term | undefined {
  const name = ARITHMETIC.get(operator);
  return name === undefined ? undefined : theory(name, left.sort, NEAREST, left, right);
}

const COMPARISONS = { "==": "fp.eq", "<": "fp.lt", "<=": "fp.leq", ">": "fp.gt", ">=": "fp.geq" };

export const floatComparison = (operator: ComparisonOperator, left: Term, right: Term): Term =>
  operator === "!=" ? not(floatComparison("==", left, right)) : theory(COMPARISONS[operator], BOOL, left, right);

export const floatNegation = (term: Term): Term => theory("fp.neg", term.sort, term);
export const floatMagnitude = (term: Term): Term => theory("fp.abs", term.sort, term);
export const floatSquareRoot = (term: Term): Term => theory("fp.sqrt", term.sort, NEAREST, term);
export const isNotANumber = (term: Term): Term => theory("fp.isNaN", BOOL, term);
export const isInfinite = (term: Term): Term => theory("fp.isInfinite", BOOL, term);

export const floatConversion = (term: Term, type: Type): Term =>
  theory(isSingle(type) ? "(_ to_fp 8 24)" : "(_ to_fp 11 53)", floatSort(type), NEAREST, term);

/** Solvers do not connect integers with floating point, so only the sign of a converted integer is known. */
const [toSingle, toDouble] = (["float", "double"] as const).map((name) => {
  const type: Type = { kind: "primitive", name };
  const conversion = termFunction(`to_${name}`, [word(64)], floatSort(type));
  const zero = floatLiteral(0, type);
  describe(conversion, (result, whole) =>
    and(
      not(isNotANumber(result)),
      not(isInfinite(result)),
      equal(floatComparison("<=", zero, result), atMost(integer(0), whole)),
      equal(equal(result, zero), equal(whole, integer(0))),
    ),
  );
  return conversion;
});

export function floatOfInteger(term: Term, type: Type): Term {
  const value = integerValue(term);
  if (value !== undefined && Number.isSafeInteger(Number(value))) return floatLiteral(Number(value), type);
  return (isSingle(type) ? toSingle! : toDouble!)(term);
}
