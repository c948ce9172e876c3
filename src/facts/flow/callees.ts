import type { Call, ConstructorCall, Expression, MethodReference, New } from "../../program/model/index.ts";
import { typeKey } from "../keys.ts";
import type { Callee } from "./values.ts";

const CONSTRUCTOR = "<init>";

/** The key of the class that an expression names, where it is no value. */
export function namedClass(expression: Expression | undefined): string | undefined {
  if (expression?.kind !== "name" && expression?.kind !== "select") return undefined;
  const { binding } = expression;
  return binding?.kind === "type" || binding?.kind === "missing-type" ? binding.key : undefined;
}

function presumedOwner(call: Call | ConstructorCall | New | MethodReference): string {
  if (call.kind === "constructor-call") return "?";
  if (call.kind === "new") return typeKey(call.typeReference.type);
  if (call.target) return namedClass(call.target) ?? typeKey(call.target.type);
  return call.kind === "call" ? (call.missingOwner ?? "?") : typeKey(call.targetType?.type);
}

/** Where a library is missing, the callee is known by its name and by the type of its receiver. */
export function calleeOf(call: Call | ConstructorCall | New | MethodReference): Callee {
  const { callee } = call;
  if (callee?.kind === "method" && callee.key !== undefined) {
    return { key: callee.key, owner: callee.container?.key ?? "?", name: callee.name, variadic: callee.variadic };
  }
  const owner = presumedOwner(call);
  const name = "name" in call ? call.name : CONSTRUCTOR;
  return { key: `${owner}#${name}(?)`, owner, name };
}
