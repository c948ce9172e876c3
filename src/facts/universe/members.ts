import type { FieldDeclaration, MethodDeclaration, Span, TypeDeclaration } from "../../program/model/index.ts";
import { initializerKey } from "../keys.ts";
import type { Code, Context } from "./code.ts";
import { nameOf, parametersOf, supertypesOf, valueTypeOf } from "./signatures.ts";

function enter(code: Code, type: TypeDeclaration, method: string, at: Span): Context {
  const slot = code.slots.create(at, "this");
  code.facts.add("this_slot", slot, method);
  return { class: type, method, self: code.shapes.instance(slot, type) };
}

/** Pairs the signature of `method` with the one that it inherits from `overridden`. */
function compareSignatures(code: Code, method: MethodDeclaration, overridden: MethodDeclaration, context: Context) {
  const action = nameOf(method);
  const view = code.shapes.view(action, context.self, overridden.container as TypeDeclaration);
  for (const [index, parameter] of overridden.typeParameters.entries()) {
    const own = method.typeParameters[index];
    view.bindings.set(parameter, { shape: own && code.shapes.variable(own, action) });
  }
  const subject = overridden.key!;
  const inherited = parametersOf(overridden);
  for (const [index, parameter] of parametersOf(method).entries()) {
    const shape = code.shapes.declared(parameter, action);
    const value = code.shapes.adapted(inherited[index], view, "parameter");
    code.flow(method.parameters[index]!, value, { shape, action, purpose: "override-parameter", subject }, context);
  }
  const shape = code.shapes.adapted(valueTypeOf(subject, overridden.result), view);
  const destination = { shape, action, purpose: "override-result", subject } as const;
  code.flow(method.result ?? action, context.result?.shape, destination, context);
}

function visitMethod(code: Code, method: MethodDeclaration, type: TypeDeclaration): void {
  for (const parameter of method.typeParameters) code.shapes.inScope.add(parameter);
  const context = enter(code, type, method.key!, nameOf(method));
  const result = code.shapes.declared(valueTypeOf(method.key, method.result), method);
  context.result = { shape: result, purpose: "result", subject: method.key! };
  if (method.result) code.checkTypeArguments(method.result, result, context);
  for (const [index, parameter] of parametersOf(method).entries()) {
    const shape = code.bind(method.parameters[index]!, code.shapes.declared(parameter, method), context);
    code.checkTypeArguments(parameter.reference, shape, context);
  }
  for (const overridden of method.overrides ?? []) compareSignatures(code, method, overridden, context);
  for (const each of method.specification ?? []) code.visit(each, { ...context, inSpecification: true });
  if (method.body) code.visit(method.body, context);
  for (const parameter of method.typeParameters) code.shapes.inScope.delete(parameter);
}

function visitField(code: Code, field: FieldDeclaration, type: TypeDeclaration): void {
  const context = enter(code, type, initializerKey(type, field), nameOf(field));
  const shape = code.shapes.declared(valueTypeOf(field.key, field.typeReference), field);
  code.checkTypeArguments(field.typeReference, shape, context);
  if (field.initializer) {
    code.move(field.initializer, { shape, action: field, purpose: "field", subject: field.key! }, context);
  }
}

export function visitClass(code: Code, type: TypeDeclaration): void {
  if (type.key === undefined) return;
  for (const parameter of type.typeParameters) code.shapes.inScope.add(parameter);
  const context = enter(code, type, initializerKey(type, { modifiers: 0 }), nameOf(type));
  for (const supertype of supertypesOf(type)) {
    code.checkTypeArguments(supertype.reference, code.shapes.declared(supertype, type), context);
  }
  for (const member of type.members) {
    if (member.kind === "type") visitClass(code, member);
    else if (member.kind === "initializer")
      code.visit(member.body, { ...context, method: initializerKey(type, member) });
    else if (member.kind !== "method" && member.kind !== "field")
      code.visit(member, { ...context, inSpecification: true });
    else if (member.key === undefined) continue;
    else if (member.kind === "method") visitMethod(code, member, type);
    else visitField(code, member, type);
  }
  for (const parameter of type.typeParameters) code.shapes.inScope.delete(parameter);
}
