import type { Type } from "../../../program/model/index.ts";
import { isBoolean, isInteger } from "../../../program/mojave/types.ts";
import {
  and,
  BOOL,
  constant,
  declareSort,
  equal,
  FALSE,
  INT,
  implies,
  integer,
  not,
  type Sort,
  type Term,
} from "../../language/index.ts";
import { axiom, cached, type LogicFunction, logicFunction, operandsOf } from "./axioms.ts";

/** Objects, `null`, owners, and a copy of every other sort. */
export const VALUE = declareSort("Value");
export const STORE = declareSort("Store");
export const LOCATION = declareSort("Location");
export const LIST = declareSort("List");
export const SET = declareSort("Set");
export const UNIVERSE = declareSort("Universe");
export const TYPE = declareSort("Type");

const SORTS: Record<string, Sort> = {
  Store: STORE,
  Location: LOCATION,
  list: LIST,
  set: SET,
  Universe: UNIVERSE,
  Type: TYPE,
  ModuleState: INT,
};

export function sortOf(type: Type | undefined): Sort {
  if (type === undefined) return VALUE;
  if (isInteger(type)) return INT;
  return isBoolean(type) ? BOOL : ((type.kind === "sort" ? SORTS[type.name] : undefined) ?? VALUE);
}

export const NULL = constant("null", VALUE);
export const isNull = (value: Term) => equal(value, NULL);
export const dynamicType = logicFunction("typeof", [VALUE], TYPE);
export const isSubtype = logicFunction("subtype", [TYPE, TYPE], BOOL);
export const OBJECT = constant("Object", TYPE);
export const isObject = (value: Term) => isSubtype(dynamicType(value), OBJECT);

/** Tells the types apart: a class or an array type has a positive number, and each other kind of value its own. */
export const typeNumber = logicFunction("typeNumber", [TYPE], INT);
const PLAIN_KINDS = ["null", "owner", "int", "bool", "Store", "Location", "List", "Set", "Universe", "Type"];
const plainTypes = new Map<string, Term>();

/** The type of values that are no objects. It has no supertype. */
export function plainType(kind: string): Term {
  return cached(plainTypes, kind, () => {
    const type = logicFunction(`type.${kind}`, [], TYPE);
    type.symbol.axioms.push(equal(typeNumber(type()), integer(-PLAIN_KINDS.indexOf(kind))));
    axiom(type, [TYPE], (other) => [equal(isSubtype(type(), other), equal(other, type())), [isSubtype(type(), other)]]);
    return type();
  });
}

axiom(dynamicType, [], () => [equal(dynamicType(NULL), plainType("null"))]);
axiom(typeNumber, [], () => [equal(typeNumber(OBJECT), integer(1))]);
axiom(isSubtype, [TYPE], (type) => [equal(isSubtype(OBJECT, type), equal(type, OBJECT)), [isSubtype(OBJECT, type)]]);
axiom(isSubtype, [VALUE], (value) => [isSubtype(dynamicType(value), dynamicType(value)), [dynamicType(value)]]);

const boxes = new Map<string, { box: LogicFunction; unbox: LogicFunction }>();
const kindOf = (sort: Sort) => ("name" in sort ? sort.name : sort.kind);

function boxingOf(written: Sort) {
  const kind = kindOf(written);
  return cached(boxes, kind, () => {
    const sort = written.kind === "int" ? INT : written;
    const [box, unbox] = [logicFunction(`of.${kind}`, [sort], VALUE), logicFunction(`as.${kind}`, [VALUE], sort)];
    axiom(box, [sort], (term) => [
      and(equal(unbox(box(term)), term), equal(dynamicType(box(term)), plainType(kind)), not(isNull(box(term)))),
      [box(term)],
    ]);
    axiom(unbox, [VALUE], (value) => [
      implies(equal(dynamicType(value), plainType(kind)), equal(box(unbox(value)), value)),
      [unbox(value)],
    ]);
    return { box, unbox };
  });
}

/** The term as one of the given sort, where one of the two sorts is `Value`. */
export function coerce(term: Term, sort: Sort): Term {
  if (kindOf(term.sort) === kindOf(sort)) return term;
  if (sort === VALUE) return boxingOf(term.sort).box(term);
  const { box, unbox } = boxingOf(sort);
  return operandsOf(term, box)?.[0] ?? unbox(coerce(term, VALUE));
}

export const boxed = (term: Term): Term => coerce(term, VALUE);

/** What a variable or a field holds before it is assigned. */
export const zeroOf = (sort: Sort): Term => (sort.kind === "int" ? integer(0) : sort === BOOL ? FALSE : NULL);
