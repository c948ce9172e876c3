// Simple names and selections. A name that leaves out its receiver gets it spelled out.

import {
  type Expression,
  has,
  Modifier,
  type ModuleDeclaration,
  type Name,
  type Select,
  type Span,
  type Type,
  type TypeDeclaration,
  type VariableDeclaration,
} from "../model/index.ts";
import { checkAccess, findField, selectorSpan, typeOfBinding } from "./fields.ts";
import { untypedVariable } from "./inference.ts";
import { qualifiedName } from "./problems.ts";
import type { Scope } from "./scope.ts";
import { classType, isNamed, LOCATION, sort, UNKNOWN, VALUE } from "./types.ts";

export const nameOf = (binding: ModuleDeclaration | TypeDeclaration, { start, end }: Span): Name => ({
  kind: "name",
  start,
  end,
  name: binding.name,
  binding,
});

/** What `target.name` names where `target` is no object. */
export function staticHolder(target: Expression): ModuleDeclaration | TypeDeclaration | undefined {
  const binding = target.kind === "name" || target.kind === "select" ? target.binding : undefined;
  return binding?.kind === "module" || binding?.kind === "type" ? binding : undefined;
}

function implicitReceiver(node: Name, scope: Scope): Expression | undefined {
  const { enclosingType, module, hierarchy, symbols } = scope;
  if (enclosingType && hierarchy.member(enclosingType, "field", node.name))
    return { kind: "this", start: node.start, end: node.end };
  return symbols.declaredIn(module, "field", node.name) && nameOf(module, node);
}

function newLogicalVariable({ start, end, name }: Name, scope: Scope): VariableDeclaration | undefined {
  if (scope.logicalVariables === undefined || !/^\p{Lu}/u.test(name)) return undefined;
  const typeReference = { kind: "inferred-type", start, end } as const;
  const variable: VariableDeclaration = {
    kind: "variable",
    start,
    end,
    name,
    nameStart: start,
    modifiers: 0,
    typeReference,
  };
  scope.logicalVariables.push(variable);
  scope.inference.introduce(variable);
  return variable;
}

function reportUnknownName(node: Name, scope: Scope, nouns: string): void {
  const { symbols, hierarchy, enclosingType, module } = scope;
  const { name } = node;
  if (name.includes("@")) {
    scope.mistyped(node, `\`${name}\` is a field, not a value`, { help: `write \`x.${name}\`` });
    return;
  }
  const isMissing = module.references.some((reference) => reference.name === name && !reference.module);
  const mayBeClass = symbols.hasIncompleteScope(module) && /^\p{Lu}/u.test(name);
  if (isMissing || mayBeClass || (enclosingType && hierarchy.isIncomplete(enclosingType))) return;
  const elsewhere = symbols
    .allNamed("field", name)
    .find(({ container }) => container!.kind === "module" && symbols.isInScope(container as ModuleDeclaration, module));
  const known = () => [
    ...scope.variableNames(),
    ...hierarchy.memberNames(scope.container, "field"),
    "result",
    ...(module.form === "paper"
      ? [module.name, ...module.references.map((reference) => reference.name), "tvalid", "valid", "mutable"]
      : symbols.namesInScope("type", module)),
  ];
  scope.unknown(
    node,
    name,
    `there is no ${nouns} \`${name}\``,
    known,
    elsewhere && { help: `write \`${qualifiedName(elsewhere)}\`` },
  );
}

/** The class or module that a name before a dot means, where no variable hides it. */
function holderNamed(node: Name, scope: Scope): ModuleDeclaration | TypeDeclaration | "reported" | undefined {
  const { symbols, module } = scope;
  const namedModule = symbols.moduleNamed(node.name, module);
  if (module.form === "paper" && namedModule) return namedModule;
  return symbols.topLevel("type", node.name, module, node) ?? namedModule;
}

