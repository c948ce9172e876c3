// The bodies and clauses of members.

import {
  type Clause,
  type DependsClause,
  type Expression,
  has,
  type Member,
  type MethodDeclaration,
  Modifier,
  type Name,
  type RepresentsClause,
  type SpecificationCase,
  type Type,
  type VariableDeclaration,
} from "../model/index.ts";
import { bindFieldName } from "./fields.ts";
import { resolveComprehension } from "./formulas.ts";
import type { Scope } from "./scope.ts";
import { resolveStatement } from "./statements.ts";
import { BOOLEAN, isNamed, LOCATION, sort, typeOf, UNKNOWN } from "./types.ts";

function resolveLocations(location: Expression, scope: Scope): Expression {
  const isSingle = ["select", "index", "name"].includes(location.kind);
  const resolved = scope.resolve(location, isSingle ? LOCATION : sort("set", LOCATION));
  if (!isNamed(resolved.type, "Location")) scope.require(resolved, sort("set", LOCATION), "what is modified");
  return resolved;
}

function resolveClause(clause: Clause, logicalVariables: VariableDeclaration[], scope: Scope): void {
  scope.setting = clause.kind === "ensures" ? "postcondition" : "precondition";
  if (clause.kind === "requires" || clause.kind === "ensures") {
    scope.logicalVariables = scope.module.form === "book" ? logicalVariables : undefined;
    clause.formula = scope.check(clause.formula, BOOLEAN, `a ${scope.setting}`);
    scope.logicalVariables = undefined;
  } else if (clause.kind === "assignable") {
    const mark = scope.open();
    for (const variable of logicalVariables) scope.declare(variable, true);
    clause.locations = clause.locations.map((location) => resolveLocations(location, scope));
    scope.close(mark);
  }
}

/** The logical variables of `req` stay in scope for every pair; those of a pair are its own. */
function resolveCase(specification: SpecificationCase, scope: Scope): void {
  const logicalVariables: VariableDeclaration[] = [];
  const isFrame = (clause: Clause) => Number(clause.kind === "assignable");
  const clauses = specification.clauses.toSorted((first, second) => isFrame(first) - isFrame(second));
  scope.inference.settle(scope, () => {
    for (const clause of clauses) resolveClause(clause, logicalVariables, scope);
  });
  specification.clauses = [...logicalVariables, ...specification.clauses];
  if (specification.behavior === "lightweight") for (const variable of logicalVariables) scope.declare(variable);
}

function resolveMethod(method: MethodDeclaration, scope: Scope): void {
  for (const parameter of method.parameters) scope.declare(parameter);
  const mark = scope.open();
  for (const specification of method.specification ?? []) resolveCase(specification, scope);
  scope.close(mark);
  scope.setting = "code";
  if (method.body) resolveStatement(method.body, scope);
}

/** A clause for a field that the class does not have is for `depends/definition`, so the field still resolves. */
function abstractField(clause: RepresentsClause | DependsClause, scope: Scope): Type {
  const field = bindFieldName(clause.field as Name, undefined, scope);
  return field && has(field, Modifier.abstract) ? typeOf(field.typeReference) : UNKNOWN;
}

export function resolveMember(member: Member, scope: Scope): void {
  const settle = (resolve: () => void) => scope.inference.settle(scope, resolve);
  switch (member.kind) {
    case "method":
      resolveMethod(member, scope);
      break;
    case "initializer":
      scope.setting = "code";
      resolveStatement(member.body, scope);
      break;
    case "invariant":
    case "axiom":
      settle(() => {
        member.formula = scope.check(member.formula, BOOLEAN, `an ${member.kind}`);
      });
      break;
    case "represents":
      settle(() => {
        member.value = scope.check(
          member.value,
          abstractField(member, scope),
          `the value of \`${(member.field as Name).name}\``,
        );
      });
      break;
    case "depends":
      abstractField(member, scope);
      settle(() => {
        member.dependees.type = resolveComprehension(member.dependees, scope);
      });
      break;
    case "function":
      for (const parameter of member.parameters) scope.declare(parameter);
      for (const field of member.reads) bindFieldName(field, undefined, scope);
      settle(() => {
        member.body &&= scope.check(member.body, typeOf(member.result), `the value of \`${member.name}\``);
      });
      break;
  }
}
