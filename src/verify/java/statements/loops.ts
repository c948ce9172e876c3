import type { Expression, ForEach, FormulaClause, Loop, Span } from "../../../program/model/index.ts";
import {
  and,
  atMost,
  type Command,
  carriedVariables,
  implies,
  integer,
  less,
  not,
  plus,
  type Term,
  TRUE,
  type Variable,
  variable,
} from "../../language/index.ts";
import { permissionOf, unchangedOutside } from "../contracts/frames.ts";
import type { Executor } from "../executor.ts";
import { convert, dereference } from "../expressions/conversions.ts";
import { readElement } from "../expressions/fields.ts";
import { evaluateCondition } from "../expressions/operators.ts";
import { CURRENT, type Snapshot } from "../logic/heap.ts";
import { INT32, lengthOf } from "../logic/theory.ts";
import { declaredOwned, wellTyped } from "../objects.ts";
import { oblige, obligeDefined } from "../obligations.ts";
import { conjunctsOf, nodesOf, targetOf } from "../program/syntax.ts";
import { isReference } from "../program/types.ts";
import { giveUp, notModelled, type Proof } from "../proof.ts";
import { Guesses } from "./guesses.ts";

/** What the forms of loops do differently. */
interface Iteration {
  /** Emits the test that comes before the body, and gives its value. */
  test(): Term;
  /** After the body: the updates and, in a `do` loop, the test. */
  advance(): Term;
  /** What holds of `\count` at the head. */
  counted?: Term;
}

function iterationOf(executor: Executor, loop: Loop | ForEach, count: Variable): Iteration {
  const { proof } = executor;
  if (loop.kind === "loop") {
    for (const statement of loop.setup) executor.execute(statement);
    const test = () => {
      executor.sightings = [];
      return loop.condition ? evaluateCondition(executor, loop.condition) : TRUE;
    };
    const update = (expression: Expression) =>
      executor.execute({ ...expression, kind: "expression-statement", expression });
    return {
      test: () => (loop.form === "do" ? TRUE : test()),
      advance() {
        loop.updates.forEach(update);
        return loop.form === "do" ? test() : TRUE;
      },
    };
  }
  const evaluated = executor.evaluate(loop.iterable);
  if (evaluated.type.kind !== "array")
    giveUp(executor, "a `for` over anything but an array is not modelled", loop.iterable);
  const array = { ...evaluated, term: proof.save(dereference(executor, evaluated, loop.iterable)) };
  return {
    counted: atMost(count, lengthOf(array.term)),
    test() {
      const more = less(count, lengthOf(array.term));
      executor.under(more, () => {
        const element = readElement(executor, array, count, loop.iterable);
        const local = executor.declare(loop.variable);
        proof.assign(local.term, convert(executor, element, local.type, loop.iterable).term);
        proof.assume(declaredOwned(proof, local, proof.program.checked.universeOf(loop.variable), executor.scope));
      });
      return more;
    },
    advance: () => TRUE,
  };
}

function obligeInvariants(executor: Executor, clauses: readonly FormulaClause[], head: Span, onEntry: boolean): void {
  const { proof } = executor;
  for (const { formula } of clauses) {
    const reading = proof.read(executor.scope, formula);
    const obligation = {
      rule: "verify/loop-invariant",
      message: `the loop invariant ${proof.quote(reading.place)} may not hold ${onEntry ? "on entry" : "after an iteration"}`,
      help: onEntry
        ? "weaken it, or establish it before the loop"
        : "mend the body, or add the invariants that this one needs: an iteration knows nothing else of what the loop changes",
      place: proof.place(head),
    } as const;
    oblige(
      proof,
      reading.term,
      { ...obligation, related: [{ ...reading.place, message: "the invariant" }] },
      reading.sightings,
    );
  }
}

/** Checks that each measure is not negative, and gives the check that it has fallen. */
function measure(executor: Executor, clauses: readonly FormulaClause[], head: Span): () => void {
  const { proof } = executor;
  const checks = clauses.map(({ formula }) => {
    const reading = proof.read(executor.scope, formula);
    if (reading.term.sort.kind !== "int") notModelled(executor, formula);
    const complain = (condition: Term, fault: string, sightings: typeof reading.sightings) =>
      oblige(
        proof,
        condition,
        {
          rule: "verify/termination",
          message: `the measure ${proof.quote(reading.place)} ${fault}`,
          note: "a loop ends if its measure falls in every iteration, and none starts with it below 0",
          place: proof.place(head),
          related: [{ ...reading.place, message: "the measure" }],
        },
        sightings,
      );
    obligeDefined(proof, reading, TRUE);
    complain(atMost(integer(0), reading.term), "may be negative when an iteration starts", reading.sightings);
    const before = proof.save(reading.term);
    return () => {
      const after = proof.read(executor.scope, formula);
      complain(less(after.term, before), "may not fall in an iteration", after.sightings);
    };
  });
  return () => {
    for (const check of checks) check();
  };
}

