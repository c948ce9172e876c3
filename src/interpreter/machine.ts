// The state of a run, and the ways in which it can end early.

import type {
  Expression,
  MethodDeclaration,
  ModuleDeclaration,
  Span,
  Statement,
  TypeDeclaration,
  VariableDeclaration,
} from "../program/model/index.ts";
import { moduleOf } from "../program/mojave/problems.ts";
import { Heap } from "./heap.ts";
import type { Protocol } from "./protocol.ts";
import type { HeapObject, LoadedModule, Snapshot, Universe, Value } from "./values.ts";

export type Site = Span & { path: string };

export type AbortKind =
  | "assert"
  | "null"
  | "bounds"
  | "cast"
  | "division"
  | "precondition"
  | "postcondition"
  | "frame"
  | "loop-invariant"
  | "invariant"
  | "module-state"
  | "fetch"
  | "no-body"
  | "limit";

export interface AbortDetails {
  note?: string;
  help?: string;
  /** The clause that does not hold. */
  clause?: Site;
}

export class Abort extends Error {
  constructor(
    readonly kind: AbortKind,
    message: string,
    readonly site: Site,
    readonly details: AbortDetails,
    /** The running routines, innermost first, each with the place that it has reached. */
    readonly calls: { routine: string; site: Site }[],
  ) {
    super(message);
  }
}

/** Thrown where a formula has no value that a run can find. It is frequent, so it is no `Error` with a stack. */
export class Undecided {
  constructor(readonly reason: string) {}
}

/** What an expression is evaluated in. */
export interface Context {
  machine: Machine;
  self: HeapObject | null;
  universe: Universe;
  variables: Map<VariableDeclaration, Value>;
  result: Value;
  /** In a formula, reading through `null` or dividing by zero has no value; in code it aborts. */
  isFormula: boolean;
  /** The state that is read, where that is not the present one. */
  store?: Snapshot;
  /** The state and the arguments at the start of the call, for `old`. */
  entry?: { store: Snapshot; variables: ReadonlyMap<VariableDeclaration, Value> };
}

export interface Frame {
  routine: string;
  path: string;
  at: Span;
}

export interface Settings {
  maxSteps: number;
  /** Whether pre- and postconditions, loop invariants and the book's invariants are checked. */
  contracts: boolean;
  trace?: (event: string, site: Site) => void;
  /** Called between steps, in every state that the semantics makes visible. */
  observe?: (machine: Machine) => void;
}

/** The parts of the interpreter that call each other. */
export interface Semantics {
  evaluate(expression: Expression, context: Context): Value;
  /** Returns whether the statement has returned from its routine. */
  execute(statement: Statement, context: Context): boolean;
  protocol: Protocol;
}

export const siteIn = (container: TypeDeclaration | ModuleDeclaration, { start, end }: Span): Site => ({
  path: moduleOf(container).unit!.path,
  start,
  end,
});

const DEEPEST_CALLS = 10_000;

export class Machine {
  readonly heap = new Heap();
  readonly rootUniverse: Universe = { kind: "universe", children: new Map(), objects: [] };
  readonly loaded = new Map<ModuleDeclaration, LoadedModule>();
  /** The formulas that could not be decided at least once, by their node. */
  readonly undecided = new Map<Span, Site & { reason: string }>();
  /** The version of the heap in which each universe's invariants last held. */
  readonly invariantsHeld = new Map<Universe, number>();
  readonly frames: Frame[];
  steps = 0;
  /** How many definitions of abstract fields and functions are being unfolded. */
  unfoldings = 0;
  initializing: LoadedModule | undefined;

  constructor(
    readonly settings: Settings,
    readonly semantics: Semantics,
    entry: MethodDeclaration,
  ) {
    const at = { start: entry.nameStart, end: entry.nameStart + entry.name.length };
    this.frames = [{ routine: "the start of the program", path: moduleOf(entry.container!).unit!.path, at }];
  }

  get frame(): Frame {
    return this.frames.at(-1)!;
  }

  site({ start, end }: Span = this.frame.at): Site {
    return { path: this.frame.path, start, end };
  }

  newContext(self: HeapObject | null, universe: Universe, isFormula: boolean): Context {
    return { machine: this, self, universe, variables: new Map(), result: null, isFormula };
  }

  enter(frame: Frame): void {
    if (this.frames.length > DEEPEST_CALLS) {
      const note = "a recursion that never ends is the usual cause";
      this.abort("limit", `calls are nested more than ${DEEPEST_CALLS.toLocaleString("en")} deep`, { note });
    }
    this.frames.push(frame);
  }

  /** Counts work towards the step limit. */
  spend(steps = 1): void {
    this.steps += steps;
    if (this.steps <= this.settings.maxSteps) return;
    const help = "raise the limit with --max-steps, or save the steps of checking with --no-contracts";
    this.abort("limit", `the program has not ended after ${this.settings.maxSteps.toLocaleString("en")} steps`, {
      help,
    });
  }

  observe(): void {
    this.settings.observe?.(this);
  }

  abort(kind: AbortKind, message: string, details: AbortDetails = {}, at?: Span): never {
    const calls = this.frames
      .slice(1)
      .map(({ routine, path, at: { start, end } }) => ({ routine, site: { path, start, end } }));
    throw new Abort(kind, message, this.site(at), details, calls.reverse());
  }
}

/** An operation that has no value. */
export function fail(context: Context, kind: AbortKind, at: Span, message: string, details?: AbortDetails): never {
  if (context.isFormula) throw new Undecided(message);
  return context.machine.abort(kind, message, details, at);
}

export function evaluate(expression: Expression, context: Context): Value {
  return context.machine.semantics.evaluate(expression, context);
}

/** The value, or why there is none. */
export function attempt<Result>(compute: () => Result): Result | Undecided {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Undecided) return error;
    throw error;
  }
}
