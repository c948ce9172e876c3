import type { Expression, ForEach, Loop, Node } from "../../../program/model/index.ts";
import {
  and,
  atMost,
  contains,
  equal,
  implies,
  integer,
  integerValue,
  minus,
  or,
  plus,
  remainder,
  substitute,
  type Term,
  times,
  type Variable,
} from "../../language/index.ts";
import { UnsupportedError } from "../../translation.ts";
import type { Executor } from "../executor.ts";
import type { Snapshot } from "../logic/heap.ts";
import { conjunctsOf, nodesOf, targetOf } from "../program/syntax.ts";
import { isInteger } from "../program/types.ts";
import type { Proof, Scope } from "../proof.ts";

type Step = bigint | "shrinks" | undefined;

/** How a statement moves a variable: by a constant, or towards 0 as a division or shift does. */
function stepOf(node: Node, proof: Proof, scope: Scope): Step {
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

interface Comparison {
  low: Term;
  high: Term;
  operator: string;
}

/** The integer locals that a loop changes, and guesses at their bounds. */
export class Counters {
  private readonly steps = new Map<Variable, Set<Step>>();
  private readonly tests: Comparison[];

  /** `count` is the loop's `\count`, where it keeps one. */
  constructor(
    executor: Executor,
    loop: Loop | ForEach,
    private readonly entry: Snapshot,
    private readonly count: Variable | undefined,
  ) {
    const { proof, scope, locals } = executor;
    if (count) this.steps.set(count, new Set([1n]));
    for (const node of nodesOf(loop.kind === "loop" ? [loop.condition, loop.body, ...loop.updates] : [loop.body])) {
      const target = targetOf(node);
      const local =
        target?.kind === "name" && target.binding?.kind === "variable" ? locals.get(target.binding) : undefined;
      if (!local || !isInteger(local.type)) continue;
      this.steps.set(local.term, (this.steps.get(local.term) ?? new Set<Step>()).add(stepOf(node, proof, scope)));
    }
    const conjuncts = loop.kind === "loop" && loop.condition ? conjunctsOf(loop.condition) : [];
    this.tests = conjuncts.flatMap((test) => comparisonOf(executor, test) ?? []);
  }

  has(local: Variable): boolean {
    return this.steps.has(local);
  }

  /** The counters in the terms that only go up or only go down. */
  leading(...terms: Term[]): Variable[] {
    const occurs = (counter: Term) => terms.some((term) => contains(term, (part) => part === counter));
    return [...this.steps.keys()].filter((counter) => this.direction(counter) !== 0 && occurs(counter));
  }

  /** 1 where the variable only goes up, -1 where it only goes down, else 0. */
  direction(counter: Variable): number {
    const signs = new Set(
      [...this.steps.get(counter)!].map((step) => (typeof step === "bigint" ? Math.sign(Number(step)) : 0)),
    );
    return signs.size === 1 ? [...signs][0]! : 0;
  }

  onEntry(term: Term): Term {
    return substitute(term, (part) => (part.kind === "variable" ? this.entry.get(part) : undefined));
  }

  guesses(): Term[] {
    const driver = this.leading(...this.tests.flatMap(({ low, high }) => [low, high]))[0] ?? this.count;
    return [
      ...this.tests.flatMap((test) => this.boundsFrom(test)),
      ...[...this.steps.keys()].flatMap((counter) => this.aboutCounter(counter, driver)),
    ];
  }

  private stride(counter: Variable): bigint {
    const sizes = [...this.steps.get(counter)!].map((step) =>
      typeof step === "bigint" ? step * BigInt(this.direction(counter)) : 1n,
    );
    return BigInt(Math.max(1, ...sizes.map(Number)));
  }

  private travelled(counter: Variable): Term {
    return this.direction(counter) < 0 ? minus(this.onEntry(counter), counter) : minus(counter, this.onEntry(counter));
  }

  /** A counter that is tested against a bound is at most a step past it, unless it started beyond it. */
  private boundsFrom({ low, high, operator }: Comparison): Term[] {
    const step = this.leading(low, high).reduce((sum, counter) => sum + this.stride(counter), 0n) || 1n;
    const slack = integer(operator === "<=" || operator === ">=" ? step : step - 1n);
    const unmoved = and(equal(low, this.onEntry(low)), equal(high, this.onEntry(high)));
    const bounds = [atMost(low, plus(high, slack)), ...(operator === "!=" ? [atMost(high, low)] : [])];
    return bounds.map((each) => or(each, unmoved));
  }

  private aboutCounter(counter: Variable, driver: Variable | undefined): Term[] {
    const [start, zero] = [this.onEntry(counter), integer(0)];
    if (this.steps.get(counter)!.has("shrinks")) {
      return [implies(atMost(zero, start), and(atMost(zero, counter), atMost(counter, start)))];
    }
    if (this.direction(counter) === 0) return [];
    const [distance, stride] = [this.travelled(counter), this.stride(counter)];
    // One that moves along with the loop's own counter is no faster than it.
    const pace = driver && driver !== counter ? times(integer(stride), this.travelled(driver)) : undefined;
    return [
      atMost(zero, distance),
      ...(stride > 1n ? [equal(remainder(distance, integer(stride)), zero)] : []),
      ...(pace ? [atMost(distance, pace), atMost(pace, distance)] : []),
    ];
  }
}

function comparisonOf({ proof, scope }: Executor, test: Expression): Comparison | undefined {
  if (test.kind !== "binary" || !["<", "<=", ">", ">=", "!="].includes(test.operator)) return undefined;
  const sides = test.operator.startsWith(">") ? [test.right, test.left] : [test.left, test.right];
  try {
    const [low, high] = sides.map((side) => proof.read(scope, side));
    return isInteger(low!.type) && isInteger(high!.type)
      ? { low: low!.term, high: high!.term, operator: test.operator }
      : undefined;
  } catch (error) {
    // A test that is no specification expression gives no guess.
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}
