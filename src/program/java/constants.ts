import {
  type Expression,
  has,
  Modifier,
  type Select,
  type TypeReference,
  type VariableDeclaration,
} from "../model/index.ts";

type Initialized = Pick<VariableDeclaration, "modifiers" | "typeReference" | "initializer">;

function mayHaveConstants(reference: TypeReference): boolean {
  if (reference.kind === "named-type") return reference.name === "String" || reference.name === "java.lang.String";
  return reference.kind === "primitive-type" || reference.kind === "inferred-type";
}

/** Whether the expression has the form of a constant expression (JLS 15.29), with names that pass the test. */
function hasConstantForm(expression: Expression, test: (name: Expression) => boolean): boolean {
  switch (expression.kind) {
    case "literal":
      return expression.form !== "null";
    case "name":
      return test(expression);
    case "select":
      return isDottedName(expression) && test(expression);
    case "unary":
      return hasConstantForm(expression.operand, test);
    case "binary":
      return hasConstantForm(expression.right, test) && hasConstantForm(expression.left, test);
    case "cast":
      return mayHaveConstants(expression.typeReference) && hasConstantForm(expression.operand, test);
    case "conditional":
      return [expression.condition, expression.whenTrue, expression.whenFalse].every((part) =>
        hasConstantForm(part, test),
      );
    default:
      return false;
  }
}

function isDottedName(expression: Expression): boolean {
  return expression.kind === "name" || (expression.kind === "select" && isDottedName(expression.target));
}

/** Judged by form alone, before any name is resolved. */
export function mayBeConstantVariable(variable: Initialized): boolean {
  if (!has(variable, Modifier.final) || variable.initializer === undefined) return false;
  return mayHaveConstants(variable.typeReference) && hasConstantForm(variable.initializer, () => true);
}

/** For an expression that has been resolved. */
export function isConstantExpression(expression: Expression): boolean {
  return hasConstantForm(expression, namesConstant);
}

const constantLocals = new WeakSet<VariableDeclaration>();

/** Call this once the local's initializer has been resolved. */
export function noteIfConstant(variable: VariableDeclaration): void {
  if (mayBeConstantVariable(variable) && isConstantExpression(variable.initializer!)) constantLocals.add(variable);
}

/** A field such as `Byte.SIZE`, of a class that is missing or known only in part, is judged by its capitals. */
function isUnseenConstant({ target, name }: Select): boolean {
  const owner = "binding" in target ? target.binding : undefined;
  const isPartial = owner?.kind === "missing-type" || (owner?.kind === "type" && owner.module?.unit?.library === true);
  return isPartial && /^[A-Z][A-Z\d_]*$/.test(name);
}

function namesConstant(name: Expression): boolean {
  if (name.kind !== "name" && name.kind !== "select") return false;
  const { binding } = name;
  if (binding?.kind === "variable") return constantLocals.has(binding);
  if (binding === undefined) return name.kind === "select" && isUnseenConstant(name);
  if (binding.kind !== "field" || binding.constant !== true) return false;
  return name.kind === "name" || ("binding" in name.target && name.target.binding?.kind === "type");
}
