import { has, type MethodDeclaration, Modifier, type Type } from "../../program/model/index.ts";
import { and, FALSE, implies, type Procedure, type Variable, variable } from "../language/index.ts";
import { Code } from "./code.ts";
import { executeClassInitializer, executeConstructor } from "./construction.ts";
import { allowedExceptions, clausesOfKind, mayThrow, nameSpan, readPostconditions } from "./contracts/cases.ts";
import { applyEffects } from "./contracts/effects.ts";
import { assumeEntry, requireConsistent } from "./contracts/entry.ts";
import { obligeExceptionalExit, obligeNormalExit } from "./contracts/exit.ts";
import { describeResult } from "./contracts/functions.ts";
import { ownInvariants } from "./contracts/invariants.ts";
import { CURRENT } from "./logic/heap.ts";
import type { Value } from "./logic/sorts.ts";
import { advanceClock, wellTyped } from "./objects.ts";
import { oblige, obligeDefined } from "./obligations.ts";
import { primitiveName } from "./program/types.ts";
import type { Proof } from "./proof.ts";

/** The exceptions that the contract names outright. `Exception` and the like are no leave to dereference null. */
function expectedExceptions(proof: Proof): Type[] {
  const general = ["java.lang.Throwable", "java.lang.Exception", "java.lang.RuntimeException"];
  return proof.ownCases.flatMap((instance) => {
    const named = instance.behavior === "exceptional" || clausesOfKind(instance, "signals-only").length > 0;
    return allowedExceptions(instance)
      .flat()
      .filter((type) => named || (type.kind === "class" && !general.includes(type.key)));
  });
}

function runBody(code: Code, method: MethodDeclaration, result: (Value & { term: Variable }) | undefined): void {
  const { proof, jumps } = code;
  const body = method.body!;
  for (const [parameter, value] of proof.entryScope.variables) code.bind(parameter, value);
  jumps.block((returned) => {
    code.returning = { destination: returned, result: result && { variable: result.term, type: result.type } };
    jumps.catching(expectedExceptions(proof), () => {
      if (proof.constructing) executeConstructor(code, method);
      else code.execute(body);
      jumps.mark(has(method, Modifier.implicit) ? body : { start: body.end - 1, end: body.end });
      jumps.jump(returned);
    });
    if (jumps.throws) obligeExceptionalExit(code, method);
    proof.assume(FALSE);
  });
  obligeNormalExit(code, method, result);
}

/** With no body, all there is to prove is that the postconditions are well defined and can hold. */
function checkContract(code: Code, method: MethodDeclaration, result: Value | undefined): void {
  const { proof } = code;
  const invocation = { ...proof.entryScope, arguments: [...proof.entryScope.variables.values()] };
  const receiver = proof.self && { term: proof.self, type: { kind: "unknown" } as const };
  proof.permissions.length = 0;
  applyEffects(code, { method, receiver, arguments: invocation.arguments }, proof.ownCases, proof.context, method);
  advanceClock(proof);
  for (const invariant of ownInvariants(proof, CURRENT)) proof.assume(invariant);
  if (result) proof.assume(wellTyped(proof, result, CURRENT));
  if (result) proof.assume(describeResult(proof, method, result, invocation, CURRENT));
  for (const instance of proof.ownCases) {
    for (const reading of readPostconditions(proof, instance, CURRENT, result)) {
      obligeDefined(proof, reading, instance.applies);
      if (!mayThrow(instance)) {
        const message = `the postcondition ${proof.quote(reading.place)} can never hold`;
        const obligation = {
          rule: "verify/postcondition",
          message,
          note: "so nothing after a call would be checked",
          place: reading.place,
        } as const;
        requireConsistent(proof, and(instance.applies, reading.term), obligation);
      }
      proof.assume(implies(instance.applies, reading.term));
    }
  }
}

function runClassInitializer(code: Code): void {
  const { proof, jumps } = code;
  jumps.block((done) => {
    jumps.catching([], () => {
      executeClassInitializer(code);
      jumps.jump(done);
    });
    oblige(proof, FALSE, {
      rule: "verify/exception",
      message: `the initialization of \`${proof.type.name}\` may throw an exception`,
      place: proof.place(nameSpan(proof.type)),
      sites: { selector: jumps.site, places: jumps.sites },
    });
  });
}

/** Translates the proof's method or, where it has none, the initializer of its class. */
export function translate(proof: Proof): Procedure {
  const { method } = proof;
  proof.hidden = proof.constructing;
  assumeEntry(proof);
  const code = new Code(proof);
  const type = method?.result?.type;
  const returns = method?.result && !(type && primitiveName(type) === "void");
  const result = returns ? { term: variable("result", proof.sortOf(type, method.result!)), type: type! } : undefined;
  if (!method) runClassInitializer(code);
  else if (method.body) runBody(code, method, result);
  else checkContract(code, method, result);
  return { body: proof.finish(), axioms: proof.types.exclusions() };
}
