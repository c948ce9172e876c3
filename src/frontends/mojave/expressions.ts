import type {
  Binary,
  Comprehension,
  Expression,
  Name,
  NewOwner,
  Select,
  TypeReference,
  Unary,
  VariableDeclaration,
} from "../../program/model/index.ts";
import { childOfType, childrenOf, type Lowering, part, type SyntaxNode } from "./lowering.ts";
import { lowerSort, lowerType, lowerTypeName, universeModifiersOf, withUniverses } from "./types.ts";

const ASCII: Record<string, string> = {
  "=": "==",
  "≠": "!=",
  "≤": "<=",
  "≥": ">=",
  "¬": "!",
  "∧": "&&",
  "∨": "||",
  "⇒": "==>",
  "⇔": "<==>",
  "∪": "union",
  "∈": "in",
  "−": "-",
};
const ORDERINGS = new Set(["<", "<=", ">", ">="]);
const EQUATIONS = new Set(["==", "!="]);

function operatorOf(node: SyntaxNode): string {
  const written =
    node.type === "binary_expression" || node.type === "unary_expression" ? part(node, "operator").type : "";
  return ASCII[written] ?? written;
}

export function lowerName(node: SyntaxNode, lowering: Lowering): Name {
  const name = node.type === "qualified_field" ? `${part(node, "type").text}@${part(node, "name").text}` : node.text;
  return { kind: "name", ...lowering.span(node), name };
}

function lowerSelect(node: SyntaxNode, lowering: Lowering): Select {
  const field = part(node, "field");
  const select = {
    kind: "select",
    ...lowering.span(node),
    target: lowerExpression(part(node, "object"), lowering),
  } as const;
  if (field.type !== "qualified_field") return { ...select, name: field.text };
  return { ...select, name: part(field, "name").text, qualifier: lowerTypeName(part(field, "type"), lowering) };
}

/** The operands and operators of `a ≤ b < c`, `a = b = c` or `a ≤ b = c`; of any other, just its own. */
function chainOf(node: SyntaxNode): { operands: SyntaxNode[]; operators: string[] } {
  const operator = operatorOf(node);
  const [left, right] = [part(node, "left"), part(node, "right")];
  const mathematical = /^[=≠]$/.test(part(node, "operator").type);
  const afterOrdering = ORDERINGS.has(operatorOf(left)) && (ORDERINGS.has(operator) || mathematical);
  if (!afterOrdering && !(EQUATIONS.has(operator) && EQUATIONS.has(operatorOf(left))))
    return { operands: [left, right], operators: [operator] };
  const chain = chainOf(left);
  const rest =
    afterOrdering && ORDERINGS.has(operatorOf(right)) ? chainOf(right) : { operands: [right], operators: [] };
  chain.operands.push(...rest.operands);
  chain.operators.push(operator, ...rest.operators);
  return chain;
}

const isChain = (node: SyntaxNode) => node.type === "binary_expression" && chainOf(node).operators.length > 1;

/** The inner operands of a chain are lowered twice, which must neither repeat an effect nor multiply. */
function checkInnerOperand(operand: SyntaxNode, lowering: Lowering): boolean {
  const inCode = (node: SyntaxNode | undefined): boolean =>
    node !== undefined &&
    !/^(assert_statement|loop_invariant)$/.test(node.type) &&
    (node.type === "block" || inCode(node.parent));
  const hasEffect = operand.contains(({ type }) => /^(call_expression|static_call|new_expression)$/.test(type));
  if (!(hasEffect && inCode(operand)) && !operand.contains(isChain)) return true;
  const message = "the middle of a chain of comparisons cannot hold a call, a `new` or another chain";
  lowering.report(operand, "source/syntax", message, "write the comparisons apart, joined by `&&`");
  return false;
}

function lowerBinary(node: SyntaxNode, lowering: Lowering): Expression {
  const { operands, operators } = chainOf(node);
  if (!operands.slice(1, -1).every((operand) => checkInnerOperand(operand, lowering)))
    return { kind: "opaque", ...lowering.span(node), description: "a chain of comparisons" };
  let whole: Binary | undefined;
  for (const [index, operator] of operators.entries()) {
    const [first, second] = [operands[index]!, operands[index + 1]!];
    const [left, right] = [lowerExpression(first, lowering), lowerExpression(second, lowering)];
    const [start, end] = [lowering.span(first).start, lowering.span(second).end];
    const link: Binary = { kind: "binary", start, end, operator: operator as Binary["operator"], left, right };
    whole = whole ? { kind: "binary", start: whole.start, end, operator: "&&", left: whole, right: link } : link;
  }
  return whole!;
}

function lowerOwner(node: SyntaxNode | undefined, lowering: Lowering): { owner?: NewOwner } {
  if (node === undefined || !lowering.requireForm("paper", node, "an owner", "write `new rep<this> T()`")) return {};
  if (node.type === "identifier") return { owner: { owner: lowerName(node, lowering) } };
  const owner = lowerExpression(part(node, "object"), lowering);
  return { owner: { owner, frame: lowerTypeName(part(node, "type"), lowering) } };
}

