import { typeKey } from "../../../facts/keys.ts";
import {
  and,
  atMost,
  bound,
  equal,
  forall,
  implies,
  integer,
  ite,
  less,
  minus,
  or,
  plus,
  select,
  type Term,
  TRUE,
  within,
} from "../../language/index.ts";
import { createArray, elementsOf } from "../expressions/arrays.ts";
import { change, isCovariant } from "../expressions/assignments.ts";
import { convert, dereference } from "../expressions/conversions.ts";
import { FAULTS } from "../faults.ts";
import { boolean, defaultValue, type Value } from "../logic/sorts.ts";
import { isSlice } from "../logic/texts.ts";
import { INT32, lengthOf, nonNull, termFunction, typeOf } from "../logic/theory.ts";
import { isStorable } from "../logic/type-table.ts";
import { isFloating, isInteger, isPrimitiveArray, VOID } from "../program/types.ts";
import type { LibraryCall, Model, Models } from "./model.ts";

const ZERO = integer(0);
export const NOTHING: Value = { term: TRUE, type: VOID };

/** The operand at that position, if it is an array, with its present elements. */
function arrayAt({ evaluator, call, operands }: LibraryCall, position: number) {
  const array = operands[position]!;
  if (array.type.kind !== "array") return undefined;
  dereference(evaluator, array, call.arguments[position] ?? call);
  const elements = evaluator.keep(elementsOf(evaluator, array, call), [call]);
  return { ...array, element: array.type.element, elements, length: lengthOf(array.term) };
}

type ArrayOperand = NonNullable<ReturnType<typeof arrayAt>>;

/** Gives the elements from `from` to before `to` new values, and gives all elements. */
function overwrite(call: LibraryCall, array: ArrayOperand, from: Term, to: Term, value?: (index: Term) => Term): Term {
  const executor = call.code();
  const { proof } = executor;
  const after = proof.arbitrary("elements", array.elements.sort);
  const index = bound("index", INT32);
  const [item, changed] = [select(after, index), within(from, index, to)];
  const fact = and(
    or(changed, equal(item, select(array.elements, index))),
    value ? implies(changed, equal(item, value(index))) : TRUE,
  );
  proof.assume(forall([index], fact, [[item]]));
  const heap = proof.store.elements(array.element, proof.sortOf(array.element, call.call));
  change(executor, { heap, object: array.term, from, to: minus(to, integer(1)) }, after, call.call);
  return after;
}

function copy(call: LibraryCall, length?: Value): Value | undefined {
  const array = arrayAt(call, 0);
  if (!array || (length && !isInteger(length.type))) return undefined;
  if (length) call.evaluator.require(atMost(ZERO, length.term), FAULTS.size, call.call);
  const element = (index: Term) =>
    ite(less(index, array.length), select(array.elements, index), defaultValue(array.element));
  return createArray(call.code(), array.type, length?.term ?? array.length, element, call.call, typeOf(array.term));
}

export const cloneArray: Model = (call) => copy(call);

export const arraycopy: Model = (call) => {
  const [source, target] = [arrayAt(call, 0), arrayAt(call, 2)];
  const numbers = [1, 3, 4].map((position) => call.operands[position]!);
  if (
    !source ||
    !target ||
    typeKey(source.type) !== typeKey(target.type) ||
    !numbers.every(({ type }) => isInteger(type))
  )
    return undefined;
  const [from, to, count] = numbers.map(({ term }) => term) as [Term, Term, Term];
  const fits = and(isSlice(from, plus(from, count), source.length), isSlice(to, plus(to, count), target.length));
  call.evaluator.require(fits, FAULTS.index, call.call);
  if (isCovariant(target.element)) {
    const storable = or(
      equal(typeOf(source.term), typeOf(target.term)),
      equal(typeOf(target.term), call.evaluator.proof.types.constant(target.type)),
    );
    call.evaluator.require(storable, { ...FAULTS.store, exception: undefined }, call.call);
  }
  overwrite(call, target, to, plus(to, count), (index) => select(source.elements, plus(from, minus(index, to))));
  return NOTHING;
};

const fill: Model = (call) => {
  const array = arrayAt(call, 0);
  if (!array) return undefined;
  const { term } = convert(call.evaluator, call.operands[1]!, array.element, call.call);
  if (isCovariant(array.element)) {
    call.evaluator.require(isStorable(term, array.term), { ...FAULTS.store, exception: undefined }, call.call);
  }
  overwrite(call, array, ZERO, array.length, () => term);
  return NOTHING;
};

/** The result is in order, and each element comes from a position of its own. */
const sort: Model = (call) => {
  const array = arrayAt(call, 0);
  if (!array || !isInteger(array.element)) return undefined;
  const [source, place] = [termFunction("source", [INT32], INT32), termFunction("place", [INT32], INT32)];
  const after = overwrite(call, array, ZERO, array.length, (index) => select(array.elements, source(index)));
  const [first, second] = [bound("first", INT32), bound("second", INT32)];
  const [low, high] = [select(after, first), select(after, second)];
  const inBounds = (index: Term) => within(ZERO, index, array.length);
  const { proof } = call.evaluator;
  proof.assume(
    forall([first, second], implies(and(inBounds(first), within(first, second, array.length)), atMost(low, high)), [
      [low, high],
    ]),
  );
  proof.assume(
    forall([first], implies(inBounds(first), and(inBounds(source(first)), equal(place(source(first)), first))), [
      [source(first)],
    ]),
  );
  const moved = and(
    inBounds(place(first)),
    equal(source(place(first)), first),
    equal(select(after, place(first)), select(array.elements, first)),
  );
  proof.assume(forall([first], implies(inBounds(first), moved), [[select(array.elements, first)]]));
  return NOTHING;
};

const equals: Model = ({ evaluator, call, operands }) => {
  const [left, right] = operands as [Value, Value];
  if (
    !operands.every(({ type }) => isPrimitiveArray(type)) ||
    (left.type.kind === "array" && isFloating(left.type.element))
  )
    return undefined;
  const index = bound("index", INT32);
  const [first, second] = [left, right].map((array) => select(elementsOf(evaluator, array, call), index)) as [
    Term,
    Term,
  ];
  const same = forall([index], implies(within(ZERO, index, lengthOf(left.term)), equal(first, second)), [
    [first],
    [second],
  ]);
  const alike = and(nonNull(left.term), nonNull(right.term), equal(lengthOf(left.term), lengthOf(right.term)), same);
  return boolean(or(equal(left.term, right.term), alike));
};

export const ARRAYS_MODELS: Models = {
  "copyOf/2": (call) => copy(call, call.operands[1]),
  "fill/2": fill,
  "sort/1": sort,
  "equals/2": equals,
};
