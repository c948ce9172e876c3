import type { Type } from "../model/index.ts";
import { erasedKey, INT, primitive, UNKNOWN } from "./types.ts";

const BOXES = new Map([
  [primitive("boolean"), "java.lang.Boolean"],
  [primitive("byte"), "java.lang.Byte"],
  [primitive("short"), "java.lang.Short"],
  [primitive("char"), "java.lang.Character"],
  [primitive("int"), "java.lang.Integer"],
  [primitive("long"), "java.lang.Long"],
  [primitive("float"), "java.lang.Float"],
  [primitive("double"), "java.lang.Double"],
]);
const UNBOXED = new Map([...BOXES].map(([type, key]) => [key, type]));

/** A numeric type widens to those of a higher rank, except that nothing widens to `char`. */
const RANKS = new Map([
  [primitive("byte"), 1],
  [primitive("short"), 2],
  [primitive("char"), 2],
  [primitive("int"), 3],
  [primitive("long"), 4],
  [primitive("bigint"), 5],
  [primitive("float"), 6],
  [primitive("double"), 7],
  [primitive("real"), 8],
]);
const CHAR = primitive("char");

export function boxKey(type: Type): string | undefined {
  return BOXES.get(type);
}

/** The primitive type that a value has or unboxes to. */
export function unboxed(type: Type): Type | undefined {
  return type.kind === "primitive" ? type : UNBOXED.get(erasedKey(type));
}

export function widens(from: Type, to: Type): boolean {
  return from === to || (to !== CHAR && (RANKS.get(from) ?? Number.POSITIVE_INFINITY) < (RANKS.get(to) ?? 0));
}

/** Numeric promotion (JLS 5.6); unknown unless both types are numeric. */
export function promoted(left: Type, right: Type): Type {
  if (left === INT && right === INT) return INT;
  const first = unboxed(left) ?? UNKNOWN;
  const second = unboxed(right) ?? UNKNOWN;
  if (!RANKS.has(first) || !RANKS.has(second)) return UNKNOWN;
  const wider = widens(first, second) ? second : first;
  return widens(wider, INT) ? INT : wider;
}
