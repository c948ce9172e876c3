import type { Value } from "../language/index.ts";

type Expression = string | Expression[];

function parse(text: string): Expression[] {
  const open: Expression[][] = [[]];
  for (const [token] of text.matchAll(/[()]|"(?:[^"]|"")*"|\|[^|]*\||[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else {
      const finished = token === ")" ? open.pop()! : token;
      open.at(-1)!.push(finished);
    }
  }
  return open[0]!;
}

const spell = (expression: Expression): string =>
  typeof expression === "string" ? expression : `(${expression.map(spell).join(" ")})`;

function binaryDigits(literal: string): string {
  const digits = literal.slice(2);
  return literal[1] === "b"
    ? digits
    : BigInt(`0x${digits}`)
        .toString(2)
        .padStart(digits.length * 4, "0");
}

function floatOf(digits: string): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, BigInt(`0b${digits.padEnd(64, "0")}`));
  return digits.length === 32 ? view.getFloat32(0) : view.getFloat64(0);
}

const SPECIAL_FLOATS = new Map([
  ["NaN", Number.NaN],
  ["+oo", Infinity],
  ["-oo", -Infinity],
  ["+zero", 0],
  ["-zero", -0],
]);

function readValue(expression: Expression): Value {
  if (typeof expression === "string") {
    if (expression === "true" || expression === "false") return expression === "true";
    if (/^\d+$/.test(expression)) return BigInt(expression);
    if (!expression.startsWith("#")) return expression;
    const digits = binaryDigits(expression);
    return BigInt.asIntN(digits.length, BigInt(`0b${digits}`));
  }
  const [head, ...rest] = expression.map(spell);
  if (head === "-" && rest.length === 1 && /^\d+$/.test(rest[0]!)) return -BigInt(rest[0]!);
  if (head === "fp") return floatOf(rest.map(binaryDigits).join(""));
  return (head === "_" ? SPECIAL_FLOATS.get(rest[0]!) : undefined) ?? spell(expression);
}

/** Reads the answer to `get-value`. A value of another sort than Bool, Int, BitVec or Float stays SMT-LIB text. */
export function readValues(answer: string): Value[] {
  const [pairs] = parse(answer);
  return Array.isArray(pairs) ? pairs.map((pair) => readValue(pair[1]!)) : [];
}
