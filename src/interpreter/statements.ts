import type { Fetch, Loop, Statement } from "../program/model/index.ts";
import { typeOf } from "../program/mojave/types.ts";
import { objectOf } from "./calls.ts";
import { refute } from "./judging.ts";
import { type Context, evaluate, type Machine } from "./machine.ts";
import { loadedModule } from "./protocol.ts";
import { isKind, zeroOf } from "./values.ts";

function executeLoop(loop: Loop, context: Context): boolean {
  const { machine } = context;
  for (let iterations = 0; ; iterations += 1) {
    machine.frame.at = loop.condition!;
    for (const clause of machine.settings.contracts ? (loop.clauses ?? []) : []) {
      const refutation =
        clause.kind === "loop-invariant" && refute(clause.formula, machine.frame.path, { ...context, isFormula: true });
      const when = iterations === 0 ? "before the loop" : `after iteration ${iterations}`;
      if (refutation)
        machine.abort(
          "loop-invariant",
          `the loop invariant does not hold ${when}`,
          { note: refutation.note },
          refutation.clause,
        );
    }
    if (evaluate(loop.condition!, context) !== true) return false;
    if (executeStatement(loop.body, context)) return true;
  }
}

function fetch({ module, name }: Fetch, machine: Machine): void {
  if (module?.form === "paper") machine.semantics.protocol.fetch(module, machine);
  else if (module) machine.abort("fetch", `\`${name}\` has the book's form, and cannot be fetched`);
  else
    machine.abort("fetch", `there is no module \`${name}\` to fetch`, { help: "give its file to `ownlint run` too" });
}

function perform(statement: Statement, context: Context): boolean {
  const { machine } = context;
  const { protocol } = machine.semantics;
  switch (statement.kind) {
    case "block":
      return statement.statements.some((inner) => executeStatement(inner, context));
    case "if": {
      const branch = evaluate(statement.condition, context) ? statement.whenTrue : statement.whenFalse;
      return branch !== undefined && executeStatement(branch, context);
    }
    case "loop":
      return executeLoop(statement, context);
    case "return":
      if (statement.value) context.result = evaluate(statement.value, context);
      return true;
    case "expose": {
      const module = evaluate(statement.module, context);
      const { body } = statement;
      return (
        isKind(module, "module") &&
        protocol.expose(loadedModule(module, machine), body, machine, () => executeStatement(body, context))
      );
    }
    case "variable": {
      const { initializer, typeReference } = statement;
      context.variables.set(statement, initializer ? evaluate(initializer, context) : zeroOf(typeOf(typeReference)));
      return false;
    }
    case "expression-statement":
      evaluate(statement.expression, context);
      return false;
    case "assert": {
      const refutation = refute(statement.condition, machine.frame.path, context);
      if (refutation)
        machine.abort("assert", "the assertion does not hold", { note: refutation.note }, refutation.clause);
      return false;
    }
    case "pack":
    case "unpack": {
      const object = objectOf(
        evaluate(statement.target, context),
        statement.target,
        `\`${statement.kind}\` is applied to`,
        context,
      );
      protocol.setPacked(object, statement.kind === "pack", machine);
      return false;
    }
    case "fetch":
      fetch(statement, machine);
      return false;
    default:
      throw new Error(`Mojave has no ${statement.kind} statement`);
  }
}

/** Returns whether the statement has returned from its routine. */
export function executeStatement(statement: Statement, context: Context): boolean {
  const { machine } = context;
  if (statement.kind !== "block" || statement.statements.length === 0) {
    machine.frame.at = statement;
    machine.spend();
  }
  const hasReturned = perform(statement, context);
  machine.observe();
  return hasReturned;
}
