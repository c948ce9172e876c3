// The book's ρ for one field. First-order axioms cannot pin reachability down; these are true of it, and suffice for
// short arguments. Longer ones take lemmas from the user.

import { and, BOOL, equal, implies, not, or, select, type Term } from "../../language/index.ts";
import { always, axiom, type LogicFunction, logicFunction } from "./axioms.ts";
import type { Column } from "./columns.ts";
import { isNull, isObject, STORE, VALUE } from "./values.ts";

export class Reach {
  private readonly relation: LogicFunction;

  /** `describe` says what holds of each object that is reached in one step or more. */
  constructor(
    private readonly column: Column,
    describe: (store: Term, from: Term, reached: Term) => Term,
  ) {
    const { name, result } = column.of.symbol;
    this.relation = logicFunction(`reach.${name}`, [result, VALUE, VALUE], BOOL);
    const next = (store: Term, object: Term) => select(column.of(store), object);
    axiom(this.relation, [STORE, VALUE, VALUE], (store, from, to) => {
      const reaches = this.holds(store, from, to);
      const moves = and(isObject(from), or(isNull(to), describe(store, from, to)));
      return [and(this.holds(store, from, from), implies(reaches, or(equal(from, to), moves))), [reaches]];
    });
    axiom(this.relation, [STORE, VALUE, VALUE], (store, from, to) => {
      const [reaches, second] = [this.holds(store, from, to), next(store, from)];
      const unfolded = or(equal(from, to), and(isObject(from), this.holds(store, second, to)));
      const stays = implies(and(reaches, equal(second, from)), equal(from, to));
      return [and(equal(reaches, unfolded), stays), [reaches, second]];
    });
    axiom(this.relation, [STORE, VALUE, VALUE], (store, from, to) => {
      const [reaches, beyond] = [this.holds(store, from, to), next(store, to)];
      return [implies(and(reaches, isObject(to)), this.holds(store, from, beyond)), [reaches, beyond]];
    });
    axiom(this.relation, [STORE, VALUE, VALUE, VALUE], (store, from, end, other) => {
      const paths = [this.holds(store, from, end), this.holds(store, from, other)];
      const ends = [end, other].map((each) => and(isObject(each), isNull(next(store, each))));
      return [implies(and(...paths, ...ends), equal(end, other)), [...paths, next(store, end), next(store, other)]];
    });
    axiom(this.relation, [STORE, VALUE, VALUE, VALUE], (store, from, via, to) => {
      const legs = [this.holds(store, from, via), this.holds(store, via, to)];
      return [implies(and(...legs), this.holds(store, from, to)), legs];
    });
  }

  holds(store: Term, from: Term, to: Term): Term {
    return this.relation(this.column.of(store), from, to);
  }

  /** Two stores that differ on what an object reaches differ on the field of an object that it reaches in both. */
  acrossStores(one: Term, other: Term): Term {
    const fork = logicFunction("fork", [STORE, STORE, VALUE], VALUE);
    return always([VALUE, VALUE], (from, to) => {
      const [before, after, at] = [this.holds(one, from, to), this.holds(other, from, to), fork(one, other, from)];
      const differs = not(equal(select(this.column.of(one), at), select(this.column.of(other), at)));
      const forks = and(this.holds(one, from, at), this.holds(other, from, at), isObject(at), differs);
      return [or(equal(before, after), forks), [before], [after]];
    });
  }

  /** What a write of the field of `object` does to the paths. */
  acrossWrite(before: Term, after: Term, object: Term): Term {
    const detour = (store: Term, from: Term, to: Term) =>
      and(this.holds(store, from, object), this.holds(store, select(this.column.of(store), object), to));
    return always([VALUE, VALUE], (from, to) => {
      const [was, is] = [this.holds(before, from, to), this.holds(after, from, to)];
      const arrives = equal(this.holds(before, from, object), this.holds(after, from, object));
      const paths = [implies(is, or(was, detour(after, from, to))), implies(was, or(is, detour(before, from, to)))];
      return [and(arrives, ...paths), [was], [is]];
    });
  }
}
