import {
  apply,
  type BoundVariable,
  bound,
  declareFunction,
  type FunctionSymbol,
  forall,
  type Sort,
  type Term,
} from "../../language/index.ts";

/** A function of the logic, to be applied like one of TypeScript. */
export type LogicFunction = ((...operands: Term[]) => Term) & { symbol: FunctionSymbol };

export function logicFunction(name: string, parameters: readonly Sort[], result: Sort): LogicFunction {
  const symbol = declareFunction(name, parameters, result);
  return Object.assign((...operands: Term[]) => apply(symbol, ...operands), { symbol });
}

/** A formula, and then the sets of terms at which the solver instantiates it. */
export type Rule = [formula: Term, ...patterns: Term[][]];

export function always(sorts: readonly Sort[], build: (...variables: BoundVariable[]) => Rule): Term {
  const variables = sorts.map((sort) => bound("any", sort));
  const [formula, ...patterns] = build(...variables);
  return forall(variables, formula, patterns);
}

/** States an axiom, which a query holds exactly when it mentions `about`. */
export function axiom(about: LogicFunction, sorts: readonly Sort[], build: (...variables: Term[]) => Rule): void {
  about.symbol.axioms.push(always(sorts, build));
}

export const operandsOf = (term: Term, head: LogicFunction): readonly Term[] | undefined =>
  term.kind === "application" && term.symbol === head.symbol ? term.operands : undefined;

export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, create: () => Value): Value {
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key)!;
}
