import type { Node as SyntaxNode } from "web-tree-sitter";
import {
  type Assignment,
  type Binary,
  type Call,
  type Expression,
  forEachChild,
  type Increment,
  type Literal,
  type NewArray,
  type Node,
  type Quantifier,
  type Unary,
  type VariableDeclaration,
} from "../../program/model/index.ts";
import { builtinName } from "./builtins.ts";
import { childrenOf, childrenOfType, type Lowering, NotUnderstood, part, parts } from "./lowering.ts";
import { addUniverses, flagsOf } from "./modifiers.ts";
import { lowerType, modifiersOf, nameAsType } from "./types.ts";

const LITERALS: Record<string, (text: string) => Literal["form"]> = {
  integer_literal: (text) => (/l$/i.test(text) ? "long" : "int"),
  float_literal: (text) => (/f$/i.test(text) ? "float" : "double"),
  character_literal: () => "char",
  string_literal: () => "string",
  true: () => "boolean",
  false: () => "boolean",
  null: () => "null",
};

const BOUNDED_QUANTIFIERS: Record<string, Quantifier["quantifier"]> = { bsum: "sum", bprod: "product" };
const ORDERINGS = new Set(["<", "<=", ">", ">="]);
/** Chains inside the middles of chains double the work at each level. */
const MAXIMUM_COPIES = 6;

export function lowerExpression(lowering: Lowering, node: SyntaxNode): Expression {
  lowering.enter();
  return lowering.leave(node.type === "binary_expression" ? lowerBinary(lowering, node) : lowerOther(lowering, node));
}

/** The expression in a field that may be empty, as a property to spread. */
export function optional<Key extends string>(lowering: Lowering, node: SyntaxNode, field: string, key: Key) {
  const child = node.childForFieldName(field);
  return (child ? { [key]: lowerExpression(lowering, child) } : {}) as { [K in Key]?: Expression };
}

export const lowerAll = (lowering: Lowering, nodes: SyntaxNode[]) =>
  nodes.map((node) => lowerExpression(lowering, node));

function lowerOther(lowering: Lowering, node: SyntaxNode): Expression {
  const span = lowering.span(node);
  const child = (field: string) => lowerExpression(lowering, part(node, field));
  const type = () => lowerType(lowering, part(node, "type"));
  switch (node.type) {
    case "identifier":
      return { kind: "name", ...span, name: node.text };
    case "this":
    case "super":
      return { kind: node.type, ...span };
    case "qualified_this":
      return { kind: node.lastChild!.type as "this", ...span, qualifier: nameAsType(lowering, part(node, "type")) };
    case "parenthesized_expression":
      return lowerExpression(lowering, childrenOf(node)[0]!);
    case "labeled_expression":
      return child("body");
    case "field_access":
      return { kind: "select", ...span, target: child("object"), name: part(node, "field").text };
    case "all_fields":
      return { kind: "all-fields", ...span, target: child("object") };
    case "array_access":
      return { kind: "index", ...span, array: child("array"), index: child("index") };
    case "array_range": {
      const bounds = { ...optional(lowering, node, "from", "from"), ...optional(lowering, node, "to", "to") };
      return { kind: "array-range", ...span, array: child("array"), ...bounds };
    }
    case "call_expression":
      return lowerCall(lowering, node);
    case "builtin":
      return lowerBuiltin(lowering, node);
    case "type_expression":
      return { kind: "builtin", ...span, name: "\\type", arguments: [], typeReference: type() };
    case "class_literal":
      return { kind: "class-literal", ...span, typeReference: type() };
    case "unary_expression": {
      const operator = part(node, "operator").text as Unary["operator"];
      return { kind: "unary", ...span, operator, operand: child("operand") };
    }
    case "conditional_expression": {
      const condition = child("condition");
      return {
        kind: "conditional",
        ...span,
        condition,
        whenTrue: child("consequence"),
        whenFalse: child("alternative"),
      };
    }
    case "cast_expression":
      return { kind: "cast", ...span, typeReference: type(), operand: child("value") };
    case "instanceof_expression":
      return { kind: "instanceof", ...span, operand: child("value"), typeReference: type() };
    case "new_expression":
    case "new_array":
      return lowerCreation(lowering, node);
    case "array_initializer":
      return { kind: "new-array", ...span, lengths: [], elements: lowerAll(lowering, childrenOf(node)) };
    case "quantifier":
    case "bounded_quantifier":
      return lowerQuantifier(lowering, node);
    case "assignment": {
      const operator = part(node, "operator").text.slice(0, -1) as Assignment["operator"] | "";
      return {
        kind: "assignment",
        ...span,
        ...(operator && { operator }),
        target: child("left"),
        value: child("right"),
      };
    }
    case "increment": {
      const operator = part(node, "operator");
      const prefix = operator.startIndex === node.startIndex;
      const target = child("operand");
      return { kind: "increment", ...span, operator: operator.text as Increment["operator"], prefix, target };
    }
    case "informal_description":
      throw new NotUnderstood("an informal description cannot be checked", span);
    default:
      return { kind: "literal", ...span, form: LITERALS[node.type]!(node.text), text: node.text };
  }
}

