import { CONSTRUCTOR, fieldFrom, methodNode, namedType, newNode } from "../../program/java/nodes.ts";
import { type Block, type FieldDeclaration, type MethodDeclaration, Modifier } from "../../program/model/index.ts";
import { NONE, type SyntaxNode } from "../syntax/flat-tree.ts";
import type { Lowering } from "./lowering.ts";
import { lowerBlock } from "./statements.ts";
import {
  annotate,
  annotationsIn,
  lowerTypeIn,
  lowerTypeParameters,
  lowerTypes,
  modifierFlags,
  withDimensions,
} from "./types.ts";
import { isVariadic, lowerParameters, variable } from "./variables.ts";

export const CONSTANT = Modifier.public | Modifier.static | Modifier.final;

/** A method, a constructor or an annotation's element. */
export function lowerMethod(source: Lowering, node: SyntaxNode): MethodDeclaration {
  const { tree } = source;
  const name = tree.field(node, "name");
  const result = tree.field(node, "type");
  const modifiers = tree.childOfType(node, "modifiers");
  const method = methodNode(
    result === NONE ? CONSTRUCTOR : source.simpleName(name),
    modifierFlags(source, modifiers),
    source.span(node),
    source.start(name === NONE ? node : name),
  );
  method.annotations = annotationsIn(source, modifiers);
  annotate(method, annotationsIn(source, node));
  method.typeParameters = lowerTypeParameters(source, tree.field(node, "type_parameters"));
  if (result !== NONE) {
    method.result = withDimensions(source, lowerTypeIn(source, node, "type"), tree.field(node, "dimensions"));
  }
  const parameters = tree.field(node, "parameters");
  method.parameters = lowerParameters(source, parameters);
  if (isVariadic(source, parameters)) method.variadic = true;
  method.throws = lowerTypes(source, tree.childOfType(node, "throws"));
  const body = tree.field(node, "body");
  const isStub = tree.ends[body] === tree.starts[body]! + 1;
  if (body !== NONE && !isStub) method.body = lowerBody(source, body, node);
  return method;
}

/** Where the member has a syntax error anywhere, the body says so, and nothing is proved of it. */
export function lowerBody(source: Lowering, body: SyntaxNode, member: SyntaxNode): Block {
  const block = lowerBlock(source, body);
  if (source.hasFault(member)) block.statements.unshift({ ...source.opaque(body), end: block.start });
  return block;
}

export function lowerEnumConstant(source: Lowering, node: SyntaxNode, enumName: string): FieldDeclaration {
  const { tree } = source;
  const name = tree.field(node, "name");
  const start = source.start(name === NONE ? node : name);
  const constant = fieldFrom(variable(source, node, name, namedType(enumName, start, start)), CONSTANT);
  const values = source.expressions(tree.field(node, "arguments"));
  const creation = newNode(namedType(enumName, start, start), values, start, constant.end);
  const body = tree.field(node, "body");
  if (body !== NONE) creation.body = source.lower.anonymousClass(source, body);
  constant.initializer = creation;
  constant.enumConstant = true;
  return constant;
}
