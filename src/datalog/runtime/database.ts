import type { Database, DatabaseOptions, Proof, RelationStatistics, Tuple, Value } from "../api.ts";
import { Evaluator } from "./evaluator.ts";
import type { Program } from "./program.ts";
import { Prover } from "./prover.ts";
import { Store } from "./store.ts";

export class LazyDatabase implements Database {
  private readonly store: Store;
  private readonly evaluator: Evaluator;
  private readonly prover: Prover;

  constructor(program: Program, options: DatabaseOptions) {
    this.store = new Store(program, options);
    this.evaluator = new Evaluator(this.store);
    this.prover = new Prover(this.store, this.evaluator.histories);
  }

  intern(symbol: string): number {
    return this.store.symbols.intern(symbol);
  }

  load(relation: string, cells: Int32Array): void {
    const { input, columns } = this.store.program.relation(relation);
    if (!input) throw new Error(`\`${relation}\` is not an input relation`);
    if (cells.length % (columns.length || 1) !== 0) {
      throw new Error(
        `${cells.length} cells do not make whole rows of \`${relation}\`, which has ${columns.length} columns`,
      );
    }
    this.evaluator.load(relation, cells);
  }

  *loaded(relation: string): Iterable<Tuple> {
    const size = this.evaluator.enterLoaded(relation);
    const read = this.store.reader(relation);
    for (let row = 0; row < size; row++) yield read(row);
  }

  rows(relation: string): Tuple[] {
    return this.match(relation, []);
  }

  match(relation: string, pattern: readonly (Value | undefined)[]): Tuple[] {
    this.evaluator.evaluate(relation);
    return this.store.select(relation, pattern).map(this.store.reader(relation));
  }

  prove(relation: string, tuple: Tuple): Proof | undefined {
    this.evaluator.evaluate(relation);
    const [row] = tuple.length === this.store.table(relation).arity ? this.store.select(relation, tuple) : [];
    return row === undefined ? undefined : this.prover.prove(relation, row);
  }

  statistics(): RelationStatistics[] {
    const statistics = new Map<string, RelationStatistics>();
    for (const relation of this.evaluator.histories.keys()) {
      const { size, bytes } = this.store.table(relation);
      statistics.set(relation, { relation, tuples: size, bytes, milliseconds: 0, rules: [] });
    }
    for (const runner of this.evaluator.runners) {
      const entry = statistics.get(runner.rule.head.relation)!;
      entry.milliseconds += runner.statistics.milliseconds;
      entry.rules.push({ ...runner.statistics });
    }
    return [...statistics.values()].sort((left, right) => right.milliseconds - left.milliseconds);
  }
}