function lowerBinary(lowering: Lowering, node: SyntaxNode): Binary {
  const span = lowering.span(node);
  const written = part(node, "operator").text;
  const operator = (written === "<:=" ? "<:" : written) as Binary["operator"];
  const leftNode = part(node, "left");
  const left = lowerExpression(lowering, leftNode);
  const right = lowerExpression(lowering, part(node, "right"));
  const isChain =
    ORDERINGS.has(operator) && leftNode.type === "binary_expression" && ORDERINGS.has(part(leftNode, "operator").text);
  if (!isChain) return { kind: "binary", ...span, operator, left, right };
  if (++lowering.copies > MAXIMUM_COPIES) throw new NotUnderstood("chains of comparisons are nested too deeply", span);
  const middle = lowerExpression(lowering, part(leftNode, "right"));
  lowering.copies--;
  const link: Binary = { kind: "binary", start: middle.start, end: span.end, operator, left: middle, right };
  return { kind: "binary", ...span, operator: "&&", left, right: link };
}

function lowerArguments(lowering: Lowering, node: SyntaxNode): Expression[] {
  const list = node.childForFieldName("arguments");
  return list ? lowerAll(lowering, childrenOf(list)) : [];
}

function lowerCall(lowering: Lowering, node: SyntaxNode): Call {
  const [typeArguments] = childrenOfType(node, "type_arguments");
  return {
    kind: "call",
    ...lowering.span(node),
    ...optional(lowering, node, "object", "target"),
    ...(typeArguments && { typeArguments: childrenOf(typeArguments).map((type) => lowerType(lowering, type)) }),
    name: part(node, "name").text,
    arguments: lowerArguments(lowering, node),
  };
}

function lowerBuiltin(lowering: Lowering, node: SyntaxNode): Expression {
  const span = lowering.span(node);
  const word = part(node, "name").text;
  const values = [...lowerAll(lowering, parts(node, "object")), ...lowerArguments(lowering, node)];
  const [operand, label] = values;
  if (word === "\\result" && operand === undefined) return { kind: "result", ...span };
  if (word === "\\old" || word === "\\pre") {
    if (operand && label === undefined) return { kind: "old", ...span, operand };
    if (operand && label?.kind === "name") return { kind: "old", ...span, operand, label: label.name };
    throw new NotUnderstood(`\`${word}\` takes an expression and at most a label`, span);
  }
  const name = builtinName(word);
  if (name === undefined) throw new NotUnderstood(`\`${word}\` is not a JML function that ownlint knows`, span);
  return { kind: "builtin", ...span, name, arguments: values };
}

