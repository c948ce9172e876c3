import { has, type MethodReference, Modifier, type Type } from "../model/index.ts";
import type { PendingFunction } from "./arguments.ts";
import type { Method } from "./class-symbol.ts";
import { functionTypeOf, type Shape } from "./function-types.ts";
import { asSupertype } from "./hierarchy.ts";
import { classOf, invoke, settle } from "./invocation.ts";
import { isAccessible, isComplete, linked, methodsOf } from "./members.ts";
import { namesClass, resolveQualifier } from "./names.ts";
import { CONSTRUCTOR } from "./nodes.ts";
import { type Candidate, chooseConstructor, chooseOverloads, formalAt, takesCount } from "./overloads.ts";
import type { Scope } from "./scope.ts";
import { declaredMethods } from "./signatures.ts";
import { isSubtype, MAYBE, NO, YES } from "./subtyping.ts";
import { resolveType } from "./type-references.ts";
import { isRaw, NO_TYPES, UNKNOWN, UNSOLVED } from "./types.ts";

/** The overloads that a reference means for given parameter types; `receiver` is set where the first is the receiver. */
interface Match {
  chosen: Candidate[];
  values: readonly Type[];
  receiver?: Type;
}

/** JLS 15.13. */
export function pendingMethodReference(node: MethodReference, scope: Scope): PendingFunction {
  const { program } = scope.file;
  const qualifier =
    node.target === undefined ? resolveType(node.targetType!, scope) : resolveQualifier(node.target, scope);
  const isOnType = node.target === undefined || namesClass(node.target) || isTypeVariable(node);
  const symbol = qualifier.kind === "class" ? program.symbolOf(qualifier) : undefined;
  const isConstructor = node.name === CONSTRUCTOR;
  const isDiamond = isConstructor && qualifier.kind === "class" && isRaw(qualifier);
  const created = isDiamond ? symbol!.thisType : isConstructor && qualifier.kind === "class" ? qualifier : undefined;
  const isOfArray = qualifier.kind === "array" && (isConstructor || node.name === "clone");
  const all = isConstructor
    ? symbol
      ? declaredMethods(symbol, CONSTRUCTOR)
      : []
    : methodsOf(qualifier, node.name, scope);
  const methods = isOfArray ? [] : all.filter((method) => isAccessible(method, scope));
  const needsReceiver = ({ declaration }: Method) => isOnType && !isConstructor && !has(declaration, Modifier.static);

  function match(parameters: readonly Type[]): Match {
    if (created !== undefined) return { chosen: chooseConstructor(created, parameters, scope), values: parameters };
    const direct = methods.filter((method) => !needsReceiver(method));
    const unbound = methods.filter(needsReceiver);
    const isSure = isComplete(program, qualifier) && methods.length === 1;
    const [first, ...rest] = parameters;
    if (first !== undefined && unbound.length > 0 && (isSure || isSubtype(program, first, qualifier) !== NO)) {
      const isOpen = qualifier.kind === "class" && isRaw(qualifier);
      const receiver = (isOpen ? asSupertype(program, first, qualifier.key) : undefined) ?? qualifier;
      const chosen = chooseOverloads(unbound, receiver, rest, isSure, scope);
      if (chosen.length > 0) return { chosen, values: rest, receiver };
    }
    return { chosen: chooseOverloads(direct, qualifier, parameters, isSure, scope), values: parameters };
  }

  function shapeOf({ chosen, values, receiver }: Match, target: Type): Shape {
    if (isOfArray) return { parameters: NO_TYPES, result: qualifier };
    const result = settle(invoke(program, chosen, values, { created, isDiamond }), target);
    const [candidate] = chosen;
    const isExact =
      candidate !== undefined &&
      methods.length === 1 &&
      !isDiamond &&
      candidate.method.declaration.typeParameters.length === 0;
    const formals = isExact ? values.map((_, index) => formalAt(candidate, index)) : NO_TYPES;
    return {
      parameters: receiver === undefined ? formals : [receiver, ...formals],
      result: node.name === "getClass" ? classOf(program, receiver ?? qualifier) : result,
    };
  }

  return {
    kind: "pending-function",
    fits({ parameters }) {
      if (methods.some((method) => takesCount(method, parameters.length - Number(needsReceiver(method))))) return YES;
      return methods.length > 0 && isComplete(program, qualifier) ? NO : MAYBE;
    },
    result: ({ parameters }) => (methods.length === 1 ? shapeOf(match(parameters), UNSOLVED).result : undefined),
    finish(target) {
      const type = functionTypeOf(program, target);
      node.type = target ?? UNKNOWN;
      node.implemented = type && linked(type.method);
      if (type === undefined) {
        const isSole = methods.length === 1 && (isConstructor ? !symbol!.isLibrary : isComplete(program, qualifier));
        node.callee = isSole ? linked(methods[0]!) : undefined;
        return { parameters: NO_TYPES, result: UNKNOWN };
      }
      const found = match(type.parameters);
      node.callee = found.chosen.length === 1 ? linked(found.chosen[0]!.method) : undefined;
      return shapeOf(found, type.result);
    },
  };
}

/** The `T` of `T::name` has a type but no binding. */
function isTypeVariable({ target }: MethodReference): boolean {
  return target?.kind === "name" && target.binding === undefined && target.type?.kind === "variable";
}
