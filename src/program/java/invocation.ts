import type { ClassType, Type, TypeParameter } from "../model/index.ts";
import type { Argument, PendingCall } from "./arguments.ts";
import type { ClassSymbol } from "./class-symbol.ts";
import { functionTypeOf } from "./function-types.ts";
import { erasure, memberType, valueType } from "./hierarchy.ts";
import { Inference } from "./inference.ts";
import { type Candidate, formalAt } from "./overloads.ts";
import type { Program } from "./program.ts";
import { erasedKey, isRaw, substitute, UNKNOWN, UNSOLVED, wildcard, withArguments } from "./types.ts";

/** What an invocation's result and parameters are generic in. */
export interface Generics {
  /** Written type arguments. */
  written?: readonly Type[] | undefined;
  /** The class of a constructor call, which is its result; for a diamond, with its own parameters as arguments. */
  created?: ClassType | undefined;
  isDiamond?: boolean | undefined;
}

/**
 * Passes the arguments to the chosen overload, and gives the type of the result. Where that type hangs on the context,
 * the rest of the work waits for it.
 */
export function invoke(
  program: Program,
  chosen: readonly Candidate[],
  values: readonly Argument[],
  generics?: Generics,
): Type | PendingCall {
  if (chosen.length !== 1) {
    finishArguments(values);
    return generics?.created
      ? generics.isDiamond
        ? unknownArguments(generics.created)
        : generics.created
      : sharedResult(program, chosen);
  }
  const candidate = chosen[0]!;
  const { method, site } = candidate;
  let result = generics?.created ?? memberType(method.result, method.owner, site);
  let parameters: readonly TypeParameter[] = site !== undefined && isRaw(site) ? [] : method.declaration.typeParameters;
  if (generics?.isDiamond) parameters = [...method.owner.declaration.typeParameters, ...parameters];
  else if (generics?.written !== undefined && parameters.length > 0) {
    const { written } = generics;
    candidate.parameters = candidate.parameters.map((type) => substitute(type, parameters, written));
    result = substitute(result, parameters, written);
    parameters = [];
  }
  if (parameters.length > 0) return infer(program, candidate, values, result, new Inference(program, parameters));
  finishArguments(values, candidate);
  return valueType(program, result);
}

function finishArguments(values: readonly Argument[], candidate?: Candidate): void {
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    if (value.kind === "pending-call" || value.kind === "pending-function") {
      value.finish(candidate === undefined ? UNKNOWN : formalAt(candidate, index));
    }
  }
}

function unknownArguments(type: ClassType): ClassType {
  return withArguments(
    type,
    type.arguments.map(() => UNKNOWN),
  );
}

/** Overloads that cannot be told apart often agree on their result. */
function sharedResult(program: Program, chosen: readonly Candidate[]): Type {
  const results = chosen.map(({ method, site }) => {
    const result = memberType(method.result, method.owner, site);
    const unknowns = method.declaration.typeParameters.map(() => UNKNOWN);
    return valueType(program, substitute(result, method.declaration.typeParameters, unknowns));
  });
  return new Set(results.map((type) => erasedKey(type))).size === 1 ? results[0]! : UNKNOWN;
}

function infer(
  program: Program,
  candidate: Candidate,
  values: readonly Argument[],
  result: Type,
  inference: Inference,
): Type | PendingCall {
  values.forEach((value, index) => {
    if (value.kind === "pending-function") return;
    inference.accept(formalAt(candidate, index), value.kind === "pending-call" ? value.provisional : value);
  });
  const finish = (target: Type | undefined): Type => {
    if (target !== undefined) inference.offer(result, target);
    // Calls come first, since they may tell the parameter types of a lambda before them.
    values.forEach((value, index) => {
      if (value.kind !== "pending-call") return;
      const formal = formalAt(candidate, index);
      inference.accept(formal, value.finish(inference.apply(formal)));
    });
    values.forEach((value, index) => {
      if (value.kind !== "pending-function") return;
      const formal = formalAt(candidate, index);
      const shape = value.finish(inference.apply(formal));
      const expected = functionTypeOf(program, formal);
      expected?.parameters.forEach((parameter, position) => {
        inference.offer(parameter, shape.parameters[position] ?? UNSOLVED);
      });
      if (expected === undefined) inference.accept(formal, UNKNOWN);
      else inference.accept(expected.result, shape.result);
    });
    return valueType(program, target === undefined ? inference.conclude(result) : inference.apply(result));
  };
  if (!inference.isMentionedBy(result)) return finish(undefined);
  return { kind: "pending-call", provisional: valueType(program, inference.apply(result)), finish };
}

/** `x.getClass()` has the type `Class<? extends |X|>` (JLS 4.3.2). */
export function classOf(program: Program, receiver: Type): Type {
  return withArguments(program.classNamed("java.lang.Class"), [wildcard(erasure(program, receiver), "extends")]);
}

export function settle(type: Type | PendingCall, target: Type | undefined): Type {
  return type.kind === "pending-call" ? type.finish(target) : type;
}

/** Runs `then` on the type, now or once it is settled. */
export function whenSettled(type: Type | PendingCall, then: (type: Type) => Type): Type | PendingCall {
  if (type.kind !== "pending-call") return then(type);
  return { kind: "pending-call", provisional: type.provisional, finish: (target) => then(type.finish(target)) };
}

/** The diamond of an anonymous class that implements an interface, which only its context can fill. */
export function instantiate(program: Program, { declaration, thisType }: ClassSymbol): PendingCall {
  const inference = new Inference(program, declaration.typeParameters);
  return {
    kind: "pending-call",
    provisional: inference.apply(thisType),
    finish(target) {
      inference.offer(thisType, target ?? UNSOLVED);
      return inference.apply(thisType);
    },
  };
}
