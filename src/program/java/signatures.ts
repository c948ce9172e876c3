import {
  type FieldDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type Type,
  type TypeReference,
  type VariableDeclaration,
} from "../model/index.ts";
import type { ClassSymbol, Method } from "./class-symbol.ts";
import { isConstantExpression, mayBeConstantVariable } from "./constants.ts";
import { supertypesOf } from "./hierarchy.ts";
import type { Scope } from "./scope.ts";
import { applyAnnotations, resolveType, resolveTypeParameters } from "./type-references.ts";
import { erasedKey, VOID } from "./types.ts";

export const NO_METHODS: Method[] = [];

/** The class's own members by name. Of two fields with one name, the second is a duplicate and gets no key. */
export function declaredIn(symbol: ClassSymbol): NonNullable<ClassSymbol["declared"]> {
  if (symbol.declared === undefined) {
    const fields = new Map<string, FieldDeclaration>();
    const methods = new Map<string, MethodDeclaration[]>();
    for (const member of symbol.declaration.members) {
      if (member.kind === "field" && !fields.has(member.name)) fields.set(member.name, member);
      else if (member.kind === "method" && methods.get(member.name)?.push(member) === undefined) {
        methods.set(member.name, [member]);
      }
    }
    symbol.declared = { fields, methods };
  }
  return symbol.declared;
}

/** Resolves a variable's or field's written type, and the modifiers that its annotations stand for. */
export function resolveDeclaredType(declaration: VariableDeclaration | FieldDeclaration, scope: Scope): Type {
  const { annotations, typeReference } = declaration;
  if (annotations !== undefined) applyAnnotations(annotations, declaration, typeReference, scope);
  return resolveType(typeReference, scope);
}

export function completeField(field: FieldDeclaration, owner: ClassSymbol): void {
  const { program, scope } = owner;
  if (program.completedFields.has(field)) return;
  program.completedFields.add(field);
  supertypesOf(owner);
  field.key = declaredIn(owner).fields.get(field.name) === field ? `${owner.key}#${field.name}` : undefined;
  field.container = owner.declaration;
  // This is also the answer for a field whose initializer leads back to itself.
  field.constant = false;
  resolveDeclaredType(field, scope);
  if (!mayBeConstantVariable(field)) return;
  program.passes.expression(field.initializer!, scope);
  field.constant = isConstantExpression(field.initializer!);
}

/** The methods of this name that the class itself declares. */
export function declaredMethods(owner: ClassSymbol, name: string): Method[] {
  let methods = owner.declaredMethods.get(name);
  if (methods === undefined) {
    const declarations = declaredIn(owner).methods.get(name);
    if (declarations === undefined) return NO_METHODS;
    supertypesOf(owner);
    const keys = declarations.map((declaration) => `${owner.key}#${name}(${writtenParameters(declaration)})`);
    methods = declarations.map((declaration, index) => completeMethod(declaration, keys[index]!, owner));
    if (keys.length > 1 && new Set(keys).size < keys.length) separateKeys(methods, keys);
    owner.declaredMethods.set(name, methods);
  }
  return methods;
}

function completeMethod(declaration: MethodDeclaration, key: string, owner: ClassSymbol): Method {
  const scope = owner.scope.declareAll(declaration.typeParameters);
  declaration.key = key;
  declaration.container = owner.declaration;
  declaration.overrides = undefined;
  resolveTypeParameters(declaration.typeParameters, key, scope);
  if (declaration.annotations !== undefined)
    applyAnnotations(declaration.annotations, declaration, declaration.result, scope);
  const result = declaration.result === undefined ? VOID : resolveType(declaration.result, scope);
  const parameters = declaration.parameters.map((parameter) => resolveDeclaredType(parameter, scope));
  for (const thrown of declaration.throws) resolveType(thrown, scope);
  if (owner.declaration.form === "record") takeComponentModifiers(declaration, owner);
  return { declaration, owner, parameters, result, scope };
}

function writtenParameters({ parameters }: MethodDeclaration): string {
  return parameters.map(({ typeReference }) => writtenName(typeReference)).join();
}

function writtenName(reference: TypeReference): string {
  if (reference.kind === "array-type") return `${writtenName(reference.element)}[]`;
  return "name" in reference ? reference.name.slice(reference.name.lastIndexOf(".") + 1) : "?";
}

/** Overloads that read alike, as with `java.sql.Date` and `java.util.Date`, are keyed by their erased types in full. */
function separateKeys(methods: Method[], keys: string[]): void {
  const taken = new Map<string, number>();
  methods.forEach(({ declaration, owner, parameters }, index) => {
    if (keys.indexOf(keys[index]!) === keys.lastIndexOf(keys[index]!)) return;
    const key = `${owner.key}#${declaration.name}(${parameters.map((type) => erasedKey(type)).join()})`;
    const count = (taken.get(key) ?? 0) + 1;
    taken.set(key, count);
    declaration.key = count === 1 ? key : `${key}~${count}`;
    for (const parameter of declaration.typeParameters) parameter.key = `${declaration.key}<${parameter.name}>`;
  });
}

const NULLITY = Modifier.nullable | Modifier.nonNull;

/** JML on a record's component stands on its field, and holds for the implicit accessor and parameter too. */
function takeComponentModifiers(method: MethodDeclaration, record: ClassSymbol): void {
  const take = (copy: MethodDeclaration | VariableDeclaration, reference: TypeReference | undefined): void => {
    const field = has(copy, Modifier.implicit) ? declaredIn(record).fields.get(copy.name) : undefined;
    if (field === undefined) return;
    copy.modifiers |= field.modifiers & NULLITY;
    copyUniverses(field.typeReference, reference);
  };
  take(method, method.result);
  for (const parameter of method.parameters) take(parameter, parameter.typeReference);
}

function copyUniverses(from: TypeReference | undefined, to: TypeReference | undefined): void {
  if (from === undefined || to === undefined) return;
  if (from.universes !== undefined) to.universes ??= from.universes.map((modifier) => ({ ...modifier }));
  if (from.kind === "array-type" && to.kind === "array-type") copyUniverses(from.element, to.element);
  else if (from.kind === "wildcard-type" && to.kind === "wildcard-type") copyUniverses(from.bound, to.bound);
  else if (from.kind === "named-type" && to.kind === "named-type") {
    for (const [index, argument] of from.arguments?.entries() ?? []) copyUniverses(argument, to.arguments?.[index]);
  }
}
