import type { Type } from "../../../program/model/index.ts";
import {
  and,
  equal,
  integer,
  ite,
  less,
  minus,
  narrow,
  negate,
  not,
  plus,
  quotient,
  remainder,
  type Term,
  times,
} from "../../language/index.ts";
import { boxContent, convert, unbox } from "../expressions/conversions.ts";
import { fit } from "../expressions/operators.ts";
import { FAULTS } from "../faults.ts";
import { floatMagnitude, floatSquareRoot, isInfinite, isNotANumber } from "../logic/floats.ts";
import { boolean, inRange, sortOf, type Value } from "../logic/sorts.ts";
import { nonNull } from "../logic/theory.ts";
import {
  boxedType,
  DOUBLE,
  INT,
  isFloating,
  isInteger,
  isReference,
  primitiveName,
  promoted,
} from "../program/types.ts";
import type { LibraryCall, Model, Models } from "./model.ts";
import { asText, newString } from "./strings.ts";

const ZERO = integer(0);

const numbersOf = ({ evaluator, call, operands }: LibraryCall): Value[] =>
  operands.map((operand, index) => unbox(evaluator, operand, call.arguments[index] ?? call));

/** A method on `int` or on `long`, whichever the arguments call for. */
function onIntegers(meaning: (call: LibraryCall, type: Type, ...terms: Term[]) => Value): Model {
  return (call) => {
    const values = numbersOf(call);
    if (!values.every(({ type }) => isInteger(type))) return undefined;
    return meaning(call, promoted(...values.map(({ type }) => type)), ...values.map(({ term }) => term));
  };
}

const onFloats =
  (meaning: (term: Term, type: Type) => Value): Model =>
  (call) => {
    const [{ term, type }] = numbersOf(call) as [Value];
    return isFloating(type) ? meaning(term, type) : undefined;
  };

const exactly = (operation: (...terms: Term[]) => Term, resultType?: Type): Model =>
  onIntegers(({ evaluator, call }, operandType, ...terms) => {
    const value = { term: operation(...terms), type: resultType ?? operandType };
    evaluator.require(inRange(value), FAULTS.exactOverflow, call);
    return { ...value, term: narrow(value.term, sortOf(value.type)!) };
  });

const magnitude = (term: Term) => ite(less(term, ZERO), negate(term), term);
const sign = (left: Term, right: Term) => ite(less(left, right), integer(-1), ite(less(right, left), integer(1), ZERO));

/** Division that rounds down differs where there is a remainder whose sign is not the divisor's. */
const flooring = (result: (call: LibraryCall, type: Type, left: Term, right: Term, adjusts: Term) => Value): Model =>
  onIntegers((call, type, left, right) => {
    call.evaluator.require(not(equal(right, ZERO)), FAULTS.division, call.call);
    const rest = remainder(left, right);
    return result(
      call,
      type,
      left,
      right,
      and(not(equal(rest, ZERO)), not(equal(less(rest, ZERO), less(right, ZERO)))),
    );
  });

const EXTREMES: Models = {
  "min/2": onIntegers((_, type, left, right) => ({ term: ite(less(left, right), left, right), type })),
  "max/2": onIntegers((_, type, left, right) => ({ term: ite(less(left, right), right, left), type })),
};

export const MATH_MODELS: Models = {
  ...EXTREMES,
  "abs/1": (call) =>
    onIntegers(({ evaluator }, type, term) => fit(evaluator, magnitude(term), type, call.call))(call) ??
    onFloats((term, type) => ({ term: floatMagnitude(term), type }))(call),
  "sqrt/1": ({ evaluator, call, operands }) => ({
    term: floatSquareRoot(convert(evaluator, operands[0]!, DOUBLE, call).term),
    type: DOUBLE,
  }),
  "floorDiv/2": flooring(({ evaluator, call }, type, left, right, adjusts) =>
    fit(evaluator, minus(quotient(left, right), ite(adjusts, integer(1), ZERO)), type, call),
  ),
  "floorMod/2": flooring(({ operands }, type, left, right, adjusts) => ({
    term: plus(remainder(left, right), ite(adjusts, right, ZERO)),
    type: isReference(operands[1]!.type) ? type : promoted(operands[1]!.type),
  })),
  "addExact/2": exactly(plus),
  "subtractExact/2": exactly(minus),
  "multiplyExact/2": exactly(times),
  "negateExact/1": exactly(negate),
  "absExact/1": exactly(magnitude),
  "toIntExact/1": exactly((term) => term, INT),
};

/** The methods of the box for that primitive type. */
export function boxModels(content: Type): Models {
  const box = boxedType(content)!;
  const name = primitiveName(content);
  const spell: Model = ({ evaluator, call, operands }) =>
    newString(evaluator, asText(evaluator, convert(evaluator, operands[0]!, content, call), call));
  const wholeNumbers: Models = {
    ...EXTREMES,
    "compare/2": onIntegers((_, __, left, right) => ({ term: sign(left, right), type: INT })),
    "signum/1": onIntegers((_, __, term) => ({ term: sign(term, ZERO), type: INT })),
  };
  return {
    ...(name === "int" || name === "long" ? wholeNumbers : {}),
    [`${name}Value/0`]: (call) => numbersOf(call)[0],
    "toString/0": spell,
    "toString/1": spell,
    "valueOf/1": ({ evaluator, call, operands: [value] }) =>
      isReference(value!.type) ? undefined : convert(evaluator, convert(evaluator, value!, content, call), box, call),
    "isNaN/1": onFloats((term) => boolean(isNotANumber(term))),
    "isInfinite/1": onFloats((term) => boolean(isInfinite(term))),
    "isFinite/1": onFloats((term) => boolean(and(not(isNotANumber(term)), not(isInfinite(term))))),
    "equals/1": ({ evaluator, call, operands: [own, given] }) => {
      const { proof } = evaluator;
      const other = convert(
        evaluator,
        given!,
        isReference(given!.type) ? given!.type : boxedType(given!.type)!,
        call,
      ).term;
      const same = equal(boxContent(proof, own!.term, content), boxContent(proof, other, content));
      return boolean(and(nonNull(other), proof.types.instanceOf(other, box), same));
    },
  };
}
