import { has, Modifier, type Span } from "../../../program/model/index.ts";
import { and, BOOL, equal, FALSE, implies, not, or, type Term, TRUE } from "../../language/index.ts";
import type { Executor } from "../executor.ts";
import { readField } from "../expressions/fields.ts";
import { obligePlaced } from "../expressions/placement.ts";
import { CURRENT, type State } from "../logic/heap.ts";
import type { Value } from "../logic/sorts.ts";
import { type Context, nonNull, REFERENCE } from "../logic/theory.ts";
import { advanceClock, isAllocated, isPresent, wellTyped } from "../objects.ts";
import { holds, oblige } from "../obligations.ts";
import { classOf } from "../program/hierarchy.ts";
import { isNonNullParameter } from "../program/nullness.ts";
import { fieldsOf, isStatic } from "../program/syntax.ts";
import { classType, isReference, primitiveName, THROWABLE, VOID } from "../program/types.ts";
import type { Proof } from "../proof.ts";
import {
  allowedExceptions,
  type CaseInstance,
  casesOf,
  clausesOfKind,
  type Invocation,
  instantiate,
  mayThrow,
  methodName,
  readPostconditions,
  readSignals,
} from "./cases.ts";
import { applyEffects } from "./effects.ts";
import {
  calleeContext,
  descends,
  describeResult,
  isIsolated,
  isRecursive,
  mayObserveThis,
  relationTo,
  resultOf,
  type Target,
} from "./functions.ts";
import {
  clausesOf,
  knowInvariants,
  obligeOwnInvariants,
  ownInvariants,
  refuseWhereInvariants,
  scopeOfObject,
} from "./invariants.ts";
import { obligeStaticsSet } from "./statics.ts";

export interface CallSite {
  at: Span;
  /** Whether the receiver's class selects the method. */
  virtual?: boolean;
  /** For a constructor: where the object is to live, and how to come by it. */
  creation?: { context: Context; create(): Term };
}

function obligeArguments({ proof, sightings }: Executor, { method, arguments: values }: Target, at: Span): void {
  for (const [index, parameter] of method.parameters.entries()) {
    if (!isNonNullParameter(method, index)) continue;
    const { type } = values[index]!;
    const what = type.kind === "array" && isReference(type.element) ? "may be null, or hold null" : "may be null";
    const obligation = {
      rule: "verify/null",
      message: `the argument for \`${parameter.name}\` of \`${methodName(method)}\` ${what}`,
      help: "rule that out, or declare the parameter `/*@ nullable @*/`",
      place: proof.place(at),
      related: [{ ...proof.place(parameter, classOf(method)), message: "not `nullable`" }],
    } as const;
    oblige(
      proof,
      isPresent(proof, values[index]!, CURRENT),
      { ...obligation, related: [...obligation.related] },
      sightings,
    );
  }
}

function obligePreconditions({ proof, sightings }: Executor, instances: readonly CaseInstance[], at: Span): void {
  const name = methodName(instances[0]!.method);
  const common = {
    rule: "verify/precondition",
    help: "establish it before the call, or require it of this method's callers",
    place: proof.place(at),
  } as const;
  if (instances.length > 1) {
    const message = `the call may meet the precondition of none of the ${instances.length} cases of \`${name}\``;
    const related = instances.map(({ steps, place }) => ({
      ...(steps[0]?.reading.place ?? place),
      message: "one case",
    }));
    oblige(proof, or(...instances.map(({ applies }) => applies)), { ...common, message, related }, sightings);
    return;
  }
  for (const { reading, condition } of instances[0]!.steps) {
    const message = `the precondition ${proof.quote(reading.place)} of \`${name}\` may not hold`;
    const theirs = reading.sightings.map((each) => ({ ...each, text: `${name}'s ${each.text}` }));
    const related = [{ ...reading.place, message: "the precondition" }];
    oblige(proof, condition ?? TRUE, { ...common, message, related }, [...sightings, ...theirs]);
  }
}

