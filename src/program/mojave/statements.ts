import type { Expression, Statement } from "../model/index.ts";
import { bindModuleName } from "./expressions.ts";
import { resultTypeOf } from "./overriding.ts";
import type { Scope, Setting } from "./scope.ts";
import { BOOLEAN, classType, isNamed, VOID } from "./types.ts";

function resolveFormula(formula: Expression, setting: Setting, role: string, scope: Scope): Expression {
  let resolved = formula;
  scope.setting = setting;
  scope.inference.settle(scope, () => {
    resolved = scope.check(resolved, BOOLEAN, role);
  });
  scope.setting = "code";
  return resolved;
}

export function resolveStatement(statement: Statement, scope: Scope): void {
  switch (statement.kind) {
    case "block": {
      const mark = scope.open();
      for (const inner of statement.statements) resolveStatement(inner, scope);
      scope.close(mark);
      break;
    }
    case "variable": {
      const type = scope.resolveType(statement.typeReference, "value");
      statement.initializer &&= scope.check(statement.initializer, type, `the value for \`${statement.name}\``);
      scope.declare(statement);
      break;
    }
    case "expression-statement":
      statement.expression = scope.resolve(statement.expression);
      break;
    case "if":
      statement.condition = scope.check(statement.condition, BOOLEAN, "the condition");
      resolveStatement(statement.whenTrue, scope);
      if (statement.whenFalse) resolveStatement(statement.whenFalse, scope);
      break;
    case "loop":
      statement.condition = scope.check(statement.condition!, BOOLEAN, "the condition");
      for (const clause of statement.clauses ?? [])
        if (clause.kind === "loop-invariant")
          clause.formula = resolveFormula(clause.formula, "loop-invariant", "an invariant", scope);
      resolveStatement(statement.body, scope);
      break;
    case "return": {
      const type = scope.method ? resultTypeOf(scope.method) : VOID;
      if (statement.value && isNamed(type, "void")) {
        statement.value = scope.resolve(statement.value);
        scope.mistyped(
          statement.value,
          `${scope.method ? `\`${scope.method.name}\`` : "an initializer"} has no result`,
        );
      } else statement.value &&= scope.check(statement.value, type, "the result");
      break;
    }
    case "assert":
      statement.condition = resolveFormula(statement.condition, "assertion", "an assertion", scope);
      break;
    case "expose":
      bindModuleName(statement.module, scope);
      resolveStatement(statement.body, scope);
      break;
    case "pack":
    case "unpack":
      statement.target = scope.check(
        statement.target,
        classType(scope.hierarchy.object),
        `the operand of \`${statement.kind}\``,
      );
      break;
    case "fetch":
      // A module that is fetched need not exist until the program runs.
      statement.module = scope.symbols.moduleNamed(statement.name, scope.module);
      break;
  }
}
