import { arrayType, inferredType } from "../../program/java/nodes.ts";
import type { Pattern, TypeReference, VariableDeclaration } from "../../program/model/index.ts";
import { NONE, type SyntaxNode } from "../syntax/flat-tree.ts";
import type { Lowering } from "./lowering.ts";
import { annotate, annotationsIn, lowerType, lowerTypeIn, modifierFlags, withDimensions } from "./types.ts";

/** The variable that `declaration` declares under `name`; it spans the declaration. */
export function variable(
  source: Lowering,
  declaration: SyntaxNode,
  name: SyntaxNode,
  typeReference: TypeReference,
): VariableDeclaration {
  const modifiers = source.tree.childOfType(declaration, "modifiers");
  return {
    kind: "variable",
    start: source.start(declaration),
    end: source.end(declaration),
    name: source.simpleName(name),
    nameStart: source.start(name === NONE ? declaration : name),
    modifiers: modifierFlags(source, modifiers),
    annotations: annotationsIn(source, modifiers),
    typeReference,
    initializer: undefined,
  };
}

/** A variable whose type is a field of `declaration`, and whose name and brackets are fields of `declarator`. */
export function typedVariable(
  source: Lowering,
  declaration: SyntaxNode,
  declarator = declaration,
): VariableDeclaration {
  const { tree } = source;
  const type = withDimensions(source, lowerTypeIn(source, declaration, "type"), tree.field(declarator, "dimensions"));
  return variable(source, declaration, tree.field(declarator, "name"), type);
}

/** One variable for each name of `int a = 1, b;`. All start at the modifiers, and the last takes the semicolon. */
export function lowerDeclarators(source: Lowering, declaration: SyntaxNode): VariableDeclaration[] {
  const { tree } = source;
  const variables: VariableDeclaration[] = [];
  for (let child = tree.firstChild(declaration); child !== NONE; child = tree.nextChild(declaration, child)) {
    if (tree.type(child) !== "variable_declarator") continue;
    const declared = typedVariable(source, declaration, child);
    declared.initializer = source.optionalExpression(tree.field(child, "value"));
    if (tree.nextChild(declaration, child) !== NONE) declared.end = source.end(child);
    variables.push(declared);
  }
  return variables;
}

export function isVariadic(source: Lowering, parameters: SyntaxNode): boolean {
  return source.tree.childOfType(parameters, "spread_parameter") !== NONE;
}

/** A receiver parameter declares nothing, and is left out. */
export function lowerParameters(source: Lowering, list: SyntaxNode): VariableDeclaration[] {
  const { tree } = source;
  const nodes = tree.children(list);
  if (tree.type(tree.firstChild(list)) === "receiver_parameter") nodes.shift();
  return nodes.map((node) => lowerParameter(source, node));
}

function lowerParameter(source: Lowering, node: SyntaxNode): VariableDeclaration {
  const { tree } = source;
  if (tree.type(node) === "formal_parameter") return typedVariable(source, node);
  const parameter = typedVariable(source, node, tree.childOfType(node, "variable_declarator"));
  const dots = tree.childOfType(node, "...");
  const type = arrayType(parameter.typeReference, source.end(dots === NONE ? node : dots));
  parameter.typeReference = annotate(type, annotationsIn(source, node));
  return parameter;
}

/** An untyped lambda parameter, or the pattern `_`. */
export function inferredVariable(source: Lowering, name: SyntaxNode): VariableDeclaration {
  return variable(source, name, name, inferredType(source.start(name), source.start(name)));
}

export function lowerPattern(source: Lowering, node: SyntaxNode): Pattern {
  const { tree } = source;
  const parts = tree.children(node).filter((child) => tree.type(child) !== "modifiers");
  const [first = NONE, second = NONE] = parts;
  if (tree.type(node) === "pattern") return lowerPattern(source, first);
  if (tree.type(node) === "record_pattern") {
    return {
      kind: "record-pattern",
      start: source.start(node),
      end: source.end(node),
      typeReference: lowerType(source, first, node),
      components: tree.children(second).map((component) => lowerPattern(source, component)),
    };
  }
  if (tree.type(first) === "underscore_pattern") return inferredVariable(source, first);
  return variable(source, node, second, lowerType(source, first, node));
}
