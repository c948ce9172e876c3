import type { New } from "../../../program/model/index.ts";
import { equal, select, type Term } from "../../language/index.ts";
import type { Executor } from "../executor.ts";
import { contextFor } from "../expressions/arrays.ts";
import { change } from "../expressions/assignments.ts";
import { dereference } from "../expressions/conversions.ts";
import { stringLiteral } from "../expressions/literals.ts";
import type { Value } from "../logic/sorts.ts";
import { reversal, textLength, textOf } from "../logic/texts.ts";
import { allocate } from "../objects.ts";
import { INT, isString, libraryClass } from "../program/types.ts";
import type { LibraryCall, Models } from "./model.ts";
import { asText, characterAt, joined, newString } from "./strings.ts";

export const BUILDER = libraryClass("java.lang.StringBuilder");

const contents = ({ evaluator: { proof, scope }, operands }: LibraryCall): Term =>
  select(scope.state.get(proof.store.builders.variable), operands[0]!.term);

function replace(call: LibraryCall, text: Term): Value {
  const executor = call.code();
  const builder = { ...call.operands[0]!, term: executor.proof.save(call.operands[0]!.term) };
  change(executor, { heap: executor.proof.store.builders, object: builder.term }, text, call.call);
  return builder;
}

export function createBuilder(executor: Executor, creation: New, [start, ...rest]: Value[]): Value | undefined {
  const { proof } = executor;
  if (rest.length > 0 || (start && !isString(start.type))) return undefined;
  const text = textOf(start ? dereference(executor, start, creation.arguments[0]!) : stringLiteral(proof, "").term);
  const term = allocate(proof, BUILDER, contextFor(executor, creation));
  proof.assume(equal(select(proof.store.builders.variable, term), text));
  return { term, type: BUILDER };
}

export const BUILDER_MODELS: Models = {
  "length/0": (call) => ({ term: textLength(contents(call)), type: INT }),
  "charAt/1": (call) => characterAt(call, contents(call)),
  "toString/0": (call) => newString(call.evaluator, contents(call)),
  "reverse/0": (call) => replace(call, reversal(contents(call))),
  "append/1": (call) =>
    replace(
      call,
      joined(call.evaluator, contents(call), asText(call.evaluator, call.operands[1]!, call.call.arguments[0]!)),
    ),
};
