import type { Binary, Conditional, Expression, Type, Unary } from "../model/index.ts";
import { untypedVariable } from "./inference.ts";
import type { Scope } from "./scope.ts";
import {
  BOOLEAN,
  describeType,
  elementOf,
  fitsSort,
  INT,
  isBoolean,
  isNamed,
  isReference,
  joinTypes,
  mayOverlap,
  sort,
  typeOf,
  UNKNOWN,
} from "./types.ts";

const LOGICAL = new Set(["&&", "||", "==>", "<==>"]);
const ORDERINGS = new Set(["<", "<=", ">", ">="]);

/** How far an operand's meaning hangs on the other's type. The one that hangs on it more is resolved second. */
function dependence(operand: Expression): number {
  if (operand.kind === "name") return 3;
  if (operand.kind === "list-literal" || operand.kind === "set-literal") return 2;
  return operand.kind === "select" ? 1 : 0;
}

/** Resolves two expressions that must have one sort, each with the other's type as its hint. */
function resolvePair(left: Expression, right: Expression, scope: Scope, expected?: Type): [Expression, Expression] {
  const isLocation = (operand: Expression) =>
    operand.kind === "name" && isNamed(scope.variable(operand.name)?.typeReference.type, "Location");
  const swapped = isLocation(right) || (!isLocation(left) && dependence(left) > dependence(right));
  const first = scope.resolve(swapped ? right : left, expected);
  const second = scope.resolve(swapped ? left : right, first.type?.kind === "unknown" ? expected : first.type);
  const variable = untypedVariable(first);
  if (variable) scope.inference.usedAs(variable, typeOf(second));
  return swapped ? [second, first] : [first, second];
}

function areComparable(first: Type, second: Type, scope: Scope): boolean {
  if (isNamed(first, "void") || isNamed(second, "void")) return false;
  if (scope.isCode && isReference(first) && isReference(second)) return mayOverlap(first, second, scope.hierarchy);
  return fitsSort(first, second) || fitsSort(second, first);
}

function resolveEquation(node: Binary, scope: Scope): void {
  const { inference } = scope;
  [node.left, node.right] = resolvePair(node.left, node.right, scope);
  const [left, right] = [typeOf(node.left), typeOf(node.right)];
  if (!areComparable(left, right, scope))
    scope.mistyped(node, `\`${describeType(left)}\` cannot be compared with \`${describeType(right)}\``);
  for (const [one, other] of node.operator === "=="
    ? [[node.left, node.right] as const, [node.right, node.left] as const]
    : []) {
    const variable = untypedVariable(one);
    if (variable) for (const type of inference.classesOfTerm(other)) inference.equatedWith(variable, type);
  }
}

function requireOperands(node: Binary, type: Type, scope: Scope): void {
  const role = `an operand of \`${node.operator}\``;
  const bothWrong = !fitsSort(typeOf(node.left), type) && !fitsSort(typeOf(node.right), type);
  for (const operand of [node.left, node.right]) {
    const variable = untypedVariable(operand);
    if (variable) scope.inference.usedAs(variable, type);
    if (operand === node.left || !bothWrong) scope.require(operand, type, role);
  }
}

function resolveMembership(node: Binary, scope: Scope): void {
  const isLiteral = node.right.kind === "set-literal" || node.right.kind === "list-literal";
  const leads =
    isLiteral && !(node.left.kind === "name" && scope.variable(node.left.name)?.typeReference.type === undefined);
  if (leads) node.left = scope.resolve(node.left);
  node.right = scope.resolve(node.right, leads ? sort("set", typeOf(node.left)) : undefined);
  const element = isNamed(node.right.type, "set", "list") ? elementOf(node.right.type)! : UNKNOWN;
  if (!leads) node.left = scope.resolve(node.left, element);
  if (!isNamed(node.right.type, "list")) scope.require(node.right, sort("set", UNKNOWN), "the right operand of `in`");
  if (!areComparable(typeOf(node.left), element, scope)) scope.require(node.left, element, "an element of this set");
}

function resolveArithmetic(node: Binary, scope: Scope, expected: Type | undefined): Type {
  const { operator } = node;
  const isCollection = operator === "union" || (operator === "+" && isNamed(expected, "list"));
  [node.left, node.right] = resolvePair(node.left, node.right, scope, isCollection ? expected : undefined);
  const [left, right] = [typeOf(node.left), typeOf(node.right)];
  const either = (name: string) => isNamed(left, name) || isNamed(right, name);
  if (operator === "union" || (operator === "+" && either("list"))) {
    const name = operator === "union" ? "set" : "list";
    const [known, other] = isNamed(left, name) ? [left, right] : [right, left];
    const whole = !isNamed(known, name)
      ? sort(name, UNKNOWN)
      : isNamed(other, name) && areComparable(left, right, scope)
        ? joinTypes(left, right, scope.hierarchy)
        : known;
    requireOperands(node, whole, scope);
    return whole;
  }
  // Two variables of sorts not yet known may be lists as well as numbers.
  if (
    operator === "+" &&
    left.kind === "unknown" &&
    right.kind === "unknown" &&
    !(expected && isNamed(expected, "int", "Int", "Nat"))
  )
    return UNKNOWN;
  const ordered = ORDERINGS.has(operator) && ["Universe", "Type"].some(either) && operator.endsWith("=");
  const isBitwise = /^[&|^]$/.test(operator) && (isBoolean(left) || isBoolean(right));
  requireOperands(node, ordered ? left : isBitwise ? BOOLEAN : INT, scope);
  if (ORDERINGS.has(operator) || isBitwise) return BOOLEAN;
  return left.kind === "sort" || right.kind === "sort" ? sort("Int") : INT;
}

export function resolveBinary(node: Binary, scope: Scope, expected: Type | undefined): Type {
  if (LOGICAL.has(node.operator)) {
    node.left = scope.resolve(node.left, BOOLEAN);
    node.right = scope.resolve(node.right, BOOLEAN);
    requireOperands(node, BOOLEAN, scope);
  } else if (node.operator === "==" || node.operator === "!=") resolveEquation(node, scope);
  else if (node.operator === "in") resolveMembership(node, scope);
  else return resolveArithmetic(node, scope, expected);
  return BOOLEAN;
}

export function resolveUnary(node: Unary, scope: Scope): Type {
  const type = node.operator === "!" ? BOOLEAN : INT;
  node.operand = scope.check(node.operand, type, `the operand of \`${node.operator}\``);
  return type === INT && node.operand.type?.kind === "sort" ? sort("Int") : type;
}

export function resolveConditional(node: Conditional, scope: Scope, expected: Type | undefined): Type {
  node.condition = scope.check(node.condition, BOOLEAN, "the condition");
  [node.whenTrue, node.whenFalse] = resolvePair(node.whenTrue, node.whenFalse, scope, expected);
  const [first, second] = [typeOf(node.whenTrue), typeOf(node.whenFalse)];
  if (isReference(first) && isReference(second)) {
    const fits = (type: Type) => expected?.kind === "class" && joinTypes(expected, type, scope.hierarchy) === expected;
    const joined = joinTypes(first, second, scope.hierarchy);
    // Two classes that share only an interface have the type that is wanted of them.
    return !fits(joined) && fits(first) && fits(second) ? expected! : joined;
  }
  if (areComparable(first, second, scope)) return joinTypes(first, second, scope.hierarchy);
  return scope.mistyped(
    node,
    `one alternative is \`${describeType(first)}\` and the other \`${describeType(second)}\``,
  );
}
