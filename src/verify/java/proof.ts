import type {
  Expression,
  MethodDeclaration,
  Span,
  Type,
  TypeDeclaration,
  VariableDeclaration,
} from "../../program/model/index.ts";
import { type BoundVariable, constant, type Observation, type Place, type Sort, type Term } from "../language/index.ts";
import { type CodeMath, UnsupportedError } from "../translation.ts";
import type { CaseInstance } from "./contracts/cases.ts";
import type { Permission, Region } from "./contracts/frames.ts";
import type { Fault } from "./faults.ts";
import { Builder } from "./logic/builder.ts";
import { type Snapshot, type State, Store } from "./logic/heap.ts";
import { sortOf, type Value } from "./logic/sorts.ts";
import { type Context, contextOf, REFERENCE, RUNTIME_TYPE } from "./logic/theory.ts";
import { TypeTable } from "./logic/type-table.ts";
import { type BrokenConditions, pathOf } from "./program/conditions.ts";
import { CODE_MODES, declaredMath, SPECIFICATION_MODES } from "./program/modes.ts";
import type { JavaProgram } from "./program/program.ts";

/** What the names in an expression mean. */
export interface Scope {
  /** The class in which the expression is written. */
  type: TypeDeclaration;
  self?: Term;
  /** Where its `peer` references point. */
  context: Context;
  state: State;
  variables: ReadonlyMap<VariableDeclaration, Value>;
  /** What `\old` refers to. */
  old?: Scope;
  result?: Value;
  /** `\count`: the iterations that the innermost loop has finished. */
  count?: Term;
  /** The condition under which `self` and the variables are what their types say; by default they always are. */
  valid?: Term;
  /** The arithmetic of the specifications of one method. */
  math?: CodeMath;
}

/** What code and specifications do differently with the expressions that they share. */
export interface Evaluator {
  readonly proof: Proof;
  readonly scope: Scope;
  readonly math: CodeMath;
  /** Whether this is code. */
  readonly runs: boolean;
  evaluate(expression: Expression): Value;
  /** Evaluates from left to right, so that no value is disturbed by the effects of a later one. */
  evaluateAll(expressions: readonly Expression[]): Value[];
  /** A term that keeps its value while the expressions are evaluated. */
  keep(term: Term, during: readonly Expression[]): Term;
  /** Evaluates something only where the condition holds. */
  under<Result>(condition: Term, evaluate: () => Result): Result;
  /** The operation at hand is defined only where the condition holds. */
  require(condition: Term, fault: Fault, at: Span): void;
  /** States a fact about the value at hand. */
  suppose(fact: Term): void;
  bind(variable: VariableDeclaration, value: Value): void;
  /** An immutable object, perhaps a new one, of which `content` is all that is known. */
  immutable(type: Type, content: Term, contentOf: (object: Term) => Term): Value;
}

/** A condition for a specification to be well defined. */
export interface Check {
  variables: readonly BoundVariable[];
  guard: Term;
  condition: Term;
  fault: Fault;
  place: Place;
}

/** A part of an expression whose value helps to understand a failure. */
export interface Sighting extends Value {
  text: string;
}

/** A specification expression, translated. */
export interface Reading extends Value {
  checks: Check[];
  sightings: Sighting[];
  place: Place;
}

export interface Surroundings {
  program: JavaProgram;
  conditions: BrokenConditions;
  math: CodeMath;
  read(proof: Proof, scope: Scope, expression: Expression, math: CodeMath): Reading;
}

/** Thrown when a method that was taken to have peers only turns out to need the ownership tree. */
export class NeedsOwnership extends Error {}

/** The translation of one method, constructor or class initializer. */
export class Proof extends Builder {
  readonly program: JavaProgram;
  readonly conditions: BrokenConditions;
  readonly math: CodeMath;
  readonly store = new Store();
  readonly types = new TypeTable();
  readonly self: Term | undefined;
  readonly context: Context;
  readonly entry: Snapshot = this.snapshot();
  /** The arguments, for counterexamples. */
  readonly arguments: Observation[] = [];
  /** The method's scope in its pre-state. */
  entryScope: Scope;
  ownCases: readonly CaseInstance[] = [];
  readonly permissions: Permission[] = [];
  /** Every write so far, in the order of the source. */
  readonly writes: (Region | "anywhere")[] = [];
  /** In a constructor: no other code can have seen `this` yet. */
  hidden = false;
  /** Whether the code so far has read an object of unknown ownership from a static field. */
  readsSharedObject = false;
  private readonly depths = new Map<unknown, number>();
  private readonly cache = new Map<unknown, unknown>();

  constructor(
    private readonly surroundings: Surroundings,
    readonly type: TypeDeclaration,
    readonly method: MethodDeclaration | undefined,
    hasThis: boolean,
    /** Without it, all objects in reach are peers, and the ownership tree is left out. */
    readonly ownership: boolean,
  ) {
    super();
    this.program = surroundings.program;
    this.conditions = surroundings.conditions;
    this.math = declaredMath(method ?? type, CODE_MODES) ?? surroundings.math;
    this.self = hasThis ? constant("this", REFERENCE) : undefined;
    this.context = this.self
      ? contextOf(this.self)
      : { owner: constant("caller_owner", REFERENCE), declaringClass: constant("caller_class", RUNTIME_TYPE) };
    this.entryScope = {
      type,
      self: this.self,
      context: this.context,
      state: this.entry,
      variables: new Map(),
      math: declaredMath(method ?? type, SPECIFICATION_MODES),
    };
  }

  get constructing(): boolean {
    return this.method?.form === "constructor";
  }

  /** Specifications compute with mathematical integers, unless their class says otherwise. */
  read(
    scope: Scope,
    expression: Expression,
    math = scope.math ?? declaredMath(scope.type, SPECIFICATION_MODES) ?? "bigint",
  ): Reading {
    return this.surroundings.read(this, scope, expression, math);
  }

  needOwnership(): void {
    if (!this.ownership) throw new NeedsOwnership();
  }

  place({ start, end }: Span, type = this.type): Place {
    return { path: pathOf(type), start, end };
  }

  /** The source text in backticks. */
  quote(place: Place): string {
    return `\`${this.program.checked.text(place)}\``;
  }

  unsupported(reason: string, at: Span, type = this.type, help?: string): never {
    throw new UnsupportedError({ reason, place: this.place(at, type), help });
  }

  sortOf(type: Type | undefined, at: Span, around = this.type): Sort {
    const sort = type && sortOf(type);
    return sort ?? this.unsupported(`the type of ${this.quote(this.place(at, around))} is not modelled`, at, around);
  }

  /** Unfolds a definition that may be recursive, unless it is already being unfolded `limit` times. */
  unfold(definition: unknown, limit: number, run: () => void): void {
    const depth = this.depths.get(definition) ?? 0;
    if (depth >= limit) return;
    this.depths.set(definition, depth + 1);
    try {
      run();
    } finally {
      this.depths.set(definition, depth);
    }
  }

  /** The same thing for the same key, such as the function that stands for a pure method. */
  once<Thing>(key: unknown, make: () => Thing): Thing {
    if (!this.cache.has(key)) this.cache.set(key, make());
    return this.cache.get(key) as Thing;
  }
}

export const giveUp = ({ proof, scope }: Evaluator, reason: string, at: Span): never =>
  proof.unsupported(reason, at, scope.type);

export const quoted = ({ proof, scope }: Evaluator, at: Span): string => proof.quote(proof.place(at, scope.type));

export const notModelled = (evaluator: Evaluator, at: Span): never =>
  giveUp(evaluator, `${quoted(evaluator, at)} is not modelled`, at);
