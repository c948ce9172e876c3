// The proof of one method, procedure or initializer.

import {
  type Block,
  has,
  type MethodDeclaration,
  Modifier,
  type ModuleDeclaration,
  type Span,
  type TypeDeclaration,
} from "../../program/model/index.ts";
import { dispatch } from "../../program/mojave/dispatch.ts";
import { resultTypeOf } from "../../program/mojave/overriding.ts";
import { nameSpan, qualifiedName } from "../../program/mojave/problems.ts";
import { isNamed, typeOf } from "../../program/mojave/types.ts";
import { and, BOOL, equal, FALSE, not, type Term, TRUE, variable } from "../language/index.ts";
import { noteValue } from "./arithmetic.ts";
import { invoke } from "./calls.ts";
import { Contract, declarationsOf } from "./contracts.ts";
import { observe } from "./counterexamples.ts";
import type { Activation, Context } from "./discipline.ts";
import { always } from "./logic/axioms.ts";
import type { Column } from "./logic/columns.ts";
import { STATES } from "./logic/owners.ts";
import { universeOf } from "./logic/universes.ts";
import { NULL, sortOf, VALUE, zeroOf } from "./logic/values.ts";
import { isAbstract, membersIn, placeIn } from "./program/scope.ts";
import type { Proof } from "./proof.ts";
import { Body } from "./statements.ts";

const closingBrace = ({ end }: Span): Span => ({ start: end - 1, end });

function begin(end: Span, proof: Proof): void {
  proof.assign(proof.exitSite, proof.site(placeIn(proof.viewer, end)));
  proof.forgetWriters();
}

/** Invariants come first, and concrete fields before abstract ones, so that one cause fails one assertion. */
function proveInvariantsAndFrame(proof: Proof): void {
  const { columns, discipline } = proof;
  const isDerived = (column: Column) => column.kind === "field" && isAbstract(column.field);
  columns.onEach((column) => {
    for (const duty of discipline.invariantDuties(column)) proof.discharge(duty);
  });
  for (const derived of [false, true])
    columns.onEach((column) => {
      if (isDerived(column) === derived) for (const duty of discipline.frameDuties(column)) proof.discharge(duty);
    });
}

function arbitraryStart(method: MethodDeclaration, proof: Proof): Omit<Activation, "frames"> {
  const { columns, discipline, universe } = proof;
  const store = proof.save(proof.store);
  const self = has(method, Modifier.static) ? NULL : proof.arbitrary("this", VALUE);
  if (self !== NULL) {
    const isTyped = proof.classes.isInstance(self, proof.viewer as TypeDeclaration);
    proof.assume(and(columns.isAlive(store, self), isTyped, equal(universeOf(self), universe)));
    noteValue(self, proof);
  }
  const actuals = method.parameters.map(({ name, typeReference }, position) => {
    const actual = proof.arbitrary(name, sortOf(typeReference.type));
    const kind = proof.surroundings.judgements.parameterUniverse(method, position);
    proof.assume(
      columns.isTyped(store, actual, typeOf(typeReference), discipline.liesIn(actual, kind, { self, universe })),
    );
    noteValue(actual, proof);
    return actual;
  });
  const shown = method.parameters.flatMap(({ name }, position) => observe(name, actuals[position]!));
  proof.input = shown.map((observation) => ({ ...observation, onEntry: true }));
  return { method, store, self, universe, actuals };
}

function isProgramEntry(method: MethodDeclaration, proof: Proof): boolean {
  const isNamedSo = proof.isPaper ? qualifiedName(method) === "START.Main" : method.name === "main";
  return isNamedSo && has(method, Modifier.static) && method.parameters.length === 0;
}

