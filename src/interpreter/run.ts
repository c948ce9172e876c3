import type { MethodDeclaration } from "../program/model/index.ts";
import { resultTypeOf } from "../program/mojave/overriding.ts";
import { moduleOf, qualifiedName } from "../program/mojave/problems.ts";
import { isNamed } from "../program/mojave/types.ts";
import { invoke } from "./calls.ts";
import { evaluateExpression } from "./expressions.ts";
import { Abort, Machine, type Settings, type Site } from "./machine.ts";
import { Protocol } from "./protocol.ts";
import { executeStatement } from "./statements.ts";
import { show } from "./values.ts";

export interface Outcome {
  entry: string;
  steps: number;
  /** What the entry returned, where it has a result and did not abort. */
  result?: string;
  abort?: Abort;
  /** The formulas that the run met but could not decide. They are neither passed nor failed. */
  undecided: (Site & { reason: string })[];
}

function start(entry: MethodDeclaration, machine: Machine): string | undefined {
  const module = moduleOf(entry.container!);
  try {
    if (module.form === "paper") machine.semantics.protocol.fetch(module, machine);
    const result = invoke(entry, undefined, [], machine.newContext(null, machine.rootUniverse, false));
    return isNamed(resultTypeOf(entry), "void") ? undefined : show(result);
  } catch (error) {
    if (error instanceof RangeError)
      machine.abort("limit", "the program has exhausted the interpreter's stack or memory");
    throw error;
  }
}

/** Runs a resolved program that has no `source` error and no cycle in its validity order. */
export function run(entry: MethodDeclaration, settings: Settings, protocol = new Protocol()): Outcome {
  const machine = new Machine(settings, { evaluate: evaluateExpression, execute: executeStatement, protocol }, entry);
  const outcome = (ending: Pick<Outcome, "result" | "abort">): Outcome => ({
    entry: qualifiedName(entry),
    steps: Math.min(machine.steps, settings.maxSteps),
    ...ending,
    undecided: [...machine.undecided.values()],
  });
  try {
    return outcome({ result: start(entry, machine) });
  } catch (error) {
    if (error instanceof Abort) return outcome({ abort: error });
    throw error;
  }
}
