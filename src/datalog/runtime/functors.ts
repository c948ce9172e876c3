// Soufflé's built-in functors: their types for the compiler, and their code for the generated joins.
import type { Column } from "../api.ts";

/** `undefined` is either base, the same throughout. */
type Base = Column["base"] | undefined;

interface Functor {
  parameters: Base[];
  result: Base;
  /** The last parameter can be repeated. */
  variadic?: true;
  /** Some arguments have no result; the code then gives `undefined`. */
  partial?: true;
  /** Arguments and result are strings and numbers, not cells. */
  code(...operands: string[]): string;
}

function arithmetic(arity: number, code: Functor["code"], partial?: true): Functor {
  return { parameters: Array(arity).fill("number"), result: "number", code, partial };
}

function extremum(comparison: string): Functor {
  const code = (...operands: string[]) => `[${operands}].reduce((best, next) => next ${comparison} best ? next : best)`;
  return { parameters: [undefined, undefined], result: undefined, variadic: true, code };
}

const FUNCTORS: Record<string, Functor> = {
  "+": arithmetic(2, (left, right) => `(${left} + ${right}) | 0`),
  "-": arithmetic(2, (left, right) => `(${left} - ${right}) | 0`),
  "*": arithmetic(2, (left, right) => `Math.imul(${left}, ${right})`),
  "/": arithmetic(2, (left, right) => `${right} === 0 ? undefined : (${left} / ${right}) | 0`, true),
  "%": arithmetic(2, (left, right) => `${right} === 0 ? undefined : (${left} % ${right}) | 0`, true),
  "^": arithmetic(2, (left, right) => `(${left} ** ${right}) | 0`),
  band: arithmetic(2, (left, right) => `${left} & ${right}`),
  bor: arithmetic(2, (left, right) => `${left} | ${right}`),
  bxor: arithmetic(2, (left, right) => `${left} ^ ${right}`),
  bshl: arithmetic(2, (left, right) => `${left} << ${right}`),
  bshr: arithmetic(2, (left, right) => `${left} >> ${right}`),
  bshru: arithmetic(2, (left, right) => `(${left} >>> ${right}) | 0`),
  land: arithmetic(2, (left, right) => `${left} && ${right} ? 1 : 0`),
  lor: arithmetic(2, (left, right) => `${left} || ${right} ? 1 : 0`),
  lxor: arithmetic(2, (left, right) => `!${left} !== !${right} ? 1 : 0`),
  negate: arithmetic(1, (operand) => `-${operand} | 0`),
  bnot: arithmetic(1, (operand) => `~${operand}`),
  lnot: arithmetic(1, (operand) => `${operand} ? 0 : 1`),
  min: extremum("<"),
  max: extremum(">"),
  cat: { parameters: ["symbol", "symbol"], result: "symbol", variadic: true, code: (...parts) => parts.join(" + ") },
  strlen: { parameters: ["symbol"], result: "number", code: (text) => `${text}.length` },
  substr: {
    parameters: ["symbol", "number", "number"],
    result: "symbol",
    code: (text, from, length) =>
      `${from} < 0 ? "" : ${text}.slice(${from}, ${length} < 0 ? undefined : ${from} + ${length})`,
  },
  to_string: { parameters: ["number"], result: "symbol", code: (value) => `String(${value})` },
  to_number: { parameters: ["symbol"], result: "number", partial: true, code: (text) => `library.toNumber(${text})` },
  // The one functor with many results: its code gives an iterable.
  range: { ...arithmetic(2, (...bounds) => `library.range(${bounds})`), variadic: true },
};

/** The functor as applied to `arity` arguments, or `undefined` where it takes another number. */
export function signatureOf(name: string, arity: number): Functor | undefined {
  const functor = FUNCTORS[name]!;
  const { parameters, variadic } = functor;
  const most = name === "range" ? 3 : variadic ? arity : parameters.length;
  if (arity < parameters.length || arity > most) return undefined;
  return { ...functor, parameters: Array.from({ length: arity }, (_, index) => parameters[index] ?? parameters[0]) };
}

const patterns = new Map<string, RegExp | undefined>();

/** What generated code calls. */
export const library = {
  toNumber(text: string): number | undefined {
    const value = Number.parseInt(text, /^-?0x/.test(text) ? 16 : 10);
    return value === (value | 0) ? value | 0 : undefined;
  },

  *range(from: number, to: number, step = from <= to ? 1 : -1): Iterable<number> {
    if (step === 0 && from !== to) yield from;
    for (let value = from; step > 0 ? value < to : step < 0 && value > to; value += step) yield value;
  },

  /** A pattern that is no regular expression matches nothing. */
  match(pattern: string, text: string): boolean {
    if (!patterns.has(pattern)) {
      try {
        patterns.set(pattern, new RegExp(`^(?:${pattern})$`));
      } catch {
        patterns.set(pattern, undefined);
      }
    }
    return patterns.get(pattern)?.test(text) ?? false;
  },
};
