import { has, type MethodDeclaration, Modifier, type Span } from "../../../program/model/index.ts";
import {
  and,
  atMost,
  equal,
  FALSE,
  implies,
  integer,
  ite,
  less,
  not,
  or,
  plus,
  type Term,
  TRUE,
} from "../../language/index.ts";
import { FAULTS } from "../faults.ts";
import { type State, VERSION } from "../logic/heap.ts";
import type { Value } from "../logic/sorts.ts";
import { type Context, contextOf, inside, nonNull, ownerOf, REFERENCE, termFunction } from "../logic/theory.ts";
import { declaredOwned, hasNoOwner, isAllocated, isPresent, wellTyped } from "../objects.ts";
import { holds } from "../obligations.ts";
import { classOf, overriddenChain, seesSurroundings } from "../program/hierarchy.ts";
import { isNonNullParameter, isNonNullResult } from "../program/nullness.ts";
import { isStatic, nodesOf } from "../program/syntax.ts";
import { classType, isEnum, isImmutable, isInteger, isPrimitiveArray, isReference } from "../program/types.ts";
import { type Evaluator, giveUp, type Proof } from "../proof.ts";
import {
  type CaseInstance,
  casesOf,
  clausesOfKind,
  type Invocation,
  instantiate,
  mayThrow,
  readPostconditions,
} from "./cases.ts";
import { knowInvariants, ownInvariants } from "./invariants.ts";

/** Who is called with what. */
export interface Target {
  method: MethodDeclaration;
  receiver?: Value;
  arguments: readonly Value[];
}

/** Whether the callee can reach no object but the arrays of primitives that it is given. */
export function isIsolated(proof: Proof, { method, receiver, arguments: values }: Target): boolean {
  const leadsNowhere = ({ type }: Value) => isImmutable(type) || isPrimitiveArray(type) || isEnum(type);
  const alone = receiver ? leadsNowhere(receiver) : isStatic(method) || !seesSurroundings(classOf(method));
  return alone && !proof.program.sharesObjects && values.every(leadsNowhere);
}

/** The context in which the callee runs: its receiver's, else that of its peer arguments, else the caller's. */
export function calleeContext(proof: Proof, { method, receiver, arguments: values }: Target, caller: Context): Context {
  if (!proof.ownership) return caller;
  const isPeer = (value: Value, index: number) =>
    proof.program.parameterUniverse(method, index) === "peer" &&
    value.type.kind !== "null" &&
    method.parameters[index]!.typeReference.type?.kind !== "variable";
  const anchors = receiver && !isEnum(receiver.type) ? [receiver] : values.filter(isPeer);
  return anchors.reduceRight((otherwise, anchor) => {
    const counts = and(anchor === receiver ? TRUE : nonNull(anchor.term), not(hasNoOwner(proof, anchor)));
    const own = contextOf(anchor.term);
    return {
      owner: ite(counts, own.owner, otherwise.owner),
      declaringClass: ite(counts, own.declaringClass, otherwise.declaringClass),
    };
  }, caller);
}

/** Whether the callee runs in the method's own context, and whether there or below it (thesis 5.6.2). */
export function relationTo(proof: Proof, { owner }: Context): { peer: Term; relevant: Term } {
  if (!proof.ownership) return { peer: TRUE, relevant: TRUE };
  const peer = equal(owner, proof.context.owner);
  return { peer, relevant: or(peer, inside(owner, proof.context.owner)) };
}

/** Whether the callee, or what it calls, may rely on the invariants of `this`. */
export const mayObserveThis = (proof: Proof, target: Target): boolean =>
  target.receiver?.term === proof.self && proof.self !== undefined
    ? !has(target.method, Modifier.helper)
    : !proof.hidden && !isIsolated(proof, target);

/** A pure method's result, as a function of the state and the arguments. An override shares that function. */
export function resultOf(proof: Proof, { method, receiver, arguments: values }: Target, state: State): Term {
  const root = overriddenChain(method).at(-1)!;
  const sortOf = (reference: Span & { type?: Value["type"] }) => proof.sortOf(reference.type, reference, classOf(root));
  const stateless = proof.program.ignoresState(root);
  const parameters = [...(stateless ? [] : [VERSION]), ...(receiver ? [REFERENCE] : [])];
  const symbol = proof.once(root, () =>
    termFunction(
      root.name,
      [...parameters, ...root.parameters.map(({ typeReference }) => sortOf(typeReference))],
      sortOf(root.result!),
    ),
  );
  const version = stateless ? [] : [state.get(proof.store.version)];
  return symbol(...version, ...[...(receiver ? [receiver] : []), ...values].map(({ term }) => term));
}

/** The `measured_by` clause or, by default, the sum of the integer arguments that are not negative. */
function measureOf(proof: Proof, instances: readonly CaseInstance[]): Term {
  const values = instances[0]!.method.parameters.map((parameter) => instances[0]!.scope.variables.get(parameter)!);
  const sum = values
    .filter(({ type }) => isInteger(type))
    .reduce((total, { term }) => plus(total, ite(less(term, integer(0)), integer(0), term)), integer(0));
  return instances.reduceRight((otherwise, instance) => {
    const [clause] = clausesOfKind(instance, "decreases");
    return clause ? ite(instance.applies, proof.read(instance.scope, clause.formula).term, otherwise) : otherwise;
  }, sum);
}

