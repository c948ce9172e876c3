import {
  type ClassType,
  type FieldDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type Type,
} from "../model/index.ts";
import type { ClassSymbol, Method } from "./class-symbol.ts";
import { ancestorOf, classesOf, gapsOf, memberType, siteOf, supertypesOf, valueType } from "./hierarchy.ts";
import type { Program } from "./program.ts";
import type { Scope } from "./scope.ts";
import { completeField, declaredIn, declaredMethods, NO_METHODS } from "./signatures.ts";
import { isSubtype, YES } from "./subtyping.ts";
import { erasedKey, OBJECT, UNKNOWN } from "./types.ts";

export function superSymbols(symbol: ClassSymbol): ClassSymbol[] {
  const symbols: ClassSymbol[] = [];
  for (const type of supertypesOf(symbol)) {
    const parent = symbol.program.symbolOf(type);
    if (parent !== undefined) symbols.push(parent);
  }
  return symbols;
}

export function ownerOf(program: Program, field: FieldDeclaration): ClassSymbol {
  return program.symbolFor(field.container as ClassSymbol["declaration"]);
}

/** A declared or inherited field, completed. */
export function findField(symbol: ClassSymbol, name: string): FieldDeclaration | undefined {
  let found = symbol.fields.get(name);
  if (found === undefined) {
    found = declaredIn(symbol).fields.get(name) ?? null;
    if (found !== null) completeField(found, symbol);
    else {
      for (const parent of superSymbols(symbol)) {
        const field = findField(parent, name);
        if (field !== undefined && symbol.inherits(field, ownerOf(symbol.program, field).file)) found ??= field;
      }
    }
    symbol.fields.set(name, found);
  }
  return found ?? undefined;
}

/** The type of a completed field, read on a receiver. */
export function fieldType(program: Program, field: FieldDeclaration, receiver: Type | undefined): Type {
  const type = field.typeReference.type ?? UNKNOWN;
  if (type.kind === "primitive" || has(field, Modifier.static)) return type;
  const owner = ownerOf(program, field);
  return valueType(program, memberType(type, owner, siteOf(receiver, owner)));
}

/** The class and its ancestors, each once, nearest first. */
export function lineageOf(symbol: ClassSymbol): ClassSymbol[] {
  const lineage = new Set([symbol]);
  for (const member of lineage) for (const parent of superSymbols(member)) lineage.add(parent);
  return [...lineage];
}

/** JML sees the private members of supertypes too, since `spec_public` may have opened them. */
export function findHiddenField(symbol: ClassSymbol, name: string): FieldDeclaration | undefined {
  const owner = lineageOf(symbol).find((ancestor) => declaredIn(ancestor).fields.has(name));
  return owner && findField(owner, name);
}

export function findHiddenMethods(symbol: ClassSymbol, name: string): Method[] {
  return lineageOf(symbol).flatMap((ancestor) => declaredMethods(ancestor, name));
}

/** The declared methods of this name, and the inherited ones that they do not override. */
export function findMethods(symbol: ClassSymbol, name: string): Method[] {
  let methods = symbol.methods.get(name);
  if (methods === undefined) {
    methods = declaredMethods(symbol, name);
    for (const inherited of inheritableMethods(symbol, name)) {
      if (methods.includes(inherited)) continue;
      const rival: Method | undefined = methods.find((method) => haveSameSignature(method, inherited, symbol));
      if (rival === undefined) methods = [...methods, inherited];
      else if (displaces(inherited, rival, symbol))
        methods = methods.map((method) => (method === rival ? inherited : method));
    }
    symbol.methods.set(name, methods);
  }
  return methods;
}

function inheritableMethods(symbol: ClassSymbol, name: string): Method[] {
  let inheritable = NO_METHODS;
  for (const parent of superSymbols(symbol)) {
    for (const method of findMethods(parent, name)) {
      const { declaration, owner } = method;
      if (owner.isInterface && has(declaration, Modifier.static)) continue;
      if (symbol.isInterface && !has(declaration, Modifier.public)) continue;
      if (symbol.inherits(declaration, owner.file) && !inheritable.includes(method))
        inheritable = [...inheritable, method];
    }
  }
  return inheritable;
}

