import type { Binary, Conditional, Expression, Literal, NewArray, Type } from "../model/index.ts";
import { resolveConstructorCall, startCall, startNew } from "./calls.ts";
import { erasure } from "./hierarchy.ts";
import { settle } from "./invocation.ts";
import { pendingFunction } from "./lambdas.ts";
import { resolveName, resolveSelect, resolveThis } from "./names.ts";
import { binaryType, conditionalType } from "./operators.ts";
import { resolvePattern, withBindings } from "./patterns.ts";
import { promoted } from "./primitives.ts";
import type { Program } from "./program.ts";
import type { Scope } from "./scope.ts";
import { specificationType } from "./specifications.ts";
import { boxed } from "./subtyping.ts";
import { resolveType } from "./type-references.ts";
import { BOOLEAN, INT, NULL, primitive, UNKNOWN, UNSOLVED, VOID, withArguments } from "./types.ts";

/** Fills the expression and its parts. `target` is the type that the context expects, if any. */
export function resolveExpression(expression: Expression, scope: Scope, target?: Type): Type {
  const type = typeOf(expression, scope, target);
  expression.type = type;
  return type;
}

function typeOf(node: Expression, scope: Scope, target: Type | undefined): Type {
  const { program } = scope.file;
  switch (node.kind) {
    case "name":
      return resolveName(node, scope, false);
    case "literal":
      return literalType(program, node);
    case "call":
      return settle(startCall(node, scope), target);
    case "binary":
      return resolveBinary(node, scope);
    case "select":
      return resolveSelect(node, scope, false);
    case "assignment": {
      const type = resolveExpression(node.target, scope);
      resolveExpression(node.value, scope, node.operator === undefined ? type : undefined);
      return type;
    }
    case "this":
    case "super":
      return resolveThis(node, scope);
    case "new":
      return settle(startNew(node, scope), target);
    case "index": {
      const array = resolveExpression(node.array, scope);
      resolveExpression(node.index, scope);
      return array.kind === "array" ? array.element : UNKNOWN;
    }
    case "cast": {
      const type = resolveType(node.typeReference, scope);
      const pending = pendingFunction(node.operand, scope);
      if (pending === undefined) resolveExpression(node.operand, scope);
      else pending.finish(type);
      return type;
    }
    case "unary": {
      const operand = resolveExpression(node.operand, scope);
      return node.operator === "!" ? BOOLEAN : promoted(operand, INT);
    }
    case "increment":
      return resolveExpression(node.target, scope);
    case "conditional":
      return resolveConditional(node, scope, target);
    case "new-array":
      return resolveNewArray(node, scope, target);
    case "instanceof": {
      const operand = resolveExpression(node.operand, scope);
      if (node.typeReference !== undefined) resolveType(node.typeReference, scope);
      if (node.pattern !== undefined) resolvePattern(node.pattern, operand, scope);
      return BOOLEAN;
    }
    case "constructor-call":
      return resolveConstructorCall(node, scope);
    case "class-literal": {
      const type = resolveType(node.typeReference, scope);
      const value = type === VOID ? program.classNamed("java.lang.Void") : boxed(program, erasure(program, type));
      return withArguments(program.classNamed("java.lang.Class"), [value]);
    }
    case "lambda":
    case "method-reference":
      pendingFunction(node, scope)!.finish(target);
      return target ?? UNKNOWN;
    case "switch-expression":
      return program.passes.switchExpression(node, scope, target);
    default:
      return specificationType(node, scope);
  }
}

function literalType(program: Program, { form }: Literal): Type {
  if (form === "int") return INT;
  if (form === "string") return program.string;
  return form === "null" ? NULL : primitive(form);
}

function resolveBinary({ operator, left, right }: Binary, scope: Scope): Type {
  const leftType = resolveExpression(left, scope);
  const isGuarded = operator === "&&" || operator === "||" || operator === "==>";
  const rightType = resolveExpression(right, isGuarded ? withBindings(left, operator !== "||", scope) : scope);
  return binaryType(scope.file.program, operator, leftType, rightType);
}

function resolveConditional(
  { condition, whenTrue, whenFalse }: Conditional,
  scope: Scope,
  target: Type | undefined,
): Type {
  resolveExpression(condition, scope);
  // With no target, one branch may still settle what the other leaves open, as in `ok ? names : List.of()`.
  resolveExpression(whenTrue, withBindings(condition, true, scope), target ?? UNSOLVED);
  resolveExpression(whenFalse, withBindings(condition, false, scope), target ?? UNSOLVED);
  return conditionalType(scope.file.program, whenTrue, whenFalse);
}

function resolveNewArray({ typeReference, lengths, elements }: NewArray, scope: Scope, target: Type | undefined): Type {
  const type = typeReference === undefined ? (target ?? UNKNOWN) : resolveType(typeReference, scope);
  for (const length of lengths) resolveExpression(length, scope);
  const element = type.kind === "array" ? type.element : UNKNOWN;
  for (const value of elements ?? []) resolveExpression(value, scope, element);
  return type;
}
