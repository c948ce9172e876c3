// The expressions that only specifications have.

import type { Collection, Comprehension, Quantifier, StoreRead, Type, VariableDeclaration } from "../model/index.ts";
import { typeOfBinding } from "./fields.ts";
import { resolveSelect } from "./names.ts";
import type { Scope } from "./scope.ts";
import {
  BOOLEAN,
  elementOf,
  fitsSort,
  isNamed,
  joinTypes,
  LOCATION,
  STORE,
  sort,
  typeOf,
  UNKNOWN,
  VALUE,
} from "./types.ts";

function bind(variable: VariableDeclaration, scope: Scope): void {
  if (variable.typeReference.kind === "inferred-type") scope.inference.introduce(variable);
  else scope.resolveType(variable.typeReference, "term");
  scope.declare(variable, true);
}

export function resolveQuantifier(node: Quantifier, scope: Scope): Type {
  const mark = scope.open();
  for (const variable of node.variables) bind(variable, scope);
  node.body = scope.check(node.body, BOOLEAN, "a quantifier's body");
  scope.close(mark);
  return BOOLEAN;
}

export function resolveComprehension(node: Comprehension, scope: Scope): Type {
  const mark = scope.open();
  node.variable.typeReference.type = VALUE;
  bind(node.variable, scope);
  node.condition = scope.check(node.condition, BOOLEAN, "the set's formula");
  resolveSelect(node.element, scope, LOCATION);
  scope.close(mark);
  return sort("set", LOCATION);
}

export function resolveStoreRead(node: StoreRead, scope: Scope): Type {
  if (node.store) node.store = scope.check(node.store, STORE, "what a location is read from");
  const location = scope.check(node.location, LOCATION, "what `$(…)` reads");
  node.location = location;
  if (location.kind === "select") return typeOfBinding(location.binding);
  if (location.kind === "index") return elementOf(location.array.type) ?? UNKNOWN;
  return isNamed(location.type, "Location") ? VALUE : UNKNOWN;
}

/** With no hint, `{x.f}` is a set of locations and `[x.f]` a list of values. */
export function resolveCollection(node: Collection, scope: Scope, expected: Type | undefined): Type {
  const name = node.kind === "set-literal" ? "set" : "list";
  const hint = isNamed(expected, "set", "list") ? elementOf(expected) : undefined;
  const wanted = hint?.kind === "unknown" ? undefined : hint;
  let element = wanted ?? UNKNOWN;
  node.elements = node.elements.map((written) => {
    const resolved = scope.resolve(
      written,
      wanted ?? (name === "set" && written.kind === "select" ? LOCATION : undefined),
    );
    const type = typeOf(resolved);
    if (element.kind === "unknown") element = type;
    else if (!fitsSort(type, element) && !fitsSort(element, type))
      scope.require(resolved, element, `an element of this ${name}`);
    else if (type.kind !== "unknown") element = joinTypes(element, type, scope.hierarchy);
    return resolved;
  });
  return sort(name, element);
}