/** Of two inherited methods with one signature, whether a call means the later one. */
function displaces(method: Method, rival: Method, heir: ClassSymbol): boolean {
  if (rival.owner === heir || method.owner.key === OBJECT) return false;
  if (!heir.isInterface && !rival.owner.isInterface && !has(rival.declaration, Modifier.abstract)) return false;
  if (rival.owner.key === OBJECT || ancestorOf(method.owner, rival.owner.key) !== undefined) return true;
  if (ancestorOf(rival.owner, method.owner.key) !== undefined) return false;
  return (
    erasedKey(method.result) !== erasedKey(rival.result) && isSubtype(heir.program, method.result, rival.result) === YES
  );
}

/** Whether they are override-equivalent as members of `heir` (JLS 8.4.2). */
function haveSameSignature(first: Method, second: Method, heir: ClassSymbol): boolean {
  if (first.parameters.length !== second.parameters.length) return false;
  const firstSite = ancestorOf(heir, first.owner.key);
  const secondSite = ancestorOf(heir, second.owner.key);
  return (
    first.parameters.every(
      (type, index) => erasedKey(type, firstSite) === erasedKey(second.parameters[index], secondSite),
    ) || first.parameters.every((type, index) => erasedKey(type) === erasedKey(second.parameters[index]))
  );
}

/** The declaration, ready to be linked to: with what it overrides, and what those override. */
export function linked(method: Method): MethodDeclaration {
  const { declaration, owner } = method;
  if (declaration.overrides === undefined) {
    const canOverride = declaration.form === "method" && !has(declaration, Modifier.static | Modifier.private);
    declaration.overrides = (canOverride ? inheritableMethods(owner, declaration.name) : NO_METHODS)
      .filter(
        (inherited) => !has(inherited.declaration, Modifier.static) && haveSameSignature(method, inherited, owner),
      )
      .map(linked);
  }
  return declaration;
}

/** What a missing class surely extends, or does by the convention for naming exceptions. */
function presumedSuperclass(program: Program, { key }: ClassType): ClassType {
  return key.endsWith("Exception") ? program.classNamed("java.lang.Throwable") : program.object;
}

/** The methods of this name on a value or class of this type. */
export function methodsOf(type: Type, name: string, scope: Scope): Method[] {
  const { program } = scope.file;
  let methods = NO_METHODS;
  for (const bound of classesOf(program, type)) {
    const symbol = program.symbolOf(bound) ?? program.symbolOf(presumedSuperclass(program, bound));
    if (symbol === undefined) continue;
    let found = findMethods(symbol, name);
    if (found.length === 0 && scope.frame.isSpecification) found = findHiddenMethods(symbol, name);
    methods = methods.length === 0 ? found : [...new Set([...methods, ...found])];
  }
  return methods;
}

/** JLS 6.6, without the condition on the receiver of a protected member. */
export function isAccessible({ declaration, owner }: Method, scope: Scope): boolean {
  if (has(declaration, Modifier.public) || scope.frame.isSpecification) return true;
  if (has(declaration, Modifier.private)) return owner.topLevel === scope.owner?.topLevel;
  if (owner.file.packageName === scope.file.packageName) return true;
  if (!has(declaration, Modifier.protected)) return false;
  for (let around = scope.owner; around !== undefined; around = around.outer.owner) {
    if (ancestorOf(around, owner.key) !== undefined) return true;
  }
  // An anonymous class may call the protected constructor of its superclass.
  return declaration.form === "constructor";
}

/** Whether all the methods of this type are known, but for those of `Object`. */
export function isComplete(program: Program, type: Type): boolean {
  if (type.kind !== "class") return classesOf(program, type).every((bound) => isComplete(program, bound));
  const symbol = program.symbolOf(type);
  return symbol !== undefined && gapsOf(symbol).partial === undefined;
}