function lowerCreation(lowering: Lowering, node: SyntaxNode): Expression {
  const span = lowering.span(node);
  const lengths = lowerAll(lowering, parts(node, "length"));
  const dimensions = lengths.length + childrenOfType(node, "dimension").length;
  const typeReference = lowerType(lowering, part(node, "type"), dimensions);
  addUniverses(typeReference, modifiersOf(lowering, node));
  if (node.type === "new_array") {
    const array: NewArray = { kind: "new-array", ...span, typeReference, lengths };
    const [initializer] = childrenOfType(node, "array_initializer");
    return initializer ? { ...array, elements: lowerAll(lowering, childrenOf(initializer)) } : array;
  }
  if (typeReference.kind !== "named-type") throw new NotUnderstood("only a class has a constructor", span);
  return { kind: "new", ...span, typeReference, arguments: lowerArguments(lowering, node) };
}

function lowerQuantifier(lowering: Lowering, node: SyntaxNode): Quantifier {
  const word = part(node, "quantifier").text.slice(1);
  const variables = lowerVariables(lowering, node);
  const quantifier: Quantifier = {
    kind: "quantifier",
    ...lowering.span(node),
    quantifier: BOUNDED_QUANTIFIERS[word] ?? (word as Quantifier["quantifier"]),
    variables,
    ...(node.type === "quantifier"
      ? optional(lowering, node, "range", "range")
      : { range: halfOpenRange(lowering, node, variables[0]!) }),
    body: lowerExpression(lowering, part(node, "body")),
  };
  const range = node.childForFieldName("range");
  if (range) yieldRangeToInner(quantifier, lowering.span(range).end);
  return quantifier;
}

/** In `\forall T x; p ==> \exists T y; q; r`, the inner quantifier reaches as far as it can: `q` is its range. */
function yieldRangeToInner(outer: Quantifier, rangeEnd: number): void {
  const rightEdge: Node[] = [];
  for (let node: Node | undefined = outer.range; node?.end === rangeEnd; node = lastChild(node)) rightEdge.push(node);
  const index = rightEdge.findLastIndex(
    (node) => node.kind === "quantifier" && !node.range && node.quantifier !== "let",
  );
  const inner = rightEdge[index];
  if (inner?.kind !== "quantifier") return;
  for (const node of rightEdge.slice(0, index + 1)) node.end = outer.end;
  [inner.range, inner.body, outer.body] = [inner.body, outer.body, outer.range!];
  delete outer.range;
}

function lastChild(node: Node): Node | undefined {
  let last: Node | undefined;
  forEachChild(node, (child) => {
    last = child;
  });
  return last;
}

/** KeY's `int i; from; to` means `from <= i && i < to`. */
function halfOpenRange(lowering: Lowering, node: SyntaxNode, { name, nameStart }: VariableDeclaration): Binary {
  const from = lowerExpression(lowering, part(node, "from"));
  const to = lowerExpression(lowering, part(node, "to"));
  const variable = (): Expression => ({ kind: "name", start: nameStart, end: nameStart + name.length, name });
  const binary = { kind: "binary", start: from.start, end: to.end } as const;
  return {
    ...binary,
    operator: "&&",
    left: { ...binary, operator: "<=", left: from, right: variable() },
    right: { ...binary, operator: "<", left: variable(), right: to },
  };
}

/** The variables of a node that has a type and declarators. */
export function lowerVariables(lowering: Lowering, node: SyntaxNode): VariableDeclaration[] {
  const type = part(node, "type");
  return childrenOfType(node, "declarator").map((declarator) => ({
    kind: "variable",
    start: lowering.span(type).start,
    end: lowering.span(declarator).end,
    name: part(declarator, "name").text,
    nameStart: lowering.span(declarator).start,
    modifiers: flagsOf(modifiersOf(lowering, type)),
    typeReference: lowerType(lowering, type, childrenOfType(declarator, "dimension").length),
    ...optional(lowering, declarator, "value", "initializer"),
  }));
}
