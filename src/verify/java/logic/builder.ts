import {
  BOOL,
  type BoundVariable,
  bound,
  type Command,
  contains,
  forall,
  type Label,
  type Obligation,
  requireSorts,
  Shapes,
  type Sort,
  substitute,
  type Term,
  TRUE,
  type Variable,
  variable,
} from "../../language/index.ts";
import { Snapshot } from "./heap.ts";

export const isOpen = (term: Term): boolean => contains(term, ({ kind }) => kind === "bound");

/** Collects the commands of one procedure. */
export class Builder {
  private commands: Command[] = [];
  private readonly deferred: (() => void)[] = [];
  private readonly definitions = new Map<Term, Term>();
  /** The facts stated since the state last changed. */
  private stated = new Set<string>();
  private readonly shapes = new Shapes();

  emit(command: Command): void {
    if (command.kind !== "assume" && command.kind !== "assert") this.stated = new Set();
    this.commands.push(command);
  }

  assume(condition: Term): void {
    requireSorts([condition], () => BOOL);
    if (condition !== TRUE) this.emit({ kind: "assume", condition });
  }

  assert(condition: Term, obligation: Obligation): void {
    requireSorts([condition], () => BOOL);
    this.emit({ kind: "assert", condition, obligation });
  }

  assign(target: Variable, value: Term): void {
    requireSorts([value], () => target.sort);
    this.emit({ kind: "assign", variable: target, value });
  }

  havoc(target: Variable): void {
    this.emit({ kind: "havoc", variable: target });
  }

  /** A new variable with an arbitrary value. */
  arbitrary(name: string, sort: Sort): Variable {
    const fresh = variable(name, sort);
    this.havoc(fresh);
    return fresh;
  }

  /** A term that keeps the present value of this one. */
  save(term: Term): Term {
    if (this.definitions.has(term) || !contains(term, ({ kind }) => kind === "variable")) return term;
    const saved = variable("saved", term.sort);
    this.definitions.set(saved, term);
    this.assign(saved, term);
    return saved;
  }

  /** The term with what was saved in place of each saved value. It serves for guesses only. */
  unsave(term: Term): Term {
    return substitute(term, (part) => this.definitions.get(part) && this.unsave(this.definitions.get(part)!));
  }

  snapshot(): Snapshot {
    const snapshot = new Snapshot((copy, original) => this.definitions.set(copy, original));
    this.emit({ kind: "block", body: snapshot.commands });
    return snapshot;
  }

  collect(build: () => void): Command[] {
    const outer = this.commands;
    const inner: Command[] = [];
    this.commands = inner;
    this.stated = new Set();
    try {
      build();
    } finally {
      this.commands = outer;
      this.stated = new Set();
    }
    return inner;
  }

  branch(condition: Term, whenTrue: () => void, whenFalse: () => void = () => {}): void {
    this.emit({ kind: "if", condition, whenTrue: this.collect(whenTrue), whenFalse: this.collect(whenFalse) });
  }

  block(label: Label, build: () => void): void {
    this.emit({ kind: "block", label, body: this.collect(build) });
  }

  /** Leaves room for commands that are built last, when every heap that the procedure mentions is known. */
  later(build: () => void): void {
    const body: Command[] = [];
    this.emit({ kind: "block", body });
    this.defer(() => body.push(...this.collect(build)));
  }

  defer(action: () => void): void {
    this.deferred.push(action);
  }

  finish(): Command[] {
    for (const action of this.deferred) action();
    return this.commands;
  }

  /**
   * Assumes a fact that holds for all values of its operands. It is stated for these operands alone, unless one lies
   * under a quantifier: then for every value in that one's place, with `about` as the pattern.
   */
  know(topic: unknown, operands: readonly Term[], build: (...operands: Term[]) => { about: Term; fact: Term }): void {
    const open = operands.map(isOpen);
    const key = [
      this.shapes.identify(topic),
      ...operands.map((term, index) => (open[index] ? "_" : this.shapeOf(term))),
    ].join();
    if (this.stated.has(key)) return;
    this.stated.add(key);
    const general = operands.map((term, index) => (open[index] ? bound("any", term.sort) : term));
    const { about, fact } = build(...general);
    this.assume(
      forall(
        general.filter((term): term is BoundVariable => term.kind === "bound"),
        fact,
        [[about]],
      ),
    );
  }

  /** Equal for terms that are built alike. */
  shapeOf(term: Term): number {
    return this.shapes.of(term);
  }
}
