import type {
  Assignment,
  Builtin,
  Cast,
  Collection,
  Expression,
  Increment,
  Index,
  InstanceOf,
  Name,
  NewOwner,
  Span,
  This,
  Type,
} from "../model/index.ts";
import { resolveBuiltin } from "./builtins.ts";
import { resolveCall } from "./calls.ts";
import { resolveCollection, resolveComprehension, resolveQuantifier, resolveStoreRead } from "./formulas.ts";
import { resolveName, resolveSelect } from "./names.ts";
import { resolveBinary, resolveConditional, resolveUnary } from "./operators.ts";
import { resultTypeOf } from "./overriding.ts";
import type { Scope } from "./scope.ts";
import {
  BOOLEAN,
  classOf,
  classType,
  describeType,
  fitsSort,
  INT,
  isBoolean,
  isNamed,
  LOCATION,
  mayOverlap,
  NULL,
  STORE,
  sort,
  typeOf,
  UNKNOWN,
  VOID,
} from "./types.ts";

/** The name of the builtin for the owner `[o, U]`. Its argument is `o`, and its type reference `U`. */
export const OBJECT_OWNER = "owner-pair";

function formulaOnly(node: Expression): string | undefined {
  if (node.kind === "builtin") return node.name === OBJECT_OWNER ? undefined : `\`${node.name}\``;
  if (node.kind === "binary") return node.operator === "in" || node.operator === "union" ? "a set" : undefined;
  if (node.kind === "store" || node.kind === "store-read") return "the store `$`";
  if (node.kind === "quantifier") return "a quantifier";
  if (node.kind === "set-literal" || node.kind === "comprehension") return "a set";
  return node.kind === "list-literal" ? "a list" : undefined;
}

function typeOfThis(node: This, scope: Scope): Type {
  if (!scope.hasThis) {
    const place = scope.enclosingType ? "a static method" : "a module";
    return scope.mistyped(node, `there is no \`this\` in ${place}`, { help: "pass the object as a parameter" });
  }
  const type = node.kind === "this" ? scope.enclosingType! : scope.enclosingType!.supertypes![0]?.declaration;
  return type === undefined || (node.kind === "super" && scope.hierarchy.isIncomplete(scope.enclosingType!))
    ? UNKNOWN
    : classType(type);
}

function typeOfResult(node: Span, scope: Scope): Type {
  const type = scope.method ? resultTypeOf(scope.method) : VOID;
  if (isNamed(type, "void"))
    return scope.mistyped(
      node,
      scope.method ? `\`${scope.method.name}\` has no result` : "there is no `result` outside a method or procedure",
    );
  return scope.setting === "precondition" ? scope.mistyped(node, "there is no `result` before the call") : type;
}

function resolveIndex(node: Index, scope: Scope, expected: Type | undefined): Type {
  node.array = scope.resolve(node.array);
  node.index = scope.check(node.index, INT, "an index");
  const array = typeOf(node.array);
  if (array.kind === "array") return isNamed(expected, "Location") ? LOCATION : array.element;
  return array.kind === "unknown" ? UNKNOWN : scope.mistyped(node.array, `\`${describeType(array)}\` is not an array`);
}

function resolveTypeTest(node: Cast | InstanceOf, scope: Scope): Type {
  const target = scope.resolveType(node.typeReference!, "value");
  node.operand = scope.resolve(node.operand, target);
  const source = typeOf(node.operand);
  if (node.kind === "instanceof" && target.kind === "primitive")
    scope.mistyped(node.typeReference!, "`instanceof` needs a class");
  else if (
    !(scope.isCode ? mayOverlap(source, target, scope.hierarchy) : fitsSort(source, target) || fitsSort(target, source))
  )
    scope.mistyped(node, `a value of type \`${describeType(source)}\` is never a \`${describeType(target)}\``);
  return node.kind === "cast" ? target : BOOLEAN;
}

export function bindModuleName(node: Name, scope: Scope): void {
  node.binding = scope.symbols.moduleNamed(node.name, scope.module);
  node.type = node.binding ? sort("Owner") : UNKNOWN;
  if (node.binding === undefined) scope.symbols.reportUnknownModule(scope.module, node, node.name);
}

function resolveOwner(owner: NewOwner | undefined, scope: Scope): void {
  if (owner?.frame)
    owner.owner = scope.check(owner.owner, scope.resolveType(owner.frame, "value"), "the owning object");
  else if (owner?.owner.kind !== "name") return;
  else if (!scope.variable(owner.owner.name)) bindModuleName(owner.owner, scope);
  else
    scope.mistyped(owner.owner, "an object owns together with a class", {
      help: `write \`<[${owner.owner.name}, Class]>\``,
    });
}

