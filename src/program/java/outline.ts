import {
  type Annotation,
  type Expression,
  type FieldDeclaration,
  has,
  type Member,
  type MethodDeclaration,
  Modifier,
  type SourceUnit,
  type TypeDeclaration,
  type TypeParameter,
  type TypeReference,
  type VariableDeclaration,
} from "../model/index.ts";
import { mayBeConstantVariable } from "./constants.ts";
import { ANNOTATION_MEANINGS } from "./modifier-annotations.ts";

/**
 * What other files can see of a unit: no bodies, no specifications, and no private method that they cannot call.
 * It is plain data, and shares nothing with the unit. Take it before the unit is resolved.
 */
export function outlineOf(unit: SourceUnit): SourceUnit {
  const { path, language, library, descriptor } = unit;
  const modules = unit.modules.map(({ kind, start, end, name, nameStart, modifiers, form, imports, members }) => ({
    kind,
    start,
    end,
    name,
    nameStart,
    modifiers,
    form,
    references: [],
    imports: imports.map(({ kind, start, end, form, name }) => ({ kind, start, end, form, name })),
    members: membersOutline(members),
  }));
  return { path, language, modules, problems: [], directives: [], library, descriptor: structuredClone(descriptor) };
}

/** Text that changes whenever the resolution of another file could, and not when code merely moves. */
export function signatureOf(outline: SourceUnit): string {
  // In a string these quotes would be escaped, so only the offsets match.
  return JSON.stringify(outline).replace(/"(?:start|end|nameStart)":\d+,?/g, "");
}

const VISIBLE_TO_JML = Modifier.specPublic | Modifier.specProtected | Modifier.model | Modifier.pure;

function isSeenElsewhere(method: MethodDeclaration): boolean {
  return !has(method, Modifier.private) || has(method, VISIBLE_TO_JML) || modifierAnnotations(method) !== undefined;
}

function membersOutline(members: Member[]): Member[] {
  // The key of a method depends on its overloads, private ones too.
  const methodNames = new Set<string>();
  for (const member of members) if (member.kind === "method" && isSeenElsewhere(member)) methodNames.add(member.name);
  const outline: Member[] = [];
  for (const member of members) {
    if (member.kind === "type") outline.push(classOutline(member));
    else if (member.kind === "field") outline.push(fieldOutline(member));
    else if (member.kind === "method" && methodNames.has(member.name)) outline.push(methodOutline(member));
  }
  return outline;
}

function classOutline(type: TypeDeclaration): TypeDeclaration {
  return {
    kind: "type",
    start: type.start,
    end: type.end,
    name: type.name,
    nameStart: type.nameStart,
    modifiers: type.modifiers,
    annotations: modifierAnnotations(type),
    form: type.form,
    nesting: type.nesting,
    typeParameters: type.typeParameters.map(typeParameterOutline),
    superclass: type.superclass && typeOutline(type.superclass),
    interfaces: type.interfaces.map(typeOutline),
    members: membersOutline(type.members),
  };
}

function fieldOutline(field: FieldDeclaration): FieldDeclaration {
  return {
    kind: "field",
    start: field.start,
    end: field.end,
    name: field.name,
    nameStart: field.nameStart,
    modifiers: field.modifiers,
    annotations: modifierAnnotations(field),
    typeReference: typeOutline(field.typeReference),
    initializer: mayBeConstantVariable(field) ? constantOutline(field.initializer!) : undefined,
    enumConstant: field.enumConstant,
  };
}

function methodOutline(method: MethodDeclaration): MethodDeclaration {
  return {
    kind: "method",
    start: method.start,
    end: method.end,
    name: method.name,
    nameStart: method.nameStart,
    modifiers: method.modifiers,
    annotations: modifierAnnotations(method),
    form: method.form,
    typeParameters: method.typeParameters.map(typeParameterOutline),
    parameters: method.parameters.map(parameterOutline),
    variadic: method.variadic,
    result: method.result && typeOutline(method.result),
    throws: method.throws.map(typeOutline),
  };
}

function parameterOutline(parameter: VariableDeclaration): VariableDeclaration {
  return {
    kind: "variable",
    start: parameter.start,
    end: parameter.end,
    name: parameter.name,
    nameStart: parameter.nameStart,
    modifiers: parameter.modifiers,
    annotations: modifierAnnotations(parameter),
    typeReference: typeOutline(parameter.typeReference),
  };
}

function typeParameterOutline({ kind, start, end, name, bounds }: TypeParameter): TypeParameter {
  return { kind, start, end, name, bounds: bounds.map(typeOutline) };
}

function typeOutline<T extends TypeReference>(reference: T): T {
  const copy: TypeReference = { ...reference };
  if (copy.universes !== undefined) copy.universes = copy.universes.map((modifier) => ({ ...modifier }));
  if (copy.kind !== "sort-type" && copy.annotations !== undefined) copy.annotations = modifierAnnotations(copy);
  if (copy.kind === "array-type") copy.element = typeOutline(copy.element);
  else if (copy.kind === "wildcard-type") copy.bound &&= typeOutline(copy.bound);
  else if (copy.kind === "named-type") {
    copy.arguments &&= copy.arguments.map(typeOutline);
    copy.outer &&= typeOutline(copy.outer);
  }
  return copy as T;
}

/** The annotations whose names are those of modifiers, wherever they turn out to come from. */
function modifierAnnotations({ annotations }: { annotations?: Annotation[] }): Annotation[] | undefined {
  const kept = annotations?.filter(({ type: { name } }) =>
    ANNOTATION_MEANINGS.has(name.slice(name.lastIndexOf(".") + 1)),
  );
  if (kept === undefined || kept.length === 0) return undefined;
  return kept.map(({ kind, start, end, type }) => ({ kind, start, end, type: typeOutline(type), values: [] }));
}

function constantOutline(expression: Expression): Expression {
  const copy = { ...expression };
  if (copy.kind === "select") copy.target = constantOutline(copy.target);
  if (copy.kind === "cast") copy.typeReference = typeOutline(copy.typeReference);
  if (copy.kind === "unary" || copy.kind === "cast") copy.operand = constantOutline(copy.operand);
  else if (copy.kind === "binary") {
    copy.left = constantOutline(copy.left);
    copy.right = constantOutline(copy.right);
  } else if (copy.kind === "conditional") {
    copy.condition = constantOutline(copy.condition);
    copy.whenTrue = constantOutline(copy.whenTrue);
    copy.whenFalse = constantOutline(copy.whenFalse);
  }
  return copy;
}