/** The call rules of the ownership proof technique (thesis 5.6.2). Gives when the callee sees `this` whole. */
function obligeOwnership(proof: Proof, target: Target, context: Context, { at, creation }: CallSite): Term {
  const { method, receiver } = target;
  const { peer, relevant } = relationTo(proof, context);
  const [name, place] = [methodName(method), proof.place(at)];
  if (!isIsolated(proof, target) && !creation) {
    oblige(proof, relevant, {
      rule: "verify/relevance",
      message: `the ${receiver ? "receiver" : "arguments"} of \`${name}\` may lie outside this method's context`,
      note: "an object out there may be in the middle of an update, with its invariant broken",
      help: "require that it is a peer of `this` or owned by one, as in `x.owner == this.owner`",
      place,
    });
  }
  if (
    receiver &&
    receiver.term !== proof.self &&
    has(method, Modifier.helper) &&
    !proof.program.checked.isPure(method)
  ) {
    refuseWhereInvariants(
      proof,
      classOf(method),
      "a helper is called on another object, whose invariant it may break",
      at,
    );
  }
  if (
    has(method, Modifier.helper) &&
    receiver?.term === proof.self &&
    classOf(method) !== proof.type &&
    !proof.program.checked.isPure(method)
  ) {
    refuseWhereInvariants(
      proof,
      proof.type,
      "an inherited helper may call a method that relies on this class's invariant",
      at,
    );
  }
  if (!mayObserveThis(proof, target)) return FALSE;
  obligeOwnInvariants(proof, peer, `when \`${name}\` is called`, {
    place,
    note: "a method in the same context may call back, and then relies on the invariant; a `rep` object cannot",
    help: "restore the invariant before the call, or make the callee a private `helper`",
  });
  return peer;
}

function obligeTermination(
  { proof, sightings }: Executor,
  target: Target,
  instances: CaseInstance[],
  context: Context,
  at: Span,
): void {
  if (!isRecursive(proof, target.method)) return;
  const measured = proof.ownCases.some((own) => clausesOfKind(own, "decreases").length > 0);
  if (!measured && !proof.program.servesAsFunction(proof.method!)) return;
  const obligation = {
    rule: "verify/termination",
    message: `the recursive call of \`${methodName(target.method)}\` may not come to an end`,
    note: measured ? undefined : "specifications call this pure method, so it must have a result",
    help: "give a `measured_by` expression that is never negative and is smaller for the call",
    place: proof.place(at),
  } as const;
  oblige(proof, descends(proof, target, instances, context), obligation, sightings);
}

/** Lets the callee throw what its contract allows. */
function throwing({ proof, jumps }: Executor, instances: readonly CaseInstance[], at: Span): void {
  if (!instances.some(mayThrow)) return;
  proof.branch(proof.arbitrary("throws", BOOL), () => {
    const exception = proof.arbitrary("thrown", REFERENCE);
    proof.assume(and(nonNull(exception), wellTyped(proof, { term: exception, type: THROWABLE }, CURRENT)));
    for (const instance of instances) {
      const allowed = allowedExceptions(instance).map((types) =>
        or(...types.map((type) => proof.types.instanceOf(exception, type))),
      );
      const signals = readSignals(proof, instance, CURRENT, exception).map(({ matches, reading }) =>
        implies(matches, holds(reading)),
      );
      proof.assume(implies(instance.applies, and(...allowed, ...signals)));
    }
    jumps.raise(exception, at);
  });
}

