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
import type {
  Annotations,
  PackedConstant,
  PackedFile,
  PackedHeader,
  PackedMember,
  PackedType,
  PackedTypeParameter,
  PackedVariable,
} from "./outline-format.ts";

/**
 * What other files can see of a unit that is not yet resolved: no bodies, no specifications, and no private method that
 * they cannot call. The text changes whenever their resolution could, and not when code merely moves.
 */
export function writeOutline({ modules: [module], descriptor }: SourceUnit): string {
  const classes = module?.members.filter((member) => member.kind === "type") ?? [];
  const file: PackedFile =
    module === undefined
      ? 0
      : [module.name, module.imports.map(({ form, name }) => [form, name]), classes.map(header), descriptor ?? 0];
  return [file, ...classes.map(({ members }) => packMembers(members))].map((line) => JSON.stringify(line)).join("\n");
}

const VISIBLE_TO_JML = Modifier.specPublic | Modifier.specProtected | Modifier.model | Modifier.pure;

function isSeenElsewhere(method: MethodDeclaration): boolean {
  return !has(method, Modifier.private) || has(method, VISIBLE_TO_JML) || modifierAnnotations(method) !== 0;
}

function packMembers(members: Member[]): PackedMember[] {
  // The key of a method depends on its overloads, private ones too.
  const methodNames = new Set<string>();
  for (const member of members) if (member.kind === "method" && isSeenElsewhere(member)) methodNames.add(member.name);
  const packed: PackedMember[] = [];
  for (const member of members) {
    if (member.kind === "type") packed.push(["c", header(member), packMembers(member.members)]);
    else if (member.kind === "method" && methodNames.has(member.name)) packed.push(packMethod(member));
    else if (member.kind === "field") {
      const constant = mayBeConstantVariable(member) ? packConstant(member.initializer!) : 0;
      packed.push(["f", packVariable(member), constant, Number(member.enumConstant === true)]);
    }
  }
  return packed;
}

function header(type: TypeDeclaration): PackedHeader {
  return [
    type.name,
    type.modifiers,
    modifierAnnotations(type),
    type.form,
    type.typeParameters.map(packTypeParameter),
    optionalType(type.superclass),
    type.interfaces.map(packType),
  ];
}

function packMethod(method: MethodDeclaration): PackedMember {
  return [
    "m",
    method.name,
    method.modifiers,
    modifierAnnotations(method),
    method.typeParameters.map(packTypeParameter),
    method.parameters.map(packVariable),
    Number(method.variadic === true),
    optionalType(method.result),
    method.throws.map(packType),
  ];
}

function packVariable(variable: VariableDeclaration | FieldDeclaration): PackedVariable {
  return [variable.name, variable.modifiers, modifierAnnotations(variable), packType(variable.typeReference)];
}

function packTypeParameter({ name, bounds }: TypeParameter): PackedTypeParameter {
  return [name, ...bounds.map(packType)];
}

function optionalType(reference: TypeReference | undefined): PackedType | 0 {
  return reference === undefined ? 0 : packType(reference);
}

function packType(reference: TypeReference): PackedType {
  const annotations = reference.kind === "sort-type" ? 0 : modifierAnnotations(reference);
  if (annotations === 0 && reference.universes === undefined) return packPlainType(reference);
  return ["@", packPlainType(reference), annotations, reference.universes?.map(({ universe }) => universe) ?? []];
}

function packPlainType(reference: TypeReference): PackedType {
  switch (reference.kind) {
    case "named-type": {
      const { name, arguments: values, outer } = reference;
      return values === undefined && outer === undefined
        ? name
        : ["<>", name, values?.map(packType) ?? 0, optionalType(outer)];
    }
    case "primitive-type":
      return `:${reference.name}`;
    case "array-type":
      return ["[]", packType(reference.element)];
    case "wildcard-type":
      return ["?", reference.direction ?? 0, optionalType(reference.bound)];
    default:
      return "";
  }
}

/** The annotations whose names are those of modifiers, wherever they turn out to come from. */
function modifierAnnotations({ annotations }: { annotations?: Annotation[] }): Annotations {
  if (annotations === undefined) return 0;
  const names = annotations
    .map(({ type }) => type.name)
    .filter((name) => ANNOTATION_MEANINGS.has(name.slice(name.lastIndexOf(".") + 1)));
  return names.length === 0 ? 0 : names;
}

function packConstant(node: Expression): PackedConstant {
  switch (node.kind) {
    case "literal":
      return ["'", node.form, node.text];
    case "select":
      return [".", packConstant(node.target), node.name];
    case "cast":
      return ["()", packType(node.typeReference), packConstant(node.operand)];
    case "unary":
      return ["+", node.operator, packConstant(node.operand)];
    case "binary":
      return ["+", node.operator, packConstant(node.left), packConstant(node.right)];
    case "conditional":
      return ["+", "?", packConstant(node.condition), packConstant(node.whenTrue), packConstant(node.whenFalse)];
    default:
      return node.kind === "name" ? node.name : "";
  }
}
