import type { Expression, NewArray, Span, Type } from "../../../program/model/index.ts";
import {
  and,
  atMost,
  type BoundVariable,
  bound,
  equal,
  forall,
  implies,
  integer,
  not,
  select,
  type Term,
  TRUE,
  within,
} from "../../language/index.ts";
import type { Executor } from "../executor.ts";
import { FAULTS } from "../faults.ts";
import { CURRENT } from "../logic/heap.ts";
import { defaultValue, type Value } from "../logic/sorts.ts";
import { type Context, INT32, lengthOf, livesIn, nonNull, REFERENCE, termFunction, typeOf } from "../logic/theory.ts";
import { advanceClock, allocate, isAllocated, representationOf } from "../objects.ts";
import { INT } from "../program/types.ts";
import { type Evaluator, notModelled, type Proof } from "../proof.ts";
import { convert } from "./conversions.ts";

/** The context of what the expression creates. */
export function contextFor({ proof, scope }: Evaluator, creation: Expression): Context {
  if (proof.program.checked.universeOf(creation) !== "rep" || !scope.self) return scope.context;
  proof.needOwnership();
  return representationOf(proof, scope.self, scope.type);
}

/** The present elements of an array. */
export function elementsOf({ proof, scope }: Evaluator, { term, type }: Value, at: Span): Term {
  if (type.kind !== "array") return proof.unsupported("the type of an array is not known", at, scope.type);
  return select(
    scope.state.get(proof.store.elements(type.element, proof.sortOf(type.element, at, scope.type)).variable),
    term,
  );
}

/** A new array whose element at each index is given. */
export function createArray(
  executor: Executor,
  type: Type,
  length: Term,
  element: (index: Term) => Term,
  at: Expression,
  runtimeType?: Term,
): Value {
  const { proof } = executor;
  const array = { term: allocate(proof, type, contextFor(executor, at), runtimeType), type };
  const index = bound("index", INT32);
  const item = select(elementsOf(executor, array, at), index);
  proof.assume(equal(lengthOf(array.term), length));
  proof.assume(forall([index], implies(within(integer(0), index, length), equal(item, element(index))), [[item]]));
  return array;
}

/** A new array with these elements. */
export function listArray(
  executor: Executor,
  type: Type,
  elements: readonly Term[],
  context: Context,
  at: Span,
): Value {
  const { proof } = executor;
  const array = { term: allocate(proof, type, context), type };
  const items = elements.map((term, index) => equal(select(elementsOf(executor, array, at), integer(index)), term));
  proof.assume(and(equal(lengthOf(array.term), integer(elements.length)), ...items));
  return array;
}

/** Says what `new T[a][b]…` holds: arrays that are new, and that know their place in the whole, so no two are one. */
function describeRows(executor: Executor, whole: Value, lengths: readonly Term[], context: Context, at: Span): void {
  const { proof } = executor;
  const before = proof.snapshot();
  advanceClock(proof);
  const [parentOf, positionOf] = placeFunctions(proof);
  let [row, inBounds] = [whole, TRUE];
  const indexes: BoundVariable[] = [];
  for (const [level, length] of lengths.entries()) {
    const index = bound("index", INT32);
    const item = {
      term: select(elementsOf(executor, row, at), index),
      type: row.type.kind === "array" ? row.type.element : row.type,
    };
    const inner = lengths[level + 1];
    const fact = inner
      ? and(
          nonNull(item.term),
          not(isAllocated(proof, item.term, before)),
          isAllocated(proof, item.term, CURRENT),
          equal(typeOf(item.term), proof.types.constant(item.type)),
          equal(lengthOf(item.term), inner),
          equal(parentOf(item.term), row.term),
          equal(positionOf(item.term), index),
          proof.ownership ? livesIn(item.term, context) : TRUE,
        )
      : equal(item.term, defaultValue(item.type));
    indexes.push(index);
    inBounds = and(inBounds, within(integer(0), index, length));
    proof.assume(forall([...indexes], implies(inBounds, fact), [[item.term]]));
    row = item;
  }
}

const placeFunctions = (proof: Proof) =>
  proof.once(
    "rows",
    () => [termFunction("parent", [REFERENCE], REFERENCE), termFunction("position", [REFERENCE], INT32)] as const,
  );

export function evaluateNewArray(executor: Executor, creation: NewArray): Value {
  const { proof } = executor;
  const type = creation.typeReference?.type ?? creation.type;
  if (type?.kind !== "array") return notModelled(executor, creation);
  const context = contextFor(executor, creation);
  const operands = creation.elements ?? creation.lengths;
  const terms = operands.map((operand) =>
    proof.save(convert(executor, executor.evaluate(operand), creation.elements ? type.element : INT, operand).term),
  );
  if (creation.elements) return listArray(executor, type, terms, context, creation);
  executor.require(and(...terms.map((length) => atMost(integer(0), length))), FAULTS.size, creation);
  const array = { term: allocate(proof, type, context), type };
  proof.assume(equal(lengthOf(array.term), terms[0]!));
  describeRows(executor, array, terms, context, creation);
  return array;
}
