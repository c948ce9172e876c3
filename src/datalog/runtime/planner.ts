// Orders a body. Each atom is tried as the outermost loop, the rest follow greedily, and the cheapest order wins.
import { type Atom, isReady, isVariable, type Literal, positiveAtoms, type Variable, variablesOf } from "../ir.ts";
import { fanout, keyColumns, selectivity } from "./estimates.ts";
import type { Store } from "./store.ts";

export interface JoinProblem {
  body: Literal[];
  /** The variables that have values from the start. */
  given: Variable[];
  /** The variables whose values are wanted. */
  wanted: Variable[];
  /** The atom that ranges over new rows only, and so goes first. */
  delta?: Atom | undefined;
  /** The join will be run many times, which pays for its indexes. */
  repeated: boolean;
}

/** The cost of entering a row in an index, where visiting a row costs 1. */
const INDEXING_COST = 1;
const LOOKUP_COST = 2;
/** The share of the bindings that a constraint or negation is taken to let through. */
const FILTER_SELECTIVITY = 0.7;
/** Running a join this cheap takes less time than looking for a better one. */
const PLANNING_COST = 10_000;
const MAXIMUM_STARTS = 12;

export function planJoin(problem: JoinProblem, store: Store): { order: Literal[]; cost: number } {
  let best = new Plan(problem, store).complete(problem.delta);
  const [tried, ...others] = positiveAtoms(best.order);
  if (tried === problem.delta) return best;
  for (const start of others.slice(0, MAXIMUM_STARTS)) {
    if (best.cost < PLANNING_COST) break;
    const plan = new Plan(problem, store).complete(start, best.cost);
    if (plan.cost < best.cost) best = plan;
  }
  return best;
}

class Plan {
  readonly order: Literal[] = [];
  cost = 0;
  private readonly problem: JoinProblem;
  private readonly store: Store;
  private readonly remaining: Set<Literal>;
  /** For each bound variable, about how many values it takes. */
  private readonly domains: Map<Variable, number>;
  /** How often each variable is still to be used. */
  private readonly uses = new Map<Variable, number>();
  /** The number of bindings that reach the next literal. */
  private bindings = 1;

  constructor(problem: JoinProblem, store: Store) {
    this.problem = problem;
    this.store = store;
    this.remaining = new Set(problem.body);
    this.domains = new Map(problem.given.map((variable) => [variable, 1]));
    for (const variable of [...problem.wanted, ...problem.body.flatMap(variablesOf)]) this.countUse(variable, 1);
  }

  /** Gives up once the cost has reached `bound`. */
  complete(start: Atom | undefined, bound?: number): this {
    if (start && start === this.problem.delta) this.addAtom(start);
    while (this.remaining.size > 0 && (bound === undefined || this.cost < bound)) {
      const ready = [...this.remaining].filter((literal) => isReady(literal, this.domains));
      const atoms = positiveAtoms(ready);
      const early = ready.find((literal) => literal.kind !== "atom" && this.isWorthDoingNow(literal));
      if (early || atoms.length === 0) this.addOther(early ?? ready[0]!);
      else this.addAtom(start && this.remaining.has(start) ? start : this.mostSelective(atoms));
    }
    return this;
  }

  /** A value that only the head needs is computed last, for the bindings that survive. */
  private isWorthDoingNow(literal: Literal): boolean {
    if (!("result" in literal) || this.domains.has(literal.result)) return true;
    const { result } = literal;
    return [...this.remaining].some((other) => other !== literal && variablesOf(other).includes(result));
  }

  private mostSelective(atoms: Atom[]): Atom {
    if (atoms.length === 1) return atoms[0]!;
    const scores = atoms.map((atom) => this.estimate(atom).matches);
    return atoms[scores.indexOf(Math.min(...scores))]!;
  }

  /** What one binding finds in an atom. */
  private estimate(atom: Atom): { matches: number; given: number[] } {
    const table = this.store.table(atom.relation);
    const joined: number[] = [];
    const given: number[] = [];
    let domain = 1;
    let isExistenceCheck = true;
    atom.operands.forEach((operand, column) => {
      if (operand === null) return;
      if (!isVariable(operand)) given.push(column);
      else if (this.domains.has(operand)) {
        given.push(column);
        joined.push(column);
        domain *= this.domains.get(operand)!;
      } else if (this.uses.get(operand)! > 1) isExistenceCheck = false;
    });
    const rows = table.size * selectivity(table, this.store.constantsOf(atom));
    const keys = joined.length === 0 ? 1 : Math.max(1, table.size / fanout(table, joined));
    const matches = rows / Math.max(keys, Math.min(domain, Math.max(this.bindings, keys)));
    return { matches: isExistenceCheck ? Math.min(1, matches) : matches, given };
  }

  private addAtom(atom: Atom): void {
    const table = this.store.table(atom.relation);
    const { matches, given } = this.estimate(atom);
    if (given.length > 0 && !this.problem.repeated && !table.hasIndex(keyColumns(table, given))) {
      this.cost += INDEXING_COST * table.size;
    }
    this.cost += this.bindings * (LOOKUP_COST + matches);
    this.bindings *= matches;
    atom.operands.forEach((operand, column) => {
      if (!isVariable(operand)) return;
      const values = Math.min(table.size / fanout(table, [column]), this.domains.get(operand) ?? this.bindings);
      this.domains.set(operand, Math.max(1, values));
    });
    this.take(atom);
  }

  private addOther(literal: Literal): void {
    const fresh = variablesOf(literal).filter((variable) => !this.domains.has(variable));
    this.cost += this.bindings * (literal.kind === "test" ? 0 : LOOKUP_COST);
    if (fresh.length === 0) this.bindings *= FILTER_SELECTIVITY;
    const values = Math.max(1, ...variablesOf(literal).map((variable) => this.domains.get(variable) ?? 1));
    for (const variable of fresh) this.domains.set(variable, values);
    this.take(literal);
  }

  private take(literal: Literal): void {
    this.order.push(literal);
    this.remaining.delete(literal);
    for (const variable of variablesOf(literal)) this.countUse(variable, -1);
  }

  private countUse(variable: Variable, change: number): void {
    this.uses.set(variable, (this.uses.get(variable) ?? 0) + change);
  }
}
