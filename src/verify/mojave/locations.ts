// Locations as values, and the variables that range over them.

import type { Comprehension, FieldDeclaration, Index, Select } from "../../program/model/index.ts";
import { and, BOOL, equal, FALSE, INT, integer, ite, or, type Term, TRUE } from "../language/index.ts";
import type { Context } from "./discipline.ts";
import { operandsOf } from "./logic/axioms.ts";
import { setOf } from "./logic/collections.ts";
import {
  fieldNumberAt,
  foreignField,
  foreignInvariantHolds,
  foreignValue,
  isForeignConcrete,
  isForeignInvariant,
  location,
  objectAt,
} from "./logic/locations.ts";
import { boxed, coerce, isObject, LOCATION, VALUE } from "./logic/values.ts";
import { fieldOf, holderOf, isAbstract, isInvariant } from "./program/scope.ts";
import type { Proof } from "./proof.ts";

const numberOf = (field: FieldDeclaration, proof: Proof) => integer(proof.scope.fields.indexOf(field));

export function locationOf(node: Select | Index, context: Context, proof: Proof): Term {
  const field = fieldOf(node);
  if (node.kind === "index" || field?.container?.kind !== "type")
    return proof.giveUp("it uses a location that is no field of an object as a value", context.home, node);
  return location(proof.evaluate(node.target, context, VALUE), numberOf(field, proof));
}

/** The context in which a comprehension's variable stands for the object. */
export const withMember = (node: Comprehension, object: Term, context: Context): Context => ({
  ...context,
  isCode: false,
  variables: new Map(context.variables).set(node.variable, object),
});

/** Whether the object exists, has the comprehension's field, and meets its condition. */
export function isSelected(node: Comprehension, object: Term, context: Context, proof: Proof): Term {
  const { columns } = proof;
  const field = fieldOf(node.element);
  const exists = field ? columns.has(context.store, object, field) : columns.isAlive(context.store, object);
  return and(exists, proof.evaluate(node.condition, withMember(node, object, context), BOOL));
}

export function comprehensionOf(node: Comprehension, context: Context, proof: Proof): Term {
  return setOf((value) => {
    const object = objectAt(coerce(value, LOCATION));
    const element = locationOf(node.element, withMember(node, object, context), proof);
    return and(equal(value, boxed(element)), isSelected(node, object, context, proof));
  });
}

/** Chooses by the location's field. Those that `ofField` has no answer for count as declared out of scope. */
function byField(
  place: Term,
  proof: Proof,
  ofField: (field: FieldDeclaration) => Term | undefined,
  otherwise: Term,
): Term {
  if (operandsOf(fieldNumberAt(place), foreignField)) return otherwise;
  return proof.scope.fields.reduce((rest, field) => {
    const isThisField = equal(fieldNumberAt(place), numberOf(field, proof));
    const answer = isThisField === FALSE ? undefined : ofField(field);
    return answer ? ite(isThisField, answer, rest) : rest;
  }, otherwise);
}

export function readLocation(place: Term, store: Term, proof: Proof): Term {
  const object = objectAt(place);
  const foreign = foreignValue(store, object, fieldNumberAt(place));
  return byField(place, proof, (field) => boxed(proof.columns.read(store, object, field)), foreign);
}

export function isInvariantLocation(place: Term, proof: Proof): Term {
  const foreign = isForeignInvariant(objectAt(place), fieldNumberAt(place));
  return byField(place, proof, (field) => (isInvariant(field) ? TRUE : FALSE), foreign);
}

export function invariantAt(place: Term, store: Term, proof: Proof): Term {
  const object = objectAt(place);
  const read = (field: FieldDeclaration) => coerce(proof.columns.read(store, object, field), BOOL);
  const foreign = foreignInvariantHolds(store, object, fieldNumberAt(place));
  return byField(place, proof, (field) => (isInvariant(field) ? read(field) : undefined), foreign);
}

/**
 * The locations of an object: one case for each field in scope, and one for all other fields, which
 * `index` ranges over. Told apart like this, each case has terms that the solver can instantiate it by.
 */
export function locationCases(object: Term, index: Term, concreteOnly: boolean, proof: Proof) {
  const known = proof.scope.fields
    .filter((field) => !(concreteOnly && isAbstract(field)))
    .map((field) => ({
      value: location(object, numberOf(field, proof)),
      domain: proof.classes.isInstance(object, holderOf(field)),
    }));
  const foreignNumber = foreignField(index);
  const isConcrete = concreteOnly ? isForeignConcrete(object, foreignNumber) : TRUE;
  const domain = and(isObject(object), isConcrete);
  return [...known, { value: location(object, foreignNumber), domain }];
}

/** An arbitrary location, and what is known of it. */
export function arbitraryLocation(name: string, proof: Proof): { value: Term; domain: Term } {
  const [object, number] = [proof.arbitrary(name, VALUE), proof.arbitrary("field", INT)];
  const cases = locationCases(object, number, false, proof);
  const domain = or(...cases.map((each) => and(equal(number, fieldNumberAt(each.value)), each.domain)));
  return { value: location(object, number), domain };
}
