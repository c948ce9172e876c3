// Module invariants, and the program invariants J0 to J3 (Leino and Müller 2004, sections 3 and 5).

import type { Expression, FieldDeclaration, ModuleDeclaration, Span } from "../../../program/model/index.ts";
import { qualifiedName } from "../../../program/mojave/problems.ts";
import { conjunctsOf, nodesOf } from "../../java/program/syntax.ts";
import {
  and,
  BOOL,
  equal,
  FALSE,
  INT,
  implies,
  integer,
  not,
  type Observation,
  or,
  select,
  type Term,
  TRUE,
  within,
} from "../../language/index.ts";
import { contentOf } from "../accesses.ts";
import { observeReads } from "../counterexamples.ts";
import { always } from "../logic/axioms.ts";
import { someValue } from "../logic/elimination.ts";
import { arrayLength, isValid, ownerOf, owningObject, STATES } from "../logic/owners.ts";
import { isNull, NULL, sortOf, VALUE } from "../logic/values.ts";
import { fieldOf, membersIn, moduleNamedBy } from "../program/scope.ts";
import type { Proof } from "../proof.ts";

export const isCommitted = (store: Term, object: Term, proof: Proof): Term =>
  select(proof.columns.committed.of(store), object);
export const isRep = (field: FieldDeclaration, proof: Proof) =>
  proof.surroundings.judgements.memberUniverse(field) === "rep";

export interface InvariantPart {
  term: Term;
  clause: Span;
  text: string;
  observe(): Observation[];
}

/** Anyone can create an object, and so break what is said of all. The rules have judged each use of `owner`. */
function requireOwnedRanges(formula: Expression, module: ModuleDeclaration, proof: Proof): void {
  const nodes = nodesOf([formula]);
  const owned = nodes.flatMap((node) =>
    node.kind === "select" && node.name === "owner" && node.target.kind === "name" ? [node.target.binding] : [],
  );
  const loose = nodes.find(
    (node) => node.kind === "variable" && sortOf(node.typeReference.type).kind === "declared" && !owned.includes(node),
  );
  if (loose)
    proof.giveUp(
      "an invariant quantifies over objects that its module need not own",
      module,
      loose,
      `add \`….owner = ${module.name}\` to the range`,
    );
}

/** The conjuncts of the module's invariant in the present store, with those that its `rep` variables imply. */
export function moduleInvariant(module: ModuleDeclaration, proof: Proof): InvariantPart[] {
  const context = proof.formulaContext(module, proof.store);
  const implied = membersIn(module, "field")
    .filter((field) => isRep(field, proof))
    .map((field) => {
      const value = proof.columns.read(proof.store, NULL, field);
      const term = or(isNull(value), equal(ownerOf(value), proof.moduleAsOwner(module)));
      return { term, clause: field, text: `\`${qualifiedName(field)}.owner = ${module.name}\``, observe: () => [] };
    });
  const written = membersIn(module, "invariant").flatMap((invariant) => {
    proof.surroundings.conditions.relyOn(invariant);
    requireOwnedRanges(invariant.formula, module, proof);
    return conjunctsOf(invariant.formula).map((formula) => ({
      term: proof.evaluate(formula, context, BOOL),
      clause: formula,
      text: proof.quote(module, formula),
      observe: () => observeReads(formula, context, proof),
    }));
  });
  return [...implied, ...written];
}

/** J0 to J3, for the modules that the proof mentions. */
export function assumeProgramInvariants(proof: Proof): void {
  const { store, columns, scope } = proof;
  const committed = (object: Term) => isCommitted(store, object, proof);
  const isTvalid = (module: ModuleDeclaration) => equal(columns.state(module).of(store), STATES.tvalid);
  const isOwnedByObject = (object: Term) => and(columns.isAlive(store, object), not(isNull(owningObject(object))));
  proof.assume(
    always([VALUE], (object) => [
      implies(isOwnedByObject(object), columns.isAlive(store, owningObject(object))),
      [owningObject(object)],
    ]),
  );
  proof.assume(
    always([VALUE, VALUE], (object, owner) => [
      implies(and(isOwnedByObject(object), equal(owningObject(object), owner), committed(owner)), committed(object)),
      [ownerOf(object), committed(owner)],
    ]),
  );
  proof.assume(
    always([VALUE], (object) => [
      implies(and(columns.isAlive(store, object), isNull(ownerOf(object))), not(committed(object))),
      [committed(object)],
    ]),
  );
  columns.onEach((column, earlier) => {
    if (column.kind !== "state") return;
    const { module } = column;
    const state = column.of(store);
    for (const other of earlier.flatMap((each) => (each.kind === "state" ? [each.module] : []))) {
      if (scope.precedes(other, module)) proof.assume(implies(isTvalid(module), isTvalid(other)));
      if (scope.precedes(module, other)) proof.assume(implies(isTvalid(other), isTvalid(module)));
    }
    proof.assume(implies(isValid(state), and(...moduleInvariant(module, proof).map(({ term }) => term))));
    proof.assume(
      always([VALUE], (object) => {
        const isOwned = and(columns.isAlive(store, object), equal(ownerOf(object), proof.moduleAsOwner(module)));
        return [implies(isOwned, equal(committed(object), not(equal(state, STATES.mutable)))), [ownerOf(object)]];
      }),
    );
  });
}

/** Whether a path from a module variable can lead to the object. An index stands for every element. */
function leadsTo(path: Expression, object: Term, proof: Proof): Term {
  const { store, columns } = proof;
  if (path.kind === "conditional")
    return or(leadsTo(path.whenTrue, object, proof), leadsTo(path.whenFalse, object, proof));
  if (path.kind === "cast") return leadsTo(path.operand, object, proof);
  if (path.kind === "store-read") return leadsTo(path.location, object, proof);
  if (path.kind === "index")
    return someValue(VALUE, (array) =>
      and(
        leadsTo(path.array, array, proof),
        someValue(INT, (index) => {
          const element = contentOf({ column: columns.elements(path.array.type!), object: array, index }, store);
          return and(within(integer(0), index, arrayLength(array)), equal(object, element));
        }),
      ),
    );
  const field = fieldOf(path);
  if (path.kind !== "select" || field === undefined) return FALSE;
  if (moduleNamedBy(path.target)) return equal(object, columns.read(store, NULL, field));
  return someValue(VALUE, (holder) =>
    and(leadsTo(path.target, holder, proof), equal(object, columns.read(store, holder, field))),
  );
}

/** Whether the invariant of the field's module reads it from this object (Figure 5). `reach` may read it from any. */
export function invariantReads(module: ModuleDeclaration, object: Term, field: FieldDeclaration, proof: Proof): Term {
  const accesses = nodesOf(membersIn(module, "invariant")).filter((node) => fieldOf(node) === field);
  return or(...accesses.map((access) => (access.kind === "select" ? leadsTo(access.target, object, proof) : TRUE)));
}
