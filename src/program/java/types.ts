import type { ClassType, PrimitiveName, SpecificationTypeName, Type, TypeParameter } from "../model/index.ts";

export const OBJECT = "java.lang.Object";
export const STRING = "java.lang.String";
export const NO_TYPES: readonly Type[] = Object.freeze([]);

export const UNKNOWN: Type = { kind: "unknown" };
/** Stands for a type argument that inference has not fixed yet. Unlike `UNKNOWN`, it hides no missing library. */
export const UNSOLVED: Type = { kind: "unknown" };
export const NULL: Type = { kind: "null" };
export const ANY_WILDCARD: Type = wildcard(undefined, undefined);

type Primitive = PrimitiveName | SpecificationTypeName;

const primitives = new Map<Primitive, Type>();

/** There is one object for each primitive type, so they compare by identity. */
export function primitive(name: Primitive): Type {
  let type = primitives.get(name);
  if (type === undefined) {
    type = { kind: "primitive", name };
    primitives.set(name, type);
  }
  return type;
}

export const BOOLEAN = primitive("boolean");
export const INT = primitive("int");
export const VOID = primitive("void");

export function classType(key: string, declaration: ClassType["declaration"], values: readonly Type[]): ClassType {
  return { kind: "class", key, declaration, arguments: values };
}

export function withArguments(type: ClassType, values: readonly Type[]): ClassType {
  return classType(type.key, type.declaration, values);
}

export function arrayOf(element: Type): Type {
  return { kind: "array", element };
}

export function wildcard(bound: Type | undefined, direction: "extends" | "super" | undefined): Type {
  return { kind: "wildcard", bound, direction };
}

export function isClass(type: Type, key: string): boolean {
  return type.kind === "class" && type.key === key;
}

export function isRaw(type: ClassType): boolean {
  return type.arguments.length === 0 && (type.declaration?.typeParameters.length ?? 0) > 0;
}

export function firstBound(parameter: TypeParameter): Type | undefined {
  return parameter.bounds.length === 0 ? undefined : parameter.bounds[0]!.type;
}

/** Whether the test holds for the type or a part of it. */
export function contains(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case "class":
      return type.arguments.some((argument) => contains(argument, test));
    case "array":
      return contains(type.element, test);
    case "wildcard":
      return type.bound !== undefined && contains(type.bound, test);
    default:
      return false;
  }
}

/** A wildcard among the values stands for its capture, so the result may itself be a wildcard. */
export function substitute(type: Type, parameters: readonly TypeParameter[], values: readonly Type[]): Type {
  switch (type.kind) {
    case "variable": {
      const index = parameters.indexOf(type.parameter);
      if (index < 0) return type;
      const value = values[index] ?? UNKNOWN;
      if (value.kind !== "wildcard" || value.direction === "super") return value;
      return value.bound !== undefined && !isClass(value.bound, OBJECT) ? value : declaredCapture(type.parameter);
    }
    case "class": {
      if (type.arguments.length === 0) return type;
      return withArguments(
        type,
        type.arguments.map((argument) => substitute(argument, parameters, values)),
      );
    }
    case "array": {
      const element = substitute(type.element, parameters, values);
      return element === type.element ? type : arrayOf(element);
    }
    case "wildcard": {
      if (type.bound === undefined) return type;
      const bound = substitute(type.bound, parameters, values);
      if (bound.kind !== "wildcard") return wildcard(bound, type.direction);
      const isKept = bound.bound !== undefined && (type.direction === "super" || bound.direction === "extends");
      return isKept ? wildcard(bound.bound, type.direction) : ANY_WILDCARD;
    }
    default:
      return type;
  }
}

/** The capture of `?`, which has the bound that its parameter declares. */
function declaredCapture(parameter: TypeParameter): Type {
  let bound = firstBound(parameter);
  while (bound?.kind === "variable") bound = firstBound(bound.parameter);
  if (bound?.kind !== "class") return ANY_WILDCARD;
  const values = bound.arguments.map((value) => (contains(value, isVariable) ? ANY_WILDCARD : value));
  return wildcard(withArguments(bound, values), "extends");
}

function isVariable(type: Type): boolean {
  return type.kind === "variable";
}

/** The name of a type's erasure, where `seenFrom` gives the values of its class's type parameters. */
export function erasedKey(type: Type | undefined, seenFrom?: ClassType): string {
  switch (type?.kind) {
    case "class":
      return type.key;
    case "primitive":
      return type.name;
    case "array":
      return `${erasedKey(type.element, seenFrom)}[]`;
    case "variable": {
      const value = seenFrom?.arguments[seenFrom.declaration!.typeParameters.indexOf(type.parameter)];
      return value === undefined ? erasedKey(firstBound(type.parameter), seenFrom) : erasedKey(value);
    }
    case "wildcard":
      return type.direction === "extends" ? erasedKey(type.bound, seenFrom) : OBJECT;
    case "intersection":
      return erasedKey(type.members[0], seenFrom);
    default:
      return type === undefined ? OBJECT : "?";
  }
}
