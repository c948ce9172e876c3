// Relevant invariants (Müller 2002, 6.2.3 and 6.3).

import { type FieldDeclaration, has, type MethodDeclaration, Modifier } from "../../../program/model/index.ts";
import { membersOf } from "../../../program/mojave/dispatch.ts";
import { accessModeOf } from "../../../program/mojave/hierarchy.ts";
import { qualifiedName } from "../../../program/mojave/problems.ts";
import { classOf } from "../../../program/mojave/types.ts";
import { nodesOf } from "../../java/program/syntax.ts";
import { and, INT, implies, not, type Obligation, or, type Term } from "../../language/index.ts";
import { invariantWithin } from "../builtins.ts";
import type { Claim, Duty } from "../discipline.ts";
import { always } from "../logic/axioms.ts";
import { foreignInvariantHolds } from "../logic/locations.ts";
import { isBelow, universeOf } from "../logic/universes.ts";
import { NULL, VALUE } from "../logic/values.ts";
import { isInvariant, placeIn } from "../program/scope.ts";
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

/**
 * Whether a private method must leave the invariants of new objects established, as all others must. One that itself
 * creates an object with an invariant may hand it over unfinished, and has to say what it does in a pre-post pair.
 */
export function finishesNewObjects(method: MethodDeclaration): boolean {
  const helpers = new Set([method]);
  for (const helper of helpers)
    for (const node of nodesOf([helper.body])) {
      const created = node.kind === "new" ? classOf(node.type) : undefined;
      if (created && membersOf(created).some((member) => member.kind === "field" && isInvariant(member))) return false;
      if (node.kind === "call" && node.callee?.kind === "method" && isPrivate(node.callee)) helpers.add(node.callee);
    }
  return true;
}

/** The part of a claim about objects that concerns those created since `before`. */
export function ofNewObjects<About extends Claim>(claim: About, before: Term, proof: Proof): About {
  const rule: Claim["rule"] = (object) => {
    const [formula, ...patterns] = claim.rule(object);
    return [or(proof.columns.isAlive(before, object), formula), ...patterns];
  };
  return { ...claim, rule };
}
