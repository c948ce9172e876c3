// The depends-relation and its negation (Müller 2002, 5.2.2 and 5.2.5). Each question is answered by a formula that
// follows the paths of the dependency automaton, so the solver needs no axiom about transitivity.

import type { DependsClause, FieldDeclaration } from "../../../program/model/index.ts";
import { classType } from "../../../program/mojave/types.ts";
import { and, equal, FALSE, or, type Term, TRUE } from "../../language/index.ts";
import { isSelected } from "../locations.ts";
import { cached } from "../logic/axioms.ts";
import { someValue } from "../logic/elimination.ts";
import { isWithin, objectUniverse, typeUniverse, universeOf } from "../logic/universes.ts";
import { VALUE } from "../logic/values.ts";
import type { Region, UniverseKind } from "../program/judgements.ts";
import { fieldOf, holderOf, isAccessible } from "../program/scope.ts";
import type { Proof } from "../proof.ts";

/** What a search through the dependees looks for. */
export interface Goal {
  /** Whether it can lie behind this field at all. */
  liesBehind(field: FieldDeclaration): boolean;
  isAt(object: Term, field: FieldDeclaration): Term;
  /** Whether it can be in this universe or below. */
  isInside(universe: Term): Term;
}

export type Exactness = (clause: DependsClause) => boolean;

const MOST_STEPS = 20_000;
export const dependeeOf = (clause: DependsClause): FieldDeclaration => fieldOf(clause.dependees.element)!;

/** The universe that a modifier names for an object in `universe`. */
export function universeOfKind(kind: UniverseKind, self: Term, universe: Term, proof: Proof): Term | undefined {
  if (typeof kind === "string") return kind === "peer" ? universe : objectUniverse(self);
  const owner = proof.scope.all("type").find(({ key }) => key === kind.typeKey);
  return owner && typeUniverse(proof.classes.constantOf(classType(owner)), universe);
}

export class Dependencies {
  private readonly closures = new Map<FieldDeclaration, Set<FieldDeclaration>>();
  private steps = 0;

  constructor(private readonly proof: Proof) {}

  readonly isVisible: Exactness = (clause) => isAccessible(clause, clause.container!, this.proof.viewer);

  /** The field and those that the automaton leads to from it. */
  closureOf(field: FieldDeclaration): ReadonlySet<FieldDeclaration> {
    return cached(this.closures, field, () => {
      const closure = new Set([field]);
      for (const each of closure) for (const clause of this.clausesOf(each)) closure.add(dependeeOf(clause));
      return closure;
    });
  }

  /** Whether a location of the field may depend on one in a universe below its own. */
  leavesUniverse(field: FieldDeclaration): boolean {
    const clauses = [...this.closureOf(field)].flatMap((each) => this.clausesOf(each));
    const regions = clauses.flatMap((clause) => this.proof.surroundings.judgements.regionsOf(clause));
    return regions.some(({ kind }) => kind === "child" || kind === "anywhere");
  }

  /** The book's `dc`: whether the clause makes a location of `dependent` depend on one of `dependee`. */
  declares(clause: DependsClause, store: Term, dependent: Term, dependee: Term): Term {
    const { proof } = this;
    const context = proof.formulaContext(clause.container!, store, dependent, universeOf(dependent));
    const applies = and(proof.columns.isAlive(store, dependent), proof.classes.isInstance(dependent, holderOf(clause)));
    return and(applies, isSelected(clause.dependees, dependee, context, proof));
  }

  location(object: Term, field: FieldDeclaration): Goal {
    return {
      liesBehind: (other) => this.closureOf(other).has(field),
      isAt: (other, otherField) => (otherField === field ? equal(object, other) : FALSE),
      isInside: (universe) => isWithin(universeOf(object), universe),
    };
  }

  /** Implies that the location depends on the goal: by visible clauses, each taken at most twice. */
  surely(store: Term, object: Term, field: FieldDeclaration, goal: Goal, path: readonly DependsClause[] = []): Term {
    const usable = (clause: DependsClause) =>
      this.isVisible(clause) && path.filter((each) => each === clause).length < 2;
    const further = this.clausesTowards(field, goal)
      .filter(usable)
      .map((clause) =>
        someValue(VALUE, (next) =>
          and(
            this.declares(clause, store, object, next),
            this.surely(store, next, dependeeOf(clause), goal, [...path, clause]),
          ),
        ),
      );
    return or(goal.isAt(object, field), ...further);
  }

  /**
   * Is implied if the location depends on the goal by clauses in scope. Of a clause that is not taken exactly, only the
   * region of its dependees counts, which no write can change.
   */
  possibly(
    store: Term,
    object: Term,
    field: FieldDeclaration,
    goal: Goal,
    isExact: Exactness,
    path: readonly DependsClause[] = [],
  ): Term {
    const { proof } = this;
    const further = this.clausesTowards(field, goal).map((clause) => {
      const regions = proof.surroundings.judgements.regionsOf(clause);
      const onwards = (next: Term) => this.possibly(store, next, dependeeOf(clause), goal, isExact, [...path, clause]);
      const isRepeated = path.includes(clause);
      if (isExact(clause) && !isRepeated)
        return someValue(VALUE, (next) => {
          const inRegion = regions.map((region) =>
            this.intoRegion(
              region,
              object,
              (each) => equal(universeOf(next), universeOf(each)),
              (universe) => isWithin(universeOf(next), universe),
            ),
          );
          return and(this.declares(clause, store, object, next), or(...inRegion), onwards(next));
        });
      const atObject = isRepeated ? (next: Term) => goal.isInside(universeOf(next)) : onwards;
      const inRegion = regions.map((region) => this.intoRegion(region, object, atObject, goal.isInside));
      return and(proof.classes.isInstance(object, holderOf(clause)), or(...inRegion));
    });
    return or(goal.isAt(object, field), ...further);
  }

  private intoRegion(
    region: Region,
    object: Term,
    atObject: (next: Term) => Term,
    inUniverse: (universe: Term) => Term,
  ): Term {
    const { proof } = this;
    const universe = universeOf(object);
    const atSomePeer = (test: (peer: Term) => Term) =>
      someValue(VALUE, (peer) => and(equal(universeOf(peer), universe), test(peer)));
    if (region.kind !== "child") {
      if (region.kind === "anywhere") return inUniverse(universe);
      return region.kind === "this" ? atObject(object) : atSomePeer(atObject);
    }
    if (region.universe !== "rep" || region.ofThis)
      return inUniverse(universeOfKind(region.universe, object, universe, proof) ?? universe);
    const entry = proof.scope.fields.find(({ key }) => key === region.entry);
    return atSomePeer((peer) =>
      and(entry ? proof.classes.isInstance(peer, holderOf(entry)) : TRUE, inUniverse(objectUniverse(peer))),
    );
  }

  private clausesOf(field: FieldDeclaration): DependsClause[] {
    return this.proof.scope.all("depends").filter((clause) => fieldOf(clause.field) === field);
  }

  private clausesTowards(field: FieldDeclaration, goal: Goal): DependsClause[] {
    const { proof } = this;
    proof.columns.field(field);
    const clauses = this.clausesOf(field).filter((clause) => goal.liesBehind(dependeeOf(clause)));
    this.steps += clauses.length;
    if (clauses[0] && this.steps > MOST_STEPS)
      proof.giveUp("the depends-clauses in its scope form too many paths", clauses[0].container!, clauses[0]);
    return clauses;
  }
}
