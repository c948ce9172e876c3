import type { FieldDeclaration, New, NewArray } from "../../../program/model/index.ts";
import { qualifiedName } from "../../../program/mojave/problems.ts";
import { isReference, typeOf } from "../../../program/mojave/types.ts";
import {
  and,
  equal,
  FALSE,
  INT,
  implies,
  not,
  type Obligation,
  or,
  type Place,
  store,
  type Term,
  TRUE,
} from "../../language/index.ts";
import { contentAfter } from "../accesses.ts";
import { allInvariantsWithin, invariantWithin } from "../builtins.ts";
import type { Activation, Claim, Context, Discipline, Duty, Target } from "../discipline.ts";
import { clausesOf, closed, isForbidden, isListed, keeps, stillAlive } from "../frames.ts";
import { unfoldedNodes } from "../functions.ts";
import { always, axiom } from "../logic/axioms.ts";
import type { Column } from "../logic/columns.ts";
import { followField } from "../logic/hints.ts";
import { foreignValue, isForeignConcrete } from "../logic/locations.ts";
import { isWithin, objectUniverse, universeOf } from "../logic/universes.ts";
import { NULL, STORE, VALUE } from "../logic/values.ts";
import { requireUniverse } from "../objects.ts";
import type { UniverseKind } from "../program/judgements.ts";
import { fieldOf, isAbstract, isInvariant } from "../program/scope.ts";
import type { Proof } from "../proof.ts";
import { stateDefinitions } from "./definitions.ts";
import { Dependencies, universeOfKind } from "./dependencies.ts";
import { Frames } from "./frames.ts";
import {
  finishesNewObjects,
  invariantDuty,
  isAbove,
  isPrivate,
  isReadonly,
  keepForeignInvariants,
  needsInvariants,
  ofNewObjects,
} from "./invariants.ts";

/** The book's methodology: frames by downward closure, and invariants as abstract fields, over relevant locations. */
export class BookDiscipline implements Discipline {
  private readonly dependencies: Dependencies;
  private readonly frames: Frames;
  private own!: Activation;
  private hasCalls = false;
  /** The fields that the writes and calls so far may change in the part of the store that the frame is proved for. */
  private readonly affected = new Set<FieldDeclaration>();

  /** `isTrusting` is false for the proofs that the depends-clauses themselves are right. */
  constructor(
    private readonly proof: Proof,
    private readonly isTrusting = true,
  ) {
    this.dependencies = new Dependencies(proof);
    this.frames = new Frames(proof, this.dependencies);
    const { columns } = proof;
    // Only an object that exists can have created something in its universe.
    axiom(columns.alive.of, [STORE, VALUE, VALUE], (store, object, owner) => {
      const conditions = [columns.isAlive(store, object), isWithin(universeOf(object), objectUniverse(owner))];
      return [implies(and(...conditions), columns.isAlive(store, owner)), conditions];
    });
  }

  introduce(column: Column): void {
    if (column.kind !== "field") return;
    if (this.isTrusting || !isAbstract(column.field)) this.proof.surroundings.conditions.relyOn(column.field);
    if (isAbstract(column.field)) stateDefinitions(column.field, this.proof);
    else if (isReference(typeOf(column.field.typeReference))) followField(column.of);
  }

  describeReferent(field: FieldDeclaration, holder: Term, referent: Term): Term {
    const kind = this.proof.surroundings.judgements.memberUniverse(field);
    return this.liesIn(referent, kind, { self: holder, universe: universeOf(holder) });
  }

  liesIn(object: Term, kind: UniverseKind | undefined, { self, universe }: Pick<Context, "self" | "universe">): Term {
    const home =
      kind &&
      !(kind === "rep" && self === NULL) &&
      object.sort === VALUE &&
      universeOfKind(kind, self, universe, this.proof);
    return home ? equal(universeOf(object), home) : TRUE;
  }

  enter(own: Activation): void {
    this.own = own;
    if (needsInvariants(own.method!)) this.proof.assume(allInvariantsWithin(own.store, own.universe, this.proof));
  }

