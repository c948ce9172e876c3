import {
  type FieldDeclaration,
  type FormulaMember,
  has,
  Modifier,
  type Span,
  type Type,
  type TypeDeclaration,
} from "../../../program/model/index.ts";
import { and, equal, implies, not, type Obligation, select, type Term, TRUE } from "../../language/index.ts";
import { isOpen } from "../logic/builder.ts";
import { CURRENT, type State } from "../logic/heap.ts";
import type { Value } from "../logic/sorts.ts";
import { contextOf, nonNull, REFERENCE } from "../logic/theory.ts";
import { isAllocated, isRelevant } from "../objects.ts";
import { fullyHolds, holds, oblige } from "../obligations.ts";
import { analysedAncestors, classOf, isAnalysed, isSubtype } from "../program/hierarchy.ts";
import { isNonNullField } from "../program/nullness.ts";
import { fieldNamedBy, fieldsOf, isStatic, nodesOf } from "../program/syntax.ts";
import { classType, erase } from "../program/types.ts";
import type { Proof, Reading, Scope } from "../proof.ts";

/** How many levels of owned objects have their invariants spelled out along with their owner's. */
const DEPTH = 2;

/** The class's clauses of one kind, with those that it inherits. Gives up unless all can be relied on. */
export function clausesOf(proof: Proof, type: TypeDeclaration, kind: FormulaMember["kind"]): FormulaMember[] {
  return analysedAncestors(type).flatMap((ancestor) =>
    ancestor.members.flatMap((member) => {
      if (member.kind === "skipped") proof.unsupported("a JML clause of its class is not understood", member, ancestor);
      if (member.kind !== kind) return [];
      proof.conditions.relyOn(member, ancestor);
      if (isStatic(member) && kind !== "axiom") proof.unsupported(`a static ${kind} is not modelled`, member, ancestor);
      for (const field of nodesOf([member]).flatMap((node) => fieldNamedBy(node) ?? [])) {
        proof.conditions.relyOnValueOf(field);
      }
      return member;
    }),
  );
}

export const scopeOfObject = (type: TypeDeclaration, self: Term, state: State, valid?: Term): Scope => ({
  type,
  self,
  context: contextOf(self),
  state,
  variables: new Map(),
  valid,
});

interface Invariant {
  reading: Reading;
  /** Where the invariant is that this field is not null. */
  field?: FieldDeclaration;
}

/**
 * A non-null field is checked at each write, and so needs no invariant once it is set. That leaves the time of
 * construction, which other code can witness only where a constructor hands out `this`.
 */
function invariantsOf(proof: Proof, type: TypeDeclaration, object: Term, state: State, valid?: Term): Invariant[] {
  const unfinished = (ancestor: TypeDeclaration) =>
    proof.program.leaksThis(ancestor) || (proof.constructing && object === proof.self && ancestor === proof.type);
  const fields = analysedAncestors(type)
    .filter(unfinished)
    .flatMap(fieldsOf)
    .filter((field) => isNonNullField(field) && !isStatic(field) && !has(field, Modifier.model) && !field.constant);
  const nonNulls = fields.map((field) => {
    const term = nonNull(select(state.get(proof.store.field(field, REFERENCE).variable), object));
    const place = proof.place({ start: field.nameStart, end: field.nameStart + field.name.length }, classOf(field));
    return { field, reading: { term, type: field.typeReference.type!, checks: [], sightings: [], place } };
  });
  const written = clausesOf(proof, type, "invariant").map((clause) => ({
    reading: proof.read(scopeOfObject(classOf(clause), object, state, valid), clause.formula),
  }));
  return [...nonNulls, ...written];
}

export const invariantTerms = (...subject: Parameters<typeof invariantsOf>): Term[] =>
  invariantsOf(...subject).map(({ reading }) => holds(reading));

/** Each invariant of `this`; none in static code. */
export const ownInvariants = (proof: Proof, state: State, type = proof.type): Term[] =>
  proof.self ? invariantTerms(proof, type, proof.self, state) : [];

/** Asserts the invariants of `this` where the guard holds. `occasion` completes "… may not hold". */
export function obligeOwnInvariants(
  proof: Proof,
  guard: Term,
  occasion: string,
  where: Pick<Obligation, "place" | "sites" | "note" | "help">,
): void {
  for (const { reading, field } of proof.self ? invariantsOf(proof, proof.type, proof.self, CURRENT) : []) {
    const obligation: Obligation = field
      ? {
          ...where,
          rule: "verify/null",
          message: `the field \`${field.name}\` may be null ${occasion}`,
          help: "assign it before that, or declare it `/*@ nullable @*/`",
          related: [{ ...reading.place, message: "not `nullable`" }],
        }
      : {
          ...where,
          rule: "verify/invariant",
          message: `the invariant ${proof.quote(reading.place)} may not hold ${occasion}`,
          related: [{ ...reading.place, message: "the invariant" }],
        };
    oblige(proof, implies(guard, fullyHolds(reading)), obligation, reading.sightings);
  }
}

/** That the object is not `this`. Objects of unrelated classes never are. */
export function isOther(proof: Proof, object: Term, type: TypeDeclaration): Term {
  const related = isSubtype(classType(type), proof.type.key!) || isSubtype(classType(proof.type), type.key!);
  return proof.self && (related || [type, proof.type].some(({ form }) => form === "interface"))
    ? not(equal(object, proof.self))
    : TRUE;
}

export function declarationOf(type: Type): TypeDeclaration | undefined {
  const erased = erase(type);
  return erased.kind === "class" && isAnalysed(erased.declaration) ? erased.declaration : undefined;
}

/**
 * States the invariants of an object other than `this`. They hold at every point of a method if the object is
 * relevant (thesis, Observation 1). Under a quantifier, they are stated for each object that `heap` is read at.
 */
export function knowInvariants(proof: Proof, value: Value, state: State, heap?: Term): void {
  const type = declarationOf(value.type);
  const open = isOpen(value.term);
  if (!type || value.term === proof.self || (open && !heap)) return;
  proof.unfold("invariants", open ? 1 : DEPTH, () =>
    proof.know(type, [value.term, open ? heap! : state.get(proof.store.clock)], (object) => {
      const valid = and(nonNull(object), isAllocated(proof, object, state), proof.types.instanceOf(object, value.type));
      const invariants = invariantTerms(proof, type, object, state, valid);
      const relevant = and(valid, isOther(proof, object, type), isRelevant(proof, { ...value, term: object }));
      return { about: heap ? select(heap, object) : object, fact: implies(relevant, and(...invariants)) };
    }),
  );
}

/** Gives up where a write or call could break an invariant that nobody re-establishes. */
export function refuseWhereInvariants(proof: Proof, type: TypeDeclaration, reason: string, at: Span): void {
  if (clausesOf(proof, type, "invariant").length > 0) proof.unsupported(reason, at);
}
