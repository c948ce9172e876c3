import type { Call, ConstructorCall, Expression, MethodDeclaration, New, Span } from "../../../program/model/index.ts";
import { equal, type Term } from "../../language/index.ts";
import { invoke } from "../contracts/invocation.ts";
import type { Executor } from "../executor.ts";
import { callLibrary, constructLibrary } from "../library/index.ts";
import type { Value } from "../logic/sorts.ts";
import { outerOf } from "../logic/theory.ts";
import { allocate } from "../objects.ts";
import { classOf, isAnalysed, isInner } from "../program/hierarchy.ts";
import { accessedField, isProvided, methodCalledBy } from "../program/syntax.ts";
import { classType } from "../program/types.ts";
import { giveUp } from "../proof.ts";
import { contextFor, listArray } from "./arrays.ts";
import { convert, dereference } from "./conversions.ts";
import { readField } from "./fields.ts";
import { atUse, evaluateOperands, implicitReceiver } from "./shared.ts";

/** The values of the parameters: converted, saved, and with trailing arguments gathered into an array. */
function parameterValues(
  executor: Executor,
  method: MethodDeclaration,
  call: Call | New | ConstructorCall,
  values: readonly Value[],
): Value[] {
  const { proof } = executor;
  const types = method.parameters.map(({ typeReference }) => typeReference.type!);
  const last = types.at(-1);
  const gathered = call.spread && last?.kind === "array" ? last : undefined;
  const converted = values.map((value, index) => {
    const type = gathered && index >= types.length - 1 ? gathered.element : types[index];
    proof.sortOf(type, call.arguments[index]!);
    const term = proof.save(convert(executor, value, type!, call.arguments[index]!).term);
    return { term, type: value.type.kind === "null" ? value.type : type! };
  });
  if (!gathered) return converted;
  const rest = converted.splice(types.length - 1).map(({ term }) => term);
  return [...converted, listArray(executor, gathered, rest, executor.scope.context, call)];
}

export function evaluateCall(executor: Executor, call: Call): Value {
  const method = methodCalledBy(call);
  if (!method || isProvided(method)) return atUse(executor, callLibrary(executor, call, executor), call);
  const operands = evaluateOperands(executor, call, method);
  const receiver = operands.receiver && { ...operands.receiver, term: executor.proof.save(operands.receiver.term) };
  const values = parameterValues(executor, method, call, operands.arguments);
  if (receiver && call.target) dereference(executor, receiver, call.target);
  const field = accessedField(method);
  if (field) return atUse(executor, readField(executor, field, receiver, call), call);
  const result = invoke(
    executor,
    { method, receiver, arguments: values },
    { at: call, virtual: call.target?.kind !== "super" },
  );
  return atUse(executor, result, call);
}

function enclosingInstance(
  executor: Executor,
  method: MethodDeclaration,
  outer: Expression | undefined,
  at: Span,
): Term | undefined {
  if (!isInner(classOf(method))) return undefined;
  if (outer) return executor.proof.save(dereference(executor, executor.evaluate(outer), outer));
  return implicitReceiver(executor, classOf(classOf(method)), at).term;
}

export function evaluateNew(executor: Executor, creation: New): Value {
  const { proof } = executor;
  const method = methodCalledBy(creation);
  if (creation.body) giveUp(executor, "anonymous classes are not modelled", creation);
  if (!method || !isAnalysed(classOf(method))) return constructLibrary(executor, creation);
  const declaration = classOf(method);

  const outer = enclosingInstance(executor, method, creation.outer, creation);
  const values = parameterValues(executor, method, creation, executor.evaluateAll(creation.arguments));
  const context = contextFor(executor, creation);
  const type = classType(declaration);
  const create = () => {
    const object = allocate(proof, type, context);
    if (outer) proof.assume(equal(outerOf(proof.types.constant(type), object), outer));
    return object;
  };
  const { term } = invoke(executor, { method, arguments: values }, { at: creation, creation: { context, create } });
  return { term, type: creation.type?.kind === "class" ? creation.type : type };
}

/** `this(…)`, `super(…)`, or the implicit `super()`. */
export function executeConstructorCall(executor: Executor, method: MethodDeclaration, call: ConstructorCall): void {
  const { proof } = executor;
  if (isInner(classOf(method)) && call.form === "super") giveUp(executor, "an inner superclass is not modelled", call);
  const values = parameterValues(executor, method, call, executor.evaluateAll(call.arguments));
  invoke(
    executor,
    { method, arguments: values },
    { at: call, creation: { context: proof.context, create: () => proof.self! } },
  );
}