export const isRecursive = (proof: Proof, callee: MethodDeclaration): boolean =>
  proof.method !== undefined &&
  (overriddenChain(proof.method).includes(callee) || proof.program.reachableFrom(callee).has(proof.method));

/** That a recursive call comes nearer to an end: it goes down the ownership tree, or its measure is smaller. */
export function descends(
  proof: Proof,
  { receiver }: Target,
  instances: readonly CaseInstance[],
  context: Context,
): Term {
  const own = proof.ownCases;
  // While the method's own preconditions are read, it has no measure yet.
  if (own.length === 0) return FALSE;
  const measure = measureOf(proof, instances);
  const smaller = and(atMost(integer(0), measureOf(proof, own)), less(measure, measureOf(proof, own)));
  if (!proof.ownership || !receiver || !proof.self) return smaller;
  const below = and(inside(receiver.term, proof.self), isAllocated(proof, receiver.term, proof.entry));
  return or(below, and(smaller, equal(context.owner, ownerOf(proof.self))));
}

/** What a caller must show of the arguments, besides the preconditions. */
const argumentsFit = (proof: Proof, { method, arguments: values }: Target, state: State): Term =>
  and(...values.map((value, index) => (isNonNullParameter(method, index) ? isPresent(proof, value, state) : TRUE)));

/** What the type of a method's result says. */
export function describeResult(
  proof: Proof,
  method: MethodDeclaration,
  result: Value,
  invocation: Invocation,
  state: State,
): Term {
  const universe = proof.program.checked.memberUniverse(method);
  return and(
    isNonNullResult(method) ? isPresent(proof, result, state) : TRUE,
    declaredOwned(proof, result, universe, { ...invocation, type: classOf(method) }),
  );
}

/** States that the pure method's result meets its contract, wherever the method could be called. */
function knowContract(evaluator: Evaluator, target: Target): void {
  const { proof, scope } = evaluator;
  const { method, receiver } = target;
  const { state } = scope;
  const operands = [...(receiver ? [receiver] : []), ...target.arguments].map(({ term }) => term);
  proof.know(method, [state.get(proof.store.version), ...operands], (_, ...terms) => {
    const self = receiver && { term: terms.shift()!, type: classType(classOf(method)) };
    const values = method.parameters.map(({ typeReference }, index) => ({
      term: terms[index]!,
      type: typeReference.type!,
    }));
    const general: Target = { method, receiver: self, arguments: values };
    const result = { term: resultOf(proof, general, state), type: method.result!.type! };
    const typed = [...(self ? [self] : []), ...values].map((value) => wellTyped(proof, value, undefined));
    const valid = and(
      scope.valid ?? TRUE,
      self ? nonNull(self.term) : TRUE,
      ...typed,
      argumentsFit(proof, general, state),
    );
    const context = calleeContext(proof, general, scope.context);
    const invocation: Invocation = { self: self?.term, context, state, arguments: values, valid };
    const instances = casesOf(proof, method).map((contract) => instantiate(proof, contract, invocation));
    const { peer, relevant } = relationTo(proof, context);
    const callable = and(
      valid,
      isIsolated(proof, general) ? TRUE : relevant,
      mayObserveThis(proof, general) ? implies(peer, and(...ownInvariants(proof, state))) : TRUE,
      isRecursive(proof, method) ? descends(proof, general, instances, context) : TRUE,
      or(...instances.filter((instance) => !mayThrow(instance)).map(({ applies }) => applies)),
    );
    const promises = instances.map((instance) =>
      implies(instance.applies, and(...readPostconditions(proof, instance, state, result).map(holds))),
    );
    const typedResult =
      proof.math === "bigint" && !isReference(result.type) ? TRUE : wellTyped(proof, result, undefined);
    const described = describeResult(proof, method, result, invocation, state);
    return { about: result.term, fact: and(typedResult, implies(callable, and(described, ...promises))) };
  });
}

/** How often a recursive method's contract is applied to its own applications. */
const UNFOLDINGS = 2;

/** A call in a specification. */
export function applyPureMethod(evaluator: Evaluator, target: Target, at: Span): Value {
  const { proof, scope } = evaluator;
  const { method, receiver } = target;
  if (!proof.program.checked.isPure(method))
    giveUp(evaluator, `a specification calls \`${method.name}\`, which is not pure`, at);
  const type = method.result?.type;
  proof.sortOf(type, at, scope.type);
  const cases = casesOf(proof, method);
  if (
    nodesOf(cases.flatMap(({ clauses }) => clauses)).some((node) => node.kind === "builtin" && node.name === "\\fresh")
  ) {
    giveUp(evaluator, `a specification calls \`${method.name}\`, whose result is a new object`, at);
  }
  const context = calleeContext(proof, target, scope.context);
  const invocation: Invocation = {
    self: receiver?.term,
    context,
    state: scope.state,
    arguments: target.arguments,
    valid: FALSE,
  };
  let returns = FALSE;
  proof.unfold(method.parameters, 1, () => {
    const total = cases.filter((contract) => !mayThrow(contract));
    returns = or(...total.map((contract) => instantiate(proof, contract, invocation).applies));
  });
  evaluator.require(and(argumentsFit(proof, target, scope.state), returns), FAULTS.precondition, at);
  if (receiver) knowInvariants(proof, receiver, scope.state);
  proof.unfold(method, UNFOLDINGS, () => knowContract(evaluator, target));
  return { term: resultOf(proof, target, scope.state), type: type! };
}
