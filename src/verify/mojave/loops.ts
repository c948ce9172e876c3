import type { Loop } from "../../program/model/index.ts";
import { conjunctsOf, nodesOf } from "../java/program/syntax.ts";
import {
  and,
  atMost,
  BOOL,
  type Command,
  carriedVariables,
  equal,
  INT,
  not,
  type Term,
  TRUE,
} from "../language/index.ts";
import { noteValue } from "./arithmetic.ts";
import { invariantWithin } from "./builtins.ts";
import { observeReads } from "./counterexamples.ts";
import type { Claim, Context } from "./discipline.ts";
import { closed, keeps, stillAlive } from "./frames.ts";
import type { Column } from "./logic/columns.ts";
import { objectUniverse, universeOf } from "./logic/universes.ts";
import { NULL, VALUE } from "./logic/values.ts";
import { isCommitted } from "./paper/invariants.ts";
import { isInvariant, placeIn } from "./program/scope.ts";
import type { Proof } from "./proof.ts";

export interface LoopHooks {
  /** Assumes what the types of the variables say. */
  assumeTypes(context: Context): void;
  runBody(): void;
}

/** Guesses at how a counter moves, and at the bound that the condition gives it. */
function counterGuesses(loop: Loop, starts: ReadonlyMap<Term, Term>, context: Context, proof: Proof): Term[] {
  const moves = [...starts].flatMap(([now, start]) =>
    now.sort === INT ? [atMost(start, now), atMost(now, start)] : [],
  );
  const bounds = conjunctsOf(loop.condition!).flatMap((test) => {
    if (test.kind !== "binary" || !["<", ">"].includes(test.operator)) return [];
    if (nodesOf([test]).some(({ kind }) => ["call", "new", "new-array", "assignment", "increment"].includes(kind)))
      return [];
    return [proof.evaluate({ ...test, operator: test.operator === "<" ? "<=" : ">=" }, { ...context, isCode: false })];
  });
  return [...moves, ...bounds];
}

/** Assumes what the loop is sure to leave alone in a column, and guesses at the rest. */
function columnGuesses(
  column: Column,
  before: Term,
  references: readonly Term[],
  context: Context,
  proof: Proof,
): Term[] {
  const { store, columns, discipline } = proof;
  const { self } = context;
  const claims: Claim[] = [...discipline.frameDuties(column), ...discipline.invariantDuties(column)];
  if (column.kind === "variable" || column.kind === "state")
    return [equal(column.of(store), column.of(before)), ...claims.map(closed)];
  if (column.kind === "alive") return [];
  if (column.kind === "field" && isInvariant(column.field) && self !== NULL)
    claims.push(invariantWithin(column.field, store, objectUniverse(self), proof));
  const kept = discipline.keptThroughout?.(column, before);
  if (kept) {
    proof.assume(closed(kept));
    return claims.map(closed);
  }
  const keptAt = (test: (object: Term) => Term) =>
    keeps(column, before, store, (object) => and(columns.isAlive(before, object!), test(object!)));
  claims.push(keptAt(() => TRUE));
  if (proof.hasWritten(column, NULL))
    claims.push(keptAt((object) => and(...references.map((each) => not(equal(object, each))))));
  if (proof.isPaper) claims.push(keptAt((object) => not(isCommitted(before, object, proof))));
  else claims.push(keptAt((object) => equal(universeOf(object), proof.universe)));
  return claims.map(closed);
}

/** The objects that the loop writes to, as they are before it. */
function writtenObjects(loop: Loop, context: Context, proof: Proof): Term[] {
  const holders = nodesOf([loop]).flatMap((node) => {
    const target = node.kind === "assignment" || node.kind === "increment" ? node.target : undefined;
    return target?.kind === "select" ? [target.target] : target?.kind === "index" ? [target.array] : [];
  });
  const isPath = (holder: (typeof holders)[number]) =>
    nodesOf([holder]).every((node) => {
      if (node.kind !== "name") return node.kind === "select" || node.kind === "this" || node.kind === "result";
      return node.binding?.kind === "module" ? node !== holder : context.variables.has(node.binding!);
    });
  const distinct = new Map(holders.filter(isPath).map((holder) => [proof.quote(context.home, holder), holder]));
  return [...distinct.values()].map((holder) =>
    proof.save(proof.evaluate(holder, { ...context, isCode: false }, VALUE)),
  );
}

export function executeLoop(loop: Loop, context: Context, hooks: LoopHooks, proof: Proof): void {
  const formulaContext = { ...context, isCode: false, variables: new Map(context.variables) };
  const invariants = (loop.clauses ?? []).flatMap((clause) =>
    clause.kind === "loop-invariant" ? conjunctsOf(clause.formula) : [],
  );
  const checkInvariants = (when: string) => {
    for (const formula of invariants)
      proof.check(proof.evaluate(formula, formulaContext, BOOL), {
        rule: "verify/loop-invariant",
        message: `the loop invariant ${proof.quote(context.home, formula)} may not hold ${when}`,
        place: placeIn(context.home, formula),
        observations: observeReads(formula, formulaContext, proof),
      });
  };
  checkInvariants("before the loop");
  const [before, references] = [proof.save(proof.store), writtenObjects(loop, context, proof)];
  const locals = [...context.variables.values(), ...(context.result ? [context.result] : [])];
  const starts = new Map(locals.map((local) => [local, proof.save(local)]));
  const [end, firstStep] = [{ name: "loop" }, proof.steps.length];
  const iteration = proof.collect(() => {
    proof.branch(not(proof.evaluate(loop.condition!, context, BOOL)), () => proof.emit({ kind: "exit", label: end }));
    hooks.runBody();
    checkInvariants("after an iteration");
  });
  const lastStep = proof.steps.length;
  const carried = new Set<Term>(carriedVariables(iteration));
  const candidates = counterGuesses(
    loop,
    new Map([...starts].filter(([local]) => carried.has(local))),
    formulaContext,
    proof,
  );
  const head = proof.collect(() => {
    if (carried.has(proof.store)) {
      proof.assume(closed(stillAlive(before, proof)));
      proof.discipline.resume(before);
      proof.columns.onEach((column) => {
        const isUntouched = column.kind === "state" || !proof.mayHaveChanged(column, firstStep, lastStep);
        if (isUntouched) proof.assume(equal(column.of(proof.store), column.of(before)));
        else
          candidates.push(
            ...columnGuesses(column, before, references, formulaContext, proof).filter((guess) => guess !== TRUE),
          );
      });
    }
    hooks.assumeTypes(formulaContext);
    for (const local of locals) noteValue(local, proof);
    for (const formula of invariants) proof.assume(proof.evaluate(formula, formulaContext, BOOL));
  });
  const body: Command[] = [...head, ...iteration];
  proof.block(end, () => proof.emit({ kind: "loop", body, candidates }));
}
