// Mojave's plain types and sorts, and which fit which.

import type { Sort, Type, TypeDeclaration } from "../model/index.ts";

export const sort = (name: Sort["name"], element?: Type): Sort => ({ kind: "sort", name, ...(element && { element }) });

export const UNKNOWN: Type = { kind: "unknown" };
export const NULL: Type = { kind: "null" };
export const INT: Type = { kind: "primitive", name: "int" };
export const BOOLEAN: Type = { kind: "primitive", name: "boolean" };
export const VOID: Type = { kind: "primitive", name: "void" };
export const VALUE = sort("Value");
export const STORE = sort("Store");
export const LOCATION = sort("Location");

export const classType = (declaration: TypeDeclaration): Type => ({
  kind: "class",
  key: declaration.key!,
  declaration,
  arguments: [],
});

export const typeOf = (typed: { type?: Type } | undefined): Type => typed?.type ?? UNKNOWN;
export const classOf = (type: Type | undefined) => (type?.kind === "class" ? type.declaration : undefined);
export const isNamed = (type: Type | undefined, ...names: string[]) =>
  !!type && "name" in type && names.includes(type.name);
export const isInteger = (type: Type) => isNamed(type, "int", "Int", "Nat");
export const isBoolean = (type: Type) => isNamed(type, "boolean", "Bool");
export const isReference = (type: Type) => type.kind === "class" || type.kind === "array" || type.kind === "null";
export const elementOf = (type: Type | undefined) => (type && "element" in type ? type.element : undefined);

export function describeType(type: Type): string {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "class":
      return type.declaration!.name;
    case "array":
      return `${describeType(type.element)}[]`;
    case "sort":
      return type.element && type.element.kind !== "unknown"
        ? `${type.name} of ${describeType(type.element)}`
        : type.name;
    default:
      return type.kind === "null" ? "null" : "?";
  }
}

export function sameType(first: Type, second: Type): boolean {
  if (first.kind === "unknown" || second.kind === "unknown") return true;
  if (first.kind === "array" && second.kind === "array") return sameType(first.element, second.element);
  return (
    first.kind === second.kind && classOf(first) === classOf(second) && describeType(first) === describeType(second)
  );
}

export interface Subtyping {
  /** Also true where a missing supertype leaves it open. */
  mayBeSubtype(subtype: TypeDeclaration, supertype: TypeDeclaration): boolean;
  readonly object: TypeDeclaration;
}

/** Whether code may use a `value` as a `target`. Arrays are invariant, so that no store needs a run-time check. */
export function isAssignable(value: Type, target: Type, types: Subtyping): boolean {
  if (value.kind === "null" && isReference(target)) return true;
  if (target.kind !== "class" || !isReference(value)) return sameType(value, target);
  if (target.declaration === types.object) return true;
  return value.kind === "class" && types.mayBeSubtype(value.declaration!, target.declaration!);
}

/** Whether one object can have both types, as a cast or a comparison in code needs. */
export function mayOverlap(first: Type, second: Type, types: Subtyping): boolean {
  if (isAssignable(first, second, types) || isAssignable(second, first, types)) return true;
  const [one, other] = [classOf(first), classOf(second)];
  return one !== undefined && other !== undefined && (one.form === "interface" || other.form === "interface");
}

/** Whether a specification may use a `term` as a `target`. There, every program value is a `Value`. */
export function fitsSort(term: Type, target: Type): boolean {
  if (term.kind === "unknown" || target.kind === "unknown") return true;
  if (isInteger(target)) return isInteger(term);
  if (isBoolean(target)) return isBoolean(term);
  if (isNamed(target, "Value"))
    return isReference(term) || isInteger(term) || isBoolean(term) || isNamed(term, "Value");
  if (isReference(target)) return isReference(term) || isNamed(term, "Value");
  if (isNamed(target, "Owner") && term.kind === "null") return true;
  if (term.kind !== "sort" || target.kind !== "sort" || term.name !== target.name) return false;
  return fitsSort(term.element ?? UNKNOWN, target.element ?? UNKNOWN);
}

/** The least type of two alternatives that fit each other. */
export function joinTypes(first: Type, second: Type, types: Subtyping): Type {
  if (first.kind === "unknown" || second.kind === "unknown") return UNKNOWN;
  if (isAssignable(second, first, types)) return first;
  if (isAssignable(first, second, types)) return second;
  if (isReference(first) && isReference(second)) {
    let common = classOf(first);
    while (common && !isAssignable(second, classType(common), types)) common = common.supertypes?.[0]?.declaration;
    return classType(common ?? types.object);
  }
  if (isInteger(first) && isInteger(second)) return sort("Int");
  if (isBoolean(first) && isBoolean(second)) return sort("Bool");
  if (first.kind !== "sort" || !first.element) return fitsSort(first, VALUE) ? VALUE : first;
  const other = elementOf(second) ?? UNKNOWN;
  if (first.element.kind === "unknown") return second;
  return other.kind === "unknown" ? first : sort(first.name, joinTypes(first.element, other, types));
}
