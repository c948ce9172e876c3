// Calls of methods, procedures and functions, and what looks like one: `old(e)` and a store's `s(x.f)`.

import {
  type Call,
  type Expression,
  type FunctionDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type Span,
  type Type,
  type TypeDeclaration,
} from "../model/index.ts";
import { BUILTIN_NAMES, builtinName, checkArguments } from "./builtins.ts";
import { checkAccess } from "./fields.ts";
import { nameOf, resolveTarget, staticHolder } from "./names.ts";
import { resultTypeOf } from "./overriding.ts";
import { moduleOf, qualifiedName } from "./problems.ts";
import type { Scope } from "./scope.ts";
import type { Container } from "./symbols.ts";
import { classOf, classType, describeType, typeOf, UNKNOWN } from "./types.ts";

type Callee = MethodDeclaration | FunctionDeclaration;

function staticTarget(call: Call, type: TypeDeclaration, { start, end }: Span, name: string): void {
  call.targetType = { kind: "named-type", start, end, name, type: classType(type) };
  delete call.target;
}

/** What a call with no target stands for where that is no call. */
function disguised(call: Call, scope: Scope): Expression | undefined {
  const { start, end, name } = call;
  const operand = call.arguments.length === 1 ? call.arguments[0] : undefined;
  if (
    operand &&
    !scope.isCode &&
    scope.variable(name) &&
    !builtinName(name) &&
    scope.symbols.allNamed("function", name).length === 0
  ) {
    const store: Expression = { kind: "name", start, end: start + name.length, name };
    return { kind: "store-read", start, end, store, location: operand };
  }
  const isDeclared = (kind: "function" | "method") =>
    scope.symbols
      .allNamed(kind, name)
      .some(({ container }) => scope.symbols.isInScope(moduleOf(container!), scope.module));
  if (isDeclared("function") || (scope.isCode && isDeclared("method"))) return undefined;
  if (name === "old" && operand) return { kind: "old", start, end, operand };
  const builtin = builtinName(name);
  return builtin === undefined ? undefined : { kind: "builtin", start, end, name: builtin, arguments: call.arguments };
}

/** Gives a call with no target its implicit one, or finds the function that it means. */
function completeCall(call: Call, scope: Scope): FunctionDeclaration | undefined {
  const { enclosingType, hierarchy, symbols, module } = scope;
  const span = { start: call.start, end: call.start + call.name.length };
  const method = enclosingType && hierarchy.member(enclosingType, "method", call.name);
  const isProcedure = symbols.declaredIn(module, "method", call.name) !== undefined;
  const found =
    isProcedure || (method && scope.isCode) ? undefined : symbols.topLevel("function", call.name, module, span);
  if (found !== undefined && found !== "reported") return found;
  if (method && has(method, Modifier.static)) staticTarget(call, enclosingType, span, enclosingType.name);
  else if (method) call.target = { kind: "this", ...span };
  else if (isProcedure) call.target = nameOf(module, span);
  else if (found === undefined && !(enclosingType && hierarchy.isIncomplete(enclosingType))) {
    const elsewhere = symbols.allNamed("method", call.name).find((other) => has(other, Modifier.static));
    const known = () =>
      scope.isCode
        ? hierarchy.memberNames(scope.container, "method")
        : [...BUILTIN_NAMES, "old", ...symbols.namesInScope("function", module)];
    const message = `there is no ${scope.isCode ? "method or procedure" : "function"} \`${call.name}\``;
    scope.unknown(span, call.name, message, known, elsewhere && { help: `write \`${qualifiedName(elsewhere)}(…)\`` });
  }
  return undefined;
}

function memberOf(holder: Container, call: Call, scope: Scope): Callee | undefined {
  const { symbols, hierarchy } = scope;
  const { name } = call;
  const found =
    holder.kind === "type"
      ? hierarchy.member(holder, "method", name)
      : (symbols.declaredIn(holder, "method", name) ?? symbols.declaredIn(holder, "function", name));
  if (found !== undefined || (holder.kind === "type" && hierarchy.isIncomplete(holder))) return found;
  const message =
    holder.kind === "type"
      ? `\`${holder.name}\` has no method \`${name}\``
      : `module \`${holder.name}\` has no procedure \`${name}\``;
  scope.unknown(call, name, message, () => hierarchy.memberNames(holder, "method"));
  return undefined;
}

function checkTarget(call: Call, method: MethodDeclaration, holder: TypeDeclaration, scope: Scope): void {
  const name = qualifiedName(method);
  if (!has(method, Modifier.static)) {
    if (call.targetType) scope.mistyped(call, `\`${name}\` is an instance method`, { help: "call it on an object" });
  } else if (!call.targetType) scope.mistyped(call, `\`${name}\` is static`, { help: `write \`${name}(…)\`` });
  else if (method.container !== holder) {
    const details = { note: "static methods are not inherited", help: `write \`${name}(…)\`` };
    scope.report(call, "source/unknown-name", `\`${holder.name}\` has no static method \`${call.name}\``, details);
  }
}

function findCallee(call: Call, scope: Scope): Callee | undefined {
  const called = call.target || call.targetType ? undefined : completeCall(call, scope);
  if (called !== undefined) return called;
  if (call.targetType && call.targetType.type?.kind !== "class") scope.resolveType(call.targetType, "value");
  if (call.target) {
    const target = resolveTarget(call.target, scope, true);
    const holder = staticHolder(target);
    call.target = target;
    if (holder?.kind === "module") return memberOf(holder, call, scope);
    if (holder) staticTarget(call, holder, target, target.kind === "name" ? holder.name : qualifiedName(holder));
  }
  const type = typeOf(call.targetType ?? call.target);
  const holder = classOf(type);
  if (holder === undefined) {
    if (type.kind !== "unknown") scope.mistyped(call, `\`${describeType(type)}\` has no methods`);
    return undefined;
  }
  const method = memberOf(holder, call, scope);
  if (method?.kind === "method") checkTarget(call, method, holder, scope);
  return method;
}

function resultOf(call: Call, callee: Callee, scope: Scope): Type {
  if (callee.kind === "function") {
    if (!scope.isCode) return typeOf(callee.result);
    return scope.mistyped(call, `code cannot call the function \`${call.name}\``, {
      note: "functions belong to specifications",
    });
  }
  checkAccess(callee, call, scope);
  const isOperator = moduleOf(callee.container!) === scope.symbols.predefined && has(callee, Modifier.static);
  if (scope.isCode || scope.setting === "assertion" || isOperator) return resultTypeOf(callee);
  const help =
    scope.module.form === "book"
      ? "use an abstract field or a function"
      : "state the condition on variables and fields";
  return scope.mistyped(call, `a specification cannot call the ${callee.form} \`${call.name}\``, { help });
}

export function resolveCall(call: Call, scope: Scope, expected: Type | undefined): Expression {
  const other = call.target || call.targetType ? undefined : disguised(call, scope);
  if (other !== undefined) return scope.resolve(other, expected);
  const found = findCallee(call, scope);
  const callee = found && scope.symbols.duplicated.has(found) ? undefined : found;
  call.callee = callee;
  call.type = callee ? resultOf(call, callee, scope) : UNKNOWN;
  const isUsable = callee && !(callee.kind === "function" && scope.isCode);
  const parameters = isUsable
    ? callee.parameters.map(({ typeReference }) => typeOf(typeReference))
    : call.arguments.map(() => UNKNOWN);
  checkArguments(call, parameters, scope);
  return call;
}
