import { literalNode, thisNode } from "../../program/java/nodes.ts";
import type {
  ArithmeticOperator,
  Binary,
  Expression,
  InstanceOf,
  TypeReference,
  Unary,
} from "../../program/model/index.ts";
import { NONE, type SyntaxNode } from "../syntax/flat-tree.ts";
import type { Lowering } from "./lowering.ts";
import {
  lowerCall,
  lowerFieldAccess,
  lowerLiteral,
  lowerMethodReference,
  lowerName,
  lowerNew,
  lowerNewArray,
} from "./primaries.ts";
import { annotateElement, annotationsIn, lowerType, lowerTypeIn } from "./types.ts";
import { inferredVariable, lowerParameters, lowerPattern, variable } from "./variables.ts";

/** `parent` locates an expression that is missing after a syntax error. */
export function lowerExpression(source: Lowering, node: SyntaxNode, parent: SyntaxNode): Expression {
  if (node === NONE) return source.opaque(parent);
  const { tree } = source;
  const type = tree.type(node);
  if (type === "identifier" || type === "type_identifier") return lowerName(source, node);
  if (type === "decimal_integer_literal") return lowerLiteral(source, node);
  if (type === "method_invocation") return lowerCall(source, node);

  const start = source.start(node);
  const end = source.end(node);
  switch (type) {
    case "binary_expression":
      return {
        kind: "binary",
        start,
        end,
        operator: tree.type(tree.field(node, "operator")) as Binary["operator"],
        left: source.expressionIn(node, "left"),
        right: source.expressionIn(node, "right"),
        type: undefined,
      };
    case "parenthesized_expression":
      return lowerExpression(source, tree.firstChild(node), node);
    case "assignment_expression":
      return {
        kind: "assignment",
        start,
        end,
        operator: (tree.type(tree.field(node, "operator")).slice(0, -1) || undefined) as ArithmeticOperator | undefined,
        target: source.expressionIn(node, "left"),
        value: source.expressionIn(node, "right"),
        type: undefined,
      };
    case "decimal_floating_point_literal":
      // The skeleton's disguise for a name that is no type.
      return lowerName(source, node);
    case "null_literal":
      return literalNode("null", "null", start, end);
    case "this":
    case "super":
      return thisNode(type, start, end);
    case "field_access":
      return lowerFieldAccess(source, node);
    case "object_creation_expression":
      return lowerNew(source, node);
    case "true":
    case "false":
      return literalNode("boolean", type, start, end);
    case "array_access": {
      const array = source.expressionIn(node, "array");
      return { kind: "index", start, end, array, index: source.expressionIn(node, "index"), type: undefined };
    }
    case "cast_expression": {
      const typeReference = castType(source, node);
      return { kind: "cast", start, end, typeReference, operand: source.expressionIn(node, "value"), type: undefined };
    }
    case "unary_expression": {
      const operator = tree.type(node + 1) as Unary["operator"];
      return { kind: "unary", start, end, operator, operand: source.expressionIn(node, "operand"), type: undefined };
    }
    case "update_expression": {
      const second = tree.nextChild(node, node + 1);
      const prefix = tree.type(node + 1) === "++" || tree.type(node + 1) === "--";
      const operator = tree.type(prefix ? node + 1 : second) as "++" | "--";
      const target = lowerExpression(source, prefix ? second : node + 1, node);
      return { kind: "increment", start, end, operator, prefix, target, type: undefined };
    }
    case "ternary_expression":
      return {
        kind: "conditional",
        start,
        end,
        condition: source.expressionIn(node, "condition"),
        whenTrue: source.expressionIn(node, "consequence"),
        whenFalse: source.expressionIn(node, "alternative"),
        type: undefined,
      };
    case "array_creation_expression":
    case "array_initializer":
      return lowerNewArray(source, node);
    case "instanceof_expression":
      return lowerInstanceOf(source, node);
    case "class_literal":
      return { kind: "class-literal", start, end, typeReference: lowerType(source, node + 1, node), type: undefined };
    case "lambda_expression":
      return lowerLambda(source, node);
    case "method_reference":
      return lowerMethodReference(source, node);
    case "switch_expression":
      return {
        kind: "switch-expression",
        start,
        end,
        subject: source.expressionIn(node, "condition"),
        cases: source.lower.switchCases(source, tree.field(node, "body"), true),
        type: undefined,
      };
    default:
      source.report(node, "expected an expression");
      return source.opaque(node);
  }
}

function castType(source: Lowering, node: SyntaxNode): TypeReference {
  const { tree } = source;
  const members = tree
    .children(node)
    .filter((child) => tree.fieldName(child) === "type")
    .map((child) => lowerType(source, child, node));
  if (members.length <= 1) return members[0] ?? lowerType(source, NONE, node);
  return { kind: "intersection-type", start: members[0]!.start, end: members.at(-1)!.end, members, type: undefined };
}

function lowerInstanceOf(source: Lowering, node: SyntaxNode): InstanceOf {
  const { tree } = source;
  const test: InstanceOf = {
    kind: "instanceof",
    start: source.start(node),
    end: source.end(node),
    operand: source.expressionIn(node, "left"),
    typeReference: undefined,
    pattern: undefined,
    type: undefined,
  };
  const modifiers = tree.childOfType(node, "modifiers");
  const name = tree.field(node, "name");
  const recordPattern = tree.field(node, "pattern");
  if (recordPattern !== NONE) test.pattern = lowerPattern(source, recordPattern);
  else if (name !== NONE) {
    const type = lowerTypeIn(source, node, "right");
    test.pattern = variable(source, node, name, type);
    test.pattern.start = modifiers === NONE ? type.start : source.start(modifiers);
  } else test.typeReference = annotateElement(lowerTypeIn(source, node, "right"), annotationsIn(source, modifiers));
  return test;
}

function lowerLambda(source: Lowering, node: SyntaxNode): Expression {
  const { tree } = source;
  const list = tree.field(node, "parameters");
  const body = tree.field(node, "body");
  const names = tree.type(list) === "identifier" ? [list] : tree.children(list);
  return {
    kind: "lambda",
    start: source.start(node),
    end: source.end(node),
    parameters:
      tree.type(list) === "formal_parameters"
        ? lowerParameters(source, list)
        : names.map((name) => inferredVariable(source, name)),
    body: tree.type(body) === "block" ? source.lower.block(source, body) : lowerExpression(source, body, node),
    type: undefined,
    implemented: undefined,
  };
}
