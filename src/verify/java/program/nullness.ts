import {
  type FieldDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type Type,
  type TypeDeclaration,
} from "../../../program/model/index.ts";
import { classOf, overriddenChain } from "./hierarchy.ts";
import { isReference } from "./types.ts";

function isNonNull(declaration: { modifiers: number }, type: Type | undefined, around: TypeDeclaration): boolean {
  if (!type || !isReference(type) || has(declaration, Modifier.nullable)) return false;
  if (has(declaration, Modifier.nonNull)) return true;
  for (let each = around; each?.kind === "type"; each = classOf(each)) {
    if (has(each, Modifier.nonNullByDefault | Modifier.nullableByDefault)) return has(each, Modifier.nonNullByDefault);
  }
  return true;
}

export const isNonNullField = (field: FieldDeclaration): boolean =>
  isNonNull(field, field.typeReference.type, classOf(field));

/** An override must take every argument that a caller of the overridden method may pass. */
export const isNonNullParameter = (method: MethodDeclaration, position: number): boolean =>
  overriddenChain(method).every((each) => {
    const parameter = each.parameters[position]!;
    return isNonNull(parameter, parameter.typeReference.type, classOf(each));
  });

export const isNonNullResult = (method: MethodDeclaration): boolean =>
  overriddenChain(method).some((each) => isNonNull(each, each.result?.type, classOf(each)));
