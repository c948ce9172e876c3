import {
  and,
  bound,
  constant,
  declareSort,
  equal,
  forall,
  implies,
  integer,
  ite,
  less,
  minus,
  not,
  or,
  plus,
  type Term,
  TRUE,
  within,
  word,
} from "../../language/index.ts";
import { describe, INT32, isLength, REFERENCE, type TermFunction, termFunction } from "./theory.ts";

/** The contents of strings: sequences of UTF-16 code units, equal when their units are. */

export const TEXT = declareSort("Text");
const UNIT = word(17);
const ZERO = integer(0);

export const textOf = termFunction("text", [REFERENCE], TEXT);
export const textLength = termFunction("textLength", [TEXT], INT32);
export const unitAt = termFunction("charAt", [TEXT, INT32], UNIT);
describe(textLength, isLength);
describe(unitAt, (unit) => within(ZERO, unit, integer(0x10000)));

/** Describes a function that builds a text, where `defined` holds of its operands. */
function builder(
  subject: TermFunction,
  shape: (...operands: Term[]) => { defined: Term; length: Term; unit?: (index: Term) => Term },
): TermFunction {
  const operands = subject.symbol.parameters.map((sort) => bound("x", sort));
  const [result, index] = [subject(...operands), bound("index", INT32)];
  const { defined, length, unit } = shape(...operands);
  subject.symbol.axioms.push(forall(operands, implies(defined, equal(textLength(result), length)), [[result]]));
  if (unit) {
    const agrees = implies(and(defined, within(ZERO, index, length)), equal(unitAt(result, index), unit(index)));
    subject.symbol.axioms.push(forall([...operands, index], agrees, [[unitAt(result, index)]]));
  }
  return subject;
}

export const concatenation = builder(termFunction("concat", [TEXT, TEXT], TEXT), (left, right) => {
  const [split, length] = [textLength(left), plus(textLength(left), textLength(right))];
  const unit = (index: Term) => ite(less(index, split), unitAt(left, index), unitAt(right, minus(index, split)));
  return { defined: isLength(length), length, unit };
});

export const slice = builder(termFunction("substring", [TEXT, INT32, INT32], TEXT), (text, from, to) => ({
  defined: isSlice(from, to, textLength(text)),
  length: minus(to, from),
  unit: (index) => unitAt(text, plus(from, index)),
}));

export const singleUnit = builder(termFunction("ofChar", [UNIT], TEXT), (unit) => ({
  defined: within(ZERO, unit, integer(0x10000)),
  length: integer(1),
  unit: () => unit,
}));

/** Surrogate pairs keep their order, so only the length is known. */
export const reversal = builder(termFunction("reverse", [TEXT], TEXT), (text) => ({
  defined: TRUE,
  length: textLength(text),
}));

export const decimal = termFunction("decimal", [word(64)], TEXT);
describe(decimal, (text) => less(ZERO, textLength(text)));

export function isSlice(from: Term, to: Term, length: Term): Term {
  return and(not(less(from, ZERO)), not(less(to, from)), not(less(length, to)));
}

export function literalText(characters: string): Term {
  const text = constant("literal", TEXT);
  const units = characters
    .split("")
    .map((unit, index) => equal(unitAt(text, integer(index)), integer(unit.charCodeAt(0))));
  if (text.kind === "application")
    text.symbol.axioms.push(and(equal(textLength(text), integer(units.length)), ...units));
  return text;
}

/** Equality of texts, which brings along a position at which unequal ones differ. */
export const sameText = termFunction("sameText", [TEXT, TEXT], TRUE.sort);
const difference = termFunction("difference", [TEXT, TEXT], INT32);
describe(sameText, (same, left, right) => {
  const index = difference(left, right);
  const differ = and(within(ZERO, index, textLength(left)), not(equal(unitAt(left, index), unitAt(right, index))));
  return and(equal(same, equal(left, right)), or(same, not(equal(textLength(left), textLength(right))), differ));
});
