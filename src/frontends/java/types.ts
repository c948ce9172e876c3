import { arrayType, inferredType, namedType, primitiveType } from "../../program/java/nodes.ts";
import {
  type Annotation,
  type Expression,
  Modifier,
  type NamedTypeReference,
  type PrimitiveName,
  type Span,
  type TypeParameter,
  type TypeReference,
} from "../../program/model/index.ts";
import { NONE, type SyntaxNode } from "../syntax/flat-tree.ts";
import type { Lowering } from "./lowering.ts";

function primitiveAt(source: Lowering, node: SyntaxNode, name: string): TypeReference {
  return primitiveType(name as PrimitiveName, source.start(node), source.end(node));
}

/** `parent` locates a type that is missing after a syntax error. */
export function lowerType(source: Lowering, node: SyntaxNode, parent: SyntaxNode): TypeReference {
  const { tree } = source;
  switch (tree.type(node)) {
    case "type_identifier":
    case "identifier": {
      const name = source.dottedName(node);
      if (name === "var") return inferredType(source.start(node), source.end(node));
      return namedType(name, source.start(node), source.end(node));
    }
    case "integral_type":
    case "floating_point_type":
      return primitiveAt(source, node, tree.type(node + 1));
    case "void_type":
      return primitiveAt(source, node, "void");
    case "boolean_type":
      return primitiveAt(source, node, "boolean");
    case "array_type":
      return withDimensions(source, lowerTypeIn(source, node, "element"), tree.field(node, "dimensions"));
    case "generic_type": {
      const type = lowerNamedType(source, node + 1, node);
      type.arguments = lowerTypes(source, tree.childOfType(node, "type_arguments"));
      type.end = source.end(node);
      return type;
    }
    case "scoped_type_identifier":
      return scopedType(source, node);
    case "wildcard":
      return wildcard(source, node);
    case "annotated_type":
      return annotateElement(lowerType(source, tree.children(node).at(-1)!, node), annotationsIn(source, node));
    default:
      return inferredType(source.start(parent), source.start(parent));
  }
}

export function lowerTypeIn(source: Lowering, parent: SyntaxNode, field: string): TypeReference {
  return lowerType(source, source.tree.field(parent, field), parent);
}

export function lowerNamedType(source: Lowering, node: SyntaxNode, parent: SyntaxNode): NamedTypeReference {
  const type = lowerType(source, node, parent);
  if (type.kind === "named-type") return type;
  if (node !== NONE) source.report(node, "expected the name of a class or interface");
  return namedType("", type.start, type.end);
}

export function lowerTypes(source: Lowering, list: SyntaxNode): TypeReference[] {
  return source.tree.children(list).map((child) => lowerType(source, child, list));
}

function scopedType(source: Lowering, node: SyntaxNode): NamedTypeReference {
  const outer = lowerNamedType(source, node + 1, node);
  const name = source.dottedName(source.tree.children(node).at(-1)!);
  const keepsOuter = outer.arguments !== undefined;
  const type = namedType(keepsOuter ? name : `${outer.name}.${name}`, source.start(node), source.end(node));
  if (keepsOuter || outer.outer !== undefined) type.outer = keepsOuter ? outer : outer.outer;
  return annotate(type, annotationsIn(source, node));
}

function wildcard(source: Lowering, node: SyntaxNode): TypeReference {
  const { tree } = source;
  const last = tree.children(node).at(-1)!;
  const isBounded = tree.type(last) !== "?";
  const direction = tree.childOfType(node, "super") === NONE ? "extends" : "super";
  const type: TypeReference = {
    kind: "wildcard-type",
    start: source.start(node),
    end: source.end(node),
    bound: isBounded ? lowerType(source, last, node) : undefined,
    direction: isBounded ? direction : undefined,
    type: undefined,
  };
  return annotate(type, annotationsIn(source, node));
}

/** One pair of brackets, with the annotations before it. */
export interface Dimension {
  end: number;
  annotations: Annotation[] | undefined;
}