  write(target: Target, value: Term): void {
    const { proof, dependencies } = this;
    const written = target.column.kind === "field" ? target.column.field : undefined;
    for (const field of proof.scope.fields) if (dependencies.closureOf(field).has(written!)) this.affect(field);
    // A definition may read the field with no depends-clause for it. Then the proof rests on a broken condition.
    for (const clause of proof.scope.all("represents"))
      if (unfoldedNodes(clause.value, proof).some((node) => fieldOf(node) === written))
        proof.surroundings.conditions.relyOn(fieldOf(clause.field)!);
    const goal = dependencies.location(target.object!, written!);
    const before = proof.step((column, before) => {
      if (column === target.column) {
        const paths = proof.reaches.get(written!)?.acrossWrite(before, proof.store, target.object!) ?? TRUE;
        return and(equal(column.of(proof.store), contentAfter(target, before, value)), paths);
      }
      if (column.kind !== "field" || !isAbstract(column.field)) return undefined;
      const mayDepend = (object: Term) =>
        dependencies.possibly(before, object, column.field, goal, dependencies.isVisible);
      return closed(
        keeps(column, before, proof.store, (object) => not(or(isAbove(object!, proof), mayDepend(object!)))),
      );
    });
    keepForeignInvariants(before, proof);
  }

  /** No location of an existing object changes (Lemma 5.2.2). */
  create(object: Term, node: New | NewArray, context: Context): void {
    const { proof } = this;
    const { columns } = proof;
    proof.assume(equal(universeOf(object), requireUniverse(node.typeReference!, node, context, proof)));
    const before = proof.step((column, before) => {
      if (column.kind === "alive") return equal(column.of(proof.store), store(column.of(before), object, TRUE));
      if (column.kind !== "field" || !isAbstract(column.field)) return undefined;
      return closed(keeps(column, before, proof.store, (other) => not(equal(other!, object))));
    });
    proof.assume(
      always([VALUE, INT], (holder, number) => {
        const value = foreignValue(proof.store, holder, number);
        return [implies(isForeignConcrete(holder, number), not(equal(value, object))), [value]];
      }),
    );
    for (const field of proof.scope.fields.filter(isInvariant)) columns.field(field);
    keepForeignInvariants(before, proof);
  }

  call(callee: Activation, place: Place): void {
    const { proof } = this;
    const method = callee.method!;
    const invariants = proof.scope.fields.filter(isInvariant);
    for (const field of needsInvariants(method) ? invariants : [])
      proof.discharge(
        invariantDuty(
          field,
          callee.universe,
          { place },
          `when \`${qualifiedName(method)}\` is called`,
          this.own.self,
          proof,
        ),
      );
    if (isReadonly(method)) return;
    this.hasCalls = true;
    const isPeer = proof.surroundings.judgements.universeAt(place) === "peer";
    this.requireListedCovered(callee, place);
    const listed = callee.frames.flatMap(({ entries }) =>
      entries.flatMap(({ column }) => ("field" in column ? [column.field] : [])),
    );
    const affected = listed.flatMap((field) => [...this.dependencies.closureOf(field)]);
    const dependents =
      isPeer || listed.length === 0
        ? []
        : proof.scope.fields.filter((field) => this.dependencies.leavesUniverse(field));
    for (const field of [...affected, ...dependents]) this.affect(field);
    const before = proof.step((column) =>
      column.kind === "field" ? closed(this.frames.keptByCall(callee, column.field, isPeer)) : TRUE,
    );
    proof.assume(closed(stillAlive(before, proof)));
    // A method creates objects only in its universe and below.
    proof.assume(
      always([VALUE], (object) => {
        const isAlive = proof.columns.isAlive(proof.store, object);
        return [
          implies(isAlive, or(proof.columns.isAlive(before, object), isWithin(universeOf(object), callee.universe))),
          [isAlive],
        ];
      }),
    );
    this.resume(before);
    if (!isPrivate(method)) proof.assume(allInvariantsWithin(proof.store, callee.universe, proof));
    else if (finishesNewObjects(method))
      for (const field of invariants)
        proof.assume(closed(ofNewObjects(invariantWithin(field, proof.store, callee.universe, proof), before, proof)));
  }

