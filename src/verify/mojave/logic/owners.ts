// The paper's owners and module states.

import { and, atMost, equal, INT, integer, not, or, type Term } from "../../language/index.ts";
import { axiom, logicFunction } from "./axioms.ts";
import { dynamicType, isNull, NULL, plainType, TYPE, VALUE } from "./values.ts";

/** `null`, a module, or a pair. */
export const ownerOf = logicFunction("owner", [VALUE], VALUE);
export const ownerPair = logicFunction("ownerPair", [VALUE, TYPE], VALUE);
export const arrayLength = logicFunction("arrayLength", [VALUE], INT);
/** The object of a pair, and `null` for any other owner. */
const pairObject = logicFunction("pairObject", [VALUE], VALUE);
const pairFrame = logicFunction("pairFrame", [VALUE], TYPE);
const moduleNumber = logicFunction("moduleNumber", [VALUE], INT);

const isOwner = (owner: Term) => and(equal(dynamicType(owner), plainType("owner")), not(isNull(owner)));

axiom(ownerPair, [VALUE, TYPE], (object, frame) => {
  const pair = ownerPair(object, frame);
  const parts = and(equal(pairObject(pair), object), equal(pairFrame(pair), frame));
  return [and(isOwner(pair), parts, equal(moduleNumber(pair), integer(-1))), [pair]];
});
axiom(pairObject, [], () => [equal(pairObject(NULL), NULL)]);
axiom(arrayLength, [VALUE], (array) => [atMost(integer(0), arrayLength(array)), [arrayLength(array)]]);

export const owningObject = (object: Term): Term => pairObject(ownerOf(object));

/** A module as an owner. Each module of a proof has its own number, which is not negative. */
export function moduleOwner(name: string, number: number): Term {
  const module = logicFunction(name, [], VALUE);
  const owner = module();
  axiom(module, [], () => [
    and(isOwner(owner), isNull(pairObject(owner)), equal(moduleNumber(owner), integer(number))),
  ]);
  return owner;
}

export const STATES = { tvalid: integer(0), valid: integer(1), mutable: integer(2), uninitialized: integer(3) };
export const isValid = (state: Term): Term => or(equal(state, STATES.tvalid), equal(state, STATES.valid));
