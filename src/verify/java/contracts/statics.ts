import type { FieldDeclaration, MethodDeclaration, Span } from "../../../program/model/index.ts";
import { nonNull } from "../logic/theory.ts";
import { oblige } from "../obligations.ts";
import { classOf } from "../program/hierarchy.ts";
import { isNonNullField } from "../program/nullness.ts";
import { fieldNamedBy, initializersOf, isStatic, nodesOf } from "../program/syntax.ts";
import type { Proof } from "../proof.ts";
import { methodName } from "./cases.ts";
import { heapOfField } from "./frames.ts";

export function obligeStaticSet(proof: Proof, field: FieldDeclaration, occasion: string, at: Span): void {
  oblige(proof, nonNull(heapOfField(proof, field).variable), {
    rule: "verify/null",
    message: `the field \`${field.name}\` may be null ${occasion}`,
    help: "give it a value before that, or declare it `/*@ nullable @*/`",
    place: proof.place(at),
  });
}

/** A method takes static fields to be initialized, so the class's initializer may call it only once those it reads are. */
export function obligeStaticsSet(proof: Proof, callee: MethodDeclaration, at: Span): void {
  const code = [callee, ...proof.program.reachableFrom(callee)].flatMap((method) => [
    method.body,
    ...(method.form === "constructor" ? initializersOf(classOf(method), false) : []),
  ]);
  for (const field of new Set(nodesOf(code).flatMap((node) => fieldNamedBy(node) ?? []))) {
    if (classOf(field) !== proof.type || !isStatic(field) || field.constant || !isNonNullField(field)) continue;
    if (field.enumConstant && callee.form === "constructor")
      proof.unsupported("an enum's constructor reads its constants", at);
    if (!field.enumConstant) obligeStaticSet(proof, field, `when \`${methodName(callee)}\` is called`, at);
  }
}