  resume(before: Term): void {
    const { proof } = this;
    keepForeignInvariants(before, proof);
    proof.columns.onEach((column) => {
      if (column.kind === "field")
        proof.assume(proof.reaches.get(column.field)?.acrossStores(before, proof.store) ?? TRUE);
    });
  }

  keptThroughout(column: Column, before: Term): Claim | undefined {
    const { proof } = this;
    if (column.kind !== "field" || this.affected.has(column.field)) return undefined;
    return keeps(column, before, proof.store, (object) =>
      and(proof.columns.isAlive(before, object!), this.frames.isCharted(universeOf(object!), proof.universe)),
    );
  }

  frameDuties(column: Column): Duty[] {
    const { proof, own } = this;
    if (column.kind !== "field" || !this.affected.has(column.field)) return [];
    // Such an invariant holds before and after.
    if (isInvariant(column.field) && !isPrivate(own.method!)) return [];
    const isOwnEffect = (object: Term) => (this.hasCalls ? (proof.hasWritten(column, object) ?? FALSE) : TRUE);
    return [
      {
        ...this.frames.keptByMethod(own, column.field, isOwnEffect),
        obligation: (object) =>
          this.frameObligation(
            `\`${qualifiedName(own.method!)}\` may change \`${column.name}\``,
            proof.blame(column, object),
          ),
      },
    ];
  }

  invariantDuties(column: Column): Duty[] {
    const { proof, own } = this;
    const method = own.method!;
    if (proof.steps.length === 0 || column.kind !== "field" || !isInvariant(column.field)) return [];
    const duty = invariantDuty(
      column.field,
      own.universe,
      proof.blame(),
      `when \`${qualifiedName(method)}\` returns`,
      own.self,
      proof,
    );
    if (!isPrivate(method)) return [duty];
    return this.hasCalls && finishesNewObjects(method) ? [ofNewObjects(duty, own.store, proof)] : [];
  }

  private affect(field: FieldDeclaration): void {
    this.affected.add(field);
    this.proof.columns.field(field);
  }

  /**
   * What the callee lists must be covered whether it changes or not, where the method's end cannot tell: an abstract
   * location stands for state that may be out of scope, and a concrete one may lie too deep.
   */
  private requireListedCovered(callee: Activation, place: Place): void {
    const { proof, own } = this;
    const method = callee.method!;
    const columns = new Set(callee.frames.flatMap(({ entries }) => entries.map(({ column }) => column)));
    for (const column of columns) {
      if (column.kind !== "field" || (isInvariant(column.field) && isPrivate(method))) continue;
      const { field } = column;
      const name = `\`${qualifiedName(method)}\``;
      proof.discharge({
        sorts: [VALUE],
        rule: (object) => {
          const isNamed = or(...callee.frames.map((frame) => and(frame.applies, isListed(frame, column, object))));
          const isSpared = isForbidden(callee.frames, (frame) =>
            this.frames.surelyCovers(frame, callee.store, object, field),
          );
          const isOld = and(proof.columns.has(own.store, object, field), isWithin(universeOf(object), callee.universe));
          const isUncovered = isForbidden(own.frames, (frame) =>
            this.frames.surelyCovers(frame, own.store, object, field),
          );
          const isUnchecked = isAbstract(field) ? TRUE : not(this.frames.isCharted(universeOf(object), own.universe));
          return [
            not(and(isNamed, not(isSpared), isOld, isUnchecked, isUncovered)),
            [proof.columns.read(own.store, object, field)],
          ];
        },
        obligation: () => this.frameObligation(`the call of ${name} may change \`${column.name}\``, { place }),
      });
    }
  }

  private frameObligation(change: string, at: Pick<Obligation, "place" | "sites">): Obligation {
    return {
      rule: "verify/frame",
      message: `${change}, which the modifies-clause does not cover`,
      note: "callers rely on every relevant location to stay the same, unless it is listed or a listed one depends on it",
      help: "list the location, or an abstract field with a visible depends-clause for it",
      ...at,
      related: clausesOf(this.own.frames),
    };
  }
}
