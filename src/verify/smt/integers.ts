import { integerValue } from "../language/index.ts";
import { call, type IntegerEncoding, type Operation } from "./encoding.ts";

const numeral = (value: bigint): string => (value < 0n ? `(- ${-value})` : `${value}`);
const power = (exponent: bigint | number): string => numeral(1n << BigInt(exponent));

const DIVISIONS = {
  quotient: "(ite (<= 0 a) (div a b) (- (div (- a) b)))",
  remainder: "(ite (<= 0 a) (mod a b) (- (mod (- a) b)))",
};

const BIT_AND = `(declare-fun bit-and (Int Int) Int)
(assert (forall ((a Int) (b Int)) (! (let ((r (bit-and a b))) (and (= r (bit-and b a)) (= (< r 0) (and (< a 0) (< b 0)))
  (=> (or (<= 0 a) (< b 0)) (<= r a)) (=> (= a b) (= r a)) (=> (= b (- 1)) (= r a)))) :pattern ((bit-and a b)))))`;

/** Some linear truths about products and divisions, in place of their meaning. */
const OPAQUE = {
  "*": `(declare-fun some-product (Int Int) Int)
(assert (forall ((a Int) (b Int)) (! (= (some-product a b) (some-product b a)) :pattern ((some-product a b)))))`,
  quotient: `(declare-fun some-quotient (Int Int) Int)
(assert (forall ((a Int) (b Int)) (! (=> (and (<= 0 a) (< 0 b)) (<= 0 (some-quotient a b) a))
  :pattern ((some-quotient a b)))))`,
  remainder: `(declare-fun some-remainder (Int Int) Int)
(assert (forall ((a Int) (b Int)) (! (let ((r (some-remainder a b))) (=> (and (<= 0 a) (< 0 b))
  (and (<= 0 r) (< r b) (=> (< a b) (= r a)) (=> (<= b a (- (+ b b) 1)) (= r (- a b))))))
  :pattern ((some-remainder a b)))))
(assert (forall ((a Int) (c Int) (b Int)) (! (=> (and (<= 0 a) (< a c (+ a b)))
  (distinct (some-remainder a b) (some-remainder c b))) :pattern ((some-remainder a b) (some-remainder c b)))))`,
};

const POWER_OF_TWO = `(define-fun power-of-two ((n Int)) Int ${Array.from({ length: 63 }).reduceRight<string>(
  (rest, _, exponent) => `(ite (= n ${exponent}) ${power(exponent)} ${rest})`,
  power(63),
)})`;

/** The runs of ones in a mask that is not negative, as the positions of their first bit and the one after their last. */
function runsOfOnes(mask: bigint): [number, number][] {
  const lowestFirst = [...mask.toString(2)].reverse().join("");
  return [...lowestFirst.matchAll(/1+/g)].map((run) => [run.index, run.index + run[0].length]);
}

/** A conjunction with a simple enough constant is linear arithmetic. */
function simpleMask({ operands }: Operation): { operand: number; mask: bigint } | undefined {
  for (const operand of [0, 1]) {
    const mask = integerValue(operands[1 - operand]!);
    if (mask !== undefined && runsOfOnes(mask < 0n ? ~mask : mask).length <= 2) return { operand, mask };
  }
  return undefined;
}

function masked(value: string, mask: bigint): string {
  if (mask < 0n) return `(- ${value} ${masked(value, ~mask)})`;
  const low = (bits: number) => `(mod ${value} ${power(bits)})`;
  const runs = runsOfOnes(mask).map(([from, to]) => (from === 0 ? low(to) : `(- ${low(to)} ${low(from)})`));
  return runs.length > 1 ? call("+", ...runs) : (runs[0] ?? "0");
}

/** Whether this encoding knows only some facts about the operation, so that a counterexample may be spurious. */
export const isApproximated = (term: Operation): boolean => term.operator.startsWith("bit-") && !simpleMask(term);

