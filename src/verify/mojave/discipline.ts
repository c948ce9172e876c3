import type {
  Expose,
  FieldDeclaration,
  MethodDeclaration,
  ModuleDeclaration,
  New,
  NewArray,
  Packing,
} from "../../program/model/index.ts";
import type { Obligation, Place, Sort, Term } from "../language/index.ts";
import type { Rule } from "./logic/axioms.ts";
import type { Column } from "./logic/columns.ts";
import type { UniverseKind } from "./program/judgements.ts";
import type { Container } from "./program/scope.ts";

/** What the names of an expression stand for. */
export interface Context {
  store: Term;
  self: Term;
  universe: Term;
  variables: Map<object, Term>;
  result?: Term;
  /** For `old`. */
  entry?: Context;
  /** Where the expression is written. */
  home: Container;
  /** Code is checked and has effects. A formula is total, and has none. */
  isCode: boolean;
}

/** A location. A module's variable has no object, and only an array's element has an index. */
export interface Target {
  column: Column;
  object?: Term;
  index?: Term;
}

/** The locations of one column that a modifies-clause lists. */
export interface FrameEntry {
  column: Column;
  lists(object?: Term, index?: Term): Term;
}

/** One declaration's modifies-clause, read in the state at the start of the call. */
export interface Frame {
  method?: MethodDeclaration;
  /** For an initializer, its module. */
  initializes?: ModuleDeclaration;
  /** The precondition under which it binds. */
  applies: Term;
  entries: FrameEntry[];
  /** The objects of which the precondition says whether they are committed. */
  opened?: Term[];
  clause?: Place;
}

/** One execution of a routine, as its caller or its own proof sees it. Its terms stay the same to the end. */
export interface Activation {
  /** Absent for an initializer. */
  method?: MethodDeclaration;
  store: Term;
  self: Term;
  universe: Term;
  actuals: Term[];
  frames: Frame[];
}

/** A statement about all values of some sorts. */
export interface Claim {
  sorts: Sort[];
  rule(...values: Term[]): Rule;
}

export interface Duty extends Claim {
  obligation(...witnesses: Term[]): Obligation;
}

/** What the paper and the book do differently. */
export interface Discipline {
  /** Called once for each column, before its first use. */
  introduce(column: Column): void;
  /** What holds of the object that a concrete field refers to. */
  describeReferent(field: FieldDeclaration, holder: Term, referent: Term): Term;
  /** What a modifier says of an object, seen from `self` and its universe. */
  liesIn(object: Term, kind: UniverseKind | undefined, viewpoint: Pick<Context, "self" | "universe">): Term;
  /** Assumes what holds when the routine starts. */
  enter(own: Activation): void;
  write(target: Target, value: Term, place: Place, text: string): void;
  /** Checks that the object may be created, and makes it exist. */
  create(object: Term, node: New | NewArray, context: Context, owner: Term): void;
  /** Checks what a call needs besides its precondition, and takes its effect on the store. */
  call(callee: Activation, place: Place): void;
  /** Assumes what no code can break, after statements that were run from `before`. */
  resume(before: Term): void;
  /** What no statement of the routine can have changed in the column since `before`, where that spares a loop guesses. */
  keptThroughout?(column: Column, before: Term): Claim | undefined;
  /** What the routine's frame demands of the present store. */
  frameDuties(column: Column): Duty[];
  /** What else it must establish before it returns. */
  invariantDuties(column: Column): Duty[];
  /** Statements that only the paper has. */
  protocol?: {
    expose(node: Expose, module: ModuleDeclaration, context: Context, runBody: () => void): void;
    /** Checks what a module needs to become valid. */
    close(module: ModuleDeclaration, at: Pick<Obligation, "place" | "sites">, when: string): void;
    pack(node: Packing, object: Term, context: Context): void;
    fetch(place: Place): void;
  };
}
