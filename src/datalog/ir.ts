// A checked program as plain data: what the compiler hands to the runtime.
// Bodies are flat conjunctions. Disjunctions have become separate rules, and nested terms have become variables.
import type { RelationSchema, Tuple, Value } from "./api.ts";
import type { Position } from "./error.ts";

export type Variable = number;
export type Operand = Variable | { constant: Value };

export interface Atom {
  kind: "atom" | "absent";
  relation: string;
  /** `null` stands for `_`. */
  operands: (Operand | null)[];
}

export type Comparison = "=" | "!=" | "<" | "<=" | ">" | ">=";

/** A constraint. An equation also gives a value to a side that has none. */
export interface Test {
  kind: "test";
  operator: Comparison | "contains" | "match" | "!contains" | "!match";
  operands: [Operand, Operand];
  /** The operands are symbols, so they are ordered by text. */
  textual?: true;
}

export interface Computation {
  kind: "compute";
  functor: string;
  operands: Operand[];
  result: Variable;
  /** `min` or `max` of symbols. */
  textual?: true;
}

export interface Aggregate {
  kind: "aggregate";
  operator: "count" | "sum" | "min" | "max";
  target: Operand;
  body: Literal[];
  /** The variables that the body takes from the enclosing rule. */
  operands: Variable[];
  /** Solutions that agree on these variables count as one. Without it, each combination of rows counts. */
  distinct?: Variable[];
  result: Variable;
}

export type Literal = Atom | Test | Computation | Aggregate;

export interface Rule {
  head: { relation: string; operands: Operand[] };
  body: Literal[];
  source: Position;
}

/** Relations that depend on one another, with all that defines them. */
export interface Stratum {
  relations: string[];
  facts: [relation: string, tuple: Tuple][];
  rules: Rule[];
}

export interface RelationData extends RelationSchema {
  stratum: number;
  /** The relations that its rules read. */
  dependencies: string[];
}

export interface TypeDefinition {
  kind: "subtype" | "union";
  /** The one parent, or the members. An alias is a union of one. */
  of: string[];
}

export interface ProgramData {
  types: [name: string, definition: TypeDefinition][];
  relations: RelationData[];
  /** Each `Stratum` as JSON, so that only those in use are parsed. A stratum reads itself and earlier ones. */
  strata: string[];
  /** Users' programs added by `extend`. */
  extensions: { namespace: string; entry: string }[];
}

export function isVariable(operand: Operand | null): operand is Variable {
  return typeof operand === "number";
}

export function variablesOf(literal: Literal): Variable[] {
  const variables = (literal.operands as (Operand | null)[]).filter(isVariable);
  return "result" in literal ? [...variables, literal.result] : variables;
}

/** Whether a literal can be evaluated once the `bound` variables have values. Afterwards all of its variables have. */
export function isReady(literal: Literal, bound: { has(variable: Variable): boolean }): boolean {
  if (literal.kind === "atom") return true;
  const known = (operand: Operand | null) => !isVariable(operand) || bound.has(operand);
  const isEquation = literal.kind === "test" && literal.operator === "=";
  return isEquation ? literal.operands.some(known) : literal.operands.every(known);
}

/** The literals of a body, those inside aggregates included. */
export function allLiterals(body: Literal[]): Literal[] {
  return body.flatMap((literal) => (literal.kind === "aggregate" ? [literal, ...allLiterals(literal.body)] : literal));
}

export function isAtom(literal: Literal): literal is Atom {
  return literal.kind === "atom" || literal.kind === "absent";
}

export function positiveAtoms(body: Literal[]): Atom[] {
  return body.filter((literal): literal is Atom => literal.kind === "atom");
}
