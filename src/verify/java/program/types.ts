import { typeKey } from "../../../facts/keys.ts";
import type { ClassType, PrimitiveName, Type, TypeDeclaration } from "../../../program/model/index.ts";

export const primitive = (name: PrimitiveName | "bigint" | "TYPE"): Type => ({ kind: "primitive", name });
export const libraryClass = (key: string): ClassType => ({ kind: "class", key, arguments: [] });
export const classType = (declaration: TypeDeclaration): ClassType => ({
  ...libraryClass(declaration.key!),
  declaration,
});

export const BOOLEAN = primitive("boolean");
export const CHAR = primitive("char");
export const INT = primitive("int");
export const LONG = primitive("long");
export const BIGINT = primitive("bigint");
export const DOUBLE = primitive("double");
export const VOID = primitive("void");
export const TYPE = primitive("TYPE");
export const OBJECT = libraryClass("java.lang.Object");
export const STRING = libraryClass("java.lang.String");
export const THROWABLE = libraryClass("java.lang.Throwable");

export interface Integral {
  bits: number;
  signed: boolean;
}

const INTEGRALS = new Map<string, Integral>([
  ["byte", { bits: 8, signed: true }],
  ["short", { bits: 16, signed: true }],
  ["char", { bits: 16, signed: false }],
  ["int", { bits: 32, signed: true }],
  ["long", { bits: 64, signed: true }],
]);

const BOXES = new Map<string, PrimitiveName>([
  ["java.lang.Boolean", "boolean"],
  ["java.lang.Byte", "byte"],
  ["java.lang.Short", "short"],
  ["java.lang.Character", "char"],
  ["java.lang.Integer", "int"],
  ["java.lang.Long", "long"],
  ["java.lang.Float", "float"],
  ["java.lang.Double", "double"],
]);

export const primitiveName = (type: Type): string | undefined => (type.kind === "primitive" ? type.name : undefined);
export const integralOf = (type: Type): Integral | undefined => INTEGRALS.get(primitiveName(type) ?? "");
export const isInteger = (type: Type): boolean => integralOf(type) !== undefined || primitiveName(type) === "bigint";
export const isFloating = (type: Type): boolean => ["float", "double"].includes(primitiveName(type) ?? "");
export const isReference = (type: Type): boolean => type.kind !== "primitive";
export const isString = (type: Type): boolean => typeKey(type) === STRING.key;
export const isEnum = (type: Type): boolean => type.kind === "class" && type.declaration?.form === "enum";

export function rangeOf({ bits, signed }: Integral): [lowest: bigint, highest: bigint] {
  const size = 1n << BigInt(signed ? bits - 1 : bits);
  return [signed ? -size : 0n, size - 1n];
}

/** The primitive type in a box. */
export function unboxedType(type: Type): Type | undefined {
  const name = BOXES.get(typeKey(type));
  return name && primitive(name);
}

export function boxedType(type: Type): ClassType | undefined {
  const box = [...BOXES].find(([, name]) => name === primitiveName(type));
  return box && libraryClass(box[0]);
}

/** Whether a value of the type can neither change nor lead to another object. */
export const isImmutable = (type: Type): boolean =>
  type.kind === "primitive" || type.kind === "null" || isString(type) || unboxedType(type) !== undefined;

export const isPrimitiveArray = (type: Type): boolean => type.kind === "array" && type.element.kind === "primitive";

export function erase(type: Type): Type {
  switch (type.kind) {
    case "variable":
      return erase(type.parameter.bounds[0]?.type ?? OBJECT);
    case "wildcard":
      return erase((type.direction === "extends" && type.bound) || OBJECT);
    case "intersection":
      return erase(type.members[0]!);
    case "array":
      return { kind: "array", element: erase(type.element) };
    default:
      return type;
  }
}

/** Binary numeric promotion (JLS 5.6), with `\bigint` above `long`. */
export function promoted(...types: Type[]): Type {
  const names = types.map(primitiveName);
  return primitive((["double", "float", "bigint", "long"] as const).find((name) => names.includes(name)) ?? "int");
}
