import {
  type ConstructorCall,
  has,
  type MethodDeclaration,
  Modifier,
  type Statement,
  type TypeDeclaration,
} from "../../program/model/index.ts";
import { equal, select } from "../language/index.ts";
import { nameSpan } from "./contracts/cases.ts";
import { heapOfField } from "./contracts/frames.ts";
import { obligeStaticSet } from "./contracts/statics.ts";
import type { Executor } from "./executor.ts";
import { evaluateFor, writeField } from "./expressions/assignments.ts";
import { executeConstructorCall } from "./expressions/calls.ts";
import { isInertConstructor } from "./library/index.ts";
import { defaultValue } from "./logic/sorts.ts";
import { isAnalysed } from "./program/hierarchy.ts";
import { isNonNullField } from "./program/nullness.ts";
import { fieldsOf, handsOutThis, initializersOf, isStatic, methodsOf } from "./program/syntax.ts";
import { classType, OBJECT } from "./program/types.ts";
import { giveUp } from "./proof.ts";
import { refuseEffects } from "./statements/ghosts.ts";

/** How objects and classes come to be (JLS 12.4.2 and 12.5). */

const storedFields = (type: TypeDeclaration, statics: boolean) =>
  fieldsOf(type).filter(
    (field) => isStatic(field) === statics && !has(field, Modifier.model) && !field.constant && !field.enumConstant,
  );

function runInitializers(executor: Executor, statics: boolean): void {
  const { proof } = executor;
  const holder = proof.self && { term: proof.self, type: classType(proof.type) };
  for (const field of storedFields(proof.type, statics)) {
    const { variable } = heapOfField(proof, field);
    const initial = defaultValue(field.typeReference.type!);
    // A superclass's constructor that hands out `this` may have set the field through an override.
    if (statics || proof.hidden) proof.assume(equal(holder ? select(variable, holder.term) : variable, initial));
  }
  for (const member of initializersOf(proof.type, statics)) {
    proof.conditions.relyOn(member, proof.type);
    executor.sightings = [];
    if (member.kind === "initializer") executor.execute(member.body);
    else if (member.enumConstant) executor.evaluate(member.initializer!);
    else if (!member.constant) {
      if (has(member, Modifier.ghost)) refuseEffects(executor, member.initializer!, "ghost code");
      if (handsOutThis([member])) proof.hidden = false;
      const value = evaluateFor(executor, member.typeReference.type!, member.initializer!);
      writeField(executor, member, holder, value, { start: member.nameStart, end: member.initializer!.end });
    }
  }
}

const constructorCallOf = (statement: Statement): ConstructorCall | undefined =>
  statement.kind === "expression-statement" && statement.expression.kind === "constructor-call"
    ? statement.expression
    : undefined;

function callOtherConstructor(executor: Executor, call: ConstructorCall): void {
  const { proof } = executor;
  const { type, program } = proof;
  const above = type.form === "class" ? type.supertypes?.[0] : undefined;
  const called = call.form === "this" ? type : above?.declaration;
  if (!isAnalysed(called)) {
    const key = above?.key ?? OBJECT.key;
    if (!isInertConstructor(key, executor.evaluateAll(call.arguments)))
      giveUp(executor, `the constructor of \`${key}\` has no specification`, call);
    return;
  }
  const leaks = program.leaksThis(called);
  const hasOwnRules =
    type.members.some(({ kind }) => kind === "invariant") || storedFields(type, false).some(isNonNullField);
  if (leaks && called !== type && hasOwnRules) {
    giveUp(
      executor,
      `the constructor of \`${called.name}\` hands out \`this\` before \`${type.name}\` has set its fields`,
      call,
    );
  }
  const withoutArguments = methodsOf(called).find(
    ({ form, parameters }) => form === "constructor" && parameters.length === 0,
  );
  const callee = call.callee ?? (call.arguments.length === 0 ? withoutArguments : undefined);
  executeConstructorCall(
    executor,
    callee ?? giveUp(executor, "the constructor that it calls cannot be resolved", call),
    call,
  );
  if (leaks) proof.hidden = false;
}

export function executeConstructor(executor: Executor, method: MethodDeclaration): void {
  const { statements } = method.body!;
  const position = statements.findIndex(constructorCallOf);
  const implicit: ConstructorCall = {
    kind: "constructor-call",
    form: "super",
    arguments: [],
    ...nameSpan({ name: executor.proof.type.name, nameStart: method.nameStart }),
  };
  const call = position < 0 ? implicit : constructorCallOf(statements[position]!)!;
  for (const statement of statements.slice(0, Math.max(position, 0))) executor.execute(statement);
  callOtherConstructor(executor, call);
  if (call.form === "super") runInitializers(executor, false);
  for (const statement of statements.slice(position + 1)) executor.execute(statement);
}

/** Whether initializing the class can go wrong. */
export const needsInitializerProof = (type: TypeDeclaration): boolean =>
  storedFields(type, true).some(
    (field) => isNonNullField(field) || (field.initializer && field.initializer.kind !== "literal"),
  ) ||
  initializersOf(type, true).some(
    (member) =>
      member.kind === "initializer" || (member.initializer?.kind === "new" && member.initializer.arguments.length > 0),
  );

export function executeClassInitializer(executor: Executor): void {
  const { proof } = executor;
  runInitializers(executor, true);
  for (const field of storedFields(proof.type, true).filter(isNonNullField)) {
    obligeStaticSet(proof, field, `once \`${proof.type.name}\` is initialized`, nameSpan(field));
  }
}
