import type { Cast, Span, Type } from "../../../program/model/index.ts";
import { and, bitsOf, equal, or, type Term, TRUE, wrap } from "../../language/index.ts";
import { FAULTS } from "../faults.ts";
import { floatConversion, floatOfInteger } from "../logic/floats.ts";
import type { Value } from "../logic/sorts.ts";
import { isNull, livesIn, nonNull, ownerOf, REFERENCE, termFunction } from "../logic/theory.ts";
import { hasNoOwner, representationOf, wellTyped } from "../objects.ts";
import {
  boxedType,
  integralOf,
  isFloating,
  isInteger,
  isReference,
  primitiveName,
  unboxedType,
} from "../program/types.ts";
import { type Evaluator, giveUp, notModelled, type Proof, quoted } from "../proof.ts";

export function boxContent(proof: Proof, object: Term, type: Type): Term {
  const name = `${primitiveName(type)}Value`;
  return proof.once(name, () => termFunction(name, [REFERENCE], proof.sortOf(type, proof.type)))(object);
}

export function dereference(evaluator: Evaluator, value: Value, at: Span): Term {
  if (value.term !== evaluator.scope.self) evaluator.require(nonNull(value.term), FAULTS.null, at);
  return value.term;
}

/** The primitive value, taken out of its box if it is in one. */
export function unbox(evaluator: Evaluator, value: Value, at: Span): Value {
  if (!isReference(value.type)) return value;
  const { proof } = evaluator;
  const type = unboxedType(value.type) ?? giveUp(evaluator, `the type of ${quoted(evaluator, at)} is not known`, at);
  proof.know(`${primitiveName(type)}Value`, [dereference(evaluator, value, at)], (object) => {
    const about = boxContent(proof, object, type);
    return { about, fact: wellTyped(proof, { term: about, type }, undefined) };
  });
  return { term: boxContent(proof, value.term, type), type };
}

/** Cuts an integer down to the type, as a cast does. */
export function truncate(term: Term, type: Type): Term {
  const integral = integralOf(type);
  if (!integral || (integral.signed && (bitsOf(term.sort) ?? Infinity) <= integral.bits)) return term;
  return wrap(term, integral.bits, integral.signed);
}

/** The conversions that an assignment or a call applies by itself (JLS 5.2). None of them loses an integer's bits. */
export function convert(evaluator: Evaluator, value: Value, type: Type, at: Span): Value {
  if (isReference(type)) {
    if (isReference(value.type)) return { term: value.term, type };
    const content = unboxedType(type) ?? value.type;
    const box = boxedType(content) ?? notModelled(evaluator, at);
    return { ...evaluator.immutable(box, value.term, (object) => boxContent(evaluator.proof, object, content)), type };
  }
  const { term, type: from } = unbox(evaluator, value, at);
  if (primitiveName(from) === primitiveName(type) || (isInteger(from) && isInteger(type))) return { term, type };
  if (isFloating(type) && isFloating(from)) return { term: floatConversion(term, type), type };
  if (isFloating(type) && isInteger(from)) return { term: floatOfInteger(term, type), type };
  return giveUp(
    evaluator,
    `the conversion of ${quoted(evaluator, at)} to \`${primitiveName(type)}\` is not modelled`,
    at,
  );
}

/** A reference of a static type that is more precise than the one it came with. */
export function refine(evaluator: Evaluator, term: Term, type: Type): Value {
  evaluator.suppose(wellTyped(evaluator.proof, { term, type }, undefined));
  return { term, type };
}

/** Whether the object lies in the context that a cast or an `instanceof` names (thesis 6.1). */
export function hasUniverse({ proof, scope }: Evaluator, value: Value, written: Cast["typeReference"]): Term {
  const universe = written.universes?.[0]?.universe;
  if (universe === undefined) return TRUE;
  proof.needOwnership();
  if (universe === "readonly") return TRUE;
  const context = universe === "rep" && scope.self ? representationOf(proof, scope.self, scope.type) : scope.context;
  const separated = proof.program.splitsRepresentation(universe === "rep" ? scope.type : undefined);
  const fits = separated ? livesIn(value.term, context) : equal(ownerOf(value.term), context.owner);
  return or(hasNoOwner(proof, value), fits);
}

export function evaluateCast(evaluator: Evaluator, cast: Cast): Value {
  const { proof, scope } = evaluator;
  const type = cast.typeReference.type!;
  proof.sortOf(type, cast.typeReference, scope.type);
  let value = evaluator.evaluate(cast.operand);
  if (isReference(value.type) && !(unboxedType(value.type) && !isReference(type))) {
    const tested = isReference(type) ? type : boxedType(type)!;
    const members = tested.kind === "intersection" ? tested.members : [tested];
    const fits = and(...members.map((member) => proof.types.instanceOf(value.term, member)));
    evaluator.require(or(isNull(value.term), fits), FAULTS.cast, cast);
    value = refine(evaluator, value.term, tested);
    evaluator.require(
      or(isNull(value.term), hasUniverse(evaluator, value, cast.typeReference)),
      FAULTS.ownerCast,
      cast,
    );
  }
  const converted = convert(evaluator, value, type, cast.operand);
  return isInteger(type) ? { term: truncate(converted.term, type), type } : converted;
}
