import {
  BOOL,
  type BoundVariable,
  bitsOf,
  INT,
  type Operator,
  requireSorts,
  type Sort,
  SortError,
  type Term,
  word,
} from "./terms.ts";

/** Builders of terms. They fold what is constant, so that a trivial obligation never reaches the solver. */

export const TRUE: Term = { kind: "literal", sort: BOOL, value: true };
export const FALSE: Term = { kind: "literal", sort: BOOL, value: false };
export const truth = (value: boolean): Term => (value ? TRUE : FALSE);

export function integer(number: bigint | number): Term {
  const value = BigInt(number);
  return { kind: "literal", sort: word((value < 0n ? ~value : value).toString(2).length + 1), value };
}

export function integerValue(term: Term): bigint | undefined {
  return term.kind === "literal" && typeof term.value === "bigint" ? term.value : undefined;
}

const operation = (operator: Operator, sort: Sort, ...operands: Term[]): Term => ({
  kind: "operation",
  operator,
  sort,
  operands,
});

export function not(term: Term): Term {
  requireSorts([term], () => BOOL);
  if (term.kind === "literal") return truth(!term.value);
  return term.kind === "operation" && term.operator === "not" ? term.operands[0]! : operation("not", BOOL, term);
}

function junction(operator: "and" | "or", neutral: Term, terms: readonly Term[]): Term {
  requireSorts(terms, () => BOOL);
  if (terms.includes(not(neutral))) return not(neutral);
  const operands = [...new Set(terms)].filter((term) => term !== neutral);
  return operands.length > 1 ? { kind: "operation", operator, sort: BOOL, operands } : (operands[0] ?? neutral);
}

export const and = (...terms: Term[]): Term => junction("and", TRUE, terms);
export const or = (...terms: Term[]): Term => junction("or", FALSE, terms);

export function implies(premise: Term, conclusion: Term): Term {
  requireSorts([premise, conclusion], () => BOOL);
  if (premise.kind === "literal" || conclusion.kind === "literal") return or(not(premise), conclusion);
  return operation("=>", BOOL, premise, conclusion);
}

function widened(left: Term, right: Term, width: (left: number, right: number) => number): Sort {
  const [leftBits, rightBits] = [bitsOf(left.sort), bitsOf(right.sort)];
  return leftBits === undefined || rightBits === undefined ? INT : word(width(leftBits, rightBits));
}

export function ite(condition: Term, whenTrue: Term, whenFalse: Term): Term {
  requireSorts([condition, whenFalse], (position) => (position === 0 ? BOOL : whenTrue.sort));
  if (condition.kind === "literal") return condition.value ? whenTrue : whenFalse;
  if (whenTrue === whenFalse) return whenTrue;
  const sort = whenTrue.sort.kind === "int" ? widened(whenTrue, whenFalse, Math.max) : whenTrue.sort;
  return operation("ite", sort, condition, whenTrue, whenFalse);
}

export function equal(left: Term, right: Term): Term {
  requireSorts([right], () => left.sort);
  if (left === right) return TRUE;
  if (left.kind === "literal" && right.kind === "literal") return truth(left.value === right.value);
  if (right === TRUE || right === FALSE) return right === TRUE ? left : not(left);
  return operation("=", BOOL, left, right);
}

export const distinct = (...terms: Term[]): Term => (terms.length < 2 ? TRUE : operation("distinct", BOOL, ...terms));

export function select(array: Term, index: Term): Term {
  const { sort } = array;
  if (sort.kind !== "array") throw new SortError("expected an array");
  requireSorts([index], () => sort.index);
  return operation("select", sort.element, array, index);
}

export function store(array: Term, index: Term, value: Term): Term {
  requireSorts([value], () => select(array, index).sort);
  return operation("store", array.sort, array, index, value);
}

function numeric(
  operator: Operator,
  fold: (left: bigint, right: bigint) => bigint | boolean | undefined,
  width?: (left: number, right: number) => number,
): (left: Term, right: Term) => Term {
  return (left, right) => {
    requireSorts([left, right], () => INT);
    const [leftValue, rightValue] = [integerValue(left), integerValue(right)];
    const value = leftValue === undefined || rightValue === undefined ? undefined : fold(leftValue, rightValue);
    if (value !== undefined) return typeof value === "boolean" ? truth(value) : integer(value);
    return operation(operator, width ? widened(left, right, width) : BOOL, left, right);
  };
}

