import {
  arrayType,
  CONSTRUCTOR,
  fieldFrom,
  methodNode,
  namedType,
  nameNode,
  selectNode,
  thisNode,
} from "../../program/java/nodes.ts";
import {
  has,
  type Member,
  type MethodDeclaration,
  Modifier,
  type Span,
  type Statement,
  type TypeDeclaration,
  type TypeReference,
  type VariableDeclaration,
} from "../../program/model/index.ts";
import type { SyntaxNode } from "../syntax/flat-tree.ts";
import type { Lowering } from "./lowering.ts";
import { block, expressionStatement } from "./statements.ts";
import { isVariadic, lowerParameters } from "./variables.ts";

// An implicit member stands where its cause does: on the record's component, or else on the class's name.

const ACCESS = Modifier.public | Modifier.protected | Modifier.private;

function nameSpan({ name, nameStart }: { name: string; nameStart: number }): Span {
  return { start: nameStart, end: nameStart + name.length };
}

function isConstructor(member: Member): member is MethodDeclaration {
  return member.kind === "method" && member.form === "constructor";
}

function implicitConstructor(type: TypeDeclaration): MethodDeclaration {
  const access = type.form === "enum" ? Modifier.private : type.modifiers & ACCESS;
  const span = has(type, Modifier.implicit) ? { start: type.start, end: type.start } : nameSpan(type);
  const method = methodNode(CONSTRUCTOR, access | Modifier.implicit, span, type.nameStart);
  method.body = block([], span.start, span.end);
  return method;
}

/** JLS 8.8.9. */
export function addDefaultConstructor(type: TypeDeclaration): void {
  if (!type.members.some(isConstructor)) type.members.unshift(implicitConstructor(type));
}

/** JLS 8.9.3. */
export function addEnumMethods(type: TypeDeclaration): void {
  const span = nameSpan(type);
  const { start } = span;
  const modifiers = Modifier.public | Modifier.static | Modifier.implicit;
  const values = methodNode("values", modifiers, span, start);
  values.result = arrayType(namedType(type.name, start, start), start);
  const lookUp = methodNode("valueOf", modifiers, span, start);
  lookUp.result = namedType(type.name, start, start);
  const typeReference = namedType("java.lang.String", start, start);
  lookUp.parameters = [
    {
      kind: "variable",
      start,
      end: start,
      name: "name",
      nameStart: start,
      modifiers: Modifier.implicit,
      typeReference,
    },
  ];
  type.members.unshift(values, lookUp);
}

/** JLS 8.10.3 and 8.10.4. `header` lists the components; it is lowered afresh for each use, to share no node. */
export function addRecordMembers(
  source: Lowering,
  type: TypeDeclaration,
  header: SyntaxNode,
  compact: MethodDeclaration | undefined,
): void {
  const components = () => lowerParameters(source, header);
  const fields = components().map((component) =>
    fieldFrom(component, Modifier.private | Modifier.final | Modifier.implicit),
  );
  const accessors = components()
    .filter(
      ({ name }) => !type.members.some((m) => m.kind === "method" && m.name === name && m.parameters.length === 0),
    )
    .map(accessor);
  const signature = erasedSignature(fields);
  const isWritten = type.members.some(
    (member) => isConstructor(member) && member !== compact && erasedSignature(member.parameters) === signature,
  );
  const canonical = compact ?? (isWritten ? undefined : implicitConstructor(type));
  if (canonical !== undefined) {
    canonical.parameters = components();
    for (const parameter of canonical.parameters) parameter.modifiers |= Modifier.implicit;
    if (isVariadic(source, header)) canonical.variadic = true;
    canonical.body?.statements.push(...canonical.parameters.map(fieldAssignment));
  }
  const constructors = canonical === undefined || canonical === compact ? [] : [canonical];
  type.members = [...constructors, ...fields, ...accessors, ...type.members];
}

function erasedSignature(variables: { typeReference: TypeReference }[]): string {
  const erased = (type: TypeReference): string => {
    if (type.kind === "array-type") return `${erased(type.element)}[]`;
    return "name" in type ? type.name.slice(type.name.lastIndexOf(".") + 1) : "";
  };
  return variables.map(({ typeReference }) => erased(typeReference)).join();
}

function ownField(component: VariableDeclaration) {
  const { start, end } = nameSpan(component);
  return selectNode(thisNode("this", start, start), component.name, start, end);
}

function accessor(component: VariableDeclaration): MethodDeclaration {
  const method = methodNode(component.name, Modifier.public | Modifier.implicit, component, component.nameStart);
  const { start, end } = nameSpan(component);
  method.annotations = component.annotations;
  method.result = component.typeReference;
  method.body = block([{ kind: "return", start, end, value: ownField(component) }], start, end);
  return method;
}

function fieldAssignment(component: VariableDeclaration): Statement {
  const { start, end } = nameSpan(component);
  const value = nameNode(component.name, start, end);
  return expressionStatement(
    { kind: "assignment", start, end, operator: undefined, target: ownField(component), value, type: undefined },
    start,
    end,
  );
}
