import {
  type Assignment,
  type Expression,
  type FieldDeclaration,
  has,
  type Increment,
  Modifier,
  type Span,
  type Type,
} from "../../../program/model/index.ts";
import { integer, select, store, type Term, TRUE } from "../../language/index.ts";
import { heapOfField, obligeAssignable, type Region } from "../contracts/frames.ts";
import { clausesOf, scopeOfObject } from "../contracts/invariants.ts";
import type { Executor } from "../executor.ts";
import { FAULTS } from "../faults.ts";
import { CURRENT } from "../logic/heap.ts";
import { inRange, type Value } from "../logic/sorts.ts";
import { nonNull } from "../logic/theory.ts";
import { isStorable } from "../logic/type-table.ts";
import { isRelevant } from "../objects.ts";
import { oblige } from "../obligations.ts";
import { classOf, isAnalysed, isFinalClass } from "../program/hierarchy.ts";
import { isNonNullField } from "../program/nullness.ts";
import { erase, INT, isInteger, isReference, primitiveName, unboxedType } from "../program/types.ts";
import { notModelled, quoted } from "../proof.ts";
import { convert, dereference, truncate } from "./conversions.ts";
import { elementTypeOfArray, readElement, readField, requireIndex } from "./fields.ts";
import { fit, operate } from "./operators.ts";
import { obligePlaced } from "./placement.ts";
import { atUse, holderOf } from "./shared.ts";

/** A variable, field or element whose operands are evaluated. */
interface Location {
  type: Type;
  /** The checks that Java makes when the location is first touched. */
  reach(): void;
  read(): Value;
  write(value: Value): void;
}

/** Changes one location of the store, or the elements of one array, to the term. */
export function change(executor: Executor, region: Region, contents: Term, at: Span): void {
  const { proof } = executor;
  const { heap, object } = region;
  obligeAssignable(proof, [{ guard: TRUE, region }], { text: quoted(executor, at), at, sightings: executor.sightings });
  proof.assign(heap.variable, object ? store(heap.variable, object, contents) : contents);
  proof.havoc(proof.store.version);
  proof.writes.push(region);
}

function obligeNonNull(executor: Executor, value: Value, name: string, at: Span): void {
  const { proof } = executor;
  const message = `${quoted(executor, at)} may put null into \`${name}\`, which is not \`nullable\``;
  const help = `rule that out, or declare \`${name}\` \`/*@ nullable @*/\``;
  oblige(
    proof,
    nonNull(value.term),
    { rule: "verify/null", message, help, place: proof.place(at) },
    executor.sightings,
  );
}

export function writeField(
  executor: Executor,
  field: FieldDeclaration,
  holder: Value | undefined,
  value: Value,
  at: Span,
): void {
  const { proof } = executor;
  if (!isAnalysed(classOf(field)) || has(field, Modifier.model)) notModelled(executor, at);
  proof.conditions.relyOn(field, proof.type);
  // This gives up where the write may break a static invariant, or one that is not admissible.
  clausesOf(proof, classOf(field), "invariant");
  if (isNonNullField(field)) obligeNonNull(executor, value, field.name, at);
  if (holder && holder.term !== proof.self && proof.program.sharesObjects) {
    oblige(proof, isRelevant(proof, holder), {
      rule: "verify/relevance",
      message: `${quoted(executor, at)} may change an object outside this method's context`,
      note: "an object in a static field has no known owner",
      place: proof.place(at),
    });
  }
  if (holder)
    obligePlaced(
      proof,
      value,
      proof.program.checked.memberUniverse(field),
      scopeOfObject(classOf(field), holder.term, CURRENT),
      at,
    );
  change(executor, { heap: heapOfField(proof, field), object: holder?.term }, value.term, at);
}

/** Whether an array of that element type may be one of a subtype. */
export function isCovariant(written: Type): boolean {
  const type = erase(written);
  return type.kind === "array" ? isCovariant(type.element) : type.kind === "class" && !isFinalClass(type);
}

