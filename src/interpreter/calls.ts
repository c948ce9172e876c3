import type { Call, MethodDeclaration, Span } from "../program/model/index.ts";
import { dispatch } from "../program/mojave/dispatch.ts";
import { resultTypeOf } from "../program/mojave/overriding.ts";
import { PREDEFINED_OPERATORS } from "../program/mojave/predefined.ts";
import { moduleOf, qualifiedName } from "../program/mojave/problems.ts";
import { classOf } from "../program/mojave/types.ts";
import { universeOf } from "./classes.ts";
import { Contract, looksBack } from "./contracts.ts";
import { type Context, evaluate, fail, Undecided } from "./machine.ts";
import { operate } from "./operators.ts";
import { loadedModule } from "./protocol.ts";
import { type HeapObject, isKind, type Value, zeroOf } from "./values.ts";

/** Runs `callee`, bound dynamically for `type`, in a context that has its receiver and universe. */
export function invoke(
  callee: MethodDeclaration,
  type: HeapObject["type"] | undefined,
  actuals: Value[],
  context: Context,
): Value {
  const { machine } = context;
  const { implementation, declarations } = dispatch(callee, classOf(type));
  const { body, parameters } = implementation;
  const module = moduleOf(implementation.container!);
  for (const [index, parameter] of parameters.entries()) context.variables.set(parameter, actuals[index]!);
  context.result = zeroOf(resultTypeOf(implementation));
  const contract = machine.settings.contracts ? new Contract(implementation, context, actuals) : undefined;
  if (declarations.some(looksBack) || looksBack(callee))
    context.entry = { store: machine.heap.keep(), variables: new Map(context.variables) };
  contract?.begin(callee, declarations);
  if (body === undefined) {
    const note = "`verify` assumes its specification, but there is nothing to run";
    machine.abort("no-body", `\`${qualifiedName(implementation)}\` has no body`, { note });
  } else {
    machine.enter({ routine: `\`${qualifiedName(implementation)}\``, path: module.unit!.path, at: body });
    if (!machine.semantics.execute(body, context)) machine.frame.at = { start: body.end - 1, end: body.end };
    contract?.end();
    machine.frames.pop();
  }
  if (context.entry) machine.heap.release();
  return context.result;
}

export function objectOf(value: Value, at: Span, use: string, context: Context): HeapObject {
  return isKind(value, "object")
    ? value
    : fail(context, "null", at, `${use} ${value === null ? "`null`" : "a value that is no object"}`);
}

export function evaluateMethodCall(call: Call, callee: MethodDeclaration, context: Context): Value {
  const { machine } = context;
  const home = callee.container!;
  const receiver = call.target && home.kind === "type" ? evaluate(call.target, context) : undefined;
  const actuals = call.arguments.map((argument) => evaluate(argument, context));
  const self = receiver === undefined ? null : objectOf(receiver, call, `\`${call.name}\` is called on`, context);
  const type = call.target?.kind === "super" ? call.target.type : self?.type;
  if (moduleOf(dispatch(callee, classOf(type)).implementation.container!).unit!.library) {
    const [left, right = false] = self ? [self, ...actuals] : actuals;
    return operate(PREDEFINED_OPERATORS[callee.name]!, left!, right, call, context);
  }
  if (context.isFormula) throw new Undecided("it calls a method inside a quantifier");
  const universe = self?.universe ?? (call.targetType ? universeOf(call.targetType, context) : context.universe);
  if (universe === undefined)
    return fail(context, "cast", call, "a static method is called in no universe", {
      note: "its target type is readonly, or `rep<this>` with no `this`",
    });
  if (home.kind === "module") loadedModule(home, machine);
  const statement = machine.frame.at;
  machine.frame.at = call;
  const result = invoke(callee, type, actuals, machine.newContext(self, universe, false));
  machine.frame.at = statement;
  return result;
}
