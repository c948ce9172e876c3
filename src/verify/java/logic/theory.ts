import {
  and,
  apply,
  atMost,
  BOOL,
  bound,
  constant,
  declareFunction,
  declareSort,
  equal,
  type FunctionSymbol,
  forall,
  implies,
  integer,
  less,
  not,
  or,
  type Sort,
  type Term,
  within,
  word,
} from "../../language/index.ts";

/** The part of Java's theory that no program changes: references, arrays, and the ownership tree (thesis 6.2). */

export const REFERENCE = declareSort("Reference");
export const RUNTIME_TYPE = declareSort("Type");
export const INT32 = word(32);
/** Counts allocations, and the levels of the ownership tree. */
export const COUNTER = word(64);

export const NULL = constant("null", REFERENCE);
export const isNull = (reference: Term): Term => equal(reference, NULL);
export const nonNull = (reference: Term): Term => not(isNull(reference));

export type TermFunction = ((...operands: Term[]) => Term) & { symbol: FunctionSymbol };

export function termFunction(name: string, parameters: readonly Sort[], result: Sort): TermFunction {
  const symbol = declareFunction(name, parameters, result);
  return Object.assign((...operands: Term[]) => apply(symbol, ...operands), { symbol });
}

/** Adds an axiom about all applications of the function. */
export function describe(subject: TermFunction, axiom: (result: Term, ...operands: Term[]) => Term): void {
  const variables = subject.symbol.parameters.map((sort) => bound("x", sort));
  const result = subject(...variables);
  subject.symbol.axioms.push(forall(variables, axiom(result, ...variables), [[result]]));
}

export const isLength = (term: Term): Term => within(integer(0), term, integer(2n ** 31n));

/** An object is allocated once the allocation clock has passed this time. Constants are born before time 0. */
export const born = termFunction("born", [REFERENCE], COUNTER);
export const lengthOf = termFunction("length", [REFERENCE], INT32);
export const typeOf = termFunction("typeof", [REFERENCE], RUNTIME_TYPE);
export const ordinalOf = termFunction("ordinal", [REFERENCE], INT32);
export const enumConstant = termFunction("enumConstant", [RUNTIME_TYPE, INT32], REFERENCE);
/** The enclosing instance of an inner class's object. */
export const outerOf = termFunction("outer", [RUNTIME_TYPE, REFERENCE], REFERENCE);

/** `null` owns the root context. */
export const ownerOf = termFunction("owner", [REFERENCE], REFERENCE);
/** The class whose code made the owner own the object. It keeps the representations of subclasses apart (5.4). */
export const declaringClassOf = termFunction("declClass", [REFERENCE], RUNTIME_TYPE);
/** Whether the second is a transitive owner of the first. */
export const inside = termFunction("inside", [REFERENCE, REFERENCE], BOOL);
/** Strings, boxes and enum constants have no owner, and fit every modifier. */
export const isOwnerless = termFunction("ownerless", [REFERENCE], BOOL);

const depthOf = termFunction("depth", [REFERENCE], COUNTER);
const [object, middle, top] = [bound("object", REFERENCE), bound("middle", REFERENCE), bound("top", REFERENCE)];

describe(ownerOf, (owner, owned) => or(isNull(owned), and(inside(owned, owner), atMost(born(owner), born(owned)))));
describe(inside, (holds, owned, owner) =>
  and(implies(holds, less(depthOf(owner), depthOf(owned))), implies(isNull(owner), equal(holds, nonNull(owned)))),
);
inside.symbol.axioms.push(
  forall([object, middle, top], implies(and(inside(object, middle), inside(middle, top)), inside(object, top)), [
    [inside(object, middle), inside(middle, top)],
  ]),
  forall([object, top], implies(inside(object, top), or(equal(ownerOf(object), top), inside(ownerOf(object), top))), [
    [inside(object, top), ownerOf(object)],
  ]),
  forall([object, top], implies(inside(object, top), nonNull(object)), [[inside(object, top)]]),
);

/** The objects that share an owner and a declaring class. */
export interface Context {
  owner: Term;
  declaringClass: Term;
}

export const contextOf = (reference: Term): Context => ({
  owner: ownerOf(reference),
  declaringClass: declaringClassOf(reference),
});

export const livesIn = (reference: Term, context: Context): Term =>
  and(equal(ownerOf(reference), context.owner), equal(declaringClassOf(reference), context.declaringClass));
