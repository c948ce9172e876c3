import {
  type Expression,
  type ForEach,
  has,
  type If,
  type Loop,
  Modifier,
  type Statement,
  type Switch,
  type SwitchExpression,
  type Try,
  type Type,
  type VariableDeclaration,
} from "../model/index.ts";
import { canCompleteNormally, hasJump } from "./completion.ts";
import { noteIfConstant } from "./constants.ts";
import { resolveExpression } from "./expressions.ts";
import { asSupertype, classesOf, valueType } from "./hierarchy.ts";
import { findField } from "./members.ts";
import { bindField } from "./names.ts";
import { choiceType } from "./operators.ts";
import { resolvePattern, withBindings, withPatternVariables } from "./patterns.ts";
import { unboxed } from "./primitives.ts";
import type { Program } from "./program.ts";
import type { Exit, Scope } from "./scope.ts";
import { resolveDeclaredType } from "./signatures.ts";
import { inSpecification, resolveClauses } from "./specifications.ts";
import { commonSupertype } from "./subtyping.ts";
import { resolveAnnotationValues } from "./type-references.ts";
import { isClass, STRING, UNKNOWN, UNSOLVED } from "./types.ts";

/** Returns the scope that follows the statement. */
export function resolveStatement(node: Statement, scope: Scope): Scope {
  switch (node.kind) {
    case "expression-statement":
      resolveExpression(node.expression, scope);
      break;
    case "variable":
      return declareVariable(node, scope);
    case "block":
      resolveStatements(node.statements, scope);
      break;
    case "if":
      return resolveIf(node, scope);
    case "return":
      if (node.value !== undefined) leaveWith(node.value, scope.frame.returns, scope);
      break;
    case "throw":
      resolveExpression(node.value, scope);
      break;
    case "yield":
      leaveWith(node.value, scope.frame.yields, scope);
      break;
    case "loop":
      return resolveLoop(node, scope);
    case "for-each":
      resolveForEach(node, scope);
      break;
    case "try":
      resolveTry(node, scope);
      break;
    case "switch":
      resolveSwitch(node, scope, scope);
      break;
    case "labeled":
      return resolveStatement(node.body, scope);
    case "synchronized":
      resolveExpression(node.lock, scope);
      resolveStatement(node.body, scope);
      break;
    case "assert":
      resolveExpression(node.condition, node.jml ? inSpecification(scope) : scope);
      if (node.detail !== undefined) resolveExpression(node.detail, scope);
      break;
    case "assume":
      resolveExpression(node.condition, inSpecification(scope));
      break;
    case "set":
      resolveExpression(node.expression, inSpecification(scope));
      break;
    case "type": {
      const { program } = scope.file;
      const inner = scope.declare(node);
      program.passes.classBody(program.localClass(node, inner));
      return inner;
    }
  }
  return scope;
}

function resolveStatements(statements: Statement[], outer: Scope): Scope {
  let scope = outer;
  for (const statement of statements) scope = resolveStatement(statement, scope);
  return scope;
}

function leaveWith(value: Expression, exit: Exit | undefined, scope: Scope): void {
  const type = resolveExpression(value, scope, exit?.target);
  exit?.types?.push(type);
}

/** `inferred` is the type of a `var` that has no initializer. */
function declareVariable(variable: VariableDeclaration, outer: Scope, inferred: Type = UNKNOWN): Scope {
  const { typeReference, initializer } = variable;
  const type = resolveDeclaredType(variable, outer);
  resolveAnnotationValues(variable.annotations, outer);
  const scope = outer.declare(variable);
  const valueScope = has(variable, Modifier.ghost | Modifier.model) ? inSpecification(scope) : scope;
  if (typeReference.kind === "inferred-type") {
    typeReference.type = initializer === undefined ? inferred : resolveExpression(initializer, valueScope);
  } else if (initializer !== undefined) resolveExpression(initializer, valueScope, type);
  noteIfConstant(variable);
  return scope;
}

/** JLS 6.3.2.2. */
function resolveIf({ condition, whenTrue, whenFalse }: If, scope: Scope): Scope {
  resolveExpression(condition, scope);
  const ifTrue = withBindings(condition, true, scope);
  const ifFalse = withBindings(condition, false, scope);
  resolveStatement(whenTrue, ifTrue);
  if (whenFalse !== undefined) resolveStatement(whenFalse, ifFalse);
  if (ifTrue === ifFalse) return scope;
  const trueCompletes = canCompleteNormally(whenTrue);
  if (trueCompletes === (whenFalse === undefined || canCompleteNormally(whenFalse))) return scope;
  return trueCompletes ? ifTrue : ifFalse;
}

