import { integer } from "../../language/index.ts";
import { floatLiteral } from "../logic/floats.ts";
import type { Value } from "../logic/sorts.ts";
import { DOUBLE, INT, integralOf, libraryClass, rangeOf, unboxedType } from "../program/types.ts";

const DOUBLES = new Map([
  ["java.lang.Math#PI", Math.PI],
  ["java.lang.Math#E", Math.E],
  ["java.lang.Double#NaN", Number.NaN],
  ["java.lang.Double#MAX_VALUE", Number.MAX_VALUE],
  ["java.lang.Double#MIN_VALUE", Number.MIN_VALUE],
  ["java.lang.Double#POSITIVE_INFINITY", Infinity],
  ["java.lang.Double#NEGATIVE_INFINITY", -Infinity],
]);

/** The value of a library class's static field, where it is modelled. */
export function libraryConstant(owner: string, name: string): Value | undefined {
  const double = DOUBLES.get(`${owner}#${name}`);
  if (double !== undefined) return { term: floatLiteral(double, DOUBLE), type: DOUBLE };
  const type = unboxedType(libraryClass(owner));
  const integral = type && integralOf(type);
  if (!integral) return undefined;
  if (name === "MIN_VALUE" || name === "MAX_VALUE")
    return { term: integer(rangeOf(integral)[name === "MIN_VALUE" ? 0 : 1]), type };
  if (name === "SIZE" || name === "BYTES")
    return { term: integer(integral.bits / (name === "SIZE" ? 1 : 8)), type: INT };
  return undefined;
}
