import { type FieldDeclaration, has, type Member, Modifier } from "../model/index.ts";
import type { ClassSymbol, Method } from "./class-symbol.ts";
import { resolveExpression } from "./expressions.ts";
import { supertypesOf } from "./hierarchy.ts";
import { linked } from "./members.ts";
import { completeField, declaredMethods } from "./signatures.ts";
import { resolveCases, resolveDataGroups, resolveSpecificationMember } from "./specifications.ts";
import { resolveStatement } from "./statements.ts";
import { resolveAnnotationValues, resolveType } from "./type-references.ts";

const SPECIFICATION_ONLY = Modifier.ghost | Modifier.model;

/** Resolves everything in a class. */
export function resolveClassBody(symbol: ClassSymbol): void {
  const { declaration, outer } = symbol;
  supertypesOf(symbol);
  resolveAnnotationValues(declaration.annotations, outer);
  for (const permitted of declaration.permits ?? []) resolveType(permitted, outer);
  for (const member of declaration.members) resolveMember(member, symbol);
}

function resolveMember(member: Member, owner: ClassSymbol): void {
  switch (member.kind) {
    case "method":
      resolveMethod(declaredMethods(owner, member.name).find(({ declaration }) => declaration === member)!);
      break;
    case "field":
      resolveField(member, owner);
      break;
    case "type": {
      const nested = owner.declaredClass(member.name)!;
      if (nested.declaration === member) resolveClassBody(nested);
      break;
    }
    case "initializer":
      member.container = owner.declaration;
      resolveStatement(
        member.body,
        owner.scope.within({ member: has(member, Modifier.static) ? "<clinit>" : "<instance>" }),
      );
      break;
    case "depends":
    case "function":
      break;
    default:
      resolveSpecificationMember(member, owner.scope);
  }
}

function resolveField(field: FieldDeclaration, owner: ClassSymbol): void {
  completeField(field, owner);
  const scope = owner.scope.within({ member: field.name, isSpecification: has(field, SPECIFICATION_ONLY) });
  resolveAnnotationValues(field.annotations, scope);
  if (field.initializer !== undefined && !field.constant)
    resolveExpression(field.initializer, scope, field.typeReference.type);
  resolveDataGroups(field.dataGroups, scope);
}

function resolveMethod(method: Method): void {
  const declaration = linked(method);
  const scope = method.scope
    .within({
      member: declaration.key!.slice(method.owner.key.length + 1),
      returns: { target: method.result, types: undefined },
      isSpecification: has(declaration, SPECIFICATION_ONLY),
    })
    .declareAll(declaration.parameters);
  resolveAnnotationValues(declaration.annotations, method.scope);
  for (const parameter of declaration.parameters) resolveAnnotationValues(parameter.annotations, method.scope);
  if (declaration.specification !== undefined) resolveCases(declaration.specification, scope);
  if (declaration.body !== undefined) resolveStatement(declaration.body, scope);
}
