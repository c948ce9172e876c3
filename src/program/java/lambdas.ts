import { type Conditional, type Expression, forEachChild, type Lambda, type Node, type Type } from "../model/index.ts";
import type { PendingFunction } from "./arguments.ts";
import { canCompleteNormally } from "./completion.ts";
import { type FunctionType, functionTypeOf, type Shape } from "./function-types.ts";
import { linked } from "./members.ts";
import { pendingMethodReference } from "./method-references.ts";
import { withBindings } from "./patterns.ts";
import type { Scope } from "./scope.ts";
import { resolveDeclaredType } from "./signatures.ts";
import { commonSupertype, NO, YES } from "./subtyping.ts";
import { resolveAnnotationValues } from "./type-references.ts";
import { UNKNOWN, UNSOLVED, VOID } from "./types.ts";

function isFunction(expression: Expression): boolean {
  if (expression.kind === "conditional") return isFunction(expression.whenTrue) || isFunction(expression.whenFalse);
  return expression.kind === "lambda" || expression.kind === "method-reference";
}

/** For a lambda, a method reference, or a conditional that chooses one. */
export function pendingFunction(expression: Expression, scope: Scope): PendingFunction | undefined {
  if (expression.kind === "lambda") return pendingLambda(expression, scope);
  if (expression.kind === "method-reference") return pendingMethodReference(expression, scope);
  return expression.kind === "conditional" && isFunction(expression) ? pendingChoice(expression, scope) : undefined;
}

function pendingChoice(choice: Conditional, scope: Scope): PendingFunction {
  const { passes } = scope.file.program;
  passes.expression(choice.condition, scope);
  const branches = [choice.whenTrue, choice.whenFalse].map((expression, index) => {
    const inner = withBindings(choice.condition, index === 0, scope);
    return { expression, inner, pending: pendingFunction(expression, inner) };
  });
  return {
    kind: "pending-function",
    fits: (type) => Math.min(...branches.map(({ pending }) => pending?.fits(type) ?? YES)),
    result: () => undefined,
    finish(target) {
      let shape: Shape | undefined;
      for (const { expression, inner, pending } of branches) {
        if (pending === undefined) passes.expression(expression, inner, target);
        else shape = pending.finish(target);
      }
      choice.type = target ?? UNKNOWN;
      return shape!;
    },
  };
}

function pendingLambda(lambda: Lambda, scope: Scope): PendingFunction {
  const isExplicit = lambda.parameters.every(({ typeReference }) => typeReference.kind !== "inferred-type");
  let shape: Shape | undefined;
  return {
    kind: "pending-function",
    fits: (type) => (type.parameters.length === lambda.parameters.length && hasFittingBody(lambda, type) ? YES : NO),
    result(type) {
      if (isExplicit) shape ??= resolveLambda(lambda, scope, { ...type, result: UNSOLVED });
      return shape?.result;
    },
    finish(target) {
      const type = functionTypeOf(scope.file.program, target);
      lambda.type = target ?? UNKNOWN;
      lambda.implemented = type && linked(type.method);
      return shape ?? resolveLambda(lambda, scope, type);
    },
  };
}

const STATEMENT_EXPRESSIONS = new Set(["call", "new", "assignment", "increment"]);

/** Whether the body is void-compatible or value-compatible, as the function needs (JLS 15.27.2). */
function hasFittingBody({ body }: Lambda, type: FunctionType): boolean {
  const wantsValue = type.result !== VOID;
  if (body.kind !== "block") return wantsValue || STATEMENT_EXPRESSIONS.has(body.kind);
  let returnsValue: boolean | undefined;
  const findReturn = (node: Node): void => {
    if (node.kind === "return") returnsValue = node.value !== undefined;
    else if (returnsValue === undefined && node.kind !== "lambda" && node.kind !== "type")
      forEachChild(node, findReturn);
  };
  findReturn(body);
  return returnsValue === undefined ? !wantsValue || !canCompleteNormally(body) : returnsValue === wantsValue;
}

/** The shape has the parameter types that are written, and the type of what the body gives. */
function resolveLambda({ parameters, body }: Lambda, outer: Scope, type: Shape | undefined): Shape {
  const { program } = outer.file;
  const written = parameters.map((parameter, index) => {
    const declared = resolveDeclaredType(parameter, outer);
    resolveAnnotationValues(parameter.annotations, outer);
    if (parameter.typeReference.kind !== "inferred-type") return declared;
    const inferred = type?.parameters[index] ?? UNKNOWN;
    parameter.typeReference.type = inferred === UNSOLVED ? UNKNOWN : inferred;
    return UNSOLVED;
  });
  const scope = outer.declareAll(parameters);
  const target = type?.result ?? UNKNOWN;
  if (body.kind !== "block") return { parameters: written, result: program.passes.expression(body, scope, target) };
  const types: Type[] = [];
  program.passes.statement(body, scope.within({ returns: { target, types } }));
  const isUniform = types.length > 0 && types.every((returned) => returned === types[0]);
  return { parameters: written, result: isUniform ? types[0]! : commonSupertype(program, types) };
}
