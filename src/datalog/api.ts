import type { ProgramData } from "./ir.ts";

/** A symbol column holds strings and a number column 32-bit integers. */
export type Value = string | number;
export type Tuple = readonly Value[];

export interface Column {
  name: string;
  /** The declared domain type, such as `Field`. */
  type: string;
  /** The types from `type` up to, but without, `symbol` or `number`. */
  supertypes: string[];
  base: "symbol" | "number";
}

export interface RelationSchema {
  name: string;
  columns: Column[];
  /** The `//` comment directly above the declaration, as one line. */
  comment: string;
  input: boolean;
  output: boolean;
}

export interface CompiledProgram {
  relations: ReadonlyMap<string, RelationSchema>;
  /** The input relations that the given relations are computed from, themselves included. */
  inputsOf(relations: Iterable<string>): Set<string>;
  createDatabase(options?: DatabaseOptions): Database;
  /** The checked rules, which `extend` builds on. */
  readonly data: ProgramData;
}

export interface DatabaseOptions {
  /** The estimated number of rows from which a plain join gets generated code. Results do not depend on it. */
  generateFrom?: number;
}

export interface Relations {
  /** All tuples, in an order that may differ between engines. Evaluates what the relation needs, once. */
  rows(relation: string): Tuple[];
  /** The tuples that agree with `pattern`, where `undefined` matches anything. Indexed. */
  match(relation: string, pattern: readonly (Value | undefined)[]): Tuple[];
}

export interface Database extends Relations {
  intern(symbol: string): number;
  /**
   * Adds rows to an input relation, laid end to end, with symbols interned. Duplicates are dropped.
   * Any cell makes a relation without columns hold. It is an error once a query has depended on the relation.
   */
  load(relation: string, cells: Int32Array): void;
  /** A well-founded derivation of a tuple, or `undefined` where it does not hold. */
  prove(relation: string, tuple: Tuple): Proof | undefined;
  /** The distinct rows given to `load`, without what facts and rules add. */
  loaded(relation: string): Iterable<Tuple>;
  /** What has been evaluated so far, the slowest first. */
  statistics(): RelationStatistics[];
}

export interface RelationStatistics {
  relation: string;
  tuples: number;
  /** Rows and indexes. */
  bytes: number;
  milliseconds: number;
  rules: RuleStatistics[];
}

export interface RuleStatistics {
  file: string;
  line: number;
  milliseconds: number;
  runs: number;
  /** The tuples that were new when the rule derived them. */
  tuples: number;
  /** The positive atoms in the order of the rule's first join. */
  order: string[];
}

export interface Proof {
  relation: string;
  tuple: Tuple;
  /** The rule that derived the tuple; an input or a written fact has none. */
  rule?: { file: string; line: number };
  /** Computed on first use, so a deep derivation costs only what is looked at. */
  readonly premises: Proof[];
  /** The negated atoms of the rule; `undefined` stands for `_`. */
  readonly absent: { relation: string; pattern: (Value | undefined)[] }[];
}
