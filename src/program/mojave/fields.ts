// Which field a name means.

import {
  type Binding,
  type Expression,
  type FieldDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type ModuleDeclaration,
  type Name,
  type Select,
  type Span,
  type Type,
  type TypeDeclaration,
} from "../model/index.ts";
import { accessModeOf } from "./hierarchy.ts";
import { declaredAt, moduleOf, qualifiedName } from "./problems.ts";
import type { Scope } from "./scope.ts";
import { findType } from "./type-references.ts";
import { BOOLEAN, classOf, describeType, INT, isNamed, isReference, sort, typeOf, UNKNOWN } from "./types.ts";

const PREDEFINED_TYPES: Record<string, Type> = { length: INT, owner: sort("Owner"), committed: BOOLEAN };

export function typeOfBinding(binding: Binding | undefined): Type {
  if (binding?.kind === "predefined") return PREDEFINED_TYPES[binding.name] ?? sort("ModuleState");
  return binding?.kind === "field" || binding?.kind === "variable" ? typeOf(binding.typeReference) : UNKNOWN;
}

/** The name that ends a selection. */
export const selectorSpan = ({ end, name, start }: Select): Span => ({
  start: Math.max(start, end - name.length),
  end,
});

export function checkAccess(member: FieldDeclaration | MethodDeclaration, span: Span, scope: Scope): void {
  const home = member.container!;
  // A member of a module out of scope is reported as `order/undeclared`.
  if (!scope.isInBody || scope.hierarchy.isAccessible(member, scope.container)) return;
  if (!scope.symbols.isInScope(moduleOf(home), scope.module)) return;
  const [mode, module, subclasses] = [
    accessModeOf(member),
    `module \`${moduleOf(home).name}\``,
    `subclasses of \`${home.name}\``,
  ];
  // An instance method with default access has a finding of its own.
  if (member.kind === "method" && mode === "default" && !has(member, Modifier.static)) return;
  const users = {
    public: "",
    protected: `${module} and ${subclasses}`,
    "private protected": subclasses,
    default: module,
    private: `\`${home.name}\``,
  };
  scope.report(
    span,
    "source/access",
    `\`${qualifiedName(member)}\` ${mode === "default" ? "has default access" : `is ${mode}`}`,
    {
      note: `only ${users[mode]} can use it`,
      help: "widen its access mode, or go through a method",
      ...declaredAt(member, "declared here"),
    },
  );
}

function fieldOfClasses(
  types: readonly TypeDeclaration[],
  name: string,
  span: Span,
  scope: Scope,
): FieldDeclaration | undefined {
  const { hierarchy, symbols } = scope;
  for (const type of types) {
    const field = hierarchy.member(type, "field", name);
    if (field !== undefined) return field;
  }
  if (types.some((type) => hierarchy.isIncomplete(type))) return undefined;
  const type = types[0]!;
  const below = symbols
    .allNamed("field", name)
    .find(({ container }) => container!.kind === "type" && hierarchy.isSubtype(container as TypeDeclaration, type));
  const subclass = below?.container?.name;
  const remedy = scope.isCode ? `cast to \`${subclass}\` first` : `write \`${subclass}@${name}\``;
  const help = below ? remedy : hierarchy.member(type, "method", name) && `to call the method, write \`${name}(…)\``;
  scope.unknown(
    span,
    name,
    `\`${type.name}\` has no field \`${name}\``,
    () => hierarchy.memberNames(type, "field"),
    help ? { help } : {},
  );
  return undefined;
}

/** In the receiver's class where one is known, else in the enclosing class, else the only such field in scope. */
function fieldOfReceiver(
  receiver: Expression | undefined,
  name: string,
  span: Span,
  scope: Scope,
): FieldDeclaration | undefined {
  const { hierarchy, symbols, enclosingType } = scope;
  const classes = receiver ? scope.inference.classesOfTerm(receiver) : [];
  const telling = classes.filter((type) => scope.isCode || type !== hierarchy.object);
  if (telling.length > 0) return fieldOfClasses(telling, name, span, scope);
  const enclosing = enclosingType && hierarchy.member(enclosingType, "field", name);
  if (enclosing !== undefined) return enclosing;
  const fields = symbols.allNamed("field", name).filter((field) => field.container!.kind === "type");
  const found = symbols.choose(fields, scope.module, span);
  if (found !== undefined) return found === "reported" ? undefined : found;
  scope.unknown(span, name, `no class in scope has a field \`${name}\``, () =>
    symbols.namesInScope("field", scope.module),
  );
  return undefined;
}

/** Binds `f` or `T@f` where it stands for the field itself, as in `def`, `reads` and `reach`. */
export function bindFieldName(
  node: Name,
  receiver: Expression | undefined,
  scope: Scope,
): FieldDeclaration | undefined {
  const [name, qualifier] = node.name.split("@").reverse() as [string, string?];
  const type = qualifier === undefined ? undefined : findType(qualifier, node, scope.module, scope.symbols);
  node.binding =
    qualifier === undefined
      ? fieldOfReceiver(receiver, name, node, scope)
      : type && fieldOfClasses([type], name, node, scope);
  node.type = typeOfBinding(node.binding);
  return node.binding;
}

function moduleVariable(module: ModuleDeclaration, node: Select, scope: Scope): Binding | undefined {
  const { name } = node;
  const found = scope.symbols.declaredIn(module, "field", name);
  if (found !== undefined) return found;
  if (name === "si" && module.form === "paper") return { kind: "predefined", name };
  const known = () => ["si", ...scope.hierarchy.memberNames(module, "field")];
  scope.unknown(selectorSpan(node), name, `module \`${module.name}\` has no variable \`${name}\``, known);
  return undefined;
}

/** The field that a selection names. Its target is resolved, and is an object or a module. */
export function findField(node: Select, scope: Scope): Binding | undefined {
  const { target, name } = node;
  const [type, span] = [typeOf(target), selectorSpan(node)];
  if (target.kind === "name" && target.binding?.kind === "module") return moduleVariable(target.binding, node, scope);
  if (type.kind === "unknown") return undefined;
  if (type.kind === "null" || !(isReference(type) || isNamed(type, "Value"))) {
    scope.mistyped(span, `\`${describeType(type)}\` has no fields`);
    return undefined;
  }
  if (scope.module.form === "paper") {
    const isUntypedArray = isNamed(type, "Value") && scope.symbols.allNamed("field", name).length === 0;
    if (name === "owner" || name === "committed") return { kind: "predefined", name };
    if (name === "length" && (type.kind === "array" || isUntypedArray)) return { kind: "predefined", name };
  }
  if (type.kind === "array") {
    scope.unknown(span, name, `an array has no field \`${name}\``, () => ["length", "owner", "committed"]);
    return undefined;
  }
  if (node.qualifier === undefined) return fieldOfReceiver(target, name, span, scope);
  const qualifier = classOf(scope.resolveType(node.qualifier, "value"));
  if (qualifier && scope.isCode) scope.require(target, typeOf(node.qualifier), "the receiver");
  return qualifier && fieldOfClasses([qualifier], name, span, scope);
}