export function lowerDimensions(source: Lowering, node: SyntaxNode): Dimension[] {
  const dimensions: Dimension[] = [];
  let annotations: Annotation[] | undefined;
  for (const child of source.tree.children(node)) {
    if (isAnnotation(source, child)) annotations = [...(annotations ?? []), lowerAnnotation(source, child)];
    else if (source.tree.type(child) === "]") {
      dimensions.push({ end: source.end(child), annotations });
      annotations = undefined;
    }
  }
  return dimensions;
}

/** The first brackets are the outermost array, which is what their annotations apply to (JLS 9.7.4). */
export function arrayOf(element: TypeReference, dimensions: Dimension[]): TypeReference {
  return dimensions.reduce<TypeReference>(
    (type, { end }, index) => annotate(arrayType(type, end), dimensions.at(-1 - index)!.annotations),
    element,
  );
}

export function withDimensions(source: Lowering, element: TypeReference, node: SyntaxNode): TypeReference {
  return node === NONE ? element : arrayOf(element, lowerDimensions(source, node));
}

export function annotate<T extends Span & { annotations?: Annotation[] }>(
  target: T,
  annotations: Annotation[] | undefined,
): T {
  if (annotations !== undefined) target.annotations = [...(target.annotations ?? []), ...annotations];
  return target;
}

/** Annotations in front of an array type apply to its innermost element type. */
export function annotateElement<T extends TypeReference>(type: T, annotations: Annotation[] | undefined): T {
  let element: TypeReference = type;
  while (element.kind === "array-type") element = element.element;
  annotate(element, annotations);
  return type;
}

export function isAnnotation(source: Lowering, node: SyntaxNode): boolean {
  const type = source.tree.type(node);
  return type === "marker_annotation" || type === "annotation";
}

/** The annotations among a node's children. */
export function annotationsIn(source: Lowering, parent: SyntaxNode): Annotation[] | undefined {
  const { tree } = source;
  let annotations: Annotation[] | undefined;
  for (let child = tree.firstChild(parent); child !== NONE; child = tree.nextChild(parent, child)) {
    if (isAnnotation(source, child)) annotations = (annotations ?? []).concat(lowerAnnotation(source, child));
  }
  return annotations;
}

function lowerAnnotation(source: Lowering, node: SyntaxNode): Annotation {
  const { tree } = source;
  return {
    kind: "annotation",
    start: source.start(node),
    end: source.end(node),
    type: lowerNamedType(source, tree.field(node, "name"), node),
    values: tree.children(tree.field(node, "arguments")).flatMap((child) => elementValues(source, child)),
  };
}

function elementValues(source: Lowering, node: SyntaxNode): (Expression | Annotation)[] {
  const { tree } = source;
  if (node === NONE) return [];
  if (isAnnotation(source, node)) return [lowerAnnotation(source, node)];
  if (tree.type(node) === "element_value_pair") return elementValues(source, tree.field(node, "value"));
  if (tree.type(node) !== "element_value_array_initializer") return [source.lower.expression(source, node, node)];
  return tree.children(node).flatMap((child) => elementValues(source, child));
}

/** The flags of a `modifiers` node, which may be absent. */
export function modifierFlags(source: Lowering, modifiers: SyntaxNode): number {
  const { tree } = source;
  let flags = 0;
  for (let child = tree.firstChild(modifiers); child !== NONE; child = tree.nextChild(modifiers, child)) {
    flags |= KEYWORD_FLAGS.get(tree.type(tree.firstChild(child))) ?? 0;
  }
  return flags;
}

const KEYWORD_FLAGS = new Map<string, number>(Object.entries(Modifier));

export function lowerTypeParameters(source: Lowering, list: SyntaxNode): TypeParameter[] {
  const { tree } = source;
  return tree.children(list).map((node) => {
    const parameter: TypeParameter = {
      kind: "type-parameter",
      start: source.start(node),
      end: source.end(node),
      name: source.simpleName(tree.childOfType(node, "type_identifier")),
      bounds: lowerTypes(source, tree.childOfType(node, "type_bound")),
      key: undefined,
    };
    return annotate(parameter, annotationsIn(source, node));
  });
}
