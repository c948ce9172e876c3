import { type Expression, has, Modifier, type Pattern, type Type } from "../model/index.ts";
import { Inference } from "./inference.ts";
import { fieldType } from "./members.ts";
import type { Scope } from "./scope.ts";
import { completeField, resolveDeclaredType } from "./signatures.ts";
import { resolveAnnotationValues, resolveType } from "./type-references.ts";
import { isRaw, UNKNOWN } from "./types.ts";

/** `matched` is the type of the value that the pattern is tried on. */
export function resolvePattern(pattern: Pattern, matched: Type, scope: Scope): void {
  const { program } = scope.file;
  scope.file.hasPatterns = true;
  if (pattern.kind === "variable") {
    resolveDeclaredType(pattern, scope);
    resolveAnnotationValues(pattern.annotations, scope);
    if (pattern.typeReference.kind === "inferred-type") pattern.typeReference.type = matched;
    return;
  }
  let type = resolveType(pattern.typeReference, scope);
  const record = type.kind === "class" ? program.symbolOf(type) : undefined;
  if (record !== undefined && type.kind === "class" && isRaw(type)) {
    const inference = new Inference(program, record.declaration.typeParameters);
    inference.offer(record.thisType, matched);
    type = inference.conclude(record.thisType);
    pattern.typeReference.type = type;
  }
  const fields = (record?.declaration.members ?? [])
    .filter((member) => member.kind === "field")
    .filter((field) => has(field, Modifier.implicit));
  pattern.components.forEach((component, index) => {
    const field = fields[index];
    if (field !== undefined) completeField(field, record!);
    resolvePattern(component, field === undefined ? UNKNOWN : fieldType(program, field, type), scope);
  });
}

export function withPatternVariables(pattern: Pattern, scope: Scope): Scope {
  if (pattern.kind === "variable") return scope.declare(pattern);
  return pattern.components.reduce((inner, component) => withPatternVariables(component, inner), scope);
}

/** Adds the pattern variables that a resolved condition introduces when it has this outcome (JLS 6.3.1). */
export function withBindings(condition: Expression, outcome: boolean, scope: Scope): Scope {
  if (!scope.file.hasPatterns) return scope;
  switch (condition.kind) {
    case "instanceof":
      return outcome && condition.pattern !== undefined ? withPatternVariables(condition.pattern, scope) : scope;
    case "unary":
      return condition.operator === "!" ? withBindings(condition.operand, !outcome, scope) : scope;
    case "binary":
      if (condition.operator !== (outcome ? "&&" : "||")) return scope;
      return withBindings(condition.right, outcome, withBindings(condition.left, outcome, scope));
    default:
      return scope;
  }
}
