// Modifies-clauses by downward closure (Müller 2002, 5.3 and 5.4).
//
// A method's own writes are held to the closure as the book defines it. What its callees change is held to a wider
// one, which takes from a clause that is not public only the region of its dependees; and that is all that callers
// assume. Nobody could prove two calls in a row otherwise, since the first may move the dependees of the second.

import type { FieldDeclaration } from "../../../program/model/index.ts";
import { accessModeOf } from "../../../program/mojave/hierarchy.ts";
import { moduleOf } from "../../../program/mojave/problems.ts";
import { classType } from "../../../program/mojave/types.ts";
import { and, BOOL, equal, FALSE, implies, not, or, type Term, TRUE } from "../../language/index.ts";
import type { Activation, Claim, Frame } from "../discipline.ts";
import { isForbidden, keeps } from "../frames.ts";
import { axiom, logicFunction } from "../logic/axioms.ts";
import { someValue } from "../logic/elimination.ts";
import { isBelow, isChild, isWithin, objectUniverse, parentOf, typeUniverse, universeOf } from "../logic/universes.ts";
import { TYPE, UNIVERSE, VALUE } from "../logic/values.ts";
import { isAbstract, isInvariant } from "../program/scope.ts";
import type { Proof } from "../proof.ts";
import type { Dependencies, Goal } from "./dependencies.ts";

export class Frames {
  /** Whether a universe's guard is in scope, and with it each clause that leads into the universe (5.2.5.2). */
  private readonly isGuarded = logicFunction("guardInScope", [UNIVERSE], BOOL);

  constructor(
    private readonly proof: Proof,
    private readonly dependencies: Dependencies,
  ) {
    const { isGuarded } = this;
    const classes = proof.scope.all("type").filter(({ form }) => form === "class");
    const roots = classes.filter((type) => !classes.includes(type.supertypes![0]?.declaration ?? type));
    axiom(isGuarded, [UNIVERSE], (universe) => [
      implies(isGuarded(universe), isChild(universe, parentOf(universe))),
      [isGuarded(universe)],
    ]);
    axiom(isGuarded, [VALUE], (owner) => [
      implies(or(...roots.map((root) => proof.classes.isInstance(owner, root))), isGuarded(objectUniverse(owner))),
      [objectUniverse(owner)],
    ]);
    axiom(isGuarded, [TYPE, UNIVERSE], (type, parent) => {
      const isKnown = or(
        ...proof.scope.all("type").map((each) => equal(type, proof.classes.constantOf(classType(each)))),
      );
      return [implies(isKnown, isGuarded(typeUniverse(type, parent))), [typeUniverse(type, parent)]];
    });
  }

  /** Whether the visible clauses put the location in the downward closure. */
  surelyCovers(frame: Frame, store: Term, object: Term, field: FieldDeclaration): Term {
    const goal = this.dependencies.location(object, field);
    return this.fromEntries(frame, (listed, listedField) => this.dependencies.surely(store, listed, listedField, goal));
  }

  /** What the callee leaves alone. `isPeer` says that it runs in the caller's universe. */
  keptByCall(callee: Activation, field: FieldDeclaration, isPeer: boolean): Claim {
    const { proof, dependencies } = this;
    const { store, universe, frames } = callee;
    const intoCallee: Goal = {
      liesBehind: () => true,
      isAt: (object) => isWithin(universeOf(object), universe),
      isInside: (other) => or(isWithin(other, universe), isWithin(universe, other)),
    };
    return keeps(proof.columns.field(field), store, proof.store, (given) => {
      const object = given!;
      const isRelevant = isWithin(universeOf(object), universe);
      const isSpared = isForbidden(frames, (frame) =>
        or(this.widelyCovers(frame, store, object, field), this.mayHide(frame, callee, object, field)),
      );
      // Outside the callee's universe nothing is written, but what lies above may depend on what is.
      const changesNothing = isForbidden(frames, ({ entries }) => (entries.length > 0 ? TRUE : FALSE));
      const mayDepend = !isAbstract(field)
        ? FALSE
        : or(
            isBelow(proof.universe, universeOf(object)),
            isPeer
              ? FALSE
              : and(
                  equal(universeOf(object), proof.universe),
                  dependencies.possibly(store, object, field, intoCallee, dependencies.isVisible),
                ),
          );
      const isOutOfReach = and(not(isRelevant), or(changesNothing, not(mayDepend)));
      return and(proof.columns.isAlive(store, object), or(and(isRelevant, isSpared), isOutOfReach));
    });
  }

  /** What the method itself must leave alone. `isOwnEffect` says whether a change is due to its own writes. */
  keptByMethod(own: Activation, field: FieldDeclaration, isOwnEffect: (object: Term) => Term): Claim {
    const { proof } = this;
    const { store, universe, frames } = own;
    return keeps(proof.columns.field(field), store, proof.store, (given) => {
      const object = given!;
      const isOwn = isOwnEffect(object);
      const isHidden = isInvariant(field) ? FALSE : not(this.isCharted(universeOf(object), universe));
      const allows = (frame: Frame) =>
        or(
          this.surelyCovers(frame, store, object, field),
          isOwn === TRUE ? FALSE : and(not(isOwn), or(isHidden, this.widelyCovers(frame, store, object, field))),
        );
      return and(
        proof.columns.has(store, object, field),
        isWithin(universeOf(object), universe),
        isForbidden(frames, allows),
      );
    });
  }

  private widelyCovers(frame: Frame, store: Term, object: Term, field: FieldDeclaration): Term {
    const { dependencies } = this;
    const { modules } = this.proof.surroundings.scopeOf(moduleOf(frame.method!.container!));
    const goal = dependencies.location(object, field);
    return this.fromEntries(frame, (listed, listedField) =>
      dependencies.possibly(
        store,
        listed,
        listedField,
        goal,
        (clause) => accessModeOf(clause) === "public" && modules.has(moduleOf(clause.container!)),
      ),
    );
  }

  /** Whether a clause of an unknown module may put the location in the closure. No invariant is a dependee. */
  private mayHide(frame: Frame, { universe }: Activation, object: Term, field: FieldDeclaration): Term {
    if (isInvariant(field)) return FALSE;
    const liesBelow = this.fromEntries(frame, (listed, listedField) =>
      isAbstract(listedField) ? isBelow(universeOf(object), universeOf(listed)) : FALSE,
    );
    return and(liesBelow, not(this.isCharted(universeOf(object), universe)));
  }

  /** Whether the guards between the two universes are known to be in scope. Two levels are looked at. */
  isCharted(universe: Term, top: Term): Term {
    const parent = parentOf(universe);
    const isGrandchild = and(this.isGuarded(parent), equal(parentOf(parent), top));
    return or(equal(universe, top), and(this.isGuarded(universe), or(equal(parent, top), isGrandchild)));
  }

  private fromEntries({ entries }: Frame, test: (listed: Term, field: FieldDeclaration) => Term): Term {
    return or(
      ...entries.map(({ column, lists }) =>
        column.kind === "field" ? someValue(VALUE, (listed) => and(lists(listed), test(listed, column.field))) : FALSE,
      ),
    );
  }
}