function locate(executor: Executor, target: Expression, whole: Span, later: readonly Expression[]): Location {
  const { proof } = executor;
  const kept = (value: Value) => ({ ...value, term: executor.keep(value.term, later) });
  if (target.kind === "index") {
    const [array, position] = executor.evaluateAll([target.array, target.index]) as [Value, Value];
    const [{ term: object }, { term: index }] = [kept(array), kept(convert(executor, position, INT, target.index))];
    const type = elementTypeOfArray(executor, array, target);
    const heap = proof.store.elements(type, proof.sortOf(type, target));
    return {
      type,
      reach: () => requireIndex(executor, { ...array, term: object }, index, target),
      read: () => atUse(executor, readElement(executor, { ...array, term: object }, index, target), target),
      write({ term }) {
        if (isCovariant(type)) executor.require(isStorable(term, object), FAULTS.store, whole);
        change(
          executor,
          { heap, object, from: index, to: index },
          store(select(heap.variable, object), index, term),
          whole,
        );
      },
    };
  }
  if (target.kind !== "name" && target.kind !== "select") return notModelled(executor, target);
  const { binding } = target;
  if (binding?.kind === "field") {
    const evaluated = holderOf(executor, target, binding);
    const holder = evaluated && kept(evaluated);
    return {
      type: binding.typeReference.type!,
      reach: () => holder && target.kind === "select" && dereference(executor, holder, target.target),
      read: () => atUse(executor, readField(executor, binding, holder, target), target),
      write: (value) => writeField(executor, binding, holder, value, whole),
    };
  }
  const local = (binding?.kind === "variable" && executor.locals.get(binding)) || notModelled(executor, target);
  return {
    type: local.type,
    reach: () => {},
    read: () => local,
    write(value) {
      if (binding?.kind === "variable" && has(binding, Modifier.nonNull))
        obligeNonNull(executor, value, binding.name, whole);
      proof.assign(local.term, value.term);
    },
  };
}

/** Evaluates the right side of an assignment, or an initializer, for a location of that type. */
export function evaluateFor(executor: Executor, type: Type, expression: Expression): Value {
  const value = executor.evaluate(expression);
  // Only ghost code can put a number of unlimited size into a word.
  const unlimited = "checks" in value || primitiveName(value.type) === "bigint";
  const fits = unlimited && isInteger(type) && inRange({ term: value.term, type }) !== TRUE;
  return fits ? fit(executor, value.term, type, expression) : convert(executor, value, type, expression);
}

export function evaluateAssignment(executor: Executor, expression: Assignment | Increment): Value {
  const { proof } = executor;
  const operand = expression.kind === "assignment" ? expression.value : undefined;
  const location = locate(executor, expression.target, expression, operand ? [operand] : []);
  const { type } = location;
  const saved = (value: Value) => ({ ...value, term: proof.save(value.term) });
  if (operand && !expression.operator) {
    const value = saved(evaluateFor(executor, type, operand));
    location.reach();
    location.write(value);
    return value;
  }
  location.reach();
  const before = saved(location.read());
  executor.sightings.push({ ...before, text: proof.program.checked.text(proof.place(expression.target)) });
  const right = operand ? executor.evaluate(operand) : { term: integer(1), type: INT };
  const operator = expression.kind === "increment" ? (expression.operator === "++" ? "+" : "-") : expression.operator!;
  let result = operate(
    executor,
    operator,
    { ...before, at: expression.target },
    { ...right, at: operand ?? expression },
    expression,
  );
  // A compound assignment casts its result (JLS 15.26.2). That is no choice of the programmer's, so it can overflow.
  const plain = isReference(type) ? (unboxedType(before.type) ?? type) : type;
  if (isInteger(plain) && isInteger(result.type) && primitiveName(plain) !== primitiveName(result.type)) {
    const dropsBits = ["<<", ">>", ">>>", "&", "|", "^"].includes(operator);
    result = dropsBits
      ? { term: truncate(result.term, plain), type: plain }
      : fit(executor, result.term, plain, expression);
  }
  const after = saved(convert(executor, result, type, expression));
  location.write(after);
  return expression.kind === "increment" && !expression.prefix ? before : after;
}
