import { has, type MethodDeclaration, Modifier } from "../../../program/model/index.ts";
import { and, atMost, constant, integer, not, type Obligation, or, type Term, TRUE } from "../../language/index.ts";
import { observeArguments } from "../counterexamples.ts";
import { CURRENT } from "../logic/heap.ts";
import { nonNull } from "../logic/theory.ts";
import { advanceClock, declaredOwned, isAllocated, isPresent, wellTyped } from "../objects.ts";
import { obligeDefined } from "../obligations.ts";
import { classOf } from "../program/hierarchy.ts";
import { isNonNullParameter } from "../program/nullness.ts";
import { classType } from "../program/types.ts";
import type { Proof } from "../proof.ts";
import { casesOf, instantiate, methodName, methodPlace } from "./cases.ts";
import { permissionsOf } from "./frames.ts";
import { clausesOf, ownInvariants } from "./invariants.ts";

/** What a method may assume when it begins. */

function assumeThis(proof: Proof, self: Term): void {
  const value = { term: self, type: classType(proof.type) };
  if (proof.constructing) {
    proof.assume(not(isAllocated(proof, self, proof.entry)));
    advanceClock(proof);
  }
  proof.assume(and(nonNull(self), wellTyped(proof, value, proof.constructing ? CURRENT : proof.entry)));
}

function assumeParameters(proof: Proof, method: MethodDeclaration): void {
  const values = method.parameters.map((parameter, index) => {
    const type = parameter.typeReference.type!;
    const value = { term: constant(parameter.name, proof.sortOf(type, parameter)), type, text: parameter.name };
    proof.assume(wellTyped(proof, value, proof.entry));
    if (isNonNullParameter(method, index)) proof.assume(isPresent(proof, value, proof.entry));
    proof.assume(declaredOwned(proof, value, proof.program.parameterUniverse(method, index), proof.entryScope));
    return [parameter, value] as const;
  });
  proof.entryScope = { ...proof.entryScope, variables: new Map(values) };
  proof.arguments.push(
    ...observeArguments(
      proof,
      values.map(([, value]) => value),
    ),
  );
}

export function requireConsistent(proof: Proof, condition: Term, obligation: Obligation): void {
  if (condition !== TRUE)
    proof.emit({
      kind: "probe",
      absolute: true,
      condition,
      obligation: { note: "so anything would count as proved", ...obligation },
    });
}

function assumeClassFacts(proof: Proof, method: MethodDeclaration): void {
  const axioms = clausesOf(proof, proof.type, "axiom");
  const invariants = clausesOf(proof, proof.type, "invariant");
  const whole = !proof.constructing && !has(method, Modifier.helper);
  const facts = and(
    ...axioms.map((axiom) => proof.read({ ...proof.entryScope, type: classOf(axiom) }, axiom.formula).term),
    ...(whole ? ownInvariants(proof, proof.entry) : []),
  );
  const clauses = [...axioms, ...(whole ? invariants : [])];
  requireConsistent(proof, facts, {
    rule: "verify/invariant",
    message: `the ${axioms.length > 0 ? "axioms and " : ""}invariants of \`${proof.type.name}\` can never hold together`,
    place: methodPlace(proof, method),
    related: clauses.map((clause) => ({
      ...proof.place(clause.formula, classOf(clause)),
      message: "assumed on entry",
    })),
  });
  proof.assume(facts);
}

function assumePreconditions(proof: Proof, method: MethodDeclaration): void {
  const invocation = { ...proof.entryScope, arguments: [...proof.entryScope.variables.values()] };
  const instances = casesOf(proof, method).map((contract) => instantiate(proof, contract, invocation));
  const checked = new Set<unknown>();
  for (const instance of instances.filter((each) => each.method === method)) {
    let guard = TRUE;
    for (const { reading, condition } of instance.steps) {
      // Nested cases share the clauses around them.
      if (!checked.has(reading.place.start)) obligeDefined(proof, reading, guard);
      checked.add(reading.place.start);
      guard = and(guard, condition ?? TRUE);
    }
    requireConsistent(proof, instance.applies, {
      rule: "verify/precondition",
      message: `${instances.length > 1 ? "a" : "the"} precondition of \`${methodName(method)}\` can never hold`,
      help: "look for clauses that exclude each other, a parameter's type or an invariant",
      place: methodPlace(proof, method),
      related: instance.steps.flatMap(({ reading, condition }) =>
        condition ? { ...reading.place, message: "assumed on entry" } : [],
      ),
    });
  }
  const applies = or(...instances.map((instance) => instance.applies));
  if (instances[0]!.method !== method) {
    const message = `the precondition that \`${method.name}\` inherits can never hold`;
    requireConsistent(proof, applies, { rule: "verify/precondition", message, place: methodPlace(proof, method) });
  }
  proof.assume(applies);
  proof.ownCases = instances;
  proof.permissions.push(...permissionsOf(proof, instances, proof.program.checked.isPure(method)));
}

export function assumeEntry(proof: Proof): void {
  const { method, self } = proof;
  proof.assume(atMost(integer(0), proof.store.clock));
  if (self) assumeThis(proof, self);
  if (!method) return;
  assumeParameters(proof, method);
  assumeClassFacts(proof, method);
  assumePreconditions(proof, method);
}
