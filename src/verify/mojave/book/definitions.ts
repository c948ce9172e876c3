import type { FieldDeclaration, RepresentsClause } from "../../../program/model/index.ts";
import { and, equal, implies, type Term } from "../../language/index.ts";
import { define, unfoldedNodes } from "../functions.ts";
import { always } from "../logic/axioms.ts";
import { universeOf } from "../logic/universes.ts";
import { STORE, sortOf, VALUE } from "../logic/values.ts";
import { fieldOf, holderOf, isAccessible } from "../program/scope.ts";
import type { Proof } from "../proof.ts";

/** The def-clauses that information hiding lets the proof use (Müller 2002, 4.1). */
export function visibleDefinitions(field: FieldDeclaration, proof: Proof): RepresentsClause[] {
  return proof.scope
    .all("represents")
    .filter((clause) => fieldOf(clause.field) === field && isAccessible(clause, clause.container!, proof.viewer));
}

export function definedValue(clause: RepresentsClause, store: Term, object: Term, proof: Proof): Term {
  const context = proof.formulaContext(clause.container!, store, object, universeOf(object));
  return proof.evaluate(clause.value, context, sortOf(fieldOf(clause.field)!.typeReference.type));
}

export const recurs = (clause: RepresentsClause, proof: Proof): boolean =>
  unfoldedNodes(clause.value, proof).some((node) => fieldOf(node) === fieldOf(clause.field));

export function stateDefinitions(field: FieldDeclaration, proof: Proof): void {
  const { columns, classes } = proof;
  for (const clause of visibleDefinitions(field, proof)) {
    const formula = always([STORE, VALUE], (store, object) => {
      const value = columns.read(store, object, field);
      const applies = and(columns.isAlive(store, object), classes.isInstance(object, holderOf(clause)));
      return [implies(applies, equal(value, definedValue(clause, store, object, proof))), [value]];
    });
    define(columns.field(field).of, formula, clause, field.name, recurs(clause, proof), proof);
  }
}
