import type { New, Span } from "../../../program/model/index.ts";
import {
  and,
  atMost,
  bound,
  equal,
  forall,
  implies,
  integer,
  ite,
  less,
  minus,
  not,
  plus,
  select,
  type Term,
  TRUE,
  within,
} from "../../language/index.ts";
import type { Executor } from "../executor.ts";
import { elementsOf } from "../expressions/arrays.ts";
import { boxContent, dereference } from "../expressions/conversions.ts";
import { stringLiteral } from "../expressions/literals.ts";
import { FAULTS } from "../faults.ts";
import { boolean, type Value } from "../logic/sorts.ts";
import {
  concatenation,
  decimal,
  isSlice,
  sameText,
  singleUnit,
  slice,
  TEXT,
  textLength,
  textOf,
  unitAt,
} from "../logic/texts.ts";
import { INT32, isLength, isNull, lengthOf, nonNull, termFunction } from "../logic/theory.ts";
import { allocate } from "../objects.ts";
import { CHAR, INT, isInteger, isReference, isString, primitiveName, STRING, unboxedType } from "../program/types.ts";
import { type Evaluator, giveUp, quoted } from "../proof.ts";
import type { LibraryCall, Models } from "./model.ts";

const ZERO = integer(0);

export const newString = (evaluator: Evaluator, text: Term): Value => evaluator.immutable(STRING, text, textOf);

/** String conversion (JLS 5.1.11). That of any other object would run its `toString`. */
export function asText(evaluator: Evaluator, value: Value, at: Span): Term {
  const { proof } = evaluator;
  const { term, type } = value;
  const spelled = (characters: string) => textOf(stringLiteral(proof, characters).term);
  if (type.kind === "null") return spelled("null");
  const content = unboxedType(type);
  if (content)
    return ite(
      isNull(term),
      spelled("null"),
      asText(evaluator, { term: boxContent(proof, term, content), type: content }, at),
    );
  if (isString(type)) return ite(isNull(term), spelled("null"), textOf(term));
  if (isReference(type)) return giveUp(evaluator, `turning ${quoted(evaluator, at)} into a string is not modelled`, at);
  if (primitiveName(type) === "boolean") return ite(term, spelled("true"), spelled("false"));
  if (primitiveName(type) === "char") return singleUnit(term);
  return isInteger(type)
    ? decimal(term)
    : proof.once(`digits ${primitiveName(type)}`, () => termFunction("digits", [term.sort], TEXT))(term);
}

export function joined(evaluator: Evaluator, left: Term, right: Term): Term {
  // A longer string does not fit the JVM's memory, and running out of that is not modelled.
  evaluator.suppose(isLength(plus(textLength(left), textLength(right))));
  return concatenation(left, right);
}

export function concatenate(evaluator: Evaluator, ...operands: (Value & { at: Span })[]): Value {
  const [left, right] = operands.map((operand) => asText(evaluator, operand, operand.at));
  return newString(evaluator, joined(evaluator, left!, right!));
}

export function characterAt({ evaluator, call, operands }: LibraryCall, text: Term): Value | undefined {
  const index = operands[1]!;
  if (!isInteger(index.type)) return undefined;
  evaluator.require(within(ZERO, index.term, textLength(text)), FAULTS.textIndex, call);
  return { term: unitAt(text, index.term), type: CHAR };
}

const receiverText = ({ operands }: LibraryCall) => textOf(operands[0]!.term);

function argumentText({ evaluator, call, operands }: LibraryCall): Term | undefined {
  return isString(operands[1]!.type) ? textOf(dereference(evaluator, operands[1]!, call.arguments[0]!)) : undefined;
}

function substring(call: LibraryCall): Value | undefined {
  const text = receiverText(call);
  if (!call.operands.slice(1).every(({ type }) => isInteger(type))) return undefined;
  const [from, to] = [call.operands[1]!.term, call.operands[2]?.term ?? textLength(text)];
  call.evaluator.require(isSlice(from, to, textLength(text)), FAULTS.textIndex, call.call);
  return newString(call.evaluator, slice(text, from, to));
}

function hasAffix(call: LibraryCall, atEnd: boolean): Value | undefined {
  const [text, affix] = [receiverText(call), argumentText(call)];
  if (!affix) return undefined;
  const from = atEnd ? minus(textLength(text), textLength(affix)) : ZERO;
  const part = slice(text, from, plus(from, textLength(affix)));
  return boolean(and(atMost(textLength(affix), textLength(text)), sameText(part, affix)));
}

const firstIndex = termFunction("indexOf", [TEXT, unitAt.symbol.result], INT32);

function indexOf({ evaluator, operands: [receiver, sought] }: LibraryCall): Value | undefined {
  if (primitiveName(sought!.type) !== "char") return undefined;
  evaluator.proof.know(firstIndex, [textOf(receiver!.term), sought!.term], (text, unit) => {
    const [about, index] = [firstIndex(text, unit), bound("index", INT32)];
    const end = ite(less(about, ZERO), textLength(text), about);
    const noneBefore = forall([index], implies(within(ZERO, index, end), not(equal(unitAt(text, index), unit))), [
      [unitAt(text, index)],
    ]);
    const found = implies(atMost(ZERO, about), equal(unitAt(text, about), unit));
    return { about, fact: and(within(integer(-1), about, textLength(text)), found, noneBefore) };
  });
  return { term: firstIndex(textOf(receiver!.term), sought!.term), type: INT };
}

/** `new String(characters)` and `new String(original)`. */
export function createString(executor: Executor, creation: New, [source, ...rest]: Value[]): Value | undefined {
  if (!source || rest.length > 0) return undefined;
  const { proof } = executor;
  const isArray = source.type.kind === "array" && primitiveName(source.type.element) === "char";
  if (!isArray && !isString(source.type)) return undefined;
  dereference(executor, source, creation.arguments[0]!);
  const created = { term: allocate(proof, STRING), type: STRING };
  const [text, index] = [textOf(created.term), bound("index", INT32)];
  if (!isArray) proof.assume(equal(text, textOf(source.term)));
  else {
    const copied = equal(unitAt(text, index), select(elementsOf(executor, source, creation), index));
    proof.assume(equal(textLength(text), lengthOf(source.term)));
    proof.assume(forall([index], implies(within(ZERO, index, textLength(text)), copied), [[unitAt(text, index)]]));
  }
  return created;
}

export const STRING_MODELS: Models = {
  "length/0": (call) => ({ term: textLength(receiverText(call)), type: INT }),
  "isEmpty/0": (call) => boolean(equal(textLength(receiverText(call)), ZERO)),
  "charAt/1": (call) => characterAt(call, receiverText(call)),
  "substring/1": substring,
  "substring/2": substring,
  "indexOf/1": indexOf,
  "startsWith/1": (call) => hasAffix(call, false),
  "endsWith/1": (call) => hasAffix(call, true),
  "toString/0": ({ operands }) => operands[0],
  "valueOf/1": ({ evaluator, call, operands }) =>
    newString(evaluator, asText(evaluator, operands[0]!, call.arguments[0]!)),
  "concat/1": (call) => {
    const suffix = argumentText(call);
    return suffix && newString(call.evaluator, joined(call.evaluator, receiverText(call), suffix));
  },
  "equals/1": (call) => {
    const { term, type } = call.operands[1]!;
    if (!isReference(type)) return undefined;
    const isText = isString(type) ? TRUE : call.evaluator.proof.types.instanceOf(term, STRING);
    return boolean(and(nonNull(term), isText, sameText(receiverText(call), textOf(term))));
  },
};
