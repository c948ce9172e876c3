import type { Expression, ForEach, Loop, Node } from "../../../program/model/index.ts";
import {
  and,
  atMost,
  bound,
  contains,
  equal,
  forall,
  implies,
  integer,
  integerValue,
  less,
  minus,
  not,
  or,
  plus,
  remainder,
  select,
  store,
  substitute,
  type Term,
  TRUE,
  type Variable,
} from "../../language/index.ts";
import { UnsupportedError } from "../../translation.ts";
import { type Region, unchangedFor } from "../contracts/frames.ts";
import { ownInvariants } from "../contracts/invariants.ts";
import type { Executor } from "../executor.ts";
import { CURRENT, type Heap, type Snapshot } from "../logic/heap.ts";
import { inRange } from "../logic/sorts.ts";
import { INT32, inside, nonNull } from "../logic/theory.ts";
import { declaredOwned, isAllocated } from "../objects.ts";
import { conjunctsOf, nodesOf, someNode, targetOf } from "../program/syntax.ts";
import { isInteger, isReference } from "../program/types.ts";
import type { Proof } from "../proof.ts";

/** How a statement moves a variable: by a constant, or towards 0 as a division or shift does. */
function stepOf(node: Node, proof: Proof, scope: Executor["scope"]): bigint | "shrinks" | undefined {
  if (node.kind === "increment") return node.operator === "++" ? 1n : -1n;
  if (node.kind !== "assignment") return undefined;
  const { target, value } = node;
  const spelledOut =
    value.kind === "binary" &&
    value.left.kind === "name" &&
    target.kind === "name" &&
    value.left.binding === target.binding;
  const [operator, operand] = node.operator || !spelledOut ? [node.operator, value] : [value.operator, value.right];
  if (operator === "/" || operator === ">>" || operator === ">>>") return "shrinks";
  if (operator !== "+" && operator !== "-") return undefined;
  const amount =
    operand.kind === "literal" && operand.form === "int" ? integerValue(proof.read(scope, operand).term)! : 1n;
  return operator === "+" ? amount : -amount;
}

/**
 * Guesses the invariants that a programmer takes for granted: the bounds of counters, and which locations stay as they
 * are. A wrong guess costs only time, for the prover keeps none that it cannot prove.
 */
export class Guesses {
  private readonly proof: Proof;
  private readonly firstWrite: number;
  private writes: readonly Region[] = [];
  private writesAnywhere = false;
  private readonly steps = new Map<Term, Set<ReturnType<typeof stepOf>>>();
  private readonly comparisons: Term[];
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
    if (count) this.steps.set(count, new Set([1n]));
    for (const node of nodesOf(loop.kind === "loop" ? [loop.condition, loop.body, ...loop.updates] : [loop.body])) {
      const target = targetOf(node);
      const local =
        target?.kind === "name" && target.binding?.kind === "variable" ? locals.get(target.binding) : undefined;
      if (!local || !isInteger(local.type)) continue;
      this.steps.set(
        local.term,
        (this.steps.get(local.term) ?? new Set()).add(stepOf(node, this.proof, executor.scope)),
      );
    }
    const condition = loop.kind === "loop" ? loop.condition : undefined;
    this.comparisons = (condition ? conjunctsOf(condition) : []).flatMap((each) => this.boundsFrom(each));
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

  /** A counter that is tested against a bound has not passed it, unless it started beyond it. */
  private boundsFrom(test: Expression): Term[] {
    if (test.kind !== "binary" || !["<", "<=", ">", ">=", "!="].includes(test.operator)) return [];
    const sides = test.operator.startsWith(">") ? [test.right, test.left] : [test.left, test.right];
    if (sides.some((side) => someNode(side, (node) => targetOf(node) !== undefined))) return [];
    try {
      const readings = sides.map((side) => this.proof.read(this.executor.scope, side));
      if (!readings.every(({ type }) => isInteger(type))) return [];
      const [low, high] = readings.map(({ term }) => term) as [Term, Term];
      const stride = [...this.steps.values()]
        .flatMap((each) => [...each])
        .reduce<bigint>((most, step) => (typeof step === "bigint" && step * step > most * most ? step : most), 1n);
      const slack = integer(
        (stride < 0n ? -stride : stride) - (test.operator.endsWith("=") && test.operator !== "!=" ? 0n : 1n),
      );
      const unmoved = and(equal(low, this.onEntry(low)), equal(high, this.onEntry(high)));
      const bounds = [atMost(low, plus(high, slack)), ...(test.operator === "!=" ? [atMost(high, low)] : [])];
      return bounds.map((each) => or(each, unmoved));
    } catch (error) {
      // A test that is no specification expression gives no guess.
      if (error instanceof UnsupportedError) return [];
      throw error;
    }
  }

  private onEntry(term: Term): Term {
    return substitute(term, (part) => (part.kind === "variable" ? this.entry.get(part) : undefined));
  }

  candidates(carried: ReadonlySet<Variable>): Term[] {
    const { proof } = this;
    const varies = (term: Term) => contains(term, (part) => part.kind === "variable" && carried.has(part));
    const locals = [...this.locals].filter(([, { term }]) => carried.has(term));
    return [
      ...this.comparisons.filter(varies),
      ...this.formulas.filter(varies),
      ...locals.flatMap(([declaration, local]) => {
        if (!isReference(local.type))
          return [
            ...this.aboutCounter(local.term),
            proof.math === "bigint" && this.steps.has(local.term) ? inRange(local) : TRUE,
          ];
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

  private aboutCounter(counter: Variable): Term[] {
    const start = this.entry.get(counter);
    const steps = [...(this.steps.get(counter) ?? [])];
    const [only] = steps;
    const strides = steps.length === 1 && typeof only === "bigint" && only * only > 1n;
    return [
      ...(this.direction(counter) > 0 ? [atMost(start, counter)] : []),
      ...(this.direction(counter) < 0 ? [atMost(counter, start)] : []),
      ...(strides ? [equal(remainder(minus(counter, start), integer(only)), integer(0))] : []),
      ...(only === "shrinks"
        ? [implies(atMost(integer(0), start), and(atMost(integer(0), counter), atMost(counter, start)))]
        : []),
    ];
  }

  /** 1 where the variable only goes up, -1 where it only goes down, else 0. */
  private direction(counter: Term): number {
    const signs = new Set(
      [...(this.steps.get(counter) ?? [])].map((step) => (typeof step === "bigint" ? Math.sign(Number(step)) : 0)),
    );
    return signs.size === 1 ? [...signs][0]! : 0;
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
    const counter = [...this.steps.keys()].find(
      (each) => this.direction(each) !== 0 && indexes.every((index) => contains(index, (part) => part === each)),
    );
    if (!counter) return [];
    const position = bound("position", INT32);
    const untouched = (condition: Term) =>
      forall([position], implies(condition, equal(select(now, position), select(before, position))), [
        [select(now, position)],
      ]);
    const subtracted = indexes.every((index) =>
      contains(index, (part) => part.kind === "operation" && part.operator === "-" && part.operands[1] === counter),
    );
    const precedes = this.direction(counter) > 0 !== subtracted ? less : (left: Term, right: Term) => less(right, left);
    return [
      untouched(and(...indexes.map((index) => precedes(position, this.onEntry(index))))),
      untouched(
        or(equal(counter, this.onEntry(counter)), and(...indexes.map((index) => not(precedes(position, index))))),
      ),
    ];
  }
}
