import { isConstantExpression } from "../../../program/java/constants.ts";
import { type FieldDeclaration, has, Modifier, type Node } from "../../../program/model/index.ts";
import { and, equal, implies, integer, less } from "../../language/index.ts";
import { casesOf, clausesOfKind, instantiate, postScope } from "../contracts/cases.ts";
import type { Value } from "../logic/sorts.ts";
import { born, contextOf, enumConstant, nonNull, ordinalOf } from "../logic/theory.ts";
import { enumConstantsOf, wellTyped } from "../objects.ts";
import { classOf } from "../program/hierarchy.ts";
import { fieldNamedBy, methodCalledBy, someNode } from "../program/syntax.ts";
import { classType } from "../program/types.ts";
import type { Evaluator } from "../proof.ts";
import { convert } from "./conversions.ts";

function mayChange(node: Node): boolean {
  const field = fieldNamedBy(node);
  return field ? !has(field, Modifier.final) : ["call", "index", "old", "builtin", "quantifier"].includes(node.kind);
}

/** What a constructor promises of final fields holds for good, and constant arguments are known everywhere. */
function knowCreation(evaluator: Evaluator, { initializer }: FieldDeclaration, { term: self }: Value): void {
  const { proof, scope } = evaluator;
  const method = initializer && methodCalledBy(initializer);
  if (!method || initializer.kind !== "new" || initializer.spread) return;
  if (!method.specification || !initializer.arguments.every(isConstantExpression)) return;
  const values = initializer.arguments.map((argument, index) => {
    const value = proof.read({ ...scope, type: classOf(method) }, argument, "java");
    return convert(evaluator, value, method.parameters[index]!.typeReference.type!, argument);
  });
  const invocation = { self, context: contextOf(self), state: scope.state, arguments: values };
  for (const contract of casesOf(proof, method)) {
    if (contract.clauses.some((clause) => clause.kind !== "ensures" && someNode(clause, mayChange))) continue;
    const instance = instantiate(proof, contract, invocation);
    for (const { formula } of clausesOfKind(contract, "ensures").filter((clause) => !someNode(clause, mayChange))) {
      proof.assume(implies(instance.applies, proof.read(postScope(instance, scope.state), formula).term));
    }
  }
}

export function enumValue(evaluator: Evaluator, field: FieldDeclaration): Value {
  const { proof } = evaluator;
  const type = classType(classOf(field));
  const ordinal = integer(enumConstantsOf(classOf(field)).indexOf(field));
  const value = { term: enumConstant(proof.types.constant(type), ordinal), type };
  const exists = and(nonNull(value.term), less(born(value.term), integer(0)), wellTyped(proof, value, undefined));
  proof.assume(and(exists, equal(ordinalOf(value.term), ordinal)));
  proof.unfold(field, 1, () => knowCreation(evaluator, field, value));
  return value;
}
