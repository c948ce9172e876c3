import type { ForEach, Loop } from "../../../program/model/index.ts";
import {
  and,
  bound,
  contains,
  equal,
  forall,
  implies,
  less,
  not,
  or,
  select,
  store,
  type Term,
  TRUE,
  type Variable,
} from "../../language/index.ts";
import { type Region, unchangedFor } from "../contracts/frames.ts";
import { ownInvariants } from "../contracts/invariants.ts";
import type { Executor } from "../executor.ts";
import { CURRENT, type Heap, type Snapshot } from "../logic/heap.ts";
import { inRange } from "../logic/sorts.ts";
import { INT32, inside, nonNull } from "../logic/theory.ts";
import { declaredOwned, isAllocated } from "../objects.ts";
import { someNode } from "../program/syntax.ts";
import { isReference } from "../program/types.ts";
import type { Proof } from "../proof.ts";
import { Counters } from "./counters.ts";

/**
 * Guesses the invariants that a programmer takes for granted: the bounds of counters, and which locations stay as they
 * are. A wrong guess costs only time, for the prover keeps none that it cannot prove.
 */
export class Guesses {
  private readonly proof: Proof;
  private readonly firstWrite: number;
  private writes: readonly Region[] = [];
  private writesAnywhere = false;
  private readonly counters: Counters;
  private readonly formulas: Term[];

  constructor(
    private readonly executor: Executor,
    loop: Loop | ForEach,
    private readonly entry: Snapshot,
    private readonly locals: Executor["locals"],
    count: Variable | undefined,
  ) {
    this.proof = executor.proof;
    this.firstWrite = this.proof.writes.length;
    this.counters = new Counters(executor, loop, entry, count);
    this.formulas = this.recallFacts();
  }

  /** Reads the invariants of `this` and of the outer loops, which states the facts that they need here. */
  recallFacts(): Term[] {
    const { proof, executor } = this;
    const outer = executor.enclosingInvariants.filter((clause) => !someNode(clause, ({ kind }) => kind === "builtin"));
    return [...ownInvariants(proof, CURRENT), ...outer.map(({ formula }) => proof.read(executor.scope, formula).term)];
  }

  /** Call this after the body. */
  noteWrites(): void {
    const writes = this.proof.writes.slice(this.firstWrite);
    this.writes = writes.filter((write) => write !== "anywhere");
    this.writesAnywhere = writes.includes("anywhere");
  }

  candidates(carried: ReadonlySet<Variable>): Term[] {
    const { proof } = this;
    const varies = (term: Term) => contains(term, (part) => part.kind === "variable" && carried.has(part));
    const locals = [...this.locals].filter(([, { term }]) => carried.has(term));
    return [
      ...this.counters.guesses().filter(varies),
      ...this.formulas.filter(varies),
      ...locals.flatMap(([declaration, local]) => {
        if (!isReference(local.type))
          return proof.math === "bigint" && this.counters.has(local.term) ? inRange(local) : [];
        const universe = proof.program.checked.universeOf(declaration);
        return [
          nonNull(local.term),
          proof.ownership ? declaredOwned(proof, local, universe, this.executor.scope) : TRUE,
        ];
      }),
      ...proof.store.all
        .filter((heap) => heap.shape !== "static" && carried.has(heap.variable))
        .flatMap((heap) => this.aboutHeap(heap, varies)),
    ].filter((candidate) => candidate.kind !== "literal");
  }

  private aboutHeap(heap: Heap, varies: (term: Term) => boolean): Term[] {
    const { proof, entry } = this;
    const resolve = (term: Term) => proof.unsave(term);
    const writes = this.writes
      .filter((region) => region.heap === heap)
      .map((region) => ({ ...region, object: resolve(region.object!) }));
    const steady = [
      ...new Map(
        writes.filter(({ object }) => !varies(object)).map(({ object }) => [proof.shapeOf(object), object]),
      ).values(),
    ];
    const [before, now] = [entry.get(heap.variable), heap.variable];
    const isOther = (object: Term) => and(...steady.map((each) => not(equal(object, each))));
    const byTarget = steady.flatMap((object) => {
      const indexes = writes
        .filter((each) => proof.shapeOf(each.object) === proof.shapeOf(object))
        .map(({ from, to }) => (from === to && from ? resolve(from) : undefined));
      return heap.shape === "elements" && !indexes.includes(undefined)
        ? this.aboutElements(select(before, object), select(now, object), indexes as Term[])
        : [];
    });
    if (writes.length > 0 && writes.every(({ object }) => !varies(object)) && !this.writesAnywhere) {
      return [
        equal(
          now,
          steady.reduce((updated, object) => store(updated, object, select(now, object)), before),
        ),
        ...byTarget,
      ];
    }
    return [
      ...[entry, proof.entry].map((state) =>
        unchangedFor(heap, entry, (object) => and(isAllocated(proof, object, state), isOther(object))),
      ),
      ...(proof.ownership ? [proof.context.owner, ...(proof.self ? [proof.self] : [])] : []).map((owner) =>
        unchangedFor(heap, entry, (object) => and(not(inside(object, owner)), isOther(object))),
      ),
      ...(proof.self && heap.shape === "field" ? [equal(select(now, proof.self), select(before, proof.self))] : []),
      ...byTarget,
    ];
  }

  /** Where a counter leads the writes through an array, the elements behind its start and ahead of it are untouched. */
  private aboutElements(before: Term, now: Term, indexes: readonly Term[]): Term[] {
    const { counters } = this;
    const counter = counters
      .leading(indexes[0]!)
      .find((each) => indexes.every((index) => counters.leading(index).includes(each)));
    if (!counter) return [];
    const position = bound("position", INT32);
    const untouched = (condition: Term) =>
      forall([position], implies(condition, equal(select(now, position), select(before, position))), [
        [select(now, position)],
      ]);
    const subtracted = indexes.every((index) =>
      contains(index, (part) => part.kind === "operation" && part.operator === "-" && part.operands[1] === counter),
    );
    const precedes =
      counters.direction(counter) > 0 !== subtracted ? less : (left: Term, right: Term) => less(right, left);
    return [
      untouched(and(...indexes.map((index) => precedes(position, counters.onEntry(index))))),
      untouched(
        or(equal(counter, counters.onEntry(counter)), and(...indexes.map((index) => not(precedes(position, index))))),
      ),
    ];
  }
}
