// Hints at the objects whose invariants a proof may need. Both predicates can be true of everything, so they say nothing.

import { BOOL, implies, select, type Term } from "../../language/index.ts";
import { axiom, type LogicFunction, logicFunction } from "./axioms.ts";
import { STORE, VALUE } from "./values.ts";

/** Of an object that the code has in hand. */
export const isHandled = logicFunction("handled", [VALUE], BOOL);
/** Of such an object, or of one that a field of it refers to. */
export const isNearby = logicFunction("nearby", [VALUE], BOOL);

axiom(isNearby, [VALUE], (object) => [implies(isHandled(object), isNearby(object)), [isHandled(object)]]);

export function followField(column: LogicFunction): void {
  axiom(column, [STORE, VALUE], (store: Term, object: Term) => {
    const referent = select(column(store), object);
    return [implies(isHandled(object), isNearby(referent)), [isHandled(object), referent]];
  });
}
