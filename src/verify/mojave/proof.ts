import type {
  Expression,
  FieldDeclaration,
  FunctionDeclaration,
  Member,
  ModuleDeclaration,
  Span,
} from "../../program/model/index.ts";
import { moduleOf } from "../../program/mojave/problems.ts";
import { Builder } from "../java/logic/builder.ts";
import {
  arraySort,
  equal,
  INT,
  integer,
  ite,
  less,
  type Obligation,
  type Place,
  type Premise,
  type Procedure,
  type Sort,
  select,
  type Term,
  theory,
  type Variable,
  variable,
} from "../language/index.ts";
import { type CodeMath, UnsupportedError } from "../translation.ts";
import type { Context, Discipline, Duty } from "./discipline.ts";
import { always, cached, type LogicFunction } from "./logic/axioms.ts";
import { Classes } from "./logic/classes.ts";
import { type Column, Columns, Growing } from "./logic/columns.ts";
import { moduleOwner } from "./logic/owners.ts";
import type { Reach } from "./logic/reach.ts";
import { coerce, NULL, STORE, UNIVERSE, VALUE } from "./logic/values.ts";
import type { BrokenConditions } from "./program/conditions.ts";
import type { Judgements } from "./program/judgements.ts";
import { type Container, type ModuleScope, placeIn } from "./program/scope.ts";

/** What the proofs of one module share. */
export interface Surroundings {
  judgements: Judgements;
  scope: ModuleScope;
  scopeOf(module: ModuleDeclaration): ModuleScope;
  conditions: BrokenConditions;
  math: CodeMath;
  /** Passed in, so that the parts of the translation need not import one another. */
  evaluate(node: Expression, context: Context, proof: Proof): Term;
  discipline(proof: Proof): Discipline;
}

/** Says how a column's content changes. With no answer, it stays the same. */
export type Step = (column: Column, before: Term) => Term | undefined;

/** One procedure of the intermediate language, while it is built. */
export class Proof extends Builder {
  readonly classes = new Classes();
  readonly columns: Columns;
  readonly discipline: Discipline;
  readonly store = variable("store", STORE);
  /** The universe that the routine runs in. */
  readonly universe = variable("universe", UNIVERSE);
  readonly premises = new Growing<Premise>(this);
  /** The axioms among the premises. */
  readonly axioms = new Set<Member>();
  readonly functions = new Map<FunctionDeclaration, LogicFunction>();
  readonly reaches = new Map<FieldDeclaration, Reach>();
  /** The statements that a failure at the routine's end can be blamed on, and the one by which it ends. */
  readonly sites: Place[] = [];
  readonly exitSite = variable("exit", INT);
  /** How the store has been changed so far. */
  readonly steps: Step[] = [];
  /** What a counterexample shows of the routine's input. */
  input: NonNullable<Obligation["observations"]> = [];
  private readonly writers = new Map<Column, Variable>();
  private readonly owners = new Map<ModuleDeclaration, Term>();

  /** `viewer` is the class or module whose view of the specifications the proof has. */
  constructor(
    readonly surroundings: Surroundings,
    readonly viewer: Container,
  ) {
    super();
    this.columns = new Columns(this, this.classes, {
      describeReferent: (field, holder, referent) => this.discipline.describeReferent(field, holder, referent),
      introduce: (column) => this.discipline.introduce(column),
    });
    this.discipline = surroundings.discipline(this);
  }

  get scope(): ModuleScope {
    return this.surroundings.scope;
  }

  get isPaper(): boolean {
    return moduleOf(this.viewer).form === "paper";
  }

  evaluate(node: Expression, context: Context, sort?: Sort): Term {
    const term = this.surroundings.evaluate(node, context, this);
    return sort ? coerce(term, sort) : term;
  }

  /** For a formula of `home` that has no variables of a routine. */
  formulaContext(home: Container, store: Term, self: Term = NULL, universe: Term = this.universe): Context {
    return { store, self, universe, variables: new Map(), home, isCode: false };
  }

  /** The source text, in backticks. */
  quote(home: Container, span: Span): string {
    return `\`${this.surroundings.judgements.places.text(placeIn(home, span))}\``;
  }

  giveUp(reason: string, home: Container, span: Span, help?: string): never {
    throw new UnsupportedError({ reason, place: placeIn(home, span), help });
  }

  check(condition: Term, obligation: Obligation): void {
    this.assert(condition, { ...obligation, observations: [...this.input, ...(obligation.observations ?? [])] });
  }

  /** Fails where the condition cannot hold. `absolute` says that this point must be reachable too. */
  rejectVacuity(condition: Term, message: string, at: Span, absolute = false): void {
    const obligation = {
      rule: "verify/precondition",
      message,
      note: "so anything would count as proved",
      place: placeIn(this.viewer, at),
    } as const;
    this.emit({ kind: "probe", condition, obligation, absolute });
  }

  /** Proves the duty for arbitrary values, which a counterexample can then show, and so knows it of all. */
  discharge(duty: Duty): void {
    const witnesses = duty.sorts.map((sort) => this.arbitrary("witness", sort));
    this.check(duty.rule(...witnesses)[0], duty.obligation(...witnesses));
    if (witnesses.length > 0) this.assume(always(duty.sorts, duty.rule));
  }

  /** Moves to a new store, and gives the one before. */
  step(relate: Step): Term {
    const before = this.save(this.store);
    this.steps.push(relate);
    this.havoc(this.store);
    this.columns.onEach((column) =>
      this.assume(relate(column, before) ?? equal(column.of(this.store), column.of(before))),
    );
    return before;
  }

  /** Whether any step from the given one on may have changed the column. */
  mayHaveChanged(column: Column, first = 0, end = this.steps.length): boolean {
    return this.steps.slice(first, end).some((relate) => relate(column, this.store) !== undefined);
  }

  site(place: Place): Term {
    return integer(this.sites.push(place) - 1);
  }

  /** For each object, the site at which the routine itself has last written the column, or else -1. */
  writersOf(column: Column): Variable {
    return cached(this.writers, column, () => variable("writers", arraySort(VALUE, INT)));
  }

  forgetWriters(): void {
    this.columns.onEach((column) => {
      const writers = this.writers.get(column);
      if (writers) this.assign(writers, theory("(as const %sort)", writers.sort, integer(-1)));
    });
  }

  /** Where a failure at the routine's end stands: on the last write of the location, or on the way out. */
  blame(column?: Column, object: Term = NULL): Pick<Obligation, "place" | "sites"> {
    const writers = column && this.writers.get(column);
    const writer = writers && select(writers, object);
    const selector = writer ? ite(less(writer, integer(0)), this.exitSite, writer) : this.exitSite;
    return { place: this.sites[0]!, sites: { selector, places: this.sites } };
  }

  hasWritten(column: Column, object: Term): Term | undefined {
    const writers = this.writers.get(column);
    return writers && less(integer(-1), select(writers, object));
  }

  moduleAsOwner(module: ModuleDeclaration): Term {
    this.columns.state(module);
    return cached(this.owners, module, () => moduleOwner(module.name, this.owners.size));
  }

  procedure(): Procedure {
    return { body: this.finish(), premises: this.premises.items };
  }
}