/** What every iteration may take for granted of what the loop changes: types, and the method's own frame. */
function assumeEvident(
  proof: Proof,
  locals: Executor["locals"],
  carried: ReadonlySet<Variable>,
  entry: Snapshot,
): void {
  proof.assume(atMost(entry.get(proof.store.clock), proof.store.clock));
  for (const local of locals.values()) {
    if (carried.has(local.term) && (proof.math !== "bigint" || isReference(local.type)))
      proof.assume(wellTyped(proof, local, CURRENT));
  }
  for (const heap of proof.store.all.filter((each) => carried.has(each.variable))) {
    for (const { applies, regions } of proof.permissions)
      proof.assume(implies(applies, unchangedOutside(proof, heap, proof.entry, regions)));
  }
}

/** A method that specifications call must terminate. A counted loop has an evident measure: the distance to its bound. */
function measuresOf(executor: Executor, loop: Loop | ForEach, written: FormulaClause[], head: Span): FormulaClause[] {
  const { proof, scope } = executor;
  if (written.length > 0 || loop.kind === "for-each" || !proof.method || !proof.program.servesAsFunction(proof.method))
    return written;
  const counters = new Set(
    nodesOf([loop])
      .map(targetOf)
      .map((target) => (target?.kind === "name" ? target.binding : undefined)),
  );
  for (const test of loop.condition ? conjunctsOf(loop.condition) : []) {
    if (test.kind !== "binary" || !/^[<>]=?$/.test(test.operator)) continue;
    const [low, high] = test.operator.startsWith("<") ? [test.left, test.right] : [test.right, test.left];
    if (![low, high].some((side) => side.kind === "name" && counters.has(side.binding))) continue;
    return [{ ...test, kind: "decreases", formula: { ...test, operator: "-", left: high, right: low } }];
  }
  const reason = "specifications call it, so it must terminate, and this loop has no evident measure";
  return proof.unsupported(reason, head, scope.type, "give the loop a `decreases` clause");
}

export function executeLoop(executor: Executor, loop: Loop | ForEach, labels: readonly string[]): void {
  const { proof, jumps } = executor;
  const keyword = loop.kind === "for-each" ? "for" : loop.form;
  const head = { start: loop.start, end: loop.start + keyword.length };
  const clauses = loop.clauses ?? [];
  const formulas = (kind: FormulaClause["kind"]) =>
    clauses.filter((clause): clause is FormulaClause => clause.kind === kind);
  for (const clause of clauses) if (clause.kind === "skipped") notModelled(executor, clause);
  const measures = measuresOf(executor, loop, formulas("decreases"), head);

  const count = variable("count", INT32);
  const iteration = iterationOf(executor, loop, count);
  const counts =
    loop.kind === "for-each" || nodesOf([loop]).some((node) => node.kind === "builtin" && node.name === "\\count");
  const outer = executor.scope;
  executor.scope = { ...outer, count };
  proof.assign(count, integer(0));
  const invariants = formulas("loop-invariant");
  obligeInvariants(executor, invariants, head, true);

  const locals = new Map(executor.locals);
  const entry = proof.snapshot();
  const frame = permissionOf(
    proof,
    clauses.filter((clause) => clause.kind === "assignable"),
    {
      ...executor.scope,
      state: entry,
      variables: new Map(
        [...locals].map(([declaration, { term, type }]) => [declaration, { term: entry.get(term), type }]),
      ),
    },
    TRUE,
  );
  const guesses = new Guesses(executor, loop, entry, locals, counts ? count : undefined);
  const [evident, framed]: [Command[], Command[]] = [[], []];
  const candidates: Term[] = [];

  jumps.target({ kind: "break", names: [undefined] }, (end) => {
    const body = proof.collect(() => {
      proof.emit({ kind: "block", body: evident });
      if (counts) proof.assume(and(atMost(integer(0), count), iteration.counted ?? TRUE));
      guesses.recallFacts();
      const readings = invariants.map(({ formula }) => proof.read(executor.scope, formula));
      for (const { term } of readings) proof.assume(term);
      for (const reading of readings) obligeDefined(proof, reading, TRUE);
      proof.branch(not(iteration.test()), () => jumps.jump(end));
      const obligeProgress = measure(executor, measures, head);
      executor.enclosingInvariants.push(...invariants);
      jumps.target({ kind: "continue", names: [undefined, ...labels] }, () => executor.execute(loop.body));
      executor.enclosingInvariants.length -= invariants.length;
      proof.branch(not(iteration.advance()), () => jumps.jump(end));
      if (counts) proof.assign(count, plus(count, integer(1)));
      obligeInvariants(executor, invariants, head, false);
      obligeProgress();
      guesses.recallFacts();
      proof.emit({ kind: "block", body: framed });
    });
    guesses.noteWrites();
    proof.emit({ kind: "loop", body, candidates });
    proof.defer(() => {
      const carried = carriedVariables(body);
      const heaps = proof.store.all.filter((heap) => carried.has(heap.variable));
      const kept = frame ? and(...heaps.map((heap) => unchangedOutside(proof, heap, entry, frame.regions))) : TRUE;
      evident.push(...proof.collect(() => assumeEvident(proof, locals, carried, entry)), {
        kind: "assume",
        condition: kept,
      });
      if (frame) {
        const message = `the loop may change a location that ${frame.source} does not allow`;
        const related = [{ ...frame.place, message: "what the loop may change" }];
        framed.push(
          ...proof.collect(() =>
            oblige(proof, kept, { rule: "verify/frame", message, place: proof.place(head), related }),
          ),
        );
      }
      candidates.push(...guesses.candidates(carried));
    });
  });
  executor.scope = outer;
}