const withCarry = (left: number, right: number) => Math.max(left, right) + 1;
const shiftable = (distance: bigint) => distance >= 0n && distance < 64n;

export const less = numeric("<", (a, b) => a < b);
export const atMost = numeric("<=", (a, b) => a <= b);
export const plus = numeric("+", (a, b) => a + b, withCarry);
export const minus = numeric("-", (a, b) => a - b, withCarry);
export const times = numeric(
  "*",
  (a, b) => a * b,
  (a, b) => a + b,
);
export const quotient = numeric("quotient", (a, b) => (b === 0n ? undefined : a / b), withCarry);
export const remainder = numeric("remainder", (a, b) => (b === 0n ? undefined : a % b), Math.max);
export const bitAnd = numeric("bit-and", (a, b) => a & b, Math.max);
export const bitOr = numeric("bit-or", (a, b) => a | b, Math.max);
export const bitXor = numeric("bit-xor", (a, b) => a ^ b, Math.max);
export const shiftRight = numeric("shift-right", (a, b) => (shiftable(b) ? a >> b : undefined), Math.max);
export const negate = (term: Term): Term => minus(integer(0), term);

/** `low <= term < high`. */
export const within = (low: Term, term: Term, high: Term): Term => and(atMost(low, term), less(term, high));

export function wrap(term: Term, bits: number, signed: boolean): Term {
  const value = integerValue(term);
  if (value !== undefined) return integer(signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
  return operation(signed ? "wrap-signed" : "wrap-unsigned", word(signed ? bits : bits + 1), term, integer(bits));
}

export function shiftLeft(term: Term, distance: Term, bits: number): Term {
  const [value, steps] = [integerValue(term), integerValue(distance)];
  if (value !== undefined && steps !== undefined && shiftable(steps)) return wrap(integer(value << steps), bits, true);
  return operation("shift-left", word(bits), term, distance, integer(bits));
}

export function narrow(term: Term, sort: Sort): Term {
  const bits = bitsOf(sort);
  const fits = bits === undefined || (bitsOf(term.sort) ?? Infinity) <= bits;
  return fits || term.kind === "literal" ? term : operation("narrow", sort, term);
}

function quantified(quantifier: "forall" | "exists") {
  return (variables: readonly BoundVariable[], body: Term, patterns: readonly (readonly Term[])[] = []): Term =>
    variables.length === 0 || body.kind === "literal"
      ? body
      : { kind: "quantifier", sort: BOOL, quantifier, variables, body, patterns };
}

export const forall = quantified("forall");
export const exists = quantified("exists");

const BUILDERS: Record<Exclude<Operator, "narrow">, (...operands: Term[]) => Term> = {
  not,
  and,
  or,
  "=>": implies,
  ite,
  "=": equal,
  distinct,
  select,
  store,
  "<": less,
  "<=": atMost,
  "+": plus,
  "-": minus,
  "*": times,
  quotient,
  remainder,
  "bit-and": bitAnd,
  "bit-or": bitOr,
  "bit-xor": bitXor,
  "shift-left": (term, distance, bits) => shiftLeft(term, distance, Number(integerValue(bits))),
  "shift-right": shiftRight,
  "wrap-signed": (term, bits) => wrap(term, Number(integerValue(bits)), true),
  "wrap-unsigned": (term, bits) => wrap(term, Number(integerValue(bits)), false),
};

/** Replaces each part for which `replacement` gives a term. Shared parts stay shared. */
export function substitute(term: Term, replacement: (part: Term) => Term | undefined): Term {
  const done = new Map<Term, Term>();
  const visit = (part: Term): Term => {
    const result = done.get(part) ?? replacement(part) ?? rebuild(part);
    done.set(part, result);
    return result;
  };
  const rebuild = (part: Term): Term => {
    if (part.kind === "quantifier") {
      const patterns = part.patterns.map((pattern) => pattern.map(visit));
      return quantified(part.quantifier)(part.variables, visit(part.body), patterns);
    }
    if (!("operands" in part)) return part;
    const operands = part.operands.map(visit);
    if (operands.every((operand, index) => operand === part.operands[index])) return part;
    if (part.kind !== "operation") return { ...part, operands };
    return part.operator === "narrow" ? narrow(operands[0]!, part.sort) : BUILDERS[part.operator](...operands);
  };
  return visit(term);
}

export const conjunctsOf = (term: Term): readonly Term[] =>
  term.kind === "operation" && term.operator === "and" ? term.operands.flatMap(conjunctsOf) : [term];
