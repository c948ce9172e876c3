import { type FieldDeclaration, has, Modifier, type Span, type Type } from "../../../program/model/index.ts";
import { and, equal, implies, integer, not, or, select, type Term, TRUE, within } from "../../language/index.ts";
import { heapOfField } from "../contracts/frames.ts";
import { isOther, knowInvariants, scopeOfObject } from "../contracts/invariants.ts";
import { FAULTS } from "../faults.ts";
import { libraryConstant } from "../library/constants.ts";
import { type State, VERSION } from "../logic/heap.ts";
import { inRange, type Value } from "../logic/sorts.ts";
import { isNull, lengthOf, nonNull, REFERENCE, termFunction, typeOf } from "../logic/theory.ts";
import { isStorable } from "../logic/type-table.ts";
import { declaredOwned, isAllocated, isRelevant, wellTyped } from "../objects.ts";
import { classOf, isAnalysed } from "../program/hierarchy.ts";
import { isNonNullField } from "../program/nullness.ts";
import { fieldNamedBy, isStatic, nodesOf } from "../program/syntax.ts";
import { classType, isEnum, isImmutable, isPrimitiveArray, isReference } from "../program/types.ts";
import { type Evaluator, giveUp, notModelled, type Proof, type Scope } from "../proof.ts";
import { convert, dereference } from "./conversions.ts";
import { enumValue } from "./enums.ts";

/** Reading the store. Each read brings along what types and invariants say of the value. */

function readConstant(evaluator: Evaluator, field: FieldDeclaration, at: Span): Value {
  const { proof, scope } = evaluator;
  let value: Value | undefined;
  proof.unfold(field, 1, () => {
    value = proof.read({ ...scope, type: classOf(field) }, field.initializer!, "java");
  });
  return convert(evaluator, value ?? notModelled(evaluator, at), field.typeReference.type!, at);
}

/** With unlimited integers, all that is known of a location is that it was in range when the method began. */
function rangeFact(proof: Proof, type: Type, term: Term, valueIn: (state: State) => Term): Term {
  return inRange({ term: proof.math === "bigint" ? valueIn(proof.entry) : term, type });
}

function readStatic({ proof, scope }: Evaluator, field: FieldDeclaration): Value {
  const value = { term: scope.state.get(heapOfField(proof, field).variable), type: field.typeReference.type! };
  // A static field belongs to no context, so beside owned objects nothing is known of its value's owner.
  if (!isImmutable(value.type) && !isEnum(value.type) && proof.program.hasOwners) {
    proof.needOwnership();
    proof.readsSharedObject ||= !isPrimitiveArray(value.type);
  }
  if (proof.program.checked.memberUniverse(field) === "readonly") proof.needOwnership();
  const { variable } = heapOfField(proof, field);
  proof.assume(
    isReference(value.type)
      ? wellTyped(proof, value, scope.state)
      : rangeFact(proof, value.type, value.term, (at) => at.get(variable)),
  );
  if (!proof.method && proof.type === classOf(field)) return value;
  if (isNonNullField(field)) proof.assume(nonNull(value.term));
  const { initializer } = field;
  if (has(field, Modifier.final) && initializer?.kind === "new-array" && initializer.elements) {
    proof.assume(equal(lengthOf(value.term), integer(initializer.elements.length)));
  }
  return value;
}

/** That a value read from the field of that object fits the field's declaration. */
function describeField(proof: Proof, field: FieldDeclaration, object: Term, term: Term, { state }: Scope): Term {
  const [type, holder] = [field.typeReference.type!, classOf(field)];
  if (!isReference(type))
    return rangeFact(proof, type, term, (at) => select(at.get(heapOfField(proof, field).variable), object));
  const universe = proof.program.checked.memberUniverse(field);
  if (universe === "rep") proof.conditions.relyOnValueOf(field);
  const finished = proof.constructing && holder === proof.type ? isOther(proof, object, holder) : TRUE;
  const exact = proof.program.holdsExactArrays(field) ? equal(typeOf(term), proof.types.constant(type)) : TRUE;
  return implies(
    and(nonNull(object), isAllocated(proof, object, state), proof.types.instanceOf(object, classType(holder))),
    and(
      wellTyped(proof, { term, type }, has(field, Modifier.model) ? undefined : state),
      declaredOwned(proof, { term, type }, universe, scopeOfObject(holder, object, state)),
      or(isNull(term), exact),
      isNonNullField(field) && !proof.program.leaksThis(holder) ? implies(finished, nonNull(term)) : TRUE,
    ),
  );
}

/** How often a `represents` clause is applied to the model fields of owned objects that it reads. */
const UNFOLDINGS = 2;

/**
 * A model field is a function of the state. It equals what a `represents` clause of the object's class says. Where the
 * program shows none, only a call whose `assignable` clause names the field changes it.
 */
