import { bitsOf, integerValue, type Operator } from "../language/index.ts";
import { call, type IntegerEncoding } from "./encoding.ts";

const OPERATORS: Partial<Record<Operator, string>> = {
  "<": "bvslt",
  "<=": "bvsle",
  "+": "bvadd",
  "-": "bvsub",
  "*": "bvmul",
  quotient: "bvsdiv",
  remainder: "bvsrem",
  "bit-and": "bvand",
  "bit-or": "bvor",
  "bit-xor": "bvxor",
  "shift-left": "bvshl",
  "shift-right": "bvashr",
};

function resize(text: string, from: number, to: number): string {
  if (from === to) return text;
  return from < to ? `((_ sign_extend ${to - from}) ${text})` : `((_ extract ${to - 1} 0) ${text})`;
}

/** Integers as signed bit-vectors. The sort of each operation is wide enough for its exact result. */
export const bitVectorEncoding: IntegerEncoding = {
  sort: (sort) => `(_ BitVec ${bitsOf(sort)})`,
  literal: (value, sort) => `(_ bv${BigInt.asUintN(bitsOf(sort)!, value)} ${bitsOf(sort)})`,
  convert: (text, from, to) => resize(text, bitsOf(from)!, bitsOf(to)!),
  prelude: () => [],

  operation(term, operands) {
    const widths = term.operands.map((operand) => bitsOf(operand.sort)!);
    if (term.operator === "wrap-signed" || term.operator === "wrap-unsigned") {
      const low = resize(operands[0]!, widths[0]!, Number(integerValue(term.operands[1]!)));
      return term.operator === "wrap-signed" ? low : `((_ zero_extend 1) ${low})`;
    }
    const width = bitsOf(term.sort) ?? Math.max(...widths);
    return call(
      OPERATORS[term.operator]!,
      ...operands.slice(0, 2).map((text, index) => resize(text, widths[index]!, width)),
    );
  },
};
