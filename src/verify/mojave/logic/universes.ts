// The book's universes: an infinite tree, in which each object and each type has a child of each universe.

import { and, BOOL, equal, INT, implies, integer, less, not, plus, type Term } from "../../language/index.ts";
import { axiom, type LogicFunction, logicFunction } from "./axioms.ts";
import { TYPE, UNIVERSE, VALUE } from "./values.ts";

export const universeOf = logicFunction("univ", [VALUE], UNIVERSE);
export const objectUniverse = logicFunction("objectUniverse", [VALUE], UNIVERSE);
export const typeUniverse = logicFunction("typeUniverse", [TYPE, UNIVERSE], UNIVERSE);
export const parentOf = logicFunction("parent", [UNIVERSE], UNIVERSE);
/** Whether the first universe is the second or a descendant of it. */
export const isWithin = logicFunction("within", [UNIVERSE, UNIVERSE], BOOL);
const depthOf = logicFunction("depth", [UNIVERSE], INT);
const ownerOf = logicFunction("universeOwner", [UNIVERSE], VALUE);
const typeOwnerOf = logicFunction("universeType", [UNIVERSE], TYPE);
const isObjectUniverse = logicFunction("isObjectUniverse", [UNIVERSE], BOOL);

export const isBelow = (lower: Term, upper: Term): Term => and(isWithin(lower, upper), not(equal(lower, upper)));

export const isChild = (child: Term, parent: Term): Term =>
  and(
    isWithin(child, parent),
    equal(parentOf(child), parent),
    equal(depthOf(child), plus(depthOf(parent), integer(1))),
  );

axiom(isWithin, [UNIVERSE, UNIVERSE], (lower, upper) => [
  and(
    implies(equal(lower, upper), isWithin(lower, upper)),
    implies(isBelow(lower, upper), less(depthOf(upper), depthOf(lower))),
  ),
  [isWithin(lower, upper)],
]);
axiom(isWithin, [UNIVERSE, UNIVERSE, UNIVERSE], (low, middle, high) => [
  implies(and(isWithin(low, middle), isWithin(middle, high)), isWithin(low, high)),
  [isWithin(low, middle), isWithin(middle, high)],
]);
axiom(isWithin, [UNIVERSE, UNIVERSE, UNIVERSE], (low, one, other) => [
  implies(and(isWithin(low, one), isWithin(low, other), equal(depthOf(one), depthOf(other))), equal(one, other)),
  [isWithin(low, one), isWithin(low, other)],
]);

function describeChild(
  make: LogicFunction,
  parent: (...operands: Term[]) => Term,
  identity: (child: Term, owner: Term) => Term,
): void {
  const sorts = make.symbol.parameters;
  axiom(make, sorts, (...operands) => {
    const child = make(...operands);
    return [and(isChild(child, parent(...operands)), identity(child, operands[0]!)), [child]];
  });
  axiom(make, [UNIVERSE, ...sorts], (upper, ...operands) => {
    const child = make(...operands);
    return [implies(isBelow(child, upper), isWithin(parent(...operands), upper)), [isWithin(child, upper)]];
  });
}

describeChild(objectUniverse, universeOf, (child, owner) => and(isObjectUniverse(child), equal(ownerOf(child), owner)));
describeChild(
  typeUniverse,
  (_, parent) => parent,
  (child, type) => and(not(isObjectUniverse(child)), equal(typeOwnerOf(child), type)),
);
