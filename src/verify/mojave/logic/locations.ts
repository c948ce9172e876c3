import { and, BOOL, equal, INT, integer, ite, less, type Term } from "../../language/index.ts";
import { axiom, logicFunction, operandsOf } from "./axioms.ts";
import { sameList, sameSet } from "./collections.ts";
import { boxed, LIST, LOCATION, SET, STORE, VALUE } from "./values.ts";

/** An object and the number of a field. The fields in scope count from 0; those of other modules are negative. */
export const location = logicFunction("location", [VALUE, INT], LOCATION);
const holder = logicFunction("obj", [LOCATION], VALUE);
const number = logicFunction("fieldNumber", [LOCATION], INT);

axiom(location, [VALUE, INT], (object, field) => {
  const place = location(object, field);
  return [and(equal(holder(place), object), equal(number(place), field)), [place]];
});
for (const part of [holder, number])
  axiom(part, [LOCATION], (place) => [equal(location(holder(place), number(place)), place), [part(place)]]);

export const objectAt = (place: Term): Term => operandsOf(place, location)?.[0] ?? holder(place);
export const fieldNumberAt = (place: Term): Term => operandsOf(place, location)?.[1] ?? number(place);

/** Ranges over the negative numbers. */
export const foreignField = logicFunction("foreignField", [INT], INT);

axiom(foreignField, [INT], (index) => [
  equal(foreignField(index), ite(less(index, integer(0)), index, integer(-1))),
  [foreignField(index)],
]);

// What can be asked of a location whose field is declared out of scope.
export const isForeignConcrete = logicFunction("isForeignConcrete", [VALUE, INT], BOOL);
export const foreignValue = logicFunction("foreignValue", [STORE, VALUE, INT], VALUE);
export const isForeignInvariant = logicFunction("isForeignInvariant", [VALUE, INT], BOOL);
export const foreignInvariantHolds = logicFunction("foreignInvariantHolds", [STORE, VALUE, INT], BOOL);

/** Equality of any two terms. Lists and sets with the same elements are equal. */
export function same(left: Term, right: Term): Term {
  if (left === right) return equal(left, right);
  if (left.sort === VALUE || right.sort === VALUE) return equal(boxed(left), boxed(right));
  if (left.sort === LIST) return sameList(left, right);
  if (left.sort === SET) return sameSet(left, right);
  if (!operandsOf(left, location) || !operandsOf(right, location)) return equal(left, right);
  return and(equal(fieldNumberAt(left), fieldNumberAt(right)), equal(objectAt(left), objectAt(right)));
}
