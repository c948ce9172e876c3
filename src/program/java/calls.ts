import {
  type Call,
  type ClassType,
  type ConstructorCall,
  type Expression,
  has,
  Modifier,
  type New,
  type Type,
} from "../model/index.ts";
import type { Argument, PendingCall } from "./arguments.ts";
import type { Method } from "./class-symbol.ts";
import { classesOf, gapsOf, supertypesOf } from "./hierarchy.ts";
import { classOf, instantiate, invoke, settle, whenSettled } from "./invocation.ts";
import { pendingFunction } from "./lambdas.ts";
import { findMethods, isComplete, linked, methodsOf } from "./members.ts";
import { resolveQualifier } from "./names.ts";
import { type Candidate, chooseConstructor, chooseOverloads } from "./overloads.ts";
import type { Scope } from "./scope.ts";
import { resolveType, resolveTypeAnnotations, withWrittenArguments } from "./type-references.ts";
import { NO_TYPES, UNKNOWN, VOID } from "./types.ts";

function prepareArgument(expression: Expression, scope: Scope): Argument {
  if (expression.kind === "call") return startCall(expression, scope);
  if (expression.kind === "new") return startNew(expression, scope);
  return pendingFunction(expression, scope) ?? scope.file.program.passes.expression(expression, scope);
}

function prepareArguments(expressions: Expression[], scope: Scope): readonly Argument[] {
  return expressions.length === 0 ? NO_TYPES : expressions.map((expression) => prepareArgument(expression, scope));
}

function link(node: Call | New | ConstructorCall, chosen: readonly Candidate[]): void {
  const candidate = chosen.length === 1 ? chosen[0] : undefined;
  node.callee = candidate && linked(candidate.method);
  if (candidate?.spread) node.spread = true;
}

export function startCall(call: Call, scope: Scope): Type | PendingCall {
  const { program } = scope.file;
  const receiver = call.target && resolveQualifier(call.target, scope);
  const values = prepareArguments(call.arguments, scope);
  const written = call.typeArguments?.map((argument) => resolveType(argument, scope));
  // An array's `clone` is declared nowhere.
  const clonesArray = receiver?.kind === "array" && call.name === "clone";
  let chosen: Candidate[] = [];
  if (receiver === undefined) chosen = chooseUnqualified(call, values, scope);
  else if (!clonesArray) {
    chosen = chooseOverloads(
      methodsOf(receiver, call.name, scope),
      receiver,
      values,
      isComplete(program, receiver),
      scope,
    );
  }
  link(call, chosen);
  let type = clonesArray ? receiver : invoke(program, chosen, values, written && { written });
  if (call.name === "getClass" && values.length === 0)
    type = classOf(program, receiver ?? scope.owner?.thisType ?? UNKNOWN);
  if (type.kind !== "pending-call") {
    call.type = type;
    return type;
  }
  return whenSettled(type, (settled) => {
    call.type = settled;
    return settled;
  });
}

/** The innermost class with a method of the name is searched, and failing that the static imports (JLS 15.12.1). */
function chooseUnqualified(call: Call, values: readonly Argument[], scope: Scope): Candidate[] {
  const { file } = scope;
  const { program } = file;
  let unseenOwner: string | undefined;
  for (let owner = scope.owner; owner !== undefined; owner = owner.outer.owner) {
    unseenOwner ??= gapsOf(owner).partial;
    const methods = methodsOf(owner.thisType, call.name, scope);
    if (methods.length === 0) continue;
    const chosen = chooseOverloads(methods, owner.thisType, values, unseenOwner === undefined, scope);
    if (chosen.length === 0 && unseenOwner !== undefined) call.missingOwner = unseenOwner;
    if (owner !== scope.owner && chosen.some(({ method }) => !isStatic(method))) call.enclosing = owner.declaration;
    return chosen;
  }
  const named = file.singleStaticSources(call.name);
  const onDemand = file.onDemandStaticSources();
  const isPartial = (source: ClassType) => !isComplete(program, source);
  for (const sources of named.some(isPartial) ? [named] : [named, onDemand]) {
    const methods = sources.flatMap((source) => {
      const symbol = program.symbolOf(source);
      return symbol === undefined ? [] : findMethods(symbol, call.name).filter(isStatic);
    });
    const chosen = chooseOverloads([...new Set(methods)], undefined, values, false, scope);
    if (chosen.length > 0) return chosen;
  }
  const partialImports = onDemand.filter(isPartial);
  const missingOwner =
    named.find(isPartial)?.key ?? unseenOwner ?? (partialImports.length === 1 ? partialImports[0]!.key : undefined);
  if (missingOwner !== undefined) call.missingOwner = missingOwner;
  return [];
}

function isStatic({ declaration }: Method): boolean {
  return has(declaration, Modifier.static);
}

export function startNew(node: New, scope: Scope): Type | PendingCall {
  const { program } = scope.file;
  const { typeReference, body } = node;
  const named = node.outer === undefined ? resolveType(typeReference, scope) : innerClassOf(node.outer, node, scope);
  const values = prepareArguments(node.arguments, scope);
  const symbol = named.kind === "class" ? program.symbolOf(named) : undefined;
  const isDiamond = symbol !== undefined && typeReference.arguments?.length === 0;
  const created = isDiamond ? symbol.thisType : named.kind === "class" ? named : undefined;
  const chosen = created === undefined || symbol?.isInterface ? [] : chooseConstructor(created, values, scope);
  link(node, chosen);
  const type =
    isDiamond && symbol.isInterface
      ? instantiate(program, symbol)
      : invoke(program, chosen, values, { created, isDiamond });
  return whenSettled(type, (settled) => {
    typeReference.type = settled;
    node.type = settled;
    if (body !== undefined) {
      const anonymous = program.localClass(body, scope);
      anonymous.anonymousSupertype = settled.kind === "class" ? settled : undefined;
      program.passes.classBody(anonymous);
      node.type = anonymous.thisType;
    }
    return node.type;
  });
}

/** The class of `outer.new Inner()` is a member of the type of `outer`. */
function innerClassOf(outer: Expression, { typeReference }: New, scope: Scope): Type {
  const { file } = scope;
  const [owner] = classesOf(file.program, file.program.passes.expression(outer, scope));
  resolveTypeAnnotations(typeReference, scope);
  return withWrittenArguments(
    owner === undefined ? UNKNOWN : file.nestedClass(owner, typeReference.name),
    typeReference,
    scope,
  );
}

export function resolveConstructorCall(call: ConstructorCall, scope: Scope): Type {
  const { program } = scope.file;
  if (call.outer !== undefined) program.passes.expression(call.outer, scope);
  const values = prepareArguments(call.arguments, scope);
  const { owner } = scope;
  const created = owner && (call.form === "this" ? owner.thisType : supertypesOf(owner)[0]);
  const chosen = created === undefined ? [] : chooseConstructor(created, values, scope);
  link(call, chosen);
  settle(invoke(program, chosen, values, { created }), undefined);
  return VOID;
}
