import { type FunctionSymbol, integerValue, partsOf, type Sort, type Term } from "../language/index.ts";
import { isApproximated, isBitwise, isNonlinear } from "./integers.ts";

const isBounded = (sort: Sort): boolean => {
  if (sort.kind === "array") return isBounded(sort.index) && isBounded(sort.element);
  return sort.kind === "theory" ? sort.parameters.length === 0 : sort.kind !== "int" || sort.bits !== undefined;
};

/** Everything that some formulas mention, directly or through the axioms of their functions. */
export class Inventory {
  readonly symbols = new Set<FunctionSymbol>();
  readonly uses = new Map<Term, number>();
  /** The terms with a bound variable in them. */
  readonly open = new Set<Term>();
  /** Whether every integer has a word size. */
  bounded = true;
  bitwise = false;
  nonlinear = false;
  approximated = false;
  dividesUnderQuantifier = false;

  constructor(roots: readonly Term[]) {
    for (const root of roots) this.visit(root);
    // The set grows as it is walked, which keeps a long chain of definitions off the stack.
    for (const symbol of this.symbols) for (const axiom of symbol.axioms) this.visit(axiom);
  }

  private visit(term: Term): void {
    const uses = this.uses.get(term) ?? 0;
    this.uses.set(term, uses + 1);
    if (uses > 0) return;
    const parts = partsOf(term);
    for (const part of parts) this.visit(part);
    if (term.kind === "bound" || parts.some((part) => this.open.has(part))) this.open.add(term);
    this.bounded &&= isBounded(term.sort);
    if (term.kind === "quantifier") this.bounded &&= term.variables.every(({ sort }) => isBounded(sort));
    if (term.kind === "theory") this.bounded &&= [term, ...parts].every(({ sort }) => sort.kind !== "int");
    if (term.kind === "application") {
      this.symbols.add(term.symbol);
      this.bounded &&= term.symbol.parameters.every(isBounded);
    }
    if (term.kind !== "operation") return;
    this.bitwise ||= isBitwise(term);
    this.nonlinear ||= isNonlinear(term);
    this.approximated ||= isApproximated(term);
    if (term.operator === "quotient" || term.operator === "remainder") {
      this.dividesUnderQuantifier ||= this.open.has(term) && integerValue(term.operands[1]!) === undefined;
    }
  }
}
