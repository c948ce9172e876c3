import type { Sort, Term } from "../language/index.ts";

export type Operation = Extract<Term, { kind: "operation" }>;

/** How integers are written. The script writer deals with everything else. */
export interface IntegerEncoding {
  sort(sort: Sort): string;
  literal(value: bigint, sort: Sort): string;
  /** Turns the text of an integer of one sort into that of another. */
  convert(text: string, from: Sort, to: Sort): string;
  /** An arithmetic operation or a comparison, given the text of its operands. */
  operation(term: Operation, operands: string[]): string;
  /** The declarations that the operations written so far need. */
  prelude(): string[];
}

export const call = (name: string, ...operands: string[]): string =>
  operands.length === 0 ? name : `(${name} ${operands.join(" ")})`;
