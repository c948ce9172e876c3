/** Sorts and terms of the intermediate language. Names are hints: things are told apart by identity. */

export type Sort =
  | { kind: "bool" }
  /**
   * A mathematical integer. `bits` promises that each value fits a signed word of that size. Where every integer of
   * a procedure makes that promise, its bit operations are decided exactly, on bit-vectors.
   */
  | { kind: "int"; bits?: number }
  | { kind: "array"; index: Sort; element: Sort }
  | { kind: "declared"; name: string }
  /** A sort that the solver provides, such as `Float64` or `Seq`. The name is SMT-LIB, and never a user's. */
  | { kind: "theory"; name: string; parameters: readonly Sort[] };

export const BOOL: Sort = { kind: "bool" };
export const INT: Sort = { kind: "int" };
export const word = (bits: number): Sort => ({ kind: "int", bits });
export const arraySort = (index: Sort, element: Sort): Sort => ({ kind: "array", index, element });
export const declareSort = (name: string): Sort => ({ kind: "declared", name });
export const theorySort = (name: string, ...parameters: Sort[]): Sort => ({ kind: "theory", name, parameters });

/** An uninterpreted function. Its axioms enter a query exactly when the function does. */
export interface FunctionSymbol {
  name: string;
  parameters: readonly Sort[];
  result: Sort;
  /** Closed formulas with no `Variable`. */
  axioms: Term[];
}

/** Mutable state of a procedure. It holds an arbitrary value until it is assigned. */
export interface Variable {
  kind: "variable";
  name: string;
  sort: Sort;
}

/** Used only under a quantifier that lists it. */
export interface BoundVariable {
  kind: "bound";
  name: string;
  sort: Sort;
}

export type Operator =
  | ("not" | "and" | "or" | "=>" | "ite" | "=" | "distinct" | "select" | "store" | "<" | "<=" | "+" | "-" | "*")
  /** Division that rounds towards zero, and its remainder. */
  | ("quotient" | "remainder")
  /**
   * On two's complement of unlimited width. A shift's distance lies between 0 and 63, and a left shift wraps at the
   * signed word size that its third operand gives.
   */
  | ("bit-and" | "bit-or" | "bit-xor" | "shift-left" | "shift-right")
  /** The value of the low bits, whose number is the second operand. */
  | ("wrap-signed" | "wrap-unsigned")
  /** The operand itself, which is promised to fit the term's sort. */
  | "narrow";

interface Compound {
  sort: Sort;
  operands: readonly Term[];
}

export type Term =
  | Variable
  | BoundVariable
  | { kind: "literal"; sort: Sort; value: boolean | bigint }
  | (Compound & { kind: "operation"; operator: Operator })
  | (Compound & { kind: "application"; symbol: FunctionSymbol })
  /** A function of the solver's, named in SMT-LIB and never by a user. `%sort` in the name is the term's sort. */
  | (Compound & { kind: "theory"; name: string })
  | {
      kind: "quantifier";
      sort: Sort;
      quantifier: "forall" | "exists";
      variables: readonly BoundVariable[];
      body: Term;
      /** The solver instantiates the body where it meets all terms of one pattern. With none, it picks its own. */
      patterns: readonly (readonly Term[])[];
    };

export const variable = (name: string, sort: Sort): Variable => ({ kind: "variable", name, sort });
export const bound = (name: string, sort: Sort): BoundVariable => ({ kind: "bound", name, sort });

export function declareFunction(name: string, parameters: readonly Sort[], result: Sort): FunctionSymbol {
  return { name, parameters, result, axioms: [] };
}

/** Thrown for an ill-sorted term. No compiler checks a specification's types, so a user can cause one. */
export class SortError extends TypeError {}

function isSameSort(left: Sort, right: Sort): boolean {
  if (left.kind === "array" && right.kind === "array") {
    return isSameSort(left.index, right.index) && isSameSort(left.element, right.element);
  }
  if (left.kind === "theory" && right.kind === "theory") return left.name === right.name;
  return left.kind === "declared" ? left === right : left.kind === right.kind;
}

export function requireSorts(terms: readonly Term[], sortAt: (position: number) => Sort | undefined): void {
  for (const [position, { sort }] of terms.entries()) {
    const wanted = sortAt(position);
    if (!wanted || !isSameSort(sort, wanted)) throw new SortError(`expected ${wanted?.kind}, found ${sort.kind}`);
  }
}

export function apply(symbol: FunctionSymbol, ...operands: Term[]): Term {
  requireSorts(operands, (position) => symbol.parameters[position]);
  return { kind: "application", sort: symbol.result, symbol, operands };
}

export const constant = (name: string, sort: Sort): Term => apply(declareFunction(name, [], sort));

export function theory(name: string, sort: Sort, ...operands: Term[]): Term {
  return { kind: "theory", name, sort, operands };
}

export function partsOf(term: Term): readonly Term[] {
  if (term.kind === "quantifier") return [term.body, ...term.patterns.flat()];
  return "operands" in term ? term.operands : [];
}

/** Whether the term or any part of it passes the test. */
export function contains(term: Term, test: (part: Term) => boolean): boolean {
  const seen = new Set<Term>([term]);
  for (const part of seen) {
    if (test(part)) return true;
    for (const next of partsOf(part)) seen.add(next);
  }
  return false;
}

export const bitsOf = (sort: Sort): number | undefined => (sort.kind === "int" ? sort.bits : undefined);
