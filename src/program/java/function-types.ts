import { has, Modifier, type Type } from "../model/index.ts";
import type { ClassSymbol, Method } from "./class-symbol.ts";
import { classesOf, gapsOf, memberType, siteOf, valueType } from "./hierarchy.ts";
import { findMethods, lineageOf } from "./members.ts";
import type { Program } from "./program.ts";
import { declaredIn } from "./signatures.ts";
import { isClass, OBJECT, withArguments } from "./types.ts";

/** The types that a lambda or method reference takes and gives. */
export interface Shape {
  parameters: readonly Type[];
  result: Type;
}

export interface FunctionType extends Shape {
  method: Method;
}

/** The function type of a functional interface (JLS 9.9). */
export function functionTypeOf(program: Program, target: Type | undefined): FunctionType | undefined {
  const ground = target?.kind === "wildcard" ? target.bound : target;
  if (ground?.kind !== "class" && ground?.kind !== "intersection") return undefined;
  for (const type of classesOf(program, ground)) {
    const symbol = program.symbolOf(type);
    const method = symbol?.isInterface ? functionalMethodOf(symbol) : undefined;
    if (method === undefined) continue;
    const values = type.arguments.map((value) => (value.kind === "wildcard" ? (value.bound ?? value) : value));
    const site = siteOf(values.length === 0 ? type : withArguments(type, values), method.owner);
    const seen = (declared: Type) => valueType(program, memberType(declared, method.owner, site));
    return { method, parameters: method.parameters.map(seen), result: seen(method.result) };
  }
  return undefined;
}

/** Whether the type could be a functional interface whose method is not known. */
export function mayBeFunctional(program: Program, type: Type): boolean {
  if (type.kind !== "class") return type.kind === "unknown";
  const symbol = program.symbolOf(type);
  return symbol === undefined ? type.key !== OBJECT : symbol.isInterface && gapsOf(symbol).missing !== undefined;
}

function functionalMethodOf(symbol: ClassSymbol): Method | undefined {
  if (symbol.functionalMethod === undefined) {
    const names = new Set(
      lineageOf(symbol)
        .flatMap((ancestor) => [...declaredIn(ancestor).methods.values()].flat())
        .filter((declaration) => has(declaration, Modifier.abstract))
        .map(({ name }) => name),
    );
    const abstract = [...names]
      .flatMap((name) => findMethods(symbol, name))
      .filter(
        (method) =>
          has(method.declaration, Modifier.abstract) &&
          !has(method.declaration, Modifier.model) &&
          !isObjectMethod(method),
      );
    symbol.functionalMethod = abstract.length === 1 ? abstract[0]! : null;
  }
  return symbol.functionalMethod ?? undefined;
}

function isObjectMethod({ declaration: { name }, parameters }: Method): boolean {
  if (parameters.length === 0) return name === "hashCode" || name === "toString";
  return name === "equals" && parameters.length === 1 && isClass(parameters[0]!, OBJECT);
}
