// Creating objects, and testing their types.

import type { Cast, InstanceOf, New, NewArray, Span, TypeReference } from "../../program/model/index.ts";
import { describeType, isReference, typeOf } from "../../program/mojave/types.ts";
import { and, atMost, equal, INT, integer, not, or, type Term, TRUE } from "../language/index.ts";
import { requireObject } from "./accesses.ts";
import type { Context } from "./discipline.ts";
import { arrayLength, ownerPair } from "./logic/owners.ts";
import { objectUniverse, typeUniverse, universeOf } from "./logic/universes.ts";
import { coerce, isNull, NULL, sortOf, VALUE } from "./logic/values.ts";
import { placeIn } from "./program/scope.ts";
import type { Proof } from "./proof.ts";

/** The universe that a written type stands for at run time. A readonly type has none, nor `rep<this>` with no `this`. */
function universeNamedBy(reference: TypeReference, context: Context, proof: Proof): Term | undefined {
  const modifier = reference.universes?.[0];
  if (modifier?.universe !== "rep") return modifier === undefined ? context.universe : undefined;
  if (modifier.owner) return typeUniverse(proof.classes.constantOf(typeOf(modifier.owner)), context.universe);
  return context.self === NULL ? undefined : objectUniverse(context.self);
}

export function requireUniverse(reference: TypeReference, at: Span, context: Context, proof: Proof): Term {
  return universeNamedBy(reference, context, proof) ?? proof.giveUp("a type in it names no universe", context.home, at);
}

function requestedOwner({ owner }: New | NewArray, context: Context, proof: Proof): Term {
  if (owner === undefined) return NULL;
  const value = proof.evaluate(owner.owner, context, VALUE);
  if (owner.frame === undefined) return value;
  requireObject(value, owner.owner, context, proof);
  return ownerPair(value, proof.classes.constantOf(typeOf(owner.frame)));
}

export function create(node: New | NewArray, context: Context, proof: Proof): Term {
  const owner = requestedOwner(node, context, proof);
  const length = node.kind === "new-array" ? proof.evaluate(node.lengths[0]!, context, INT) : undefined;
  if (length)
    proof.check(atMost(integer(0), length), {
      rule: "verify/bounds",
      message: `the length in ${proof.quote(context.home, node)} may be negative`,
      place: placeIn(context.home, node),
    });
  const object = proof.arbitrary("new", VALUE);
  proof.assume(not(proof.columns.isAlive(proof.store, object)));
  proof.assume(and(proof.classes.isExactly(object, typeOf(node)), length ? equal(arrayLength(object), length) : TRUE));
  proof.discipline.create(object, node, context, owner);
  return object;
}

export function testType(node: Cast | InstanceOf, context: Context, proof: Proof): Term {
  const reference = node.typeReference!;
  const type = typeOf(reference);
  const value = coerce(proof.evaluate(node.operand, context), sortOf(type));
  if (!isReference(type)) return value;
  const universe = proof.isPaper ? undefined : universeNamedBy(reference, context, proof);
  const fits = and(proof.classes.isInstance(value, type), universe ? equal(universeOf(value), universe) : TRUE);
  if (node.kind === "instanceof") return fits;
  if (context.isCode)
    proof.check(or(isNull(value), fits), {
      rule: "verify/cast",
      message: `the cast ${proof.quote(context.home, node)} may fail`,
      note: `the object must be a \`${describeType(type)}\`${universe ? ", and lie in the universe that the type names" : ""}`,
      help: "test it with `instanceof`, or say so in a precondition",
      place: placeIn(context.home, node),
    });
  return value;
}