function lowerNew(node: SyntaxNode, lowering: Lowering): Expression {
  const common = { ...lowering.span(node), ...lowerOwner(node.field("owner"), lowering) };
  const length = node.field("length");
  let typeReference = withUniverses(lowerType(part(node, "type"), lowering), universeModifiersOf(node), lowering);
  if (length !== undefined) {
    lowering.requireForm("paper", node, "an array");
    const dimensions = 1 + childrenOf(node).filter((child) => child.type === "dimension").length;
    for (let count = 0; count < dimensions; count += 1)
      typeReference = { kind: "array-type", start: typeReference.start, end: common.end, element: typeReference };
    const lengths = [lowerExpression(length, lowering)];
    return { kind: "new-array", ...common, typeReference, lengths };
  }
  if (typeReference.kind === "named-type") return { kind: "new", ...common, typeReference, arguments: [] };
  lowering.report(node, "source/type", "`new` needs a class or an array");
  return { kind: "opaque", ...lowering.span(node), description: "a `new` of a primitive type" };
}

function boundVariable(name: SyntaxNode, type: TypeReference | undefined, lowering: Lowering): VariableDeclaration {
  const typeReference = type ?? { kind: "inferred-type", ...lowering.span(name) };
  return { kind: "variable", ...lowering.declaration(name, name), modifiers: 0, typeReference };
}

function lowerQuantifier(node: SyntaxNode, lowering: Lowering): Expression {
  let type: SyntaxNode | undefined;
  const variables = childrenOf(node)
    .filter((child) => child.type === "binder")
    .map((binder) => {
      type = binder.field("type") ?? type;
      return boundVariable(part(binder, "name"), type && lowerSort(type, lowering), lowering);
    });
  const quantifier = /^(∀|forall)$/.test(part(node, "kind").type) ? "forall" : "exists";
  const body = lowerExpression(part(node, "body"), lowering);
  return { kind: "quantifier", ...lowering.span(node), quantifier, variables, body };
}

export function lowerComprehension(node: SyntaxNode, lowering: Lowering): Comprehension | undefined {
  const element = part(node, "element");
  const object = part(element, "object");
  if (object.type !== "identifier") {
    const help = `write \`{Y.${part(element, "field").text} | Y = …}\``;
    lowering.report(object, "source/syntax", "expected a variable that the set's formula constrains", help);
    return undefined;
  }
  return {
    kind: "comprehension",
    ...lowering.span(node),
    variable: boundVariable(object, undefined, lowering),
    element: lowerSelect(element, lowering),
    condition: lowerExpression(part(node, "condition"), lowering),
  };
}

function lowerCall(node: SyntaxNode, lowering: Lowering): Expression {
  const [object, type] = [node.field("object"), node.field("type")];
  return {
    kind: "call",
    ...lowering.span(node),
    ...(object && { target: lowerExpression(object, lowering) }),
    ...(type && { targetType: withUniverses(lowerType(type, lowering), universeModifiersOf(node), lowering) }),
    name: part(node, "name").text,
    arguments: lowerAll(childOfType(node, "argument_list")!, lowering),
  };
}

export function lowerAll(parent: SyntaxNode, lowering: Lowering): Expression[] {
  return childrenOf(parent).map((child) => lowerExpression(child, lowering));
}

export function lowerExpression(node: SyntaxNode, lowering: Lowering): Expression {
  const span = lowering.span(node);
  const lower = (field: string) => lowerExpression(part(node, field), lowering);
  switch (node.type) {
    case "identifier":
    case "qualified_field":
      return node.text === "result" ? { kind: "result", ...span } : lowerName(node, lowering);
    case "integer_literal":
      // Mojave has no octal numbers.
      return { kind: "literal", ...span, form: "int", text: node.text.replace(/^0+(?=\d)/, "") };
    case "string_literal":
      return { kind: "literal", ...span, form: "string", text: node.text };
    case "true":
    case "false":
    case "null":
      return { kind: "literal", ...span, form: node.type === "null" ? "null" : "boolean", text: node.type };
    case "this":
    case "super":
    case "store":
      return { kind: node.type, ...span };
    case "parenthesized_expression":
      return lowerExpression(childrenOf(node)[0]!, lowering);
    case "field_access":
      return lowerSelect(node, lowering);
    case "array_access":
      return { kind: "index", ...span, array: lower("array"), index: lower("index") };
    case "call_expression":
    case "static_call":
      return lowerCall(node, lowering);
    case "unary_expression":
      return { kind: "unary", ...span, operator: operatorOf(node) as Unary["operator"], operand: lower("operand") };
    case "binary_expression":
      return lowerBinary(node, lowering);
    case "conditional_expression": {
      const condition = lower("condition");
      return {
        kind: "conditional",
        ...span,
        condition,
        whenTrue: lower("consequence"),
        whenFalse: lower("alternative"),
      };
    }
    case "cast_expression":
    case "instanceof_expression": {
      const kind = node.type === "cast_expression" ? "cast" : "instanceof";
      return { kind, ...span, typeReference: lowerType(part(node, "type"), lowering), operand: lower("value") };
    }
    case "new_expression":
      return lowerNew(node, lowering);
    case "quantifier":
      return lowerQuantifier(node, lowering);
    case "store_read":
      return { kind: "store-read", ...span, location: lower("location") };
    case "current_universe":
      lowering.requireForm("book", node, "the current universe");
      return { kind: "builtin", ...span, name: "\\universe", arguments: [] };
    case "set_literal":
    case "list_literal":
      return {
        kind: node.type === "set_literal" ? "set-literal" : "list-literal",
        ...span,
        elements: lowerAll(node, lowering),
      };
    case "set_comprehension":
      return lowerComprehension(node, lowering) ?? { kind: "opaque", ...span, description: "a set" };
    default:
      throw new Error(`the Mojave grammar has an expression that is not lowered: ${node.type}`);
  }
}
