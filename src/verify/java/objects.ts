import type { Type, TypeDeclaration } from "../../program/model/index.ts";
import {
  and,
  atMost,
  bound,
  equal,
  FALSE,
  forall,
  implies,
  integer,
  less,
  not,
  or,
  select,
  type Term,
  TRUE,
  within,
} from "../language/index.ts";
import { CURRENT, type State } from "./logic/heap.ts";
import { inRange, type Value } from "./logic/sorts.ts";
import {
  born,
  type Context,
  enumConstant,
  INT32,
  inside,
  isLength,
  isNull,
  isOwnerless,
  lengthOf,
  livesIn,
  nonNull,
  ordinalOf,
  REFERENCE,
  typeOf,
} from "./logic/theory.ts";
import type { Universe } from "./program/checked.ts";
import { isAnalysed, isLibraryThrowable } from "./program/hierarchy.ts";
import { fieldsOf } from "./program/syntax.ts";
import { classType, erase, isEnum, isImmutable, isReference } from "./program/types.ts";
import type { Proof, Scope } from "./proof.ts";

/** What plain types and ownership modifiers say about values. */

export const isAllocated = (proof: Proof, object: Term, state: State): Term =>
  less(born(object), state.get(proof.store.clock));

/** Whether the object did not exist when the method began. */
export const isFresh = (proof: Proof, object: Term): Term => not(isAllocated(proof, object, proof.entry));

export const enumConstantsOf = (type: TypeDeclaration) => fieldsOf(type).filter((field) => field.enumConstant);

/** Whether a value of that static type is a string, a box or an enum constant. */
export function hasNoOwner(proof: Proof, { term, type: written }: Value): Term {
  const type = erase(written);
  if (isImmutable(type) || isEnum(type)) return TRUE;
  if (type.kind !== "class" || isLibraryThrowable(type.key)) return FALSE;
  const mayBeOne = !isAnalysed(type.declaration) || proof.program.enumSupertypes.has(type.declaration);
  return mayBeOne ? isOwnerless(term) : FALSE;
}

/** That the value is one of its type's. With a state, also that it exists there. */
export function wellTyped(proof: Proof, value: Value, state: State | undefined): Term {
  const { term } = value;
  const type = erase(value.type);
  if (!isReference(type)) return inRange(value);
  const facts = [proof.types.describeInstance(term, type)];
  if (state) facts.push(isAllocated(proof, term, state));
  if (proof.ownership) facts.push(equal(isOwnerless(term), hasNoOwner(proof, value)));
  if (type.kind === "array") facts.push(isLength(lengthOf(term)));
  if (type.kind === "class" && isEnum(type) && isAnalysed(type.declaration)) {
    const count = integer(enumConstantsOf(type.declaration).length);
    const itself = enumConstant(proof.types.constant(type), ordinalOf(term));
    facts.push(within(integer(0), ordinalOf(term), count), equal(term, itself));
  }
  return or(isNull(term), and(...facts));
}

/** The context of the objects that `self` owns through the code of `type`. */
export const representationOf = (proof: Proof, self: Term, type: TypeDeclaration): Context => ({
  owner: self,
  declaringClass: proof.types.constant(classType(type)),
});

export type Viewpoint = Pick<Scope, "type" | "self" | "context">;

/** What a modifier says about a reference, seen from a viewpoint (thesis 6.1). */
export function owned(proof: Proof, value: Value, universe: Universe | undefined, from: Viewpoint): Term {
  if (universe === undefined || !isReference(value.type)) return TRUE;
  if (universe !== "peer") proof.needOwnership();
  if (!proof.ownership || universe === "readonly" || (universe === "rep" && !from.self)) return TRUE;
  const context = universe === "peer" ? from.context : representationOf(proof, from.self!, from.type);
  return or(isNull(value.term), hasNoOwner(proof, value), livesIn(value.term, context));
}

/** As `owned`, for a declared type. The universe of a type variable is known only where it is instantiated. */
export const declaredOwned: typeof owned = (proof, value, universe, from) =>
  value.type.kind === "variable" ? TRUE : owned(proof, value, universe, from);

/** Whether the object lies in the method's context or below it (thesis, Definition 5). */
export const isRelevant = (proof: Proof, value: Value): Term =>
  proof.ownership ? or(hasNoOwner(proof, value), inside(value.term, proof.context.owner)) : TRUE;

/** That an array, and each array in it, holds no null. Anything else passes. */
export function holdsNoNull(proof: Proof, { term, type }: Value, state: State): Term {
  if (type.kind !== "array" || !isReference(type.element)) return TRUE;
  const index = bound("index", INT32);
  const element = select(select(state.get(proof.store.elements(type.element, REFERENCE).variable), term), index);
  const filled = and(nonNull(element), holdsNoNull(proof, { term: element, type: type.element }, state));
  return forall([index], implies(within(integer(0), index, lengthOf(term)), filled), [[element]]);
}

/** What JML demands of a parameter or result that is not `nullable`. */
export const isPresent = (proof: Proof, value: Value, state: State): Term =>
  and(nonNull(value.term), holdsNoNull(proof, value, state));

/** Lets any number of objects be allocated. */
export function advanceClock(proof: Proof): void {
  const before = proof.save(proof.store.clock);
  proof.havoc(proof.store.clock);
  proof.assume(atMost(before, proof.store.clock));
}

/** A new object, in the context if it has an owner; of exactly that type, unless a run-time type is given. */
export function allocate(proof: Proof, type: Type, context?: Context, runtimeType = proof.types.constant(type)): Term {
  const object = proof.arbitrary("new", REFERENCE);
  proof.assume(and(nonNull(object), not(isAllocated(proof, object, CURRENT))));
  advanceClock(proof);
  proof.assume(and(wellTyped(proof, { term: object, type }, CURRENT), equal(typeOf(object), runtimeType)));
  if (proof.ownership && context) proof.assume(and(livesIn(object, context), not(isOwnerless(object))));
  return object;
}
