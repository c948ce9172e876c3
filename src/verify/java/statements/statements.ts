import {
  type Assert,
  type Assume,
  has,
  type Jump,
  Modifier,
  type Return,
  type Statement,
  type ThrowOrYield,
  type Try,
} from "../../../program/model/index.ts";
import { FALSE, or, TRUE } from "../../language/index.ts";
import { caughtTypes } from "../contracts/cases.ts";
import type { Executor } from "../executor.ts";
import { evaluateFor } from "../expressions/assignments.ts";
import { dereference } from "../expressions/conversions.ts";
import { evaluateCondition } from "../expressions/operators.ts";
import { obligePlaced } from "../expressions/placement.ts";
import { oblige, obligeDefined } from "../obligations.ts";
import { giveUp, notModelled, quoted } from "../proof.ts";
import { refuseEffects } from "./ghosts.ts";
import { executeLoop } from "./loops.ts";
import { executeSwitch } from "./switches.ts";

function executeAssert(executor: Executor, statement: Assert): void {
  const { proof } = executor;
  const { condition, jml } = statement;
  if (!jml) refuseEffects(executor, condition, "an assertion");
  const reading = jml ? proof.read(executor.scope, condition) : undefined;
  if (reading) obligeDefined(proof, reading, TRUE);
  const term = reading?.term ?? evaluateCondition(executor, condition);
  const obligation = {
    rule: "verify/assert",
    message: `the assertion ${quoted(executor, condition)} may not hold`,
    help: "mend the code, or add the precondition or loop invariant that the assertion follows from",
    place: proof.place(statement),
  } as const;
  oblige(proof, term, obligation, (reading ?? executor).sightings);
}

function executeAssume(executor: Executor, statement: Assume): void {
  const { proof } = executor;
  const reading = proof.read(executor.scope, statement.condition);
  obligeDefined(proof, reading, TRUE);
  // `assume false` says outright that a path is not to be checked.
  if (reading.term !== FALSE) {
    const obligation = {
      rule: "verify/assumption",
      message: `the assumption ${proof.quote(reading.place)} contradicts what is known here`,
      note: "nothing after it is checked",
      help: "mend the assumption; write `assume false` to leave a path out on purpose",
      place: proof.place(statement),
    } as const;
    proof.emit({ kind: "probe", condition: reading.term, obligation, advisory: true });
  }
  proof.assume(reading.term);
}

function executeTry(executor: Executor, statement: Try): void {
  const { proof, jumps } = executor;
  if (statement.resources.length > 0) giveUp(executor, "`try` with resources is not modelled", statement.resources[0]!);
  const guarded = () =>
    jumps.block((after) => {
      jumps.catching(
        statement.catches.flatMap(({ variable }) => caughtTypes(variable)),
        () => {
          executor.execute(statement.body);
          jumps.jump(after);
        },
      );
      for (const { variable, body } of statement.catches) {
        const types = caughtTypes(variable);
        for (const type of types) proof.sortOf(type, variable);
        proof.branch(or(...types.map((type) => proof.types.instanceOf(jumps.exception, type))), () => {
          executor.bind(variable, { term: jumps.exception, type: types[0]! });
          executor.execute(body);
          jumps.jump(after);
        });
      }
      jumps.passOn();
    });
  const { finalizer } = statement;
  const result = executor.returning?.result;
  if (finalizer) jumps.withFinally(guarded, () => executor.execute(finalizer), result ? [result.variable] : []);
  else guarded();
}

function executeJump(executor: Executor, statement: Jump | Return | ThrowOrYield): void {
  const { proof, jumps } = executor;
  if (statement.kind === "throw") {
    jumps.raise(dereference(executor, executor.evaluate(statement.value), statement.value), statement);
    return;
  }
  const label = "label" in statement ? statement.label : undefined;
  const target =
    statement.kind === "return"
      ? executor.returning
      : jumps.targets.findLast(({ kind, names }) => kind === statement.kind && names.includes(label));
  const { destination, result } = target ?? notModelled(executor, statement);
  const value = "value" in statement ? statement.value : undefined;
  if (value && result) proof.assign(result.variable, evaluateFor(executor, result.type, value).term);
  if (statement.kind === "return") {
    const universe = proof.program.checked.memberUniverse(proof.method!);
    if (result) obligePlaced(proof, { term: result.variable, type: result.type }, universe, executor.scope, statement);
    jumps.mark(statement);
  }
  jumps.jump(destination);
}

export function executeStatement(executor: Executor, statement: Statement, labels: readonly string[]): void {
  const { proof, jumps } = executor;
  switch (statement.kind) {
    case "block":
      for (const each of statement.statements) executor.execute(each);
      break;
    case "variable": {
      if (has(statement, Modifier.ghost) && statement.initializer)
        refuseEffects(executor, statement.initializer, "ghost code");
      const { term, type } = executor.declare(statement);
      if (statement.initializer) proof.assign(term, evaluateFor(executor, type, statement.initializer).term);
      else proof.havoc(term);
      break;
    }
    case "set":
      refuseEffects(executor, statement.expression, "ghost code");
      executor.evaluate(statement.expression);
      break;
    case "expression-statement":
      executor.evaluate(statement.expression);
      break;
    case "if": {
      const { condition, whenTrue, whenFalse } = statement;
      proof.branch(
        evaluateCondition(executor, condition),
        () => executor.execute(whenTrue),
        () => whenFalse && executor.execute(whenFalse),
      );
      break;
    }
    case "loop":
    case "for-each":
      executeLoop(executor, statement, labels);
      break;
    case "switch":
      executeSwitch(executor, statement);
      break;
    case "labeled":
      jumps.target({ kind: "break", names: [statement.label] }, () =>
        executor.execute(statement.body, [...labels, statement.label]),
      );
      break;
    case "break":
    case "continue":
    case "return":
    case "throw":
    case "yield":
      executeJump(executor, statement);
      break;
    case "try":
      executeTry(executor, statement);
      break;
    case "assert":
      executeAssert(executor, statement);
      break;
    case "assume":
      executeAssume(executor, statement);
      break;
    case "type":
      break;
    case "synchronized":
      giveUp(executor, "threads are not modelled, and `synchronized` is there for other threads", statement.lock);
      break;
    default:
      notModelled(executor, statement);
  }
}
