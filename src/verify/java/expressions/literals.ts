import type { Literal } from "../../../program/model/index.ts";
import { and, equal, integer, less, type Term, truth } from "../../language/index.ts";
import { floatLiteral } from "../logic/floats.ts";
import type { Value } from "../logic/sorts.ts";
import { literalText, textOf } from "../logic/texts.ts";
import { born, NULL, nonNull, REFERENCE, termFunction } from "../logic/theory.ts";
import { wellTyped } from "../objects.ts";
import { BOOLEAN, CHAR, primitive, STRING } from "../program/types.ts";
import { type Evaluator, notModelled, type Proof } from "../proof.ts";

const ESCAPES: Record<string, string> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " " };

function unescaped(quoted: string): string {
  // Unicode escapes are translated before all others (JLS 3.3), unless their backslash is itself escaped.
  const translated = quoted.replace(/\\\\|\\u+([0-9a-fA-F]{4})/g, (whole, code) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : whole,
  );
  return translated
    .slice(1, -1)
    .replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|.)/g, (_, code: string) =>
      /^[0-7]/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}

/** A decimal literal stays as it is, for `-2147483648`; the others give a word's bits. */
function integerOf(text: string, bits: number): Term {
  const digits = text.replace(/_|[lL]$/g, "");
  if (/^(0|[1-9]\d*)$/.test(digits)) return integer(BigInt(digits));
  return integer(BigInt.asIntN(bits, BigInt(digits.replace(/^0(?=\d)/, "0o"))));
}

/** Equal literals are one object. */
export function stringLiteral(proof: Proof, characters: string): Value {
  const term = proof.once(`"${characters}`, () => {
    const literal = termFunction("string", [], REFERENCE);
    const object = literal();
    const typed = wellTyped(proof, { term: object, type: STRING }, undefined);
    const spelled = equal(textOf(object), literalText(characters));
    literal.symbol.axioms.push(and(nonNull(object), less(born(object), integer(0)), typed, spelled));
    return object;
  });
  return { term, type: STRING };
}

export function evaluateLiteral(evaluator: Evaluator, literal: Literal): Value {
  const { form, text } = literal;
  switch (form) {
    case "null":
      return { term: NULL, type: { kind: "null" } };
    case "boolean":
      return { term: truth(text === "true"), type: BOOLEAN };
    case "int":
    case "long":
      return { term: integerOf(text, form === "int" ? 32 : 64), type: primitive(form) };
    case "char":
      return { term: integer(unescaped(text).charCodeAt(0)), type: CHAR };
    case "string":
      return text.startsWith('"""') ? notModelled(evaluator, literal) : stringLiteral(evaluator.proof, unescaped(text));
    default: {
      const digits = text.replace(/_|[fFdD]$/g, "");
      // Rounding to a double and then to a float can differ from rounding once, but not for a short decimal.
      const exact = !/^0[xX]/.test(digits) && (form === "double" || digits.replace(/[eE].*|\./g, "").length <= 7);
      return exact
        ? { term: floatLiteral(Number(digits), primitive(form)), type: primitive(form) }
        : notModelled(evaluator, literal);
    }
  }
}