function resolveSimpleName(
  node: Name,
  scope: Scope,
  expected: Type | undefined,
  beforeCall: boolean,
): Expression | undefined {
  const { name } = node;
  const variable = scope.variable(name);
  if (!variable && scope.module.form === "paper" && (name === "tvalid" || name === "valid" || name === "mutable")) {
    const hasNamesake = implicitReceiver(node, scope) !== undefined;
    if (!hasNamesake || isNamed(expected, "ModuleState"))
      return Object.assign(node, { binding: { kind: "predefined", name }, type: sort("ModuleState") });
  }
  const target = variable ? undefined : implicitReceiver(node, scope);
  if (target) return resolveSelect({ kind: "select", start: node.start, end: node.end, target, name }, scope, expected);
  const namesClass = beforeCall || (isNamed(expected, "Type") && scope.symbols.allNamed("type", name).length > 0);
  node.binding = variable ?? (namesClass ? undefined : newLogicalVariable(node, scope));
  if (node.binding === undefined) return undefined;
  if (expected && untypedVariable(node)) scope.inference.usedAs(node.binding, expected);
  node.type = typeOfBinding(node.binding);
  return node;
}

export function resolveName(node: Name, scope: Scope, expected: Type | undefined): Expression {
  const resolved = resolveSimpleName(node, scope, expected, false);
  if (resolved !== undefined) return resolved;
  const holder = holderNamed(node, scope);
  node.type = UNKNOWN;
  if (holder === undefined) reportUnknownName(node, scope, "variable or field");
  if (holder === undefined || holder === "reported") return node;
  node.binding = holder;
  if (holder.kind === "module" && holder.form === "paper") node.type = sort("Owner");
  else if (holder.kind === "type" && isNamed(expected, "Type")) node.type = sort("Type");
  else scope.mistyped(node, `\`${node.name}\` is a ${holder.kind === "type" ? "type" : "module"}, not a value`);
  return node;
}

/** Resolves what stands before a dot: an object, a module, or a class. */
export function resolveTarget(target: Expression, scope: Scope, beforeCall: boolean): Expression {
  if (staticHolder(target)) return target;
  if (target.kind === "super") return scope.resolve(target, VALUE);
  if (target.kind === "select" && beforeCall && target.target.kind === "name") {
    target.target = resolveTarget(target.target, scope, false);
    const module = staticHolder(target.target);
    const type =
      module?.kind === "module" && !scope.symbols.declaredIn(module, "field", target.name)
        ? scope.symbols.declaredIn(module, "type", target.name)
        : undefined;
    if (type) return Object.assign(target, { binding: type, type: classType(type) });
  }
  if (target.kind !== "name") return scope.resolve(target, VALUE);
  const resolved = resolveSimpleName(target, scope, VALUE, beforeCall);
  if (resolved !== undefined) return resolved;
  const holder = holderNamed(target, scope);
  if (holder === undefined)
    reportUnknownName(target, scope, `variable, field or ${scope.module.form === "paper" ? "module" : "class"}`);
  target.binding = holder === "reported" ? undefined : holder;
  target.type = target.binding?.kind === "module" ? sort("Owner") : UNKNOWN;
  return target;
}

export function resolveSelect(node: Select, scope: Scope, expected: Type | undefined): Select {
  node.target = resolveTarget(node.target, scope, false);
  if (staticHolder(node.target)?.kind === "type") {
    node.type = scope.mistyped(node, "a class has no static fields", { help: "select the field from an object" });
    return node;
  }
  const binding = findField(node, scope);
  node.binding = binding;
  node.type =
    isNamed(expected, "Location") && !isNamed(typeOfBinding(binding), "Location") ? LOCATION : typeOfBinding(binding);
  if (binding?.kind !== "field") return node;
  if (scope.isCode && has(binding, Modifier.abstract)) {
    const note = "an abstract field has no place in the object; its def-clause gives its value in specifications";
    node.type = scope.mistyped(selectorSpan(node), `code cannot use the abstract field \`${node.name}\``, { note });
  } else checkAccess(binding, selectorSpan(node), scope);
  return node;
}
