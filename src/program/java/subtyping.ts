import { type ClassType, has, Modifier, type Type } from "../model/index.ts";
import { ancestorOf, asSupertype, classesOf, gapsOf, supertypesOf, valueType } from "./hierarchy.ts";
import { boxKey, unboxed, widens } from "./primitives.ts";
import type { Program } from "./program.ts";
import { ANY_WILDCARD, arrayOf, erasedKey, NULL, OBJECT, STRING, UNKNOWN, UNSOLVED, withArguments } from "./types.ts";

/** An answer that may hang on a missing library. `Math.min` is its conjunction, and `Math.max` its disjunction. */
export type Verdict = number;
export const NO: Verdict = 0;
export const MAYBE: Verdict = 1;
export const YES: Verdict = 2;

/** Subtyping between the erasures, which is what tells overloads apart. A variable stands for its bounds. */
export function isSubtype(program: Program, type: Type, supertype: Type): Verdict {
  if (type === UNSOLVED) return supertype.kind === "primitive" ? NO : YES;
  if (type.kind === "unknown" || supertype.kind === "unknown") return isObject(supertype) ? YES : MAYBE;
  if (type === supertype) return YES;
  if (type.kind === "primitive" || supertype.kind === "primitive") return widens(type, supertype) ? YES : NO;
  if (type === NULL) return YES;
  switch (supertype.kind) {
    case "class": {
      if (supertype.key === OBJECT) return YES;
      if (type.kind === "class") return isSubclass(program, type, supertype);
      if (type.kind === "array") return classesOf(program, type).some(({ key }) => key === supertype.key) ? YES : NO;
      return Math.max(NO, ...classesOf(program, type).map((bound) => isSubclass(program, bound, supertype)));
    }
    case "array": {
      if (type.kind !== "array") return NO;
      const isPrimitive = type.element.kind === "primitive" || supertype.element.kind === "primitive";
      if (isPrimitive) return type.element === supertype.element ? YES : NO;
      return isSubtype(program, type.element, supertype.element);
    }
    case "wildcard":
      return isSubtype(program, type, supertype.bound ?? program.object);
    default:
      return Math.min(YES, ...classesOf(program, supertype).map((bound) => isSubtype(program, type, bound)));
  }
}

function isObject(type: Type): boolean {
  return erasedKey(type) === OBJECT;
}

function isSubclass(program: Program, type: ClassType, supertype: ClassType): Verdict {
  if (type.key === supertype.key || supertype.key === OBJECT) return YES;
  const symbol = program.symbolOf(type);
  if (symbol !== undefined && ancestorOf(symbol, supertype.key) !== undefined) return YES;
  if (type.key === OBJECT || isFinal(supertype)) return NO;
  if (symbol === undefined || gapsOf(symbol).missing !== undefined) {
    // A missing library does not extend the source that uses it, unless it is the rest of that source.
    const isAnalysed = program.symbolOf(supertype)?.isLibrary === false;
    return isAnalysed && (symbol === undefined ? type.key : gapsOf(symbol).missing!).startsWith("java.") ? NO : MAYBE;
  }
  return supertype.declaration === undefined && gapsOf(symbol).partial !== undefined ? MAYBE : NO;
}

function isFinal(type: ClassType): boolean {
  if (type.declaration !== undefined) return has(type.declaration, Modifier.final);
  return type.key === STRING || unboxed(type) !== undefined;
}

export function boxed(program: Program, type: Type): Type {
  const key = type.kind === "primitive" ? boxKey(type) : undefined;
  return key === undefined ? type : program.classNamed(key);
}

/** Compatibility in a loose invocation context (JLS 5.3), which allows boxing and unboxing. */
export function isConvertible(program: Program, type: Type, target: Type): Verdict {
  if (type === UNSOLVED) return YES;
  if (type.kind === "unknown" || (type.kind === "primitive") === (target.kind === "primitive")) {
    return isSubtype(program, type, target);
  }
  if (type.kind === "primitive") return isSubtype(program, boxed(program, type), target);
  return widens(unboxed(type) ?? UNKNOWN, target) ? YES : NO;
}

/** The least upper bound (JLS 4.10.4), with `?` for the type arguments that differ. */
export function commonSupertype(program: Program, types: readonly Type[]): Type {
  const known = types.filter((type) => type !== NULL && type !== UNSOLVED);
  if (known.length === 0) return types.includes(UNSOLVED) ? UNSOLVED : NULL;
  return known
    .map((type) => valueType(program, boxed(program, type)))
    .reduce((left, right) => join(program, left, right));
}

function join(program: Program, left: Type, right: Type): Type {
  if (left === right) return left;
  if (left.kind === "unknown" || right.kind === "unknown") return UNKNOWN;
  if (left.kind === "variable" && right.kind === "variable" && left.parameter === right.parameter) return left;
  if (left.kind === "array" && right.kind === "array") {
    if (left.element === right.element) return left;
    const isPrimitive = left.element.kind === "primitive" || right.element.kind === "primitive";
    return isPrimitive ? program.object : arrayOf(join(program, left.element, right.element));
  }
  const shared = new Map<string, ClassType>();
  for (const type of classesOf(program, left)) collectShared(program, type, right, shared, new Set());
  const isImplied = (key: string) =>
    [...shared.values()].some((other) => other.key !== key && asSupertype(program, other, key) !== undefined);
  const members = [...shared.values()].filter(({ key }) => !isImplied(key));
  if (members.length > 1) return { kind: "intersection", members };
  const [only = program.object] = members;
  const isGuess =
    only.key === OBJECT && !isObject(left) && !isObject(right) && [left, right].some((type) => hasGap(program, type));
  return isGuess ? UNKNOWN : only;
}

function hasGap(program: Program, type: Type): boolean {
  return classesOf(program, type).some((bound) => {
    const symbol = program.symbolOf(bound);
    return bound.key !== OBJECT && (symbol === undefined || gapsOf(symbol).missing !== undefined);
  });
}

/** The nearest supertypes of `type` that `other` has too, superclasses first. */
function collectShared(
  program: Program,
  type: ClassType,
  other: Type,
  shared: Map<string, ClassType>,
  visited: Set<string>,
): void {
  if (visited.has(type.key)) return;
  visited.add(type.key);
  const counterpart = asSupertype(program, other, type.key);
  const symbol = program.symbolOf(type);
  if (counterpart !== undefined) shared.set(type.key, mergeArguments(type, counterpart));
  else if (symbol !== undefined) {
    for (const { key } of supertypesOf(symbol)) {
      collectShared(program, asSupertype(program, type, key)!, other, shared, visited);
    }
  }
}

function mergeArguments(left: ClassType, right: ClassType): ClassType {
  if (left.arguments.length !== right.arguments.length || left.arguments.length === 0) {
    return left.arguments.length === 0 ? left : right;
  }
  const merged = left.arguments.map((first, index) => {
    const second = right.arguments[index]!;
    if (first === UNSOLVED) return second;
    return second === UNSOLVED || erasedKey(first) === erasedKey(second) ? first : ANY_WILDCARD;
  });
  return withArguments(left, merged);
}
