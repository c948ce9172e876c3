import {
  type Call,
  type ConstructorCall,
  type Expression,
  has,
  type Lambda,
  type MethodDeclaration,
  type MethodReference,
  Modifier,
  type New,
  type Span,
  type TypeDeclaration,
} from "../../program/model/index.ts";
import type { Code, Context } from "./code.ts";
import { withCopiedElements } from "./copies.ts";
import type { Destination } from "./flows.ts";
import type { View } from "./shapes.ts";
import { parametersOf, valueTypeOf } from "./signatures.ts";
import type { Shape } from "./slots.ts";

/** A call whose arguments are still to be passed. */
interface Invocation {
  parameter(index: number): Destination;
  result: Shape | undefined;
}

function isFunction({ kind }: Expression): boolean {
  return kind === "lambda" || kind === "method-reference";
}

function viewOf(code: Code, at: Span, callee: MethodDeclaration, receiver: Shape): View {
  const container = callee.container as TypeDeclaration;
  const view = code.shapes.view(at, receiver, container);
  for (const parameter of callee.typeParameters) view.bindings.set(parameter, { shape: code.slots.leaf(at, "local") });
  return view;
}

function invoke(code: Code, callee: MethodDeclaration, view: View, spread: boolean, context: Context): Invocation {
  const { at } = view;
  code.act(at, context);
  code.facts.add("slot_call", at, callee.key!, view.viewpoint);
  const parameters = parametersOf(callee).map((parameter) => code.shapes.adapted(parameter, view, "parameter"));
  code.checkBounds(callee.typeParameters, view, context);
  return {
    parameter(index) {
      const gathered = spread && index >= parameters.length - 1;
      const shape = gathered ? parameters.at(-1)?.parts[0]?.shape : parameters[index];
      return { shape, action: at, purpose: "argument", subject: callee.key! };
    },
    result: code.shapes.adapted(valueTypeOf(callee.key, callee.result), view, "result"),
  };
}

/** Functions come last, because the other arguments give their parameters a type. */
function passArguments(code: Code, call: Call | ConstructorCall | New, invocation: Invocation, context: Context) {
  const shapes: (Shape | undefined)[] = [];
  for (const functions of [false, true]) {
    for (const [index, argument] of call.arguments.entries()) {
      if (isFunction(argument) !== functions) continue;
      shapes[index] = code.move(argument, invocation.parameter(index), { ...context, passed: argument });
    }
  }
  return shapes;
}

function skipArguments(code: Code, call: Call | ConstructorCall | New, context: Context): undefined {
  for (const argument of call.arguments) code.expression(argument, { ...context, passed: argument });
}

function resolved(callee: Call["callee"]): MethodDeclaration | undefined {
  return callee?.kind === "method" && callee.key !== undefined ? callee : undefined;
}

export function callShape(code: Code, call: Call, context: Context): Shape | undefined {
  const target = call.target && code.expression(call.target, context);
  if (target?.type?.kind === "array" && call.name === "clone") {
    return { ...target, slot: code.slots.create(call, "creation", target.type) };
  }
  const callee = resolved(call.callee);
  if (callee === undefined) return skipArguments(code, call, context);

  let receiver: Shape | undefined;
  if (call.targetType) receiver = code.shapes.written(call.targetType, call.targetType, "local");
  else if (has(callee, Modifier.static)) receiver = code.slots.leaf(call, "static-call");
  else receiver = call.target ? target : code.instance(call, call.enclosing, context);

  const view = viewOf(code, call, callee, receiver ?? code.slots.leaf(call, "unknown"));
  for (const [index, argument] of (call.typeArguments ?? []).entries()) {
    const parameter = callee.typeParameters[index];
    if (parameter) view.bindings.set(parameter, { shape: code.shapes.written(argument, argument, "local") });
  }
  const invocation = invoke(code, callee, view, call.spread === true, context);
  const shapes = { receiver, arguments: passArguments(code, call, invocation, context), result: invocation.result };
  return withCopiedElements(code, call, callee, shapes, context);
}

