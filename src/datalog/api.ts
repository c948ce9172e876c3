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
  createDatabase(): Database;
}

export interface Relations {
  /** All tuples, in an order that may differ between engines. Evaluates what the relation needs, once. */
  rows(relation: string): Tuple[];
  /** The tuples that agree with `pattern`, where `undefined` matches anything. Indexed. */
  match(relation: string, pattern: readonly (Value | undefined)[]): Tuple[];
}

export interface Database extends Relations {
  intern(symbol: string): number;
  /** Adds rows to an input relation, laid end to end, with symbols interned. Duplicates are dropped. */
  load(relation: string, cells: Int32Array): void;
  /** A well-founded derivation of a tuple, or `undefined` where it does not hold. */
  prove(relation: string, tuple: Tuple): Proof | undefined;
}

export interface Proof {
  relation: string;
  tuple: Tuple;
  /** The rule that derived the tuple; an input or a written fact has none. */
  rule?: { file: string; line: number; text: string };
  /** Computed on first use, so a deep derivation costs only what is looked at. */
  readonly premises: Proof[];
  /** The negated atoms of the rule; `undefined` stands for `_`. */
  readonly absent: { relation: string; pattern: (Value | undefined)[] }[];
}