function readModelField(evaluator: Evaluator, field: FieldDeclaration, object: Term, at: Span): Term {
  const { proof, scope } = evaluator;
  const { state } = scope;
  const type = field.typeReference.type!;
  const symbol = proof.once(field, () =>
    termFunction(field.name, [VERSION, REFERENCE], proof.sortOf(type, at, scope.type)),
  );
  const version = state.get(proof.store.version);
  proof.unfold(field, UNFOLDINGS, () =>
    proof.know(field, [version, object], (_, self) => {
      const about = symbol(version, self);
      const clauses = proof.program.representations.get(field) ?? [];
      const hasClause = clauses.map((clause) => proof.types.instanceOf(self, classType(classOf(clause))));
      const definitions = clauses.map((clause, index) => {
        const declaring = classOf(clause);
        proof.conditions.relyOn(clause, declaring);
        for (const each of nodesOf([clause.value]))
          if (fieldNamedBy(each)) proof.conditions.relyOnValueOf(fieldNamedBy(each)!);
        const flaw = proof.program.flawOfRepresentation(clause);
        if (flaw) proof.unsupported(`the \`represents\` clause of \`${field.name}\` ${flaw}`, clause, declaring);
        const valid = and(nonNull(self), isAllocated(proof, self, state), hasClause[index]!);
        const value = proof.read(scopeOfObject(declaring, self, state, valid), clause.value);
        if (isReference(value.type) !== isReference(type)) notModelled(evaluator, at);
        return implies(valid, equal(about, convert(evaluator, value, type, at).term));
      });
      const stored = select(state.get(heapOfField(proof, field).variable), self);
      const isAbstract = and(not(or(...hasClause)), isRelevant(proof, { term: self, type: classType(classOf(field)) }));
      const abstract = and(equal(about, stored), describeField(proof, field, self, about, scope));
      return { about, fact: and(...definitions, implies(isAbstract, abstract)) };
    }),
  );
  return symbol(version, object);
}

/** Reads a static field, or that of a receiver that is not null. */
export function readField(evaluator: Evaluator, field: FieldDeclaration, receiver: Value | undefined, at: Span): Value {
  const { proof, scope } = evaluator;
  const holder = classOf(field);
  if (!isAnalysed(holder)) return libraryConstant(classOf(field).key!, field.name) ?? notModelled(evaluator, at);
  if (field.enumConstant) return enumValue(evaluator, field);
  if (field.constant) return readConstant(evaluator, field, at);
  proof.conditions.relyOn(field, proof.type);
  const type = field.typeReference.type!;
  const isModel = has(field, Modifier.model);
  if (isStatic(field))
    return isModel ? giveUp(evaluator, "a static model field is not modelled", at) : readStatic(evaluator, field);
  const object = (receiver ?? notModelled(evaluator, at)).term;
  const heap = heapOfField(proof, field).variable;
  const use = (each: Term) => select(scope.state.get(heap), each);
  knowInvariants(proof, receiver!, scope.state, isModel ? undefined : scope.state.get(heap));
  if (isModel) return { term: readModelField(evaluator, field, object, at), type };
  proof.know(field, [scope.state.get(heap), object], (_, each) => ({
    about: use(each),
    fact: describeField(proof, field, each, use(each), scope),
  }));
  return { term: use(object), type };
}

export function elementTypeOfArray(evaluator: Evaluator, array: Value, at: Span): Type {
  return array.type.kind === "array" ? array.type.element : notModelled(evaluator, at);
}

export function requireIndex(evaluator: Evaluator, array: Value, index: Term, at: Span & { array: Span }): void {
  dereference(evaluator, array, at.array);
  evaluator.require(within(integer(0), index, lengthOf(array.term)), FAULTS.index, at);
}

export function readElement(evaluator: Evaluator, array: Value, index: Term, at: Span): Value {
  const { proof, scope } = evaluator;
  const type = elementTypeOfArray(evaluator, array, at);
  const { variable } = proof.store.elements(type, proof.sortOf(type, at, scope.type));
  const heap = scope.state.get(variable);
  proof.know("element", [heap, proof.types.constant(type), array.term, index], (_, __, object, position) => {
    const about = select(select(heap, object), position);
    const typed = wellTyped(proof, { term: about, type }, scope.state);
    if (!isReference(type))
      return { about, fact: rangeFact(proof, type, about, (at) => select(select(at.get(variable), object), position)) };

    const exists = and(
      nonNull(object),
      isAllocated(proof, object, scope.state),
      proof.types.instanceOf(object, array.type),
    );
    return { about, fact: implies(exists, and(typed, isStorable(about, object))) };
  });
  return { term: select(select(heap, array.term), index), type };
}
