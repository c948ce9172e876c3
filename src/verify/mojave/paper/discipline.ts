import type { FieldDeclaration, ModuleDeclaration, New, NewArray } from "../../../program/model/index.ts";
import { moduleOf, nameSpan, qualifiedName } from "../../../program/mojave/problems.ts";
import { classType } from "../../../program/mojave/types.ts";
import { and, equal, FALSE, not, or, type Place, store, type Term, TRUE } from "../../language/index.ts";
import { contentAfter } from "../accesses.ts";
import type { Activation, Context, Discipline, Duty, Target } from "../discipline.ts";
import { clausesOf, closed, stillAlive } from "../frames.ts";
import { always, operandsOf } from "../logic/axioms.ts";
import type { Column } from "../logic/columns.ts";
import { ownerOf, ownerPair, STATES } from "../logic/owners.ts";
import { isNull, NULL, VALUE, zeroOf } from "../logic/values.ts";
import { holderOf, membersIn, moduleNamedBy, placeIn } from "../program/scope.ts";
import type { Proof } from "../proof.ts";
import { mayFetch } from "./fetching.ts";
import { framePartsOf, gainingModules } from "./frames.ts";
import { assumeProgramInvariants, invariantReads, isRep } from "./invariants.ts";
import { Protocol } from "./protocol.ts";

/** The paper's methodology: each assertion of its operational semantics becomes an obligation. */
export class PaperDiscipline implements Discipline {
  readonly protocol: Protocol;
  private own!: Activation;

  constructor(private readonly proof: Proof) {
    this.protocol = new Protocol(proof, (place) => this.fetch(place));
  }

  introduce(column: Column): void {
    if (column.kind === "variable") this.proof.columns.state(column.field.container as ModuleDeclaration);
    if ("field" in column) this.proof.surroundings.conditions.relyOn(column.field);
  }

  describeReferent(field: FieldDeclaration, holder: Term, referent: Term): Term {
    if (!isRep(field, this.proof)) return TRUE;
    return equal(ownerOf(referent), ownerPair(holder, this.proof.classes.constantOf(classType(holderOf(field)))));
  }

  liesIn(): Term {
    return TRUE;
  }

  enter(own: Activation): void {
    const { proof } = this;
    const { method } = own;
    this.own = own;
    assumeProgramInvariants(proof);
    if (method === undefined) this.startInitializer(proof.viewer as ModuleDeclaration);
    else if (mayFetch(method) && method.overrides?.some((overridden) => !mayFetch(overridden)))
      proof.giveUp(
        "it may `fetch`, which the method that it overrides does not, so an initializer might reach that `fetch`",
        method.container!,
        nameSpan(method),
        "fetch in a procedure that no override calls",
      );
  }

  write(target: Target, value: Term, place: Place, text: string): void {
    const { proof, protocol } = this;
    const { column, object } = target;
    if (object) protocol.requireUncommitted(object, `${text} is assigned`, place);
    if (column.kind === "variable")
      protocol.requireMutable(moduleOf(column.field.container!), TRUE, `${text} is assigned`, place);
    if (column.kind === "field") {
      const { field } = column;
      const module = moduleOf(field.container!);
      const isRead = invariantReads(module, object!, field, proof);
      if (isRead !== FALSE)
        protocol.requireMutable(module, isRead, `${text}, which an invariant may read, is assigned`, place);
      proof.check(isRep(field, proof) ? or(isNull(value), this.describeReferent(field, object!, value)) : TRUE, {
        rule: "verify/invariant",
        message: `the \`rep\` field ${text} may get an object that its holder does not own`,
        help: `create the object with \`new <[o, ${field.container!.name}]>\`, where \`o\` is the object with the field`,
        place,
        related: [{ ...placeIn(field.container!, nameSpan(field)), message: "declared `rep` here" }],
      });
    }
    proof.step((each, before) =>
      each === column ? equal(each.of(proof.store), contentAfter(target, before, value)) : undefined,
    );
  }