export function construct(code: Code, call: ConstructorCall | New, object: Shape | undefined, context: Context): void {
  const outer = call.outer && code.expression(call.outer, context);
  if (call.outer && object && outer && outer !== context.self) {
    // The code of an inner object takes its enclosing instance for a peer.
    const shape = { ...object, parts: [] };
    code.flow(call.outer, outer, { shape, action: call, purpose: "enclosing", subject: "" }, context);
  }
  const callee = resolved(call.callee);
  if (callee === undefined || object === undefined) skipArguments(code, call, context);
  else {
    const view = viewOf(code, call, callee, object);
    passArguments(code, call, invoke(code, callee, view, call.spread === true, context), context);
  }
}

/** A function is a new object of its interface, whose method has these parameters and this result. */
function implement(code: Code, node: Lambda | MethodReference, expected: Shape | undefined) {
  const method = resolved(node.implemented);
  const shape = expected?.type && { ...expected, slot: code.slots.create(node, "creation", expected.type) };
  if (method === undefined || shape === undefined) return { shape, parameters: [], result: undefined };
  const view = viewOf(code, node, method, shape);
  return {
    shape,
    parameters: parametersOf(method).map((parameter) => code.shapes.adapted(parameter, view, "function-parameter")),
    result: code.shapes.adapted(valueTypeOf(method.key, method.result), view),
  };
}

function insideFunction(node: Lambda | MethodReference, context: Context): Context {
  return { ...context, deferred: context.deferred || context.passed !== node };
}

export function lambdaShape(code: Code, lambda: Lambda, context: Context, expected?: Shape): Shape | undefined {
  const { shape, parameters, result } = implement(code, lambda, expected);
  const returned = { shape: result, purpose: "lambda-result", subject: lambda.implemented?.key ?? "" } as const;
  const inside = { ...insideFunction(lambda, context), result: returned };
  for (const [index, variable] of lambda.parameters.entries()) {
    const declared = code.declare(variable, inside);
    const destination = { shape: declared, action: variable, purpose: "variable", subject: variable.name } as const;
    code.flow(variable, parameters[index], destination, inside);
  }
  if (lambda.body.kind === "block") code.visit(lambda.body, inside);
  else code.move(lambda.body, { ...returned, action: lambda }, inside);
  return shape;
}

function namesType({ target, targetType }: MethodReference): boolean {
  const binding = target?.kind === "name" || target?.kind === "select" ? target.binding : undefined;
  return targetType !== undefined || binding?.kind === "type" || binding?.kind === "missing-type";
}

/** A method reference is read as the lambda that makes the call. */
export function referenceShape(code: Code, node: MethodReference, context: Context, expected?: Shape) {
  const target = node.target && code.expression(node.target, context);
  const { shape, parameters, result } = implement(code, node, expected);
  const callee = resolved(node.callee);
  if (callee === undefined) return shape;

  let receiver = target;
  if (callee.form === "constructor") {
    const created = code.shapes.instance(code.slots.create(node, "creation"), callee.container as TypeDeclaration);
    receiver = { ...created, parts: created.parts.map(() => ({ shape: code.slots.leaf(node, "local") })) };
  } else if (has(callee, Modifier.static)) receiver = code.slots.leaf(node, "static-call");
  else if (namesType(node)) receiver = parameters.shift();

  const inside = insideFunction(node, context);
  const view = viewOf(code, node, callee, receiver ?? code.slots.leaf(node, "unknown"));
  const passesArray = parameters.length === callee.parameters.length && parameters.at(-1)?.type?.kind === "array";
  const invocation = invoke(code, callee, view, callee.variadic === true && !passesArray, inside);
  for (const [index, value] of parameters.entries()) code.flow(node, value, invocation.parameter(index), inside);
  const returned = callee.form === "constructor" ? receiver : invocation.result;
  const subject = node.implemented?.key ?? "";
  code.flow(node, returned, { shape: result, action: node, purpose: "lambda-result", subject }, inside);
  return shape;
}
