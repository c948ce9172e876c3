import {
  type Call,
  type Expression,
  has,
  type MethodDeclaration,
  Modifier,
  type Type,
} from "../../program/model/index.ts";

export function withoutCasts(expression: Expression): Expression {
  return expression.kind === "cast" ? withoutCasts(expression.operand) : expression;
}

export function isFunction({ kind }: Expression): boolean {
  return kind === "lambda" || kind === "method-reference";
}

/** The one method of an anonymous class that stands in for a lambda. */
export function soleMethodOf(expression: Expression): MethodDeclaration | undefined {
  if (expression.kind !== "new" || expression.body?.members.length !== 1) return undefined;
  const [member] = expression.body.members;
  return member!.kind === "method" ? member : undefined;
}

/** An interface that declares one abstract method. */
export function isFunctionType(type: Type | undefined): boolean {
  const declaration = type?.kind === "class" ? type.declaration : undefined;
  if (declaration?.form !== "interface") return false;
  let abstract = 0;
  for (const member of declaration.members) {
    if (member.kind === "method" && has(member, Modifier.abstract) && ++abstract > 1) return false;
  }
  return abstract === 1;
}

/** Whether the call, if its target is a function, applies that function. */
export function isApplication({ callee, target }: Call): boolean {
  return callee?.kind === "method" && has(callee, Modifier.abstract) && isFunctionType(target?.type);
}