  create(object: Term, node: New | NewArray, context: Context, owner: Term): void {
    const { proof, protocol } = this;
    const place = placeIn(context.home, node);
    const module = node.owner && moduleNamedBy(node.owner.owner);
    const owningObject = operandsOf(owner, ownerPair)?.[0];
    if (module) protocol.requireMutable(module, TRUE, `an object is created for \`${module.name}\``, place);
    if (owningObject)
      protocol.requireUncommitted(
        owningObject,
        `${proof.quote(context.home, node.owner!.owner)} gets a new object`,
        place,
      );
    proof.assume(equal(ownerOf(object), owner));
    proof.step((column, before) => {
      if (column.kind !== "alive" && column.kind !== "committed") return undefined;
      return equal(column.of(proof.store), store(column.of(before), object, column.kind === "alive" ? TRUE : FALSE));
    });
  }

  call(callee: Activation, place: Place): void {
    const { method, frames } = callee;
    if (method && moduleOf(method.container!).unit!.library) return;
    if (method && mayFetch(method)) this.refuseInInitializer(`\`${qualifiedName(method)}\` may \`fetch\``, place);
    const { proof } = this;
    for (const module of frames.flatMap(gainingModules)) proof.columns.state(module);
    proof.step((column, before) => {
      const claims = column.kind === "alive" ? [stillAlive(before, proof)] : framePartsOf(column, callee, proof);
      const restored = column.kind === "state" ? equal(column.of(proof.store), column.of(before)) : TRUE;
      return and(restored, ...claims.map(closed));
    });
    assumeProgramInvariants(proof);
  }

  resume(): void {
    assumeProgramInvariants(this.proof);
  }

  frameDuties(column: Column): Duty[] {
    const { proof, own } = this;
    if (!proof.mayHaveChanged(column.kind === "state" ? proof.columns.alive : column)) return [];
    const name = own.method ? `\`${qualifiedName(own.method)}\`` : "the initializer";
    return framePartsOf(column, own, proof).map(({ breach, help, ...claim }) => ({
      ...claim,
      obligation: (object) => ({
        rule: "verify/frame",
        message: `${name} may ${breach}`,
        note: own.method
          ? "its specification does not say so, and its callers rely on that"
          : "whoever fetches the module relies on that not to happen",
        help,
        ...proof.blame(column, object),
        related: clausesOf(own.frames),
      }),
    }));
  }

  invariantDuties(): Duty[] {
    return [];
  }

  /** The initializers that it runs have the empty frame. Its own assertion is left to the run. */
  private fetch(place: Place): void {
    const { proof } = this;
    this.refuseInInitializer("`fetch` is executed", place);
    const frames = [{ applies: TRUE, entries: [] }];
    this.call({ store: proof.save(proof.store), self: NULL, universe: proof.universe, actuals: [], frames }, place);
  }

  private refuseInInitializer(event: string, place: Place): void {
    if (this.own.method) return;
    const help = "fetch the module later, or import it";
    this.proof.check(FALSE, { rule: "verify/module-state", message: `${event} during an initialization`, help, place });
  }

  private startInitializer(module: ModuleDeclaration): void {
    const { proof } = this;
    const { columns, store } = proof;
    proof.assume(equal(columns.state(module).of(store), STATES.mutable));
    for (const field of membersIn(module, "field")) {
      const value = columns.read(store, NULL, field);
      proof.assume(equal(value, zeroOf(value.sort)));
    }
    proof.assume(
      always([VALUE], (object) => [
        not(and(columns.isAlive(store, object), equal(ownerOf(object), proof.moduleAsOwner(module)))),
        [ownerOf(object)],
      ]),
    );
    columns.onEach((column) => {
      if (column.kind === "state" && proof.scope.precedes(column.module, module))
        proof.assume(equal(column.of(store), STATES.tvalid));
    });
  }
}
