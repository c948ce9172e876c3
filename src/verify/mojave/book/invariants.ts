// Relevant invariants (Müller 2002, 6.2.3 and 6.3).

import { type FieldDeclaration, has, type MethodDeclaration, Modifier } from "../../../program/model/index.ts";
import { accessModeOf } from "../../../program/mojave/hierarchy.ts";
import { qualifiedName } from "../../../program/mojave/problems.ts";
import { and, INT, implies, not, type Obligation, or, type Term } from "../../language/index.ts";
import { invariantWithin } from "../builtins.ts";
import type { Duty } from "../discipline.ts";
import { always } from "../logic/axioms.ts";
import { foreignInvariantHolds } from "../logic/locations.ts";
import { isBelow, universeOf } from "../logic/universes.ts";
import { NULL, VALUE } from "../logic/values.ts";
import { placeIn } from "../program/scope.ts";
import type { Proof } from "../proof.ts";
import { visibleDefinitions } from "./definitions.ts";

export const isReadonly = (method: MethodDeclaration) => has(method, Modifier.pure);
export const isPrivate = (method: MethodDeclaration) => accessModeOf(method) === "private";
/** Which methods may assume the relevant invariants. */
export const needsInvariants = (method: MethodDeclaration) =>
  !isPrivate(method) && (!isReadonly(method) || has(method, Modifier.static));

/** Such an object is not relevant, so its abstract fields may depend on anything. */
export function isAbove(object: Term, proof: Proof): Term {
  return isBelow(proof.universe, universeOf(object));
}

/** By the modularity theorem (5.4.1, 6.3.1), a method cannot break a relevant invariant that it cannot see. */
export function keepForeignInvariants(before: Term, proof: Proof): void {
  proof.assume(
    always([VALUE, INT], (object, number) => {
      const holds = foreignInvariantHolds(proof.store, object, number);
      const held = or(not(proof.columns.isAlive(before, object)), foreignInvariantHolds(before, object, number));
      return [
        implies(and(proof.columns.isAlive(proof.store, object), not(isAbove(object, proof)), held), holds),
        [holds],
      ];
    }),
  );
}

/** `self` only serves to tell in a counterexample whose invariant it is. */
export function invariantDuty(
  field: FieldDeclaration,
  universe: Term,
  at: Pick<Obligation, "place" | "sites">,
  when: string,
  self: Term,
  proof: Proof,
): Duty {
  const definitions = visibleDefinitions(field, proof);
  const whose = (object: Term) => ({
    terms: [object, self],
    describe: ([one, other]: readonly unknown[]) =>
      self === NULL ? undefined : `the object is ${one === other ? "" : "not "}\`this\``,
  });
  return {
    ...invariantWithin(field, proof.store, universe, proof),
    obligation: (object) => ({
      rule: "verify/invariant",
      message: `the invariant \`${qualifiedName(field)}\` may not hold ${when}`,
      note: definitions.length > 0 ? undefined : `its def-clause is hidden from \`${proof.viewer.name}\``,
      ...at,
      related: [definitions[0] ?? field].map((clause) => ({
        ...placeIn(clause.container!, clause),
        message: "the invariant",
      })),
      observations: [whose(object)],
    }),
  };
}