export function isNonlinear({ operator, operands }: Operation): boolean {
  const [left, right] = operands.map((operand) => integerValue(operand) === undefined);
  if (operator === "*") return left! && right!;
  return ["quotient", "remainder", "shift-left", "shift-right"].includes(operator) && right!;
}

/** Whether bit-vectors are likely to suit the operation better. */
export const isBitwise = (term: Operation): boolean =>
  isApproximated(term) || (term.operator.startsWith("shift-") && integerValue(term.operands[1]!) === undefined);

/**
 * Integers as SMT-LIB's `Int`. With `namedDivision`, a division by an unknown is a function with an axiom, which
 * gives the solver a term to instantiate quantifiers by. With `linear`, nothing nonlinear keeps its meaning: that
 * proves less, but proves it fast.
 */
export function integerEncoding(namedDivision: boolean, linear: boolean): IntegerEncoding {
  const prelude = new Set<string>();
  const using = (declaration: string, name: string, ...operands: string[]) => {
    prelude.add(declaration);
    return call(name, ...operands);
  };

  function division(name: keyof typeof DIVISIONS, term: Operation, operands: string[]): string {
    if (!namedDivision || integerValue(term.operands[1]!) !== undefined) {
      return using(`(define-fun ${name} ((a Int) (b Int)) Int ${DIVISIONS[name]})`, name, ...operands);
    }
    const named = `named-${name}`;
    const axiom = `(forall ((a Int) (b Int)) (! (= (${named} a b) ${DIVISIONS[name]}) :pattern ((${named} a b))))`;
    return using(`(declare-fun ${named} (Int Int) Int)\n(assert ${axiom})`, named, ...operands);
  }

  function bitwise(term: Operation, [left, right]: string[]): string {
    const simple = simpleMask(term);
    const both = simple ? masked("ab"[simple.operand]!, simple.mask) : using(BIT_AND, "bit-and", "a", "b");
    const shared = term.operator === "bit-or" ? both : `(* 2 ${both})`;
    return `(let ((a ${left}) (b ${right})) ${term.operator === "bit-and" ? both : `(- (+ a b) ${shared})`})`;
  }

  function wrapped(term: Operation, value: string): string {
    const bits = integerValue(term.operands.at(-1)!)!;
    if (term.operator === "wrap-unsigned") return `(mod ${value} ${power(bits)})`;
    const half = power(bits - 1n);
    const body = `(ite (and (<= (- ${half}) a) (< a ${half})) a (- (mod (+ a ${half}) ${power(bits)}) ${half}))`;
    return using(`(define-fun wrap-${bits} ((a Int)) Int ${body})`, `wrap-${bits}`, value);
  }

  function opaque({ operator }: Operation, [left, right]: string[]): string {
    const name = `some-${operator === "*" ? "product" : operator}`;
    const declaration = OPAQUE[operator as keyof typeof OPAQUE] ?? `(declare-fun ${name} (Int Int) Int)`;
    return using(declaration, name, left!, right!);
  }

  function operation(term: Operation, operands: string[]): string {
    if (linear && isNonlinear(term))
      return term.operator === "shift-left" ? wrapped(term, opaque(term, operands)) : opaque(term, operands);
    switch (term.operator) {
      case "quotient":
      case "remainder":
        return division(term.operator, term, operands);
      case "bit-and":
      case "bit-or":
      case "bit-xor":
        return bitwise(term, operands);
      case "shift-left":
      case "shift-right": {
        const distance = integerValue(term.operands[1]!);
        const known = distance !== undefined && distance >= 0n && distance < 64n;
        const factor = known ? power(distance) : using(POWER_OF_TWO, "power-of-two", operands[1]!);
        return term.operator === "shift-left"
          ? wrapped(term, call("*", operands[0]!, factor))
          : call("div", operands[0]!, factor);
      }
      case "wrap-signed":
      case "wrap-unsigned":
        return wrapped(term, operands[0]!);
      default:
        return call(term.operator, ...operands);
    }
  }

  return { sort: () => "Int", literal: numeral, convert: (text) => text, operation, prelude: () => [...prelude] };
}