/** Nobody proves the precondition of a program's entry, so it must hold when the program starts. */
function proveStart(method: MethodDeclaration, contract: Contract, proof: Proof): void {
  proof.branch(proof.arbitrary("starts", BOOL), () => {
    proof.discipline.enter({ ...contract.activation, frames: [] });
    if (!proof.isPaper) proof.assume(always([VALUE], (object) => [not(proof.columns.isAlive(proof.store, object))]));
    proof.columns.onEach((column) =>
      proof.assume(column.kind === "state" ? equal(column.of(proof.store), STATES.tvalid) : TRUE),
    );
    contract.requirePrecondition(placeIn(proof.viewer, nameSpan(method)));
    proof.assume(FALSE);
  });
}

function assumePrecondition({ precondition }: Contract, name: Span, proof: Proof): void {
  if (precondition === TRUE) return;
  proof.rejectVacuity(precondition, "the precondition contradicts itself, the types or the invariants", name);
  proof.assume(precondition);
}

/**
 * Proves `method` for objects of the viewer's class. Where that class only inherits the body, but adds to its
 * specification, the inherited specification must imply the rest.
 */
export function proveMethod(method: MethodDeclaration, name: Span, proof: Proof): void {
  const { viewer, discipline, surroundings } = proof;
  const type = viewer.kind === "type" ? viewer : undefined;
  const body = method.container === viewer ? method.body : undefined;
  begin(body ? closingBrace(body) : name, proof);
  const start = arbitraryStart(method, proof);
  const contract = new Contract(declarationsOf(method, type), start, proof);
  if (isProgramEntry(method, proof)) proveStart(method, contract, proof);
  discipline.enter(contract.activation);
  assumePrecondition(contract, name, proof);

  const resultType = resultTypeOf(method);
  const result = isNamed(resultType, "void") ? undefined : variable("result", sortOf(resultType));
  if (result) proof.assign(result, zeroOf(result.sort));
  if (body) {
    const entry = { ...proof.formulaContext(viewer, start.store, start.self), result };
    const context: Context = { ...entry, store: proof.store, variables: new Map(), entry, isCode: true };
    for (const [position, parameter] of method.parameters.entries()) {
      const local = variable(parameter.name, start.actuals[position]!.sort);
      proof.assign(local, start.actuals[position]!);
      entry.variables.set(parameter, start.actuals[position]!);
      context.variables.set(parameter, local);
    }
    const typed = (value: Term) =>
      proof.columns.isTyped(
        proof.store,
        value,
        resultType,
        discipline.liesIn(value, surroundings.judgements.memberUniverse(method), start),
      );
    runBody(body, context, proof, () => result && proof.assume(typed(result)));
  } else {
    const superclass = type!.supertypes![0]!.declaration;
    const inherited = { ...start, method: dispatch(method, type).implementation };
    const value = invoke(inherited, superclass, true, placeIn(viewer, name), proof);
    if (result) proof.assign(result, value);
  }
  contract.provePostconditions(result, (declaration) => declaration.container === viewer);
  proveInvariantsAndFrame(proof);
}

function runBody(body: Block, context: Context, proof: Proof, assumeResultType: () => void): void {
  proof.surroundings.conditions.relyOn(body);
  new Body(proof, assumeResultType).run(body, context);
}

/** A module with no initializer has an empty one, which must establish the invariant too. */
export function proveInitializer(module: ModuleDeclaration, proof: Proof): void {
  const body = membersIn(module, "initializer")[0]?.body;
  begin(body ? closingBrace(body) : nameSpan(module), proof);
  const store = proof.save(proof.store);
  const entries = membersIn(module, "field").map((field) => ({
    column: proof.columns.field(field),
    lists: () => TRUE,
  }));
  proof.discipline.enter({
    store,
    self: NULL,
    universe: proof.universe,
    actuals: [],
    frames: [{ initializes: module, applies: TRUE, entries }],
  });
  if (body) runBody(body, { ...proof.formulaContext(module, proof.store), isCode: true }, proof, () => {});
  proof.discipline.protocol!.close(module, proof.blame(), "after its initialization");
  proveInvariantsAndFrame(proof);
}
