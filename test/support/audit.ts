// Checks that hold for the findings of every program. Each rule's own tests pass through here.
import { expect } from "vitest";
import { runSouffle } from "../../src/datalog/souffle.ts";
import { Derivations } from "../../src/explain/derivation.ts";
import { reportContext } from "../../src/findings/collect.ts";
import { lines } from "../datalog/support.ts";

/** Every finding of a Datalog rule has a whole derivation, which rests on at least one line of source. */
function auditExplanations({ program, database, places, diagnoses }) {
  const context = reportContext(database, places, []);
  for (const { rule, cause, message } of diagnoses) {
    if (!cause && rule.startsWith("source/")) continue;
    expect(cause, `${rule} gives no cause for: ${message}`).toBeDefined();
    const derivations = new Derivations(program, database, context);
    expect(derivations.add(cause, Number.POSITIVE_INFINITY), `the cause of ${rule} does not hold`).toBeDefined();
    expect(
      derivations.steps.some(({ at }) => at),
      `the derivation of ${rule} reaches no source`,
    ).toBe(true);
  }
}

/** Soufflé derives the same tuples in every relation. */
export function auditParity({ program, database }) {
  const names = [...program.relations.keys()];
  const souffle = runSouffle(program, "rules/ownlint.dl", database, names);
  for (const name of names) expect(lines(database.rows(name)), name).toEqual(lines(souffle.rows(name)));
}

/** Soufflé takes seconds to read the rules, so it runs on every test's program only with SOUFFLE_PARITY=1. */
export async function auditAnalysis(analysis) {
  auditExplanations(analysis);
  if (process.env.SOUFFLE_PARITY && analysis.configuration.customRules === undefined) auditParity(analysis);
}
