// The obligations that make a specification well-formed (Müller 2002, 5.2.3 and 5.2.4).

import type { DependsClause, FieldDeclaration, RepresentsClause } from "../../../program/model/index.ts";
import { moduleOf, qualifiedName } from "../../../program/mojave/problems.ts";
import { classType } from "../../../program/mojave/types.ts";
import { and, equal, FALSE, not, or, type Term, TRUE } from "../../language/index.ts";
import { keeps } from "../frames.ts";
import { unfoldedNodes } from "../functions.ts";
import { always } from "../logic/axioms.ts";
import { someValue } from "../logic/elimination.ts";
import { same } from "../logic/locations.ts";
import { isWithin, objectUniverse, typeUniverse, universeOf } from "../logic/universes.ts";
import { STORE, VALUE } from "../logic/values.ts";
import { fieldOf, holderOf, isAbstract, membersIn, placeIn } from "../program/scope.ts";
import type { Proof } from "../proof.ts";
import { definedValue } from "./definitions.ts";
import { Dependencies, dependeeOf } from "./dependencies.ts";

/**
 * Obligation 5.1: two stores that agree on the dependees agree on the value. An abstract dependee that the definition
 * reads has this property by its own obligation, so the argument is an induction over the unfolding of definitions.
 */
export function proveConsistency(clause: RepresentsClause, proof: Proof): void {
  const { columns, store } = proof;
  const field = fieldOf(clause.field)!;
  const dependencies = new Dependencies(proof);
  const [other, self] = [proof.arbitrary("other", STORE), proof.arbitrary("this", VALUE)];
  const read = new Set(unfoldedNodes(clause.value, proof).map(fieldOf));
  const isInBoth = (object: Term) => and(columns.isAlive(store, object), columns.isAlive(other, object));
  proof.assume(and(isInBoth(self), proof.classes.isInstance(self, holderOf(clause))));
  const agreesOn = (dependee: FieldDeclaration) => (object?: Term) => {
    const depends = dependencies.surely(store, self, field, dependencies.location(object!, dependee));
    if (!isAbstract(dependee)) return depends;
    return and(depends, isInBoth(object!), dependee === field ? not(equal(object!, self)) : TRUE);
  };
  for (const dependee of dependencies.closureOf(field)) {
    if (isAbstract(dependee) && !read.has(dependee)) continue;
    const { sorts, rule } = keeps(columns.field(dependee), store, other, agreesOn(dependee));
    proof.assume(always(sorts, (object) => [...rule(object), [columns.read(store, object, dependee)]]));
  }
  columns.onEach((column) => {
    if (column.kind === "field") proof.assume(proof.reaches.get(column.field)?.acrossStores(store, other) ?? TRUE);
  });
  proof.check(same(definedValue(clause, store, self, proof), definedValue(clause, other, self, proof)), {
    rule: "verify/dependency",
    message: `\`${qualifiedName(field)}\` may change while all its declared dependees stay the same`,
    note: "a method could then change it without a modifies-clause that covers it",
    help: "add a depends-clause for each location that the definition reads, or an axiom on what its functions read",
    place: placeIn(clause.container!, clause),
  });
}

/** Obligations 5.2 to 5.4, for a clause whose formula the rules cannot follow. */
export function proveModularity(clause: DependsClause, proof: Proof): void {
  const [self, dependee] = [proof.arbitrary("this", VALUE), proof.arbitrary(clause.dependees.variable.name, VALUE)];
  const [universe, home] = [universeOf(self), moduleOf(clause.container!)];
  const liesIn = (region: Term) => isWithin(universeOf(dependee), region);
  const place = placeIn(clause.container!, clause.dependees);
  const subject = `a dependee of \`${qualifiedName(fieldOf(clause.field)!)}\``;
  proof.assume(new Dependencies(proof).declares(clause, proof.store, self, dependee));
  // The clause names the dependent, so a guard in the clause's module can access it.
  const types = membersIn(home, "type");
  const roots = types.filter(
    ({ form, supertypes }) => form === "class" && supertypes![0]!.declaration!.module!.unit!.library,
  );
  const isGuardedPeer =
    moduleOf(dependeeOf(clause).container!) === home ? equal(universeOf(dependee), universe) : FALSE;
  const isInTypeUniverse = types.map((type) =>
    liesIn(typeUniverse(proof.classes.constantOf(classType(type)), universe)),
  );
  const isOwnedBy = (owner: Term) =>
    and(
      equal(universeOf(owner), universe),
      liesIn(objectUniverse(owner)),
      or(...roots.map((root) => proof.classes.isInstance(owner, root))),
    );
  proof.check(or(isGuardedPeer, ...isInTypeUniverse, isOwnedBy(self), someValue(VALUE, isOwnedBy)), {
    rule: "verify/dependency",
    message: `${subject} may lie where no class of \`${home.name}\` guards it`,
    note: "the clause breaks locality, authenticity or visibility, so a method could change the field without knowing it",
    help: `keep the dependees among the module's own fields of peers, or in a \`rep\` universe of one of its classes`,
    place,
    observations: [
      {
        terms: [liesIn(universe)],
        describe: ([isLocal]) => (isLocal ? undefined : "it is outside the universe of `this` and its descendants"),
      },
    ],
  });
}
