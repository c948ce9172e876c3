import type { ClassType, Type } from "../model/index.ts";
import type { ClassSymbol } from "./class-symbol.ts";
import type { Program } from "./program.ts";
import { applyAnnotations, resolveType, resolveTypeParameters } from "./type-references.ts";
import { arrayOf, firstBound, isRaw, NO_TYPES, OBJECT, substitute, withArguments } from "./types.ts";

/** Resolves the class's header. A supertype that would close a cycle is left out, so every walk upwards ends. */
export function supertypesOf(symbol: ClassSymbol): ClassType[] {
  if (symbol.supertypes !== undefined) return symbol.supertypes;
  const { declaration, outer, program } = symbol;
  const isAcyclic = (type: ClassType) => !reachesCycle(symbol) || !reaches(program.symbolOf(type), symbol, new Set());
  // An annotation's value in the header may ask for the class's members, and gets by with raw supertypes.
  symbol.supertypes = symbol.parents().filter(isAcyclic);
  if (outer.owner !== undefined) supertypesOf(outer.owner);
  const scope = outer.declareAll(declaration.typeParameters);
  resolveTypeParameters(declaration.typeParameters, symbol.key, scope);
  if (declaration.annotations !== undefined) applyAnnotations(declaration.annotations, declaration, undefined, outer);
  const written = symbol.supertypeReferences
    .map((reference) => resolveType(reference, scope))
    .filter((type) => type.kind === "class");
  const parents = symbol.parents();
  symbol.supertypes = symbol
    .withImplicitSupertypes(written)
    .filter((type) => parents.some(({ key }) => key === type.key) && isAcyclic(type));
  declaration.supertypes = symbol.supertypes.map((type) => ({ key: type.key, declaration: type.declaration }));
  return symbol.supertypes;
}

function parentSymbols(symbol: ClassSymbol): ClassSymbol[] {
  return symbol.parents().flatMap((type) => symbol.program.symbolOf(type) ?? []);
}

function reachesCycle(symbol: ClassSymbol): boolean {
  if (symbol.reachesCycle === undefined) {
    // Meeting the class again while this is worked out is what a cycle is.
    symbol.reachesCycle = true;
    symbol.reachesCycle = parentSymbols(symbol).some(reachesCycle);
  }
  return symbol.reachesCycle;
}

function reaches(from: ClassSymbol | undefined, to: ClassSymbol, visited: Set<ClassSymbol>): boolean {
  if (from === undefined || visited.has(from)) return false;
  visited.add(from);
  return from === to || parentSymbols(from).some((parent) => reaches(parent, to, visited));
}

/** The ancestors of which not every member and supertype is known. */
export function gapsOf(symbol: ClassSymbol): NonNullable<ClassSymbol["gaps"]> {
  if (symbol.gaps === undefined) {
    const isPartial = symbol.isLibrary && symbol.key !== OBJECT;
    let missing: string | undefined;
    let partial = isPartial ? symbol.key : undefined;
    for (const type of supertypesOf(symbol)) {
      if (type.key === OBJECT) continue;
      const parent = symbol.program.symbolOf(type);
      missing ??= parent === undefined ? type.key : gapsOf(parent).missing;
      partial ??= parent === undefined ? type.key : gapsOf(parent).partial;
    }
    symbol.gaps = { missing, partial };
  }
  return symbol.gaps;
}

/** The ancestor with this key, in terms of the class's own type parameters. */
export function ancestorOf(symbol: ClassSymbol, key: string): ClassType | undefined {
  if (symbol.key === key) return symbol.thisType;
  let found = symbol.ancestors.get(key);
  if (found === undefined) {
    found = null;
    for (const supertype of supertypesOf(symbol)) found ??= asSupertype(symbol.program, supertype, key) ?? null;
    symbol.ancestors.set(key, found);
  }
  return found ?? undefined;
}

/** The type seen as an instance of the class with this key, if it is one. */
export function asSupertype(program: Program, type: Type, key: string): ClassType | undefined {
  if (type.kind !== "class") {
    for (const bound of classesOf(program, type)) {
      const found = asSupertype(program, bound, key);
      if (found !== undefined) return found;
    }
    return undefined;
  }
  if (type.key === key) return type;
  if (key === OBJECT) return program.object;
  const symbol = program.symbolOf(type);
  const ancestor = symbol && ancestorOf(symbol, key);
  if (ancestor === undefined || ancestor.arguments.length === 0 || type === symbol!.thisType) return ancestor;
  if (isRaw(type)) return withArguments(ancestor, NO_TYPES);
  return substitute(ancestor, symbol!.declaration.typeParameters, type.arguments) as ClassType;
}

/** The classes whose members a value of this type has. */
export function classesOf(program: Program, type: Type): ClassType[] {
  switch (type.kind) {
    case "class":
      return [type];
    case "variable": {
      const { bounds } = type.parameter;
      if (bounds.length === 0) return [program.object];
      return bounds.flatMap((bound) => (bound.type === undefined ? [] : classesOf(program, bound.type)));
    }
    case "wildcard":
      return classesOf(program, valueType(program, type));
    case "intersection":
      return type.members.flatMap((member) => classesOf(program, member));
    case "array":
      return [program.object, program.classNamed("java.lang.Cloneable"), program.classNamed("java.io.Serializable")];
    default:
      return [];
  }
}

/** The type of a value that is read: a captured wildcard gives way to its upper bound. */
export function valueType(program: Program, type: Type): Type {
  if (type.kind === "wildcard") return type.direction === "extends" ? valueType(program, type.bound!) : program.object;
  if (type.kind !== "array" || (type.element.kind !== "wildcard" && type.element.kind !== "array")) return type;
  const element = valueType(program, type.element);
  return element === type.element ? type : arrayOf(element);
}

export function erasure(program: Program, type: Type): Type {
  switch (type.kind) {
    case "class":
      return type.arguments.length === 0 ? type : withArguments(type, NO_TYPES);
    case "array":
      return arrayOf(erasure(program, type.element));
    case "variable":
      return erasure(program, firstBound(type.parameter) ?? program.object);
    case "wildcard":
      return erasure(program, valueType(program, type));
    case "intersection":
      return erasure(program, type.members[0]!);
    default:
      return type;
  }
}

/** The type of a member of `owner`, seen on a receiver whose supertype of that class is `site`. */
export function memberType(type: Type, owner: ClassSymbol, site: ClassType | undefined): Type {
  const { typeParameters } = owner.declaration;
  if (site === undefined || typeParameters.length === 0 || site === owner.thisType) return type;
  return isRaw(site) ? erasure(owner.program, type) : substitute(type, typeParameters, site.arguments);
}

/** The receiver as an instance of `owner`, where that matters to the types of its members. */
export function siteOf(receiver: Type | undefined, owner: ClassSymbol): ClassType | undefined {
  if (receiver === undefined || owner.declaration.typeParameters.length === 0) return undefined;
  return asSupertype(owner.program, receiver, owner.key);
}
