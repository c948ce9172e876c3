// What `verify` proves never aborts, except at the assertion in `fetch`. Proofs cost far more than runs, so all
// generated routines are run first, and the verifier gets a few for each way of ending. Each routine stands on one
// line, and counts as proved when it and all that it calls are.

import { beforeAll, describe, expect, test } from "vitest";
import { execute } from "../interpreter/support.ts";
import { findingsOf } from "../support/analysis.ts";
import { verifyMojave } from "../verify/mojave/support.ts";
import { BookProgram } from "./book-programs.ts";
import { Choices, seeds } from "./choices.ts";
import { PaperProgram } from "./paper-programs.ts";

const NAMES = Array.from({ length: 70 }, (_, index) => `r${index}`);
const KEPT_THAT_END = 4;

/** Each returns its routines, and the text of a program with some of them and a driver that calls some. */
const GENERATORS = {
  paper(seed: number) {
    const program = new PaperProgram(new Choices(seed));
    const library = program.library();
    const main = (calls) =>
      `procedure Main() requires START.si = tvalid; { ${calls.map((name) => `START.${name}();`).join(" ")} }`;
    return {
      routines: NAMES.map((name) => program.procedure(name, 1)),
      text: (routines, calls) => `${library}\n${program.start(routines, main(calls))}`,
    };
  },
  book(seed: number) {
    const program = new BookProgram(new Choices(seed));
    return {
      routines: NAMES.map((name) => program.method(name)),
      text: (routines, calls) => program.text(routines, calls),
    };
  },
};

const calleesOf = (routine): string[] => routine.text.match(/(?<=\.)r\d+/g) ?? [];

/** The routines that pass the test, and call only such. */
function closedUnderCalls(routines, passes) {
  const kept = new Map();
  for (const routine of routines)
    if (passes(routine) && calleesOf(routine).every((name) => kept.has(name))) kept.set(routine.name, routine);
  return [...kept.values()];
}

function withCallees(wanted, routines) {
  const names = new Set(wanted.map(({ name }) => name));
  for (const routine of routines.toReversed())
    if (names.has(routine.name)) for (const name of calleesOf(routine)) names.add(name);
  return routines.filter(({ name }) => names.has(name));
}

function errorsIn(routine, source: string, findings): string[] {
  const line = source.split("\n").indexOf(routine.text) + 1;
  return findings.filter((finding) => finding.line === line && finding.severity === "error").map(({ rule }) => rule);
}

/** Of the routines that `check` accepts: the shortest for each kind of abort, and a few that end. */
async function sample({ routines, text }) {
  const source = text(routines, []);
  const findings = await findingsOf({ "a.mojave": source });
  const accepted = closedUnderCalls(routines, (routine) => errorsIn(routine, source, findings).length === 0);
  const [aborting, ending] = [new Map(), []];
  for (const routine of accepted.toSorted((first, second) => first.text.length - second.text.length)) {
    const { abort } = await execute(text(withCallees([routine], accepted), [routine.name]));
    if (abort === undefined) ending.push(routine);
    else if (!aborting.has(abort.kind)) aborting.set(abort.kind, routine);
  }
  const spread = ending.filter((_, index) => index % Math.ceil(ending.length / KEPT_THAT_END) === 0);
  return withCallees([...aborting.values(), ...spread], accepted);
}

async function judge(generated) {
  const routines = await sample(generated);
  const source = generated.text(routines, []);
  const { findings, methods } = await verifyMojave(source);
  expect(methods.filter(({ name, status }) => !/\.(r\d+|main)$/.test(name) && status !== "proved")).toEqual([]);
  const isProved = (routine, ruleOff) => {
    const { status } = methods.find(({ name }) => name.endsWith(`.${routine.name}`));
    return (
      status === "proved" ||
      (status === "failed" && String([...new Set(errorsIn(routine, source, findings))]) === ruleOff)
    );
  };
  return {
    text: generated.text,
    proved: (ruleOff?: string) => closedUnderCalls(routines, (routine) => isProved(routine, ruleOff)),
  };
}

/** Runs each routine alone, and then all of them twice in a row. */
async function firstAbort(text, routines): Promise<string | undefined> {
  const names = routines.map(({ name }) => name);
  for (const calls of [...names.map((name) => [name]), [...names, ...names]]) {
    const { abort } = await execute(text(routines, calls));
    if (abort !== undefined && abort.kind !== "fetch")
      return `${abort.message}, in ${abort.calls.map(({ routine }) => routine)}`;
  }
  return undefined;
}

describe.each([
  ["paper", ["module-state", "invariant", "precondition"]],
  ["book", ["invariant", "postcondition", "cast"]],
])("in the %s's form", (form, rules) => {
  const programs = [];

  beforeAll(async () => {
    for (const seed of seeds(1)) programs.push(await judge(GENERATORS[form](seed)));
  }, 0);

  test("what verify proves never aborts, except at fetch", async () => {
    expect(programs.flatMap(({ proved }) => proved()).length).toBeGreaterThan(programs.length);
    for (const { text, proved } of programs)
      expect(await firstAbort(text, proved()), text(proved(), [])).toBeUndefined();
  });

  test.each(rules)("it does without verify/%s", async (rule) => {
    for (const { text, proved } of programs) if (await firstAbort(text, proved(`verify/${rule}`))) return;
    expect.fail("no program aborted");
  });
});
