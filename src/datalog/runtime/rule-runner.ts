import type { RuleStatistics } from "../api.ts";
import { DatalogError } from "../error.ts";
import { type Atom, isVariable, positiveAtoms, type Rule } from "../ir.ts";
import { JoinGenerator } from "./generator.ts";
import { interpret, isPlain } from "./interpreter.ts";
import type { Join } from "./join.ts";
import { planJoin } from "./planner.ts";
import type { Store } from "./store.ts";
import type { Table } from "./table.ts";

/** A join is planned again when the tables it reads have grown by this factor. */
const REPLANNING_GROWTH = 8;
const MOST_RUNS = 1_000_000;
const SMALLEST_REPLANNED_SIZE = 64;

/** Applies one rule semi-naively: each run joins only combinations of rows that no earlier run has seen. */
export class RuleRunner {
  readonly rule: Rule;
  readonly head: Table;
  /** The atoms over relations of the rule's own stratum. */
  readonly recursive: Atom[];
  readonly statistics: RuleStatistics;
  private readonly store: Store;
  private readonly growing: Table[];
  /** For each recursive atom, the number of rows that earlier runs have seen. */
  private seen: number[] | undefined;
  private deltaJoins: Join[] = [];
  private plannedFor = 0;

  constructor(rule: Rule, store: Store) {
    const { program } = store;
    const { stratum } = program.relation(rule.head.relation);
    this.rule = rule;
    this.store = store;
    this.head = store.table(rule.head.relation);
    this.recursive = positiveAtoms(rule.body).filter((atom) => program.relation(atom.relation).stratum === stratum);
    this.growing = this.recursive.map((atom) => store.table(atom.relation));
    this.statistics = {
      file: rule.source.file,
      line: rule.source.line,
      milliseconds: 0,
      runs: 0,
      tuples: 0,
      order: [],
    };
  }

  /** Whether the rule derived anything new. */
  run(): boolean {
    const started = performance.now();
    const before = this.head.size;
    const sizes = this.growing.map((table) => table.size);
    try {
      if (this.statistics.runs >= MOST_RUNS)
        throw new RangeError(`more than ${MOST_RUNS.toLocaleString("en-US")} rounds`);
      if (this.seen) this.runDeltas(this.seen, sizes);
      else this.plan(undefined)(sizes, 0);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const advice = "a recursion needs a bound, and the atoms of a body need variables in common";
      throw new DatalogError(this.rule.source, `this rule passes a limit (${error.message}); ${advice}`);
    }
    this.seen = sizes;
    this.statistics.runs++;
    this.statistics.tuples += this.head.size - before;
    this.statistics.milliseconds += performance.now() - started;
    return this.head.size > before;
  }

  private runDeltas(seen: number[], sizes: number[]): void {
    const total = sizes.reduce((sum, size) => sum + size, SMALLEST_REPLANNED_SIZE);
    if (total > REPLANNING_GROWTH * this.plannedFor) {
      this.deltaJoins = [];
      this.plannedFor = total;
    }
    // Atoms after the delta read old rows only, so that no combination is joined twice.
    const limits = [...seen];
    for (let position = 0; position < sizes.length; position++) {
      limits[position] = sizes[position]!;
      if (seen[position] === sizes[position]) continue;
      this.deltaJoins[position] ??= this.plan(this.recursive[position]);
      this.deltaJoins[position]!(limits, seen[position]!);
    }
  }

  private plan(delta: Atom | undefined): Join {
    const { head, body } = this.rule;
    const wanted = head.operands.filter(isVariable);
    const request = { body, given: [], wanted, delta, repeated: delta !== undefined, bounded: this.recursive };
    const { order, cost } = planJoin(request, this.store);
    if (!delta) this.statistics.order = positiveAtoms(order).map((atom) => atom.relation);
    return cost < this.store.generateFrom && body.every(isPlain)
      ? interpret(this.store, request, order, this.head, head.operands)
      : new JoinGenerator(this.store, request, order).inserting(this.head, head.operands);
  }
}
