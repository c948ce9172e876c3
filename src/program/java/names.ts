import {
  type Binding,
  type ClassType,
  type Expression,
  type FieldDeclaration,
  has,
  Modifier,
  type Name,
  type Select,
  type This,
  type Type,
} from "../model/index.ts";
import type { ClassSymbol } from "./class-symbol.ts";
import { asSupertype, classesOf, gapsOf, supertypesOf } from "./hierarchy.ts";
import { looksLikeClassName } from "./known-names.ts";
import { fieldType, findField, findHiddenField, ownerOf } from "./members.ts";
import type { Program } from "./program.ts";
import type { Scope } from "./scope.ts";
import { findType, missingClassNamed, resolveType } from "./type-references.ts";
import { INT, UNKNOWN } from "./types.ts";

const LENGTH: Binding = { kind: "predefined", name: "length" };
const OWNER: Binding = { kind: "predefined", name: "owner" };
const PACKAGE_ROOTS = new Set(["java", "javax", "jdk", "sun", "org", "com", "net", "io"]);

/** Resolves what stands before a dot, where a name may also be a class or a package (JLS 6.5.2). */
export function resolveQualifier(expression: Expression, scope: Scope): Type {
  if (expression.kind === "name") expression.type = resolveName(expression, scope, true);
  else if (expression.kind === "select") expression.type = resolveSelect(expression, scope, true);
  else return scope.file.program.passes.expression(expression, scope);
  return expression.type;
}

export function bindingOf(expression: Expression): Binding | undefined {
  return expression.kind === "name" || expression.kind === "select" ? expression.binding : undefined;
}

export function namesClass(expression: Expression): boolean {
  const kind = bindingOf(expression)?.kind;
  return kind === "type" || kind === "missing-type";
}

export function resolveName(node: Name, from: Scope, isQualifier: boolean): Type {
  const { name } = node;
  for (let scope: Scope | undefined = from; scope !== undefined; scope = scope.owner?.outer) {
    const variable = scope.variable(name);
    if (variable !== undefined) {
      node.binding = variable;
      return variable.typeReference.type ?? UNKNOWN;
    }
    const { owner } = scope;
    const field = owner && fieldOf(owner, name, from);
    if (field === undefined) continue;
    if (owner !== from.owner && !has(field, Modifier.static)) node.enclosing = owner!.declaration;
    return bindField(node, field, owner!.thisType, from.file.program);
  }
  const imported = importedField(name, from);
  if (imported !== undefined) return bindField(node, imported, undefined, from.file.program);
  if (from.frame.isSpecification && name === "owner") return bindOwner(node, from);
  node.binding = undefined;
  return isQualifier ? resolveClassOrPackage(node, from) : UNKNOWN;
}

function fieldOf(symbol: ClassSymbol, name: string, scope: Scope): FieldDeclaration | undefined {
  return findField(symbol, name) ?? (scope.frame.isSpecification ? findHiddenField(symbol, name) : undefined);
}

function importedField(name: string, { file }: Scope): FieldDeclaration | undefined {
  const { program } = file;
  const named = file.singleStaticSources(name);
  // A member of a missing class that is imported by name hides those imported on demand.
  const isHidden = named.some(({ declaration }) => declaration === undefined);
  for (const source of isHidden ? named : [...named, ...file.onDemandStaticSources()]) {
    const symbol = program.symbolOf(source);
    const field = symbol && findField(symbol, name);
    if (field === undefined || !has(field, Modifier.static)) continue;
    if (file.sees(field, ownerOf(program, field).file.packageName)) return field;
  }
  return undefined;
}

export function bindField(
  node: Name | Select,
  field: FieldDeclaration,
  receiver: Type | undefined,
  program: Program,
): Type {
  node.binding = field;
  return fieldType(program, field, receiver);
}

function bindOwner(node: Name | Select, scope: Scope): Type {
  node.binding = OWNER;
  return scope.file.program.object;
}

function bindClass(node: Name | Select, type: ClassType): Type {
  node.binding = type.declaration ?? { kind: "missing-type", key: type.key };
  return type;
}

function bindPackage(node: Name | Select, name: string): Type {
  node.binding = { kind: "package", name };
  return UNKNOWN;
}

function resolveClassOrPackage(node: Name, scope: Scope): Type {
  const { name } = node;
  const type = findType(name, scope);
  if (type !== undefined) return type.kind === "class" ? bindClass(node, type) : type;
  if (scope.file.program.hasPackage(name) || PACKAGE_ROOTS.has(name)) return bindPackage(node, name);
  if (looksLikeClassName(name)) return bindClass(node, missingClassNamed(name, scope));
  if (mayBeUnseenField(name, scope)) return UNKNOWN;
  return /^\p{Lu}/u.test(name) ? bindClass(node, missingClassNamed(name, scope)) : bindPackage(node, name);
}

function mayBeUnseenField(name: string, { file, owner }: Scope): boolean {
  for (let around = owner; around !== undefined; around = around.outer.owner) {
    if (gapsOf(around).partial !== undefined) return true;
  }
  return file.singleStaticSources(name).length > 0 || file.onDemandStaticSources().length > 0;
}

export function resolveSelect(node: Select, scope: Scope, isQualifier: boolean): Type {
  const { file } = scope;
  const { program } = file;
  const { name } = node;
  const receiver = resolveQualifier(node.target, scope);
  const qualifier = bindingOf(node.target);
  node.binding = undefined;
  if (qualifier?.kind === "package") {
    if (!isQualifier) return UNKNOWN;
    const qualified = `${qualifier.name}.${name}`;
    const isClass = /^\p{Lu}/u.test(name) && !program.hasPackage(qualified);
    const type = file.inPackage(qualifier.name, name) ?? (isClass ? program.missingClass(qualified) : undefined);
    return type === undefined ? bindPackage(node, qualified) : bindClass(node, type);
  }
  if (receiver.kind === "array" && name === "length") {
    node.binding = LENGTH;
    return INT;
  }
  for (const type of classesOf(program, receiver)) {
    const symbol = program.symbolOf(type);
    const field = symbol && fieldOf(symbol, name, scope);
    if (field !== undefined) return bindField(node, field, type, program);
  }
  if (scope.frame.isSpecification && name === "owner") return bindOwner(node, scope);
  if (!isQualifier || receiver.kind !== "class" || !namesClass(node.target)) return UNKNOWN;
  const nested = file.nestedClass(receiver, name);
  return nested.declaration !== undefined || looksLikeClassName(name) ? bindClass(node, nested) : UNKNOWN;
}

export function resolveThis(node: This, scope: Scope): Type {
  const { program } = scope.file;
  let symbol = scope.owner;
  if (node.qualifier !== undefined) {
    const named = resolveType(node.qualifier, scope);
    if (named.kind !== "class" || symbol === undefined) return UNKNOWN;
    const isSuperinterface = node.kind === "super" && program.symbolOf(named)?.isInterface !== false;
    if (isSuperinterface) return asSupertype(program, symbol.thisType, named.key) ?? named;
    symbol = program.symbolOf(named);
  }
  if (symbol === undefined) return UNKNOWN;
  return node.kind === "this" ? symbol.thisType : (supertypesOf(symbol)[0] ?? UNKNOWN);
}
