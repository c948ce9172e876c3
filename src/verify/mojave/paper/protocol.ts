// `expose`, `pack`, `unpack` and `fetch` (Leino and Müller 2004, Figures 6 and 8).

import type { Expose, ModuleDeclaration, Packing } from "../../../program/model/index.ts";
import {
  and,
  BOOL,
  constant,
  equal,
  FALSE,
  implies,
  ite,
  not,
  type Obligation,
  type Place,
  type Term,
  truth,
} from "../../language/index.ts";
import { observe } from "../counterexamples.ts";
import type { Context } from "../discipline.ts";
import { always } from "../logic/axioms.ts";
import { isValid, ownerOf, owningObject, STATES } from "../logic/owners.ts";
import { isNull, VALUE } from "../logic/values.ts";
import { placeIn } from "../program/scope.ts";
import type { Proof } from "../proof.ts";
import { assumeProgramInvariants, isCommitted, moduleInvariant } from "./invariants.ts";

type At = Pick<Obligation, "place" | "sites">;

export class Protocol {
  constructor(
    private readonly proof: Proof,
    readonly fetch: (place: Place) => void,
  ) {}

  requireMutable(module: ModuleDeclaration, when: Term, event: string, place: Place): void {
    const state = this.proof.columns.state(module).of(this.proof.store);
    this.proof.check(implies(when, equal(state, STATES.mutable)), {
      rule: "verify/module-state",
      message: `${event} while \`${module.name}\` may not be mutable`,
      help: `do this inside \`expose ${module.name} { … }\`, or require \`${module.name}.si = mutable\``,
      place,
      observations: observe(`${module.name}.si`, state, true),
    });
  }

  requireUncommitted(object: Term, event: string, place: Place): void {
    this.proof.check(not(isCommitted(this.proof.store, object, this.proof)), {
      rule: "verify/module-state",
      message: `${event} while the object may be committed`,
      note: "an invariant of its owner may depend on it",
      help: "`expose` or `unpack` its owner first, or require `¬….committed`",
      place,
    });
  }

  expose(node: Expose, module: ModuleDeclaration, context: Context, runBody: () => void): void {
    const { proof } = this;
    const { store, columns } = proof;
    const place = placeIn(context.home, { start: node.start, end: node.module.end });
    const state = columns.state(module);
    const isOwned = (object: Term) => equal(ownerOf(object), proof.moduleAsOwner(module));
    proof.check(isValid(state.of(store)), {
      rule: "verify/module-state",
      message: `\`${module.name}\` may not be valid when it is exposed`,
      note: "`expose` is not reentrant, and needs a module that has been initialized",
      help: `require \`${module.name}.si = tvalid\``,
      place,
      observations: observe(`${module.name}.si`, state.of(store), true),
    });
    assumeProgramInvariants(proof);
    const outside = proof.step((column, before) => {
      if (column.kind === "committed") return this.commits(before, isOwned, FALSE);
      if (column.kind !== "state") return undefined;
      const was = column.of(before);
      const demoted = ite(and(this.precedes(module, column.module), equal(was, STATES.tvalid)), STATES.valid, was);
      return equal(column.of(store), column === state ? STATES.mutable : demoted);
    });
    runBody();
    this.close(module, { place }, "at the end of `expose`");
    proof.step((column, before) => {
      if (column.kind === "committed") return this.commits(before, isOwned, truth(true));
      return column.kind === "state" ? equal(column.of(store), column.of(outside)) : undefined;
    });
  }

  close(module: ModuleDeclaration, at: At, when: string): void {
    const { proof } = this;
    for (const { term, clause, text, observe } of moduleInvariant(module, proof))
      proof.check(term, {
        rule: "verify/invariant",
        message: `the invariant ${text} of \`${module.name}\` may not hold ${when}`,
        ...at,
        related: [{ ...placeIn(module, clause), message: "the invariant" }],
        observations: observe(),
      });
    const isOwned = (object: Term) => equal(ownerOf(object), proof.moduleAsOwner(module));
    this.requirePacked(isOwned, at, `an object of \`${module.name}\` may not be packed ${when}`);
  }

  pack(node: Packing, object: Term, context: Context): void {
    const { proof } = this;
    const [place, name] = [placeIn(context.home, node), proof.quote(context.home, node.target)];
    const isOwned = (each: Term) => equal(owningObject(each), object);
    this.requireUncommitted(object, `${name} is ${node.kind}ed`, place);
    if (node.kind === "pack")
      this.requirePacked(isOwned, { place }, `an object that ${name} owns may not be packed itself`);
    proof.step((column, before) =>
      column.kind === "committed" ? this.commits(before, isOwned, truth(node.kind === "pack")) : undefined,
    );
  }

  /** A module that is not known yet can put any two in order that the known ones leave unrelated. */
  private precedes(earlier: ModuleDeclaration, later: ModuleDeclaration): Term {
    const { scope } = this.proof;
    if (scope.precedes(earlier, later) || scope.precedes(later, earlier)) return truth(scope.precedes(earlier, later));
    return constant("precedes", BOOL);
  }

  private commits(before: Term, isAffected: (object: Term) => Term, value: Term): Term {
    const { proof } = this;
    return always([VALUE], (object) => {
      const now = isCommitted(proof.store, object, proof);
      return [equal(now, ite(isAffected(object), value, isCommitted(before, object, proof))), [now]];
    });
  }

  /** Objects can be committed only when all that they own is. */
  private requirePacked(isCommitting: (object: Term) => Term, at: At, message: string): void {
    const { proof } = this;
    proof.discharge({
      sorts: [VALUE, VALUE],
      rule(object, owner) {
        const isOwned = and(
          proof.columns.isAlive(proof.store, object),
          not(isNull(owner)),
          equal(owningObject(object), owner),
        );
        const committed = isCommitted(proof.store, object, proof);
        return [implies(and(isOwned, isCommitting(owner)), committed), [committed, ownerOf(owner)]];
      },
      obligation: () => ({
        rule: "verify/module-state",
        message,
        note: "an object can be committed only when all that it owns is",
        help: "`pack` it first",
        ...at,
      }),
    });
  }
}
