import type { Span } from "../../../program/model/index.ts";
import { and, equal, FALSE, not, or, select, type Term, TRUE } from "../../language/index.ts";
import type { Executor } from "../executor.ts";
import { readField } from "../expressions/fields.ts";
import { type Context, inside, NULL, ownerOf } from "../logic/theory.ts";
import { classOf } from "../program/hierarchy.ts";
import type { Proof } from "../proof.ts";
import { type CaseInstance, methodName } from "./cases.ts";
import { havocRegion, obligeAssignable, permissionsOf, type Region, unchangedFor } from "./frames.ts";
import { isIsolated, type Target } from "./functions.ts";

/** What a call does to the store. */

/** The elements of the arrays that an isolated callee can reach. */
function reachableArrays(executor: Executor, target: Target, at: Span): Region[] {
  const { proof } = executor;
  const tables = proof.program.tables.map((field) => readField(executor, field, undefined, at));
  return [...target.arguments, ...tables].flatMap(({ term, type }) =>
    type.kind === "array"
      ? [{ heap: proof.store.elements(type.element, proof.sortOf(type.element, at)), object: term }]
      : [],
  );
}

/**
 * A callee with no frame may change every static field, and every object in its context or below. It has no way to
 * write to any other (thesis 5.1), except to an array in a static field.
 */
function havocContext(proof: Proof, context: Context, isolated: boolean): void {
  const before = proof.snapshot();
  const hidden = proof.hidden ? proof.self : undefined;
  const sharesArrays = proof.program.sharesObjects || proof.program.tables.length > 0;
  if (!isolated) proof.writes.push("anywhere");
  proof.later(() => {
    for (const heap of proof.store.all.filter(({ final, shape }) => !final && (!isolated || shape === "static"))) {
      const old = before.get(heap.variable);
      proof.havoc(heap.variable);
      if (heap.shape === "static") continue;
      if (hidden && heap.shape === "field") proof.assume(equal(select(heap.variable, hidden), select(old, hidden)));
      if (!proof.ownership || (heap.shape === "elements" && sharesArrays && proof.program.storesArraysInStatics))
        continue;
      const isShared = (object: Term) =>
        heap.shape === "elements" && sharesArrays ? equal(ownerOf(object), NULL) : FALSE;
      proof.assume(
        unchangedFor(heap, before, (object) => and(not(inside(object, context.owner)), not(isShared(object)))),
      );
    }
  });
}

/** Checks the callee's frame against the method's own, and forgets what it may change. Gives whether there is any. */
export function applyEffects(
  executor: Executor,
  target: Target,
  instances: readonly CaseInstance[],
  context: Context,
  at: Span,
): boolean {
  const { proof, sightings } = executor;
  const { method } = target;
  const quiet = method.form === "constructor" && proof.program.constructsQuietly(classOf(method));
  const permissions = permissionsOf(proof, instances, quiet || proof.program.checked.isPure(method));
  const changes = permissions.flatMap(({ applies, regions }) => regions.map((region) => ({ guard: applies, region })));
  // The preconditions hold, so some case applies.
  const limited = permissions.length === instances.length ? TRUE : or(...permissions.map(({ applies }) => applies));
  const action = { text: `the call of \`${methodName(method)}\``, at, sightings };
  obligeAssignable(proof, { everythingIf: not(limited) }, action);
  obligeAssignable(proof, changes, action);
  if (limited === TRUE && changes.length === 0) return false;

  for (const { guard, region } of changes) havocRegion(proof, region, instances.length === 1 ? TRUE : guard);
  if (limited !== TRUE) {
    proof.branch(not(limited), () => {
      const isolated = isIsolated(proof, target);
      if (isolated) for (const region of reachableArrays(executor, target, at)) havocRegion(proof, region, TRUE);
      havocContext(proof, context, isolated);
    });
  }
  proof.havoc(proof.store.version);
  return true;
}
