// Lists and sets of values. Positions count from 1, as in the book.

import {
  and,
  atMost,
  BOOL,
  type BoundVariable,
  bound,
  equal,
  INT,
  implies,
  integer,
  ite,
  minus,
  not,
  or,
  partsOf,
  plus,
  substitute,
  type Term,
} from "../../language/index.ts";
import { always, axiom, logicFunction } from "./axioms.ts";
import { boxed, LIST, SET, VALUE } from "./values.ts";

export const lengthOf = logicFunction("length", [LIST], INT);
export const concatenation = logicFunction("concatenation", [LIST, LIST], LIST);
export const updated = logicFunction("update", [LIST, INT, VALUE], LIST);
export const isInList = logicFunction("inList", [VALUE, LIST], BOOL);
export const sameList = logicFunction("sameList", [LIST, LIST], BOOL);
const elementAt = logicFunction("elementAt", [LIST, INT], VALUE);
const emptyList = logicFunction("emptyList", [], LIST);
const singleton = logicFunction("singleton", [VALUE], LIST);
const positionOf = logicFunction("positionOf", [VALUE, LIST], INT);
const firstDifference = logicFunction("firstDifference", [LIST, LIST], INT);

const [ZERO, ONE] = [integer(0), integer(1)];
const isPosition = (index: Term, list: Term) => and(atMost(ONE, index), atMost(index, lengthOf(list)));

axiom(lengthOf, [LIST], (list) => [
  and(atMost(ZERO, lengthOf(list)), equal(equal(lengthOf(list), ZERO), equal(list, emptyList()))),
  [lengthOf(list)],
]);
axiom(emptyList, [], () => [equal(lengthOf(emptyList()), ZERO)]);
axiom(singleton, [VALUE], (value) => [
  and(equal(lengthOf(singleton(value)), ONE), equal(elementAt(singleton(value), ONE), value)),
  [singleton(value)],
]);
axiom(concatenation, [LIST, LIST], (left, right) => [
  equal(lengthOf(concatenation(left, right)), plus(lengthOf(left), lengthOf(right))),
  [concatenation(left, right)],
]);
axiom(concatenation, [LIST, LIST, INT], (left, right, index) => {
  const [whole, split] = [concatenation(left, right), lengthOf(left)];
  const element = ite(atMost(index, split), elementAt(left, index), elementAt(right, minus(index, split)));
  return [implies(isPosition(index, whole), equal(elementAt(whole, index), element)), [elementAt(whole, index)]];
});
axiom(concatenation, [LIST, LIST, VALUE], (left, right, value) => {
  const inWhole = isInList(value, concatenation(left, right));
  return [equal(inWhole, or(isInList(value, left), isInList(value, right))), [inWhole]];
});
axiom(updated, [LIST, INT, VALUE], (list, index, value) => {
  const result = updated(list, index, value);
  const effect = and(equal(lengthOf(result), lengthOf(list)), equal(elementAt(result, index), value));
  return [implies(isPosition(index, list), effect), [result]];
});
axiom(updated, [LIST, INT, VALUE, INT], (list, index, value, other) => {
  const element = elementAt(updated(list, index, value), other);
  const isOther = and(isPosition(index, list), isPosition(other, list), not(equal(index, other)));
  return [implies(isOther, equal(element, elementAt(list, other))), [element]];
});
axiom(isInList, [VALUE, LIST], (value, list) => {
  const position = positionOf(value, list);
  const found = and(isPosition(position, list), equal(elementAt(list, position), value));
  return [implies(isInList(value, list), found), [isInList(value, list)]];
});
axiom(isInList, [VALUE, LIST, INT], (value, list, index) => [
  implies(and(isPosition(index, list), equal(elementAt(list, index), value)), isInList(value, list)),
  [isInList(value, list), elementAt(list, index)],
]);
axiom(sameList, [LIST, LIST], (left, right) => {
  const index = firstDifference(left, right);
  const differs = and(isPosition(index, left), not(equal(elementAt(left, index), elementAt(right, index))));
  const isAlike = and(equal(lengthOf(left), lengthOf(right)), not(differs));
  return [
    and(equal(sameList(left, right), equal(left, right)), implies(isAlike, equal(left, right))),
    [sameList(left, right)],
  ];
});

export function listOf(elements: readonly Term[]): Term {
  const singletons = elements.map((element) => singleton(boxed(element)));
  return singletons.length === 0 ? emptyList() : singletons.reduce((left, right) => concatenation(left, right));
}

export const isInSet = logicFunction("inSet", [VALUE, SET], BOOL);
export const sameSet = logicFunction("sameSet", [SET, SET], BOOL);
const separator = logicFunction("separator", [SET, SET], VALUE);

axiom(sameSet, [SET, SET], (left, right) => {
  const isAlike = equal(isInSet(separator(left, right), left), isInSet(separator(left, right), right));
  return [
    and(equal(sameSet(left, right), equal(left, right)), implies(isAlike, equal(left, right))),
    [sameSet(left, right)],
  ];
});

/** The variables of the term that no quantifier in it binds. */
function freeVariablesOf(term: Term): Term[] {
  const parts = new Set([term]);
  for (const part of parts) for (const next of partsOf(part)) parts.add(next);
  const inner = new Set<Term>([...parts].flatMap((part) => (part.kind === "quantifier" ? part.variables : [])));
  return [...parts].filter((part) => (part.kind === "variable" || part.kind === "bound") && !inner.has(part));
}

/** The set of the values that meet a condition, as a function of the variables that the condition mentions. */
export function setOf(isMember: (value: Term) => Term): Term {
  const member = bound("member", VALUE);
  const condition = isMember(member);
  const free = freeVariablesOf(condition).filter((variable) => variable !== member);
  const sorts = free.map(({ sort }) => sort);
  const set = logicFunction("set", sorts, SET);
  set.symbol.axioms.push(
    always([VALUE, ...sorts], (value: BoundVariable, ...operands) => {
      const replacements = new Map<Term, Term>([
        [member, value],
        ...free.map((each, index) => [each, operands[index]!] as const),
      ]);
      const membership = isInSet(value, set(...operands));
      return [
        equal(
          membership,
          substitute(condition, (part) => replacements.get(part)),
        ),
        [membership],
      ];
    }),
  );
  return set(...free);
}
