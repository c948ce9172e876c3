import type { Binary, Expression, Type } from "../model/index.ts";
import { isConstantExpression } from "./constants.ts";
import { promoted, unboxed, widens } from "./primitives.ts";
import type { Program } from "./program.ts";
import { commonSupertype } from "./subtyping.ts";
import { BOOLEAN, erasedKey, INT, isClass, STRING, UNKNOWN } from "./types.ts";

export function binaryType(program: Program, operator: Binary["operator"], left: Type, right: Type): Type {
  switch (operator) {
    case "+":
      return isClass(left, STRING) || isClass(right, STRING) ? program.string : promoted(left, right);
    case "-":
    case "*":
    case "/":
    case "%":
      return promoted(left, right);
    case "&":
    case "|":
    case "^":
      return unboxed(left) === BOOLEAN || unboxed(right) === BOOLEAN ? BOOLEAN : promoted(left, right);
    case "<<":
    case ">>":
    case ">>>":
      return promoted(left, INT);
    case "union":
      return UNKNOWN;
    default:
      return BOOLEAN;
  }
}

/** JLS 15.25, for branches that have been resolved. */
export function conditionalType(program: Program, first: Expression, second: Expression): Type {
  if (fitsInto(first, second.type!)) return unboxed(second.type!)!;
  if (fitsInto(second, first.type!)) return unboxed(first.type!)!;
  return choiceType(program, [first.type!, second.type!]);
}

/** An `int` constant beside a narrower type takes that type. Its value is taken to fit. */
function fitsInto(constant: Expression, type: Type): boolean {
  const narrow = unboxed(type);
  return (
    constant.type === INT &&
    narrow !== undefined &&
    narrow !== INT &&
    widens(narrow, INT) &&
    isConstantExpression(constant)
  );
}

/** The type of a choice among values, as in a `switch` expression (JLS 15.28.1). */
export function choiceType(program: Program, types: readonly Type[]): Type {
  const [first] = types;
  if (first === undefined) return UNKNOWN;
  const primitives = types.map((type) => unboxed(type) ?? UNKNOWN);
  if (primitives.includes(UNKNOWN)) return commonSupertype(program, types);
  if (types.every((type) => erasedKey(type) === erasedKey(first))) return first;
  const widest = primitives.reduce((wide, next) =>
    widens(wide, next) ? next : widens(next, wide) ? wide : promoted(wide, next),
  );
  return widest === UNKNOWN ? commonSupertype(program, types) : widest;
}