/** `[o, U]` where an owner is wanted. */
function asObjectOwner({ start, end, elements }: Collection): Builtin | undefined {
  const [object, frame] = elements;
  const module = frame?.kind === "select" && frame.target.kind === "name" ? `${frame.target.name}.` : undefined;
  if (elements.length !== 2 || !(frame?.kind === "name" || (frame?.kind === "select" && module))) return undefined;
  const typeReference = {
    kind: "named-type",
    start: frame.start,
    end: frame.end,
    name: (module ?? "") + frame.name,
  } as const;
  return { kind: "builtin", start, end, name: OBJECT_OWNER, arguments: [object!], typeReference };
}

function resolveUpdate(node: Assignment | Increment, scope: Scope): Type {
  const target = scope.resolve(node.target);
  node.target = target;
  let type = typeOf(target);
  const binding = target.kind === "name" || target.kind === "select" ? target.binding : undefined;
  // A write to `si` is for `module/si-write`.
  if (binding?.kind === "predefined" && binding.name !== "si") {
    const note = binding.name === "committed" ? "`expose`, `pack` and `unpack` change it" : "it never changes";
    scope.report(target, "source/access", `\`${binding.name}\` cannot be assigned`, { note });
    type = UNKNOWN;
  } else if ((target.kind === "this" || binding?.kind === "module") && type.kind !== "unknown")
    type = scope.mistyped(target, "only a variable, a field or an array element can be assigned");
  const operator = node.operator && (node.kind === "increment" ? node.operator : `${node.operator}=`);
  if (operator && type.kind !== "unknown" && !(isBoolean(type) && /^[&|^]=$/.test(operator)) && !isNamed(type, "int"))
    type = scope.mistyped(target, `\`${operator}\` needs an \`int\`, but this is \`${describeType(type)}\``);
  if (node.kind === "assignment")
    node.value = scope.check(
      node.value,
      type,
      "name" in target ? `the value for \`${target.name}\`` : target.kind === "result" ? "the result" : "the value",
    );
  return type;
}

function typeOfExpression(node: Expression, scope: Scope, expected: Type | undefined): Type {
  switch (node.kind) {
    case "literal":
      if (node.form === "string")
        return scope.mistyped(node, "Mojave has no strings", { note: "only `fetch` takes a name in quotes" });
      return node.form === "int" ? INT : node.form === "boolean" ? BOOLEAN : NULL;
    case "super":
      if (!isNamed(expected, "Value")) return scope.mistyped(node, "`super` can only stand before a dot");
      return typeOfThis(node, scope);
    case "this":
      return typeOfThis(node, scope);
    case "result":
      return typeOfResult(node, scope);
    case "index":
      return resolveIndex(node, scope, expected);
    case "unary":
      return resolveUnary(node, scope);
    case "binary":
      return resolveBinary(node, scope, expected);
    case "conditional":
      return resolveConditional(node, scope, expected);
    case "cast":
    case "instanceof":
      return resolveTypeTest(node, scope);
    case "assignment":
    case "increment":
      return resolveUpdate(node, scope);
    case "new":
    case "new-array": {
      if (!scope.isCode) return scope.mistyped(node, "a specification cannot create an object");
      resolveOwner(node.owner, scope);
      if (node.kind === "new-array")
        node.lengths = node.lengths.map((length) => scope.check(length, INT, "an array's length"));
      const type = scope.resolveType(node.typeReference!, "value");
      if (classOf(type)?.form !== "interface") return type;
      return scope.mistyped(node, `\`${describeType(type)}\` is an interface`, {
        help: "create an object of a class that implements it",
      });
    }
    case "old":
      node.operand = scope.resolve(node.operand, expected);
      if (scope.method && (scope.setting === "postcondition" || scope.setting === "loop-invariant"))
        return typeOf(node.operand);
      return scope.mistyped(
        node,
        "`old` can only stand in a postcondition, or in a loop invariant of a method or procedure",
      );
    case "builtin":
      if (node.name !== OBJECT_OWNER) return resolveBuiltin(node, scope, expected);
      node.arguments = [
        scope.check(node.arguments[0]!, scope.resolveType(node.typeReference!, "value"), "the owning object"),
      ];
      return sort("Owner");
    case "store":
      return STORE;
    case "store-read":
      return resolveStoreRead(node, scope);
    case "quantifier":
      return resolveQuantifier(node, scope);
    case "comprehension":
      return resolveComprehension(node, scope);
    case "set-literal":
    case "list-literal":
      return resolveCollection(node, scope, expected);
    default:
      return UNKNOWN;
  }
}

export function resolveExpression(written: Expression, scope: Scope, expected?: Type): Expression {
  if (written.kind === "name") return resolveName(written, scope, expected);
  if (written.kind === "select") return resolveSelect(written, scope, expected);
  if (written.kind === "call") return resolveCall(written, scope, expected);
  const node = (written.kind === "list-literal" && isNamed(expected, "Owner") && asObjectOwner(written)) || written;
  const construct = scope.isCode ? formulaOnly(node) : undefined;
  node.type =
    construct === undefined
      ? typeOfExpression(node, scope, expected)
      : scope.mistyped(node, `${construct} belongs in a specification, not in code`);
  return node;
}
