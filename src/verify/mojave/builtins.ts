// The predefined functions of specifications.

import type { Builtin, FieldDeclaration } from "../../program/model/index.ts";
import { OBJECT_OWNER } from "../../program/mojave/expressions.ts";
import { typeOf } from "../../program/mojave/types.ts";
import { and, BOOL, equal, INT, implies, not, or, type Sort, type Term, TRUE } from "../language/index.ts";
import { requireObject } from "./accesses.ts";
import type { Claim, Context } from "./discipline.ts";
import { invariantAt, isInvariantLocation } from "./locations.ts";
import { always, cached } from "./logic/axioms.ts";
import { lengthOf, updated } from "./logic/collections.ts";
import { isNearby } from "./logic/hints.ts";
import { foreignField, foreignInvariantHolds, isForeignInvariant, objectAt } from "./logic/locations.ts";
import { ownerPair } from "./logic/owners.ts";
import { Reach } from "./logic/reach.ts";
import { isBelow, isWithin, universeOf } from "./logic/universes.ts";
import { dynamicType, isObject, LIST, LOCATION, STORE, UNIVERSE, VALUE } from "./logic/values.ts";
import { fieldOf, isAbstract, isInvariant } from "./program/scope.ts";
import type { Proof } from "./proof.ts";

function reachAlong(field: FieldDeclaration, proof: Proof): Reach {
  const column = proof.columns.field(field);
  const kind = proof.isPaper ? undefined : proof.surroundings.judgements.memberUniverse(field);
  const describe = (store: Term, from: Term, reached: Term) => {
    if (isAbstract(field)) return TRUE;
    const [start, end] = [universeOf(from), universeOf(reached)];
    const region = kind === undefined ? TRUE : kind === "peer" ? equal(end, start) : isBelow(end, start);
    return proof.columns.isTyped(store, reached, typeOf(field.typeReference), region);
  };
  return cached(proof.reaches, field, () => new Reach(column, describe));
}

/** That an invariant holds of the objects in a universe and below it. */
export function invariantWithin(field: FieldDeclaration, store: Term, universe: Term, proof: Proof): Claim {
  return {
    sorts: [VALUE],
    rule(object) {
      const holds = proof.columns.read(store, object, field);
      const isRelevant = and(proof.columns.has(store, object, field), isWithin(universeOf(object), universe));
      return [implies(isRelevant, holds), [holds], [isNearby(object)]];
    },
  };
}

/** The book's `inv`, which covers the invariants of unknown modules too. */
export function allInvariantsWithin(store: Term, universe: Term, proof: Proof): Term {
  const known = proof.scope.fields.filter(isInvariant).map((field) => invariantWithin(field, store, universe, proof));
  const foreign = always([VALUE, INT], (object, index) => {
    const number = foreignField(index);
    const holds = foreignInvariantHolds(store, object, number);
    const isRelevant = and(proof.columns.isAlive(store, object), isWithin(universeOf(object), universe));
    return [implies(and(isRelevant, isForeignInvariant(object, number)), holds), [holds]];
  });
  return and(...known.map(({ sorts, rule }) => always(sorts, rule)), foreign);
}

export function evaluateBuiltin(node: Builtin, context: Context, proof: Proof): Term {
  const operand = (index: number, sort: Sort) => proof.evaluate(node.arguments[index]!, context, sort);
  switch (node.name) {
    case "reach": {
      const [from, to, store] = [operand(0, VALUE), operand(1, VALUE), operand(2, STORE)];
      return reachAlong(fieldOf(node.arguments[3])!, proof).holds(store, from, to);
    }
    case "length":
      return lengthOf(operand(0, LIST));
    case "update":
      return updated(operand(0, LIST), operand(1, INT), operand(2, VALUE));
    case "aI":
      return operand(0, INT);
    case "aB":
    case "bool":
      return operand(0, BOOL);
    case "alive": {
      const value = operand(0, VALUE);
      return or(not(isObject(value)), proof.columns.isAlive(operand(1, STORE), value));
    }
    case "obj":
      return objectAt(operand(0, LOCATION));
    case "typeof":
      return dynamicType(operand(0, VALUE));
    case "univ":
      return universeOf(operand(0, VALUE));
    case "inv":
      return allInvariantsWithin(operand(0, STORE), operand(1, UNIVERSE), proof);
    case "invL":
      return isInvariantLocation(operand(0, LOCATION), proof);
    case "invrep":
      return invariantAt(operand(0, LOCATION), operand(1, STORE), proof);
    case OBJECT_OWNER: {
      const object = operand(0, VALUE);
      requireObject(object, node.arguments[0]!, context, proof);
      return ownerPair(object, proof.classes.constantOf(typeOf(node.typeReference)));
    }
    default:
      return context.universe;
  }
}
