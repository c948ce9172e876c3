import type { Expression, Pattern, Switch, SwitchCase, SwitchExpression } from "../../../program/model/index.ts";
import { and, atMost, equal, integer, not, or, type Term, TRUE, variable } from "../../language/index.ts";
import type { Executor } from "../executor.ts";
import { dereference, unbox } from "../expressions/conversions.ts";
import { evaluateCondition } from "../expressions/operators.ts";
import { matches } from "../expressions/patterns.ts";
import { FAULTS } from "../faults.ts";
import type { Value } from "../logic/sorts.ts";
import { sameText, textOf } from "../logic/texts.ts";
import { INT32, isNull, nonNull } from "../logic/theory.ts";
import { isReference, isString } from "../program/types.ts";
import { notModelled } from "../proof.ts";

const isNullLabel = (label: Expression | Pattern) => label.kind === "literal" && label.form === "null";
const isPattern = (label: Expression | Pattern): label is Pattern =>
  label.kind === "variable" || label.kind === "record-pattern";

function labelMatches(executor: Executor, subject: Value, label: Expression | Pattern): Term {
  if (isNullLabel(label)) return isNull(subject.term);
  if (isPattern(label)) return and(nonNull(subject.term), matches(executor, subject, label));
  const { proof, scope } = executor;
  const constant = proof.read(scope, label, "java");
  if (isString(subject.type)) return and(nonNull(subject.term), sameText(textOf(subject.term), textOf(constant.term)));
  if (isReference(subject.type) === isReference(constant.type)) return equal(subject.term, constant.term);
  const present = nonNull(subject.term);
  return and(present, equal(executor.under(present, () => unbox(executor, subject, label)).term, constant.term));
}

/** Chooses a case, and then runs each from there on, so that a case that others fall into is translated once. */
function runCases(executor: Executor, statement: Switch | SwitchExpression, leave: () => void): void {
  const { proof } = executor;
  const { cases } = statement;
  const evaluated = executor.evaluate(statement.subject);
  const subject = { ...evaluated, term: proof.save(evaluated.term) };
  const labels = cases.flatMap((each) => each.labels);
  if (isReference(subject.type) && !labels.some(isNullLabel)) dereference(executor, subject, statement.subject);
  const chosen = variable("case", INT32);
  const none = integer(cases.length);
  const choose = (index: number, condition: Term) =>
    proof.branch(condition, () => proof.assign(chosen, integer(index)));
  const test = ({ labels: own, guard }: SwitchCase, index: number) => {
    const matched = or(...own.map((label) => labelMatches(executor, subject, label)));
    choose(index, and(matched, guard ? executor.under(matched, () => evaluateCondition(executor, guard)) : TRUE));
  };
  proof.assign(chosen, none);
  for (const [index, each] of cases.entries()) proof.branch(equal(chosen, none), () => test(each, index));
  const fallback = cases.findIndex(({ isDefault }) => isDefault);
  const mustMatch =
    statement.kind === "switch-expression" || labels.some((label) => isPattern(label) || isNullLabel(label));
  if (fallback >= 0) choose(fallback, equal(chosen, none));
  else if (mustMatch) executor.require(not(equal(chosen, none)), FAULTS.match, statement.subject);

  for (const [index, { statements, arrow }] of cases.entries()) {
    proof.branch(atMost(chosen, integer(index)), () => {
      for (const each of statements) executor.execute(each);
      if (arrow) leave();
    });
  }
}

export function executeSwitch(executor: Executor, statement: Switch): void {
  const { jumps } = executor;
  jumps.target({ kind: "break", names: [undefined] }, (end) => runCases(executor, statement, () => jumps.jump(end)));
}

export function evaluateSwitch(executor: Executor, expression: SwitchExpression): Value {
  const { proof, jumps } = executor;
  const type = expression.type ?? notModelled(executor, expression);
  const result = { variable: variable("yielded", proof.sortOf(type, expression)), type };
  jumps.target({ kind: "yield", names: [undefined], result }, (end) =>
    runCases(executor, expression, () => jumps.jump(end)),
  );
  return { term: result.variable, type };
}