function returnedValue(
  proof: Proof,
  target: Target,
  invocation: Invocation,
  before: State,
  site: CallSite,
): Value | undefined {
  const { method } = target;
  const type = method.result?.type;
  if (!method.result || (type && primitiveName(type) === "void")) return undefined;
  const result = { term: proof.arbitrary(method.name, proof.sortOf(type, site.at)), type: type! };
  if (proof.math !== "bigint" || isReference(result.type)) proof.assume(wellTyped(proof, result, CURRENT));
  proof.assume(describeResult(proof, method, result, invocation, CURRENT));
  if (site.virtual && proof.program.checked.isPure(method)) {
    // Two calls give the same result, unless it is a new object each time.
    const existed = isReference(result.type)
      ? or(not(nonNull(result.term)), isAllocated(proof, result.term, before))
      : TRUE;
    proof.assume(implies(existed, equal(result.term, resultOf(proof, target, before))));
  }
  return result;
}

/** What holds of a new object besides its constructor's postcondition. */
function describeCreated(executor: Executor, { method, arguments: values }: Target, object: Value, at: Span): void {
  const { proof } = executor;
  const type = classOf(method);
  if (has(method, Modifier.helper)) return;
  if (object.term === proof.self) proof.assume(and(...ownInvariants(proof, CURRENT, type)));
  for (const clause of clausesOf(proof, type, "initially")) {
    proof.assume(holds(proof.read(scopeOfObject(classOf(clause), object.term, CURRENT), clause.formula)));
  }
  if (type.form !== "record" || !has(method, Modifier.implicit)) return;
  for (const [index, field] of fieldsOf(type)
    .filter((each) => !isStatic(each))
    .entries()) {
    proof.assume(equal(readField(executor, field, object, at).term, values[index]!.term));
  }
}

/** A call in code, by the callee's contract alone. The arguments must be saved. A constructor gives its object. */
export function invoke(executor: Executor, target: Target, site: CallSite): Value {
  const { proof } = executor;
  const { method, receiver } = target;
  const { at, creation } = site;
  const context = creation?.context ?? calleeContext(proof, target, executor.scope.context);
  obligeArguments(executor, target, at);
  for (const [index, value] of target.arguments.entries()) {
    obligePlaced(
      proof,
      value,
      proof.program.parameterUniverse(method, index),
      { type: classOf(method), self: receiver?.term, context },
      at,
    );
  }
  if (!proof.method) obligeStaticsSet(proof, method, at);
  const whole = obligeOwnership(proof, target, context, site);
  for (const value of [...(receiver ? [receiver] : []), ...target.arguments]) knowInvariants(proof, value, CURRENT);

  const before = proof.snapshot();
  const subject = creation ? { term: creation.create(), type: classType(classOf(method)) } : receiver;
  if (creation && subject!.term !== proof.self && has(method, Modifier.helper)) {
    refuseWhereInvariants(proof, classOf(method), "a helper constructor does not establish the invariant", at);
  }
  const invocation: Invocation = { self: subject?.term, context, state: before, arguments: target.arguments };
  const instances = casesOf(proof, method).map((contract) => instantiate(proof, contract, invocation));
  obligePreconditions(executor, instances, at);
  obligeTermination(executor, target, instances, context, at);

  const changed = applyEffects(executor, target, instances, context, at);
  advanceClock(proof);
  if (changed && whole !== FALSE) proof.assume(implies(whole, and(...ownInvariants(proof, CURRENT))));
  throwing(executor, instances, at);

  const result = returnedValue(proof, target, invocation, before, site);
  for (const instance of instances) {
    const promises = readPostconditions(proof, instance, CURRENT, result).map(holds);
    proof.assume(implies(instance.applies, instance.behavior === "exceptional" ? FALSE : and(...promises)));
  }
  if (creation) describeCreated(executor, target, subject!, at);
  else if (receiver && !has(method, Modifier.helper)) {
    for (const clause of clausesOf(proof, classOf(method), "constraint")) {
      const scope = scopeOfObject(classOf(clause), receiver.term, CURRENT);
      proof.assume(holds(proof.read({ ...scope, old: { ...scope, state: before } }, clause.formula)));
    }
  }
  if (subject) knowInvariants(proof, subject, CURRENT);
  return (creation ? subject : result) ?? { term: TRUE, type: VOID };
}