function resolveLoop({ form, setup, condition, updates, body, clauses }: Loop, outer: Scope): Scope {
  const scope = resolveStatements(setup, outer);
  if (clauses !== undefined) resolveClauses(clauses, scope);
  if (condition !== undefined) resolveExpression(condition, scope);
  const inner = condition === undefined || form === "do" ? scope : withBindings(condition, true, scope);
  resolveStatement(body, inner);
  for (const update of updates) resolveExpression(update, inner);
  const after = condition === undefined ? outer : withBindings(condition, false, outer);
  return after === outer || hasJump(body, "break") ? outer : after;
}

function resolveForEach({ variable, iterable, body, clauses }: ForEach, outer: Scope): void {
  const iterated = resolveExpression(iterable, outer);
  const isInferred = variable.typeReference.kind === "inferred-type";
  const scope = declareVariable(variable, outer, isInferred ? elementType(outer.file.program, iterated) : UNKNOWN);
  if (clauses !== undefined) resolveClauses(clauses, scope);
  resolveStatement(body, scope);
}

function elementType(program: Program, iterated: Type): Type {
  if (iterated.kind === "array") return iterated.element;
  const iterable = asSupertype(program, iterated, "java.lang.Iterable");
  return iterable === undefined ? UNKNOWN : valueType(program, iterable.arguments[0] ?? program.object);
}

function resolveTry({ resources, body, catches, finalizer }: Try, outer: Scope): void {
  let scope = outer;
  for (const resource of resources) {
    if (resource.kind === "variable") scope = declareVariable(resource, scope);
    else resolveExpression(resource, scope);
  }
  resolveStatement(body, scope);
  for (const clause of catches) {
    const inner = declareVariable(clause.variable, outer);
    const caught = clause.variable.typeReference;
    if (caught.kind === "union-type") {
      const { program } = outer.file;
      const shared = commonSupertype(
        program,
        caught.members.map(({ type }) => type!),
      );
      caught.type = shared === UNKNOWN ? program.classNamed("java.lang.Throwable") : shared;
    }
    resolveStatement(clause.body, inner);
  }
  if (finalizer !== undefined) resolveStatement(finalizer, outer);
}

export function resolveSwitchExpression(node: SwitchExpression, scope: Scope, target: Type | undefined): Type {
  const types: Type[] = [];
  resolveSwitch(node, scope, scope.within({ yields: { target: target ?? UNSOLVED, types } }));
  return choiceType(scope.file.program, types);
}

function resolveSwitch({ subject, cases }: Switch | SwitchExpression, outer: Scope, inner: Scope): void {
  const type = resolveExpression(subject, outer);
  // The locals of one group of statements are in scope in those after it; its pattern variables are not.
  let shared = inner;
  for (const { labels, guard, statements, arrow } of cases) {
    let scope = shared;
    for (const label of labels) {
      if (label.kind === "variable" || label.kind === "record-pattern") {
        resolvePattern(label, type, scope);
        scope = withPatternVariables(label, scope);
      } else resolveLabel(label, type, scope);
    }
    if (guard !== undefined) {
      resolveExpression(guard, scope);
      scope = withBindings(guard, true, scope);
    }
    resolveStatements(statements, scope);
    if (!arrow) shared = shared.declareAll(statements.filter((statement) => statement.kind === "variable"));
  }
}

/** A simple name among the labels of a switch on an enum is one of its constants, whatever is in scope. */
function resolveLabel(label: Expression, subject: Type, scope: Scope): void {
  const { program } = scope.file;
  if (label.kind !== "name" || unboxed(subject) !== undefined || isClass(subject, STRING)) {
    resolveExpression(label, scope);
    return;
  }
  const [type] = classesOf(program, subject);
  const symbol = type && program.symbolOf(type);
  const constant = symbol && findField(symbol, label.name);
  if (constant !== undefined) label.type = bindField(label, constant, undefined, program);
  else if (type !== undefined) label.type = type;
  else resolveExpression(label, scope);
}
