import type { Type } from "../../../program/model/index.ts";
import { and, atMost, BOOL, FALSE, INT, integer, type Sort, type Term, TRUE, word } from "../../language/index.ts";
import { BOOLEAN, integralOf, isFloating, primitiveName, rangeOf } from "../program/types.ts";
import { floatLiteral, floatSort } from "./floats.ts";
import { NULL, REFERENCE, RUNTIME_TYPE } from "./theory.ts";

/** A term with the Java type of the expression that it stands for. */
export interface Value {
  term: Term;
  type: Type;
}

export const boolean = (term: Term): Value => ({ term, type: BOOLEAN });

const OTHER_SORTS = new Map([
  ["boolean", BOOL],
  ["bigint", INT],
  ["TYPE", RUNTIME_TYPE],
]);

/** Nothing for a type that is not modelled. */
export function sortOf(type: Type): Sort | undefined {
  const integral = integralOf(type);
  if (integral) return word(integral.signed ? integral.bits : integral.bits + 1);
  if (isFloating(type)) return floatSort(type);
  if (type.kind === "unknown") return undefined;
  return type.kind === "primitive" ? OTHER_SORTS.get(type.name) : REFERENCE;
}

export function inRange({ term, type }: Value): Term {
  const integral = integralOf(type);
  if (!integral) return TRUE;
  const [lowest, highest] = rangeOf(integral);
  return and(atMost(integer(lowest), term), atMost(term, integer(highest)));
}

/** What a field or an element holds before it is assigned. */
export function defaultValue(type: Type): Term {
  if (type.kind !== "primitive") return NULL;
  if (isFloating(type)) return floatLiteral(0, type);
  return primitiveName(type) === "boolean" ? FALSE : integer(0);
}

export const inRangeOf = (value: bigint, type: Type): boolean => inRange({ term: integer(value), type }) === TRUE;
