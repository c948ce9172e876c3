import { type Expression, has, Modifier, type Name, type Node, type Select } from "../program/model/index.ts";
import type { FactSink } from "./extractor.ts";
import { typeKey } from "./keys.ts";

export const EXPRESSION_RELATIONS = [
  "expression_type",
  "literal",
  "this_expression",
  "variable_use",
  "declaration_name",
  "field_access",
  "predefined_access",
  "receiver",
  "implicit_receiver",
  "element_access",
  "call",
  "call_name",
  "argument",
  "creation",
  "creation_owner",
  "element",
  "operation",
  "operand",
  "conditional",
  "write",
  "assigned_value",
  "builtin",
  "quantifier",
  "quantifier_range",
  "bound_variable",
  "store_read",
  "comprehension",
];

function addBinding(node: Name | Select, facts: FactSink): void {
  const { binding } = node;
  if (binding === undefined || binding.kind === "package") return;
  if (binding.kind === "variable") facts.add("variable_use", node, binding);
  else if (binding.kind === "predefined") facts.add("predefined_access", node, binding.name);
  else if (binding.key !== undefined)
    facts.add(binding.kind === "field" ? "field_access" : "declaration_name", node, binding.key);
}

function addPositions(relation: string, node: Expression, parts: Expression[], facts: FactSink): void {
  for (const [position, part] of parts.entries()) facts.add(relation, node, position, part);
}

/** Adds what a node says as an expression, and tells whether it is one. `classKey` is the innermost class. */
export function addExpression(node: Node, classKey: string | undefined, facts: FactSink): boolean {
  switch (node.kind) {
    case "literal":
      facts.add("literal", node, node.form, node.text);
      break;
    case "this":
    case "super": {
      // `Interface.super` is the current object, not an enclosing one.
      const named = node.qualifier?.type;
      const encloses = named?.kind === "class" && (node.kind === "this" || named.declaration?.form !== "interface");
      const key = encloses ? named.key : classKey;
      if (key !== undefined) facts.add("this_expression", node, key);
      break;
    }
    case "name": {
      addBinding(node, facts);
      const { binding } = node;
      const onInstance =
        (binding?.kind === "field" && !has(binding, Modifier.static)) ||
        (binding?.kind === "predefined" && (binding.name === "owner" || binding.name === "committed"));
      if (onInstance && classKey !== undefined) facts.add("implicit_receiver", node, node.enclosing?.key ?? classKey);
      break;
    }
    case "select":
      addBinding(node, facts);
      facts.add("receiver", node, node.target);
      break;
    case "all-fields":
      facts.add("receiver", node, node.target);
      break;
    case "index":
    case "array-range":
      facts.add("element_access", node, node.array);
      break;
    case "call":
      facts.add("call_name", node, node.name);
      if (node.callee?.key !== undefined) facts.add("call", node, node.callee.key);
      if (node.target) facts.add("receiver", node, node.target);
      else if (node.callee?.kind === "method" && !has(node.callee, Modifier.static) && classKey !== undefined) {
        facts.add("implicit_receiver", node, node.enclosing?.key ?? classKey);
      }
      addPositions("argument", node, node.arguments, facts);
      break;
    case "constructor-call":
      if (node.callee?.key !== undefined) facts.add("call", node, node.callee.key);
      if (classKey !== undefined) facts.add("implicit_receiver", node, classKey);
      addPositions("argument", node, node.arguments, facts);
      break;
    case "new":
      facts.add("creation", node, node.body?.key ?? typeKey(node.typeReference.type));
      if (node.callee?.key !== undefined) facts.add("call", node, node.callee.key);
      if (node.owner) facts.add("creation_owner", node, node.owner.owner);
      addPositions("argument", node, node.arguments, facts);
      break;
    case "new-array":
      facts.add("creation", node, typeKey(node.type));
      if (node.owner) facts.add("creation_owner", node, node.owner.owner);
      for (const element of node.elements ?? []) facts.add("element", node, element);
      break;
    case "set-literal":
    case "list-literal":
      for (const element of node.elements) facts.add("element", node, element);
      break;
    case "unary":
      facts.add("operation", node, node.operator);
      facts.add("operand", node, 0, node.operand);
      break;
    case "binary":
      facts.add("operation", node, node.operator);
      addPositions("operand", node, [node.left, node.right], facts);
      break;
    case "cast":
    case "instanceof":
    case "old":
      facts.add("operand", node, 0, node.operand);
      break;
    case "conditional":
      facts.add("conditional", node, node.condition, node.whenTrue, node.whenFalse);
      break;
    case "assignment":
      facts.add("write", node, node.target);
      if (node.operator === undefined) facts.add("assigned_value", node, node.value);
      break;
    case "increment":
      facts.add("write", node, node.target);
      break;
    case "builtin":
      facts.add("builtin", node, node.name);
      addPositions("argument", node, node.arguments, facts);
      break;
    case "quantifier":
      facts.add("quantifier", node, node.quantifier, node.body);
      if (node.range) facts.add("quantifier_range", node, node.range);
      for (const variable of node.variables) facts.add("bound_variable", node, variable);
      break;
    case "store-read":
      facts.add("store_read", node, node.location);
      break;
    case "comprehension":
      facts.add("comprehension", node, node.element, node.condition);
      facts.add("bound_variable", node, node.variable);
      break;
    case "result":
    case "store":
    case "lambda":
    case "method-reference":
    case "class-literal":
    case "switch-expression":
    case "opaque":
      break;
    default:
      return false;
  }
  facts.add("expression_type", node, typeKey(node.type));
  return true;
}
