import { and, atMost, integer, integerValue, plus, type Shapes, type Term, TRUE } from "../language/index.ts";

/**
 * A solver that bounds a sum across a row of branches tries their combinations one by one. Intervals give the same
 * bounds in one pass, so the passive form states them at each join, and drops the assertions that they settle.
 */

/** The values from `base + low` to `base + high`. With no base, they are plain numbers. */
interface Range {
  base?: Term;
  low: bigint;
  high: bigint;
}

/** What the assumptions on one path say of the terms that serve as bases. */
export type Bounds = ReadonlyMap<Term, { low?: bigint; high?: bigint }>;

const smaller = (left: bigint, right: bigint) => (left > right ? right : left);
const larger = (left: bigint, right: bigint) => left + right - smaller(left, right);

function hull(left: Range | undefined, right: Range | undefined): Range | undefined {
  if (!left || !right || left.base !== right.base) return undefined;
  return { base: left.base, low: smaller(left.low, right.low), high: larger(left.high, right.high) };
}

export function liesIn(term: Term, range: Range | undefined): Term {
  if (!range) return TRUE;
  const at = (offset: bigint) => (range.base ? plus(range.base, integer(offset)) : integer(offset));
  return and(atMost(at(range.low), term), atMost(term, at(range.high)));
}

export function joinBounds(left: Bounds, right: Bounds): Bounds {
  if (left === right) return left;
  const wider = (pick: typeof smaller, first?: bigint, second?: bigint) =>
    first === undefined || second === undefined ? undefined : pick(first, second);
  return new Map(
    [...left].flatMap(([base, { low, high }]) => {
      const other = right.get(base);
      return other
        ? [[base, { low: wider(smaller, low, other.low), high: wider(larger, high, other.high) }] as const]
        : [];
    }),
  );
}

/** The ranges of the constants that assignments and joins define. */
export class Ranges {
  private readonly defined = new Map<Term, Range>();
  private readonly bases = new Map<number, Term>();

  constructor(private readonly shapes: Shapes) {}

  define(constant: Term, range: Range | undefined): void {
    if (range) this.defined.set(constant, range);
  }

  of(term: Term): Range | undefined {
    if (term.sort.kind !== "int") return undefined;
    const value = integerValue(term);
    if (value !== undefined) return { low: value, high: value };
    if (term.kind === "application") return this.defined.get(term) ?? this.asBase(term);
    if (term.kind !== "operation" || !["narrow", "ite", "+", "-"].includes(term.operator)) return undefined;
    const [first, second, third] = term.operands.map((operand) => this.of(operand));
    if (term.operator === "narrow") return first;
    if (term.operator === "ite") return hull(second, third);
    if (!first || !second) return undefined;
    if (term.operator === "+") {
      if (first.base && second.base) return undefined;
      return { base: first.base ?? second.base, low: first.low + second.low, high: first.high + second.high };
    }
    return second.base ? undefined : { base: first.base, low: first.low - second.high, high: first.high - second.low };
  }

  private asBase(term: Term): Range {
    const shape = this.shapes.of(term);
    if (!this.bases.has(shape)) this.bases.set(shape, term);
    return { base: this.bases.get(shape), low: 0n, high: 0n };
  }

  /** Each conjunct of the formula as `left + gap <= right`, or nothing where it has another shape. */
  private comparisons(formula: Term): ({ left: Range; right: Range; gap: bigint } | undefined)[] {
    if (formula.kind !== "operation") return [undefined];
    if (formula.operator === "and") return formula.operands.flatMap((operand) => this.comparisons(operand));
    if (!["<", "<=", "="].includes(formula.operator)) return [undefined];
    const [left, right] = formula.operands.map((operand) => this.of(operand));
    if (!left || !right) return [undefined];
    const converse = formula.operator === "=" ? [{ left: right, right: left, gap: 0n }] : [];
    return [{ left, right, gap: formula.operator === "<" ? 1n : 0n }, ...converse];
  }

  settles(formula: Term, bounds: Bounds): boolean {
    return this.comparisons(formula).every((comparison) => {
      if (!comparison) return false;
      const { left, right, gap } = comparison;
      if (left.base === right.base) return left.high + gap <= right.low;
      const [most, least] = [
        left.base ? bounds.get(left.base)?.high : 0n,
        right.base ? bounds.get(right.base)?.low : 0n,
      ];
      return most !== undefined && least !== undefined && most + left.high + gap <= least + right.low;
    });
  }

  /** The bounds once the formula is assumed. */
  learn(formula: Term, known: Bounds): Bounds {
    let bounds: Map<Term, { low?: bigint; high?: bigint }> | undefined;
    for (const comparison of this.comparisons(formula)) {
      if (!comparison || Boolean(comparison.left.base) === Boolean(comparison.right.base)) continue;
      const { left, right, gap } = comparison;
      const base = (left.base ?? right.base)!;
      const limit = right.high - left.low - gap;
      bounds ??= new Map(known);
      const { low, high } = bounds.get(base) ?? {};
      bounds.set(
        base,
        left.base ? { low, high: smaller(high ?? limit, limit) } : { low: larger(low ?? -limit, -limit), high },
      );
    }
    return bounds ?? known;
  }
}
