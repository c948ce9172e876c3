// Evaluates strata on demand. A rule asks for the relations it reads one by one, and gives up at the first empty one.
import { type Atom, allLiterals, isAtom, positiveAtoms, type Rule, type Stratum } from "../ir.ts";
import { History } from "./history.ts";
import { RuleRunner } from "./rule-runner.ts";
import type { Store } from "./store.ts";
import { matches, type Table } from "./table.ts";

/** Yields each relation that must be complete before it goes on. */
type Task<Result = void> = Generator<string, Result>;

export class Evaluator {
  readonly runners: RuleRunner[] = [];
  readonly histories = new Map<string, History>();
  private readonly store: Store;
  private readonly pending = new Map<string, Int32Array[]>();
  private readonly loadedRows = new Map<string, number>();
  private readonly complete = new Set<string>();
  /** For each relation that a query has depended on, whether it can have a tuple, judging by which inputs have. */
  private readonly possible = new Map<string, boolean>();
  private readonly occurs = new Map<string, boolean>();
  private time = 0;

  constructor(store: Store) {
    this.store = store;
  }

  load(relation: string, cells: Int32Array): void {
    if (this.possible.has(relation)) throw new Error(`\`${relation}\` is loaded after a query that depends on it`);
    if (cells.length === 0) return;
    if (!this.pending.has(relation)) this.pending.set(relation, []);
    this.pending.get(relation)!.push(cells.slice());
  }

  /** Enters what was loaded into the table, where it takes the first rows, and gives their number. */
  enterLoaded(relation: string): number {
    const chunks = this.pending.get(relation);
    if (chunks) {
      const table = this.store.table(relation);
      table.addAll(chunks);
      this.pending.delete(relation);
      this.loadedRows.set(relation, table.size);
    }
    return this.loadedRows.get(relation) ?? 0;
  }

  /** Tasks wait on a stack of their own, so a long chain of relations cannot overflow the call stack. */
  evaluate(relation: string): void {
    if (this.complete.has(relation)) return;
    const { program } = this.store;
    this.foresee(relation);
    const tasks = [this.solve(program.stratumOf(relation))];
    while (tasks.length > 0) {
      const step = tasks.at(-1)!.next();
      if (step.done) tasks.pop();
      else if (!this.complete.has(step.value)) tasks.push(this.solve(program.stratumOf(step.value)));
    }
  }

  /** Finds, without a join, the relations that must stay empty. */
  private foresee(relation: string): void {
    const { program } = this.store;
    const unseen = [...program.closure([relation], (name) => this.possible.has(name))];
    unseen.sort((left, right) => program.relation(left).stratum - program.relation(right).stratum);
    for (const name of unseen) {
      if (this.possible.has(name)) continue;
      const { relations, facts, rules } = program.stratumOf(name);
      for (const member of relations)
        this.possible.set(member, this.pending.has(member) || this.loadedRows.has(member));
      for (const [member] of facts) this.possible.set(member, true);
      for (let changed = true; changed; ) {
        changed = false;
        for (const rule of rules) {
          if (this.possible.get(rule.head.relation) || !this.mayFire(rule)) continue;
          this.possible.set(rule.head.relation, true);
          changed = true;
        }
      }
    }
  }

  private mayFire({ body }: Rule): boolean {
    const atoms = positiveAtoms(body);
    return atoms.every((atom) => this.possible.get(atom.relation)) && atoms.every((atom) => this.mayMatch(atom));
  }

  /** False where the relation's rows are known and none has the atom's constants. */
  private mayMatch(atom: Atom): boolean {
    const { relation } = atom;
    const { facts, rules } = this.store.program.stratumOf(relation);
    if (!this.complete.has(relation) && facts.length + rules.length > 0) return true;
    const pattern = this.store.constantsOf(atom);
    const key = `${relation}(${pattern})`;
    if (!this.occurs.has(key)) {
      const { cells, size, arity } = this.store.table(relation);
      const chunks = [cells.subarray(0, size * arity), ...(this.pending.get(relation) ?? [])];
      const occursIn = (chunk: Int32Array) => {
        for (let offset = 0; offset < chunk.length; offset += arity) if (matches(chunk, offset, pattern)) return true;
        return false;
      };
      this.occurs.set(key, (arity === 0 && size > 0) || chunks.some(occursIn));
    }
    return this.occurs.get(key)!;
  }

  private *solve({ relations, facts, rules }: Stratum): Task {
    const { store } = this;
    for (const relation of relations) this.enterLoaded(relation);
    for (const [relation, tuple] of facts) store.table(relation).add(tuple.map((value) => store.symbols.encode(value)));
    for (const relation of relations) this.histories.set(relation, new History(store.table(relation).size));
    yield* this.fixpoint(rules.filter((rule) => this.mayFire(rule)).map((rule) => new RuleRunner(rule, store)));
    for (const relation of relations) {
      store.table(relation).seal();
      this.complete.add(relation);
      if (store.table(relation).size === 0) this.possible.set(relation, false);
    }
  }

  /** Only the readers of a table that grew run again, so a round costs what it derives, however large the stratum. */
  private *fixpoint(runners: RuleRunner[]): Task {
    const readers = new Map<Table, Set<RuleRunner>>(runners.map((runner) => [runner.head, new Set()]));
    for (const runner of runners) {
      for (const atom of runner.recursive) readers.get(this.store.table(atom.relation))?.add(runner);
    }
    const queue = new Set(runners);
    for (const runner of queue) {
      queue.delete(runner);
      if (runner.statistics.runs === 0) {
        if (!(yield* this.prepare(runner))) continue;
        this.runners.push(runner);
      }
      if (!runner.run()) continue;
      this.histories.get(runner.rule.head.relation)!.record(runner.rule, ++this.time, runner.head.size);
      for (const reader of readers.get(runner.head)!) queue.add(reader);
    }
  }

  /** Completes what the rule reads from earlier strata, unless it turns out that the rule cannot fire now. */
  private *prepare({ rule, recursive }: RuleRunner): Task<boolean> {
    if (recursive.some((atom) => this.store.table(atom.relation).size === 0) || !this.mayFire(rule)) return false;
    for (const atom of positiveAtoms(rule.body)) {
      if (recursive.includes(atom)) continue;
      yield atom.relation;
      if (!this.mayMatch(atom)) return false;
    }
    for (const atom of allLiterals(rule.body).filter(isAtom)) if (!recursive.includes(atom)) yield atom.relation;
    return true;
  }
}
