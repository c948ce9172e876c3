import { literalNode, namedType, nameNode, newNode, selectNode, thisNode } from "../../program/java/nodes.ts";
import type { Expression, Literal, NamedTypeReference, TypeReference } from "../../program/model/index.ts";
import { NONE, type SyntaxNode } from "../syntax/flat-tree.ts";
import type { Lowering } from "./lowering.ts";
import {
  annotate,
  annotationsIn,
  arrayOf,
  lowerDimensions,
  lowerNamedType,
  lowerType,
  lowerTypeIn,
  lowerTypes,
} from "./types.ts";

export function lowerLiteral(source: Lowering, node: SyntaxNode): Literal {
  const text = source.skeleton.words[source.firstWord(node)] ?? "0";
  return literalNode(literalForm(text), text, source.start(node), source.end(node));
}

function literalForm(text: string): Literal["form"] {
  if (text.length === 1) return "int";
  if (text[0] === '"') return "string";
  if (text[0] === "'") return "char";
  const suffix = text[text.length - 1];
  if (suffix === "L" || suffix === "l") return "long";
  if (!(text[1] === "x" || text[1] === "X" ? /p/i : /[.efd]/i).test(text)) return "int";
  return suffix === "F" || suffix === "f" ? "float" : "double";
}

/** Selects the words from `first` up to `end` one after the other, on `target` or starting with a simple name. */
function selectWords(
  source: Lowering,
  target: Expression | undefined,
  start: number,
  first: number,
  end: number,
): Expression | undefined {
  const { words, wordEnds } = source.skeleton;
  let path = target;
  for (let word = first; word < end; word++) {
    path =
      path === undefined
        ? nameNode(words[word]!, start, wordEnds[word]!)
        : selectNode(path, words[word]!, start, wordEnds[word]!);
  }
  return path;
}

export function lowerName(source: Lowering, node: SyntaxNode): Expression {
  const path = selectWords(source, undefined, source.start(node), source.firstWord(node), source.endWord(node));
  if (path === undefined) source.reportKeyword(node);
  return path ?? source.opaque(node);
}

function qualifier(source: Lowering, node: SyntaxNode): NamedTypeReference {
  return namedType(source.dottedName(node), source.start(node), source.end(node));
}

/** What a field is selected from or a method is called on, which may be `Outer.super`. */
function receiver(source: Lowering, node: SyntaxNode): Expression | undefined {
  const { tree } = source;
  const object = tree.field(node, "object");
  const next = tree.nextChild(node, object);
  if (tree.type(next) !== "super") return source.optionalExpression(object);
  return thisNode("super", source.start(object), source.end(next), qualifier(source, object));
}

export function lowerFieldAccess(source: Lowering, node: SyntaxNode): Expression {
  const { tree } = source;
  const field = tree.field(node, "field");
  const start = source.start(node);
  if (tree.type(field) === "this") return thisNode("this", start, source.end(node), qualifier(source, node + 1));
  if (tree.type(field) === "identifier" && source.firstWord(field) < source.endWord(field)) {
    return selectWords(source, receiver(source, node), start, source.firstWord(field), source.endWord(field))!;
  }
  if (field !== NONE) source.reportKeyword(field);
  return source.opaque(node);
}

export function lowerCall(source: Lowering, node: SyntaxNode): Expression {
  const { tree } = source;
  const name = tree.field(node, "name");
  const last = source.endWord(name) - 1;
  if (name === NONE || last < source.firstWord(name)) {
    source.reportKeyword(name === NONE ? node : name);
    return source.opaque(node);
  }
  const start = source.start(node);
  const call: Expression = {
    kind: "call",
    start,
    end: source.end(node),
    target: selectWords(
      source,
      name === node + 1 ? undefined : receiver(source, node),
      start,
      source.firstWord(name),
      last,
    ),
    name: source.skeleton.words[last]!,
    typeArguments: undefined,
    arguments: source.expressions(tree.field(node, "arguments")),
    type: undefined,
    callee: undefined,
  };
  const typeArguments = tree.field(node, "type_arguments");
  if (typeArguments !== NONE) call.typeArguments = lowerTypes(source, typeArguments);
  return call;
}

export function lowerNew(source: Lowering, node: SyntaxNode): Expression {
  const { tree } = source;
  const type = annotate(lowerNamedType(source, tree.field(node, "type"), node), annotationsIn(source, node));
  const creation = newNode(
    type,
    source.expressions(tree.field(node, "arguments")),
    source.start(node),
    source.end(node),
  );
  if (tree.type(node + 1) !== "new") creation.outer = source.optionalExpression(node + 1);
  const body = tree.childOfType(node, "class_body");
  if (body !== NONE) creation.body = source.lower.anonymousClass(source, body);
  return creation;
}

export function lowerNewArray(source: Lowering, node: SyntaxNode): Expression {
  const { tree } = source;
  const isBare = tree.type(node) === "array_initializer";
  const initializer = isBare ? node : tree.field(node, "value");
  const brackets = isBare ? [] : tree.children(node).filter((child) => tree.fieldName(child) === "dimensions");
  let typeReference: TypeReference | undefined;
  if (!isBare) {
    const element = annotate(lowerTypeIn(source, node, "type"), annotationsIn(source, node));
    typeReference = arrayOf(
      element,
      brackets.flatMap((child) => lowerDimensions(source, child)),
    );
  }
  return {
    kind: "new-array",
    start: source.start(node),
    end: source.end(node),
    typeReference,
    lengths: brackets
      .filter((child) => tree.type(child) === "dimensions_expr")
      .map((child) => source.lower.expression(source, tree.children(child).at(-2) ?? NONE, child)),
    elements: initializer === NONE ? undefined : source.expressions(initializer),
    type: undefined,
  };
}

const TYPES_THAT_ARE_NO_NAME = new Set(["generic_type", "array_type", "annotated_type", "scoped_type_identifier"]);

export function lowerMethodReference(source: Lowering, node: SyntaxNode): Expression {
  const { tree } = source;
  const first = node + 1;
  const last = tree.children(node).at(-1)!;
  let target: Expression | undefined;
  let targetType: TypeReference | undefined;
  const qualifiedSuper =
    tree.type(first) === "scoped_type_identifier" ? tree.children(first).at(-1)! : tree.field(first, "field");
  if (
    tree.type(qualifiedSuper).endsWith("identifier") &&
    source.firstWord(qualifiedSuper) === source.endWord(qualifiedSuper)
  ) {
    // The grammar has no `Outer.super::name`, and reads the keyword as a name.
    target = thisNode("super", source.start(first), source.end(first), qualifier(source, first + 1));
  } else if (TYPES_THAT_ARE_NO_NAME.has(tree.type(first))) targetType = lowerType(source, first, node);
  else target = source.lower.expression(source, first, node);
  return {
    kind: "method-reference",
    start: source.start(node),
    end: source.end(node),
    target,
    targetType,
    name: tree.type(last) === "new" ? "<init>" : source.simpleName(last),
    type: undefined,
    callee: undefined,
    implemented: undefined,
  };
}
