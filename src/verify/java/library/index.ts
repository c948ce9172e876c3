import { typeKey } from "../../../facts/keys.ts";
import type { Call, Expression, New, Type } from "../../../program/model/index.ts";
import { equal, integer, ite, minus } from "../../language/index.ts";
import { declarationOf } from "../contracts/invariants.ts";
import type { Executor } from "../executor.ts";
import { contextFor, createArray, listArray } from "../expressions/arrays.ts";
import { dereference } from "../expressions/conversions.ts";
import { enumValue } from "../expressions/enums.ts";
import { stringLiteral } from "../expressions/literals.ts";
import { evaluateOperands, namedClass } from "../expressions/shared.ts";
import { boolean, type Value } from "../logic/sorts.ts";
import { textLength, textOf, unitAt } from "../logic/texts.ts";
import { NULL, ordinalOf } from "../logic/theory.ts";
import { allocate, enumConstantsOf } from "../objects.ts";
import { classOf, isLibraryThrowable, isSubtype } from "../program/hierarchy.ts";
import { methodCalledBy } from "../program/syntax.ts";
import {
  CHAR,
  INT,
  isEnum,
  isImmutable,
  isReference,
  isString,
  libraryClass,
  OBJECT,
  STRING,
  THROWABLE,
  unboxedType,
} from "../program/types.ts";
import { type Evaluator, giveUp, quoted } from "../proof.ts";
import { ARRAYS_MODELS, arraycopy, cloneArray, NOTHING } from "./arrays.ts";
import { BUILDER, BUILDER_MODELS, createBuilder } from "./builders.ts";
import type { Model, Models } from "./model.ts";
import { boxModels, MATH_MODELS } from "./numbers.ts";
import { asText, createString, STRING_MODELS } from "./strings.ts";

/** The library methods whose meaning is built in. A call of any other makes its method unsupported. */

const toCharArray: Model = ({ code, call, operands }) => {
  const text = textOf(operands[0]!.term);
  return createArray(code(), { kind: "array", element: CHAR }, textLength(text), (index) => unitAt(text, index), call);
};

const requireNonNull: Model = ({ evaluator, call, operands: [value, message] }) => {
  if (!isReference(value!.type) || (message && !isString(message.type))) return undefined;
  return { ...value!, term: dereference(evaluator, value!, call.arguments[0]!) };
};

const ENUM_MODELS: Models = {
  "ordinal/0": ({ operands }) => ({ term: ordinalOf(operands[0]!.term), type: INT }),
  "compareTo/1": ({ evaluator, call, operands: [own, other] }) => ({
    term: minus(ordinalOf(own!.term), ordinalOf(dereference(evaluator, other!, call.arguments[0]!))),
    type: INT,
  }),
  "equals/1": ({ operands: [own, other] }) =>
    isReference(other!.type) ? boolean(equal(own!.term, other!.term)) : undefined,
  "name/0": ({ evaluator: { proof }, operands: [own] }) => {
    const names = enumConstantsOf(declarationOf(own!.type)!).map(({ name }) => stringLiteral(proof, name).term);
    const isAt = (ordinal: number) => equal(ordinalOf(own!.term), integer(ordinal));
    return { term: names.reduceRight((others, name, ordinal) => ite(isAt(ordinal), name, others), NULL), type: STRING };
  },
  "values/0": ({ code, call }) => {
    const executor = code();
    const type = classOf(methodCalledBy(call)!);
    const constants = enumConstantsOf(type).map((field) => enumValue(executor, field).term);
    return listArray(executor, call.type!, constants, contextFor(executor, call), call);
  },
};

const MODELS = new Map<string, Models>([
  [STRING.key, { ...STRING_MODELS, "toCharArray/0": toCharArray }],
  [BUILDER.key, BUILDER_MODELS],
  ["java.lang.Math", MATH_MODELS],
  ["java.lang.System", { "arraycopy/5": arraycopy }],
  ["java.util.Arrays", ARRAYS_MODELS],
  ["java.util.Objects", { "requireNonNull/1": requireNonNull, "requireNonNull/2": requireNonNull }],
]);

function modelsOf(type: Type): Models | undefined {
  const content = unboxedType(type);
  if (content) return boxModels(content);
  if (type.kind === "array") return { "clone/0": cloneArray };
  return isEnum(type) && declarationOf(type) ? ENUM_MODELS : MODELS.get(typeKey(type));
}

const isStandardStream = (target: Expression | undefined): boolean =>
  target?.kind === "select" && ["out", "err"].includes(target.name) && namedClass(target.target) === "java.lang.System";

function noModel(evaluator: Evaluator, name: string, at: Call | New): never {
  const help = "move the call into a method of your own, whose contract then stands for it";
  return evaluator.proof.unsupported(`${name} has no specification`, at, evaluator.scope.type, help);
}

/** `executor` is the evaluator once more, where the call is code. */
export function callLibrary(evaluator: Evaluator, call: Call, executor?: Executor): Value {
  const code = () =>
    executor ?? giveUp(evaluator, `${quoted(evaluator, call)} is not modelled in a specification`, call);
  if (isStandardStream(call.target) && ["print", "println"].includes(call.name)) {
    for (const argument of call.arguments) asText(code(), evaluator.evaluate(argument), argument);
    return NOTHING;
  }
  const callee = methodCalledBy(call);
  const { receiver, arguments: values } = evaluateOperands(evaluator, call, callee);
  const owner = callee ? classOf(callee) : undefined;
  const type = receiver?.type ?? {
    ...libraryClass(owner?.key ?? namedClass(call.target) ?? call.missingOwner ?? ""),
    declaration: owner,
  };
  // A model may change the store, so it gets values that do not depend on it.
  const operands = [...(receiver ? [receiver] : []), ...values].map((each) => ({
    ...each,
    term: evaluator.keep(each.term, [call]),
  }));
  const model = modelsOf(type)?.[`${call.name}/${values.length}`];
  if (model && receiver) dereference(evaluator, operands[0]!, call.target ?? call);
  const prefix = typeKey(type).replace(/.*\./, "").replace(/^\?$/, "");
  return (
    model?.({ evaluator, call, operands, code }) ??
    noModel(evaluator, `\`${prefix && `${prefix}.`}${call.name}\``, call)
  );
}

/** Whether a library constructor with these arguments does nothing that the program can see. */
export const isInertConstructor = (key: string, values: readonly Value[]): boolean =>
  [OBJECT.key, "java.lang.Enum", "java.lang.Record"].includes(key) ||
  (isLibraryThrowable(key) &&
    values.every(({ type }) => isImmutable(type) || (type.kind === "class" && isSubtype(type, THROWABLE.key))));

const CONSTRUCTORS = new Map([
  [BUILDER.key, createBuilder],
  [STRING.key, createString],
]);

export function constructLibrary(executor: Executor, creation: New): Value {
  const type = creation.typeReference.type;
  const values = executor.evaluateAll(creation.arguments);
  const key = typeKey(type);
  if (isInertConstructor(key, values))
    return { term: allocate(executor.proof, type!, contextFor(executor, creation)), type: type! };
  const built = CONSTRUCTORS.get(key)?.(executor, creation, values);
  return built ?? noModel(executor, `the constructor of \`${creation.typeReference.name}\``, creation);
}
