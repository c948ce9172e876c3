import { fieldFrom, typeNode } from "../../program/java/nodes.ts";
import { has, type MethodDeclaration, Modifier, type TypeDeclaration } from "../../program/model/index.ts";
import { NONE, type SyntaxNode } from "../syntax/flat-tree.ts";
import { addDefaultConstructor, addEnumMethods, addRecordMembers } from "./implicit-members.ts";
import type { Lowering } from "./lowering.ts";
import { CONSTANT, lowerBody, lowerEnumConstant, lowerMethod } from "./members.ts";
import { annotationsIn, lowerNamedType, lowerTypeParameters, modifierFlags } from "./types.ts";
import { lowerDeclarators } from "./variables.ts";

type Form = TypeDeclaration["form"];
type Nesting = TypeDeclaration["nesting"];

const FORMS = new Map<string, Form>([
  ["class_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["record_declaration", "record"],
  ["annotation_type_declaration", "annotation"],
]);

export function isClassDeclaration(source: Lowering, node: SyntaxNode): boolean {
  return FORMS.has(source.tree.type(node));
}

function isInterface({ form }: TypeDeclaration): boolean {
  return form === "interface" || form === "annotation";
}

export function lowerClass(source: Lowering, node: SyntaxNode, nesting: Nesting, implied = 0): TypeDeclaration {
  const { tree } = source;
  const name = tree.field(node, "name");
  const modifiers = tree.childOfType(node, "modifiers");
  const type = typeNode(source.simpleName(name), FORMS.get(tree.type(node))!, nesting, source.span(node));
  if (name !== NONE) type.nameStart = source.start(name);
  type.modifiers = modifierFlags(source, modifiers) | implied;
  if (type.form !== "class" && nesting !== "top") type.modifiers |= Modifier.static;
  if (isInterface(type)) type.modifiers |= Modifier.abstract;
  type.annotations = annotationsIn(source, modifiers);
  type.typeParameters = lowerTypeParameters(source, tree.field(node, "type_parameters"));

  const namedTypes = (clause: SyntaxNode) =>
    tree.children(tree.childOfType(clause, "type_list")).map((child) => lowerNamedType(source, child, clause));
  const superclass = tree.field(node, "superclass");
  if (superclass !== NONE) type.superclass = lowerNamedType(source, tree.firstChild(superclass), superclass);
  type.interfaces = namedTypes(tree.childOfType(node, isInterface(type) ? "extends_interfaces" : "super_interfaces"));
  if (tree.field(node, "permits") !== NONE) type.permits = namedTypes(tree.field(node, "permits"));

  const compact = addMembers(source, type, tree.children(tree.field(node, "body")));
  if (type.form === "record") {
    type.modifiers |= Modifier.final;
    addRecordMembers(source, type, tree.field(node, "parameters"), compact);
  } else if (!isInterface(type)) addDefaultConstructor(type);
  if (type.form === "enum") {
    type.modifiers |= type.members.some(isConstantWithBody) ? Modifier.sealed : Modifier.final;
    addEnumMethods(type);
  }
  return type;
}

function isConstantWithBody(member: TypeDeclaration["members"][number]): boolean {
  if (member.kind !== "field" || member.enumConstant !== true) return false;
  return member.initializer?.kind === "new" && member.initializer.body !== undefined;
}

export function lowerAnonymousClass(source: Lowering, body: SyntaxNode): TypeDeclaration {
  const type = typeNode("", "class", "anonymous", source.span(body));
  addMembers(source, type, source.tree.children(body));
  return type;
}

/** Returns a record's compact constructor, which has no parameters yet. */
export function addMembers(
  source: Lowering,
  type: TypeDeclaration,
  nodes: SyntaxNode[],
): MethodDeclaration | undefined {
  const { tree } = source;
  const { members } = type;
  let compact: MethodDeclaration | undefined;
  for (const node of nodes) {
    const kind = tree.type(node);
    switch (kind) {
      case "method_declaration":
      case "annotation_type_element_declaration":
      case "constructor_declaration":
      case "compact_constructor_declaration": {
        const method = lowerMethod(source, node);
        method.modifiers |= impliedModifiers(method, type);
        if (method.form === "constructor") checkConstructor(source, node, type);
        if (kind === "compact_constructor_declaration") compact = method;
        members.push(method);
        break;
      }
      case "field_declaration":
      case "constant_declaration":
      case "local_variable_declaration":
        for (const declared of lowerDeclarators(source, node)) {
          members.push(fieldFrom(declared, isInterface(type) ? CONSTANT : 0));
        }
        break;
      case "enum_constant":
        members.push(lowerEnumConstant(source, node, type.name));
        break;
      case "block":
      case "static_initializer": {
        const block = kind === "block" ? node : tree.childOfType(node, "block");
        const modifiers = kind === "block" ? 0 : Modifier.static;
        const body = lowerBody(source, block === NONE ? node : block, node);
        members.push({
          kind: "initializer",
          start: source.start(node),
          end: body.end,
          modifiers,
          body,
          container: undefined,
        });
        break;
      }
      case "enum_body_declarations":
        addMembers(source, type, tree.children(node));
        break;
      default:
        if (!FORMS.has(kind)) break;
        members.push(lowerClass(source, node, "member", isInterface(type) ? Modifier.public | Modifier.static : 0));
    }
  }
  return compact;
}

function impliedModifiers(method: MethodDeclaration, type: TypeDeclaration): number {
  if (type.form === "enum" && method.form === "constructor") return Modifier.private;
  if (!isInterface(type) || has(method, Modifier.private)) return 0;
  return Modifier.public | (has(method, Modifier.default | Modifier.static) ? 0 : Modifier.abstract);
}

function checkConstructor(source: Lowering, node: SyntaxNode, type: TypeDeclaration): void {
  const name = source.tree.field(node, "name");
  if (name === NONE) return;
  if (source.tree.type(node) === "compact_constructor_declaration" && type.form !== "record") {
    source.report(name, "expected a list of parameters after this name");
  } else if (source.simpleName(name) !== type.name) {
    source.report(
      name,
      "this method has no result type",
      "give it one, or name it after its class to make it a constructor",
    );
  }
}
