import { has, type MethodDeclaration, Modifier } from "../../../program/model/index.ts";
import {
  and,
  equal,
  FALSE,
  implies,
  integer,
  not,
  type Obligation,
  or,
  type Term,
  TRUE,
} from "../../language/index.ts";
import type { Executor } from "../executor.ts";
import { CURRENT, type State } from "../logic/heap.ts";
import type { Value } from "../logic/sorts.ts";
import { isPresent } from "../objects.ts";
import { oblige, obligeDefined } from "../obligations.ts";
import { analysedAncestors, classOf } from "../program/hierarchy.ts";
import { isNonNullResult } from "../program/nullness.ts";
import { fieldsOf, isStatic } from "../program/syntax.ts";
import { isReference } from "../program/types.ts";
import type { Proof, Reading } from "../proof.ts";
import {
  allowedExceptions,
  clausesOfKind,
  methodName,
  methodPlace,
  nameSpan,
  readPostconditions,
  readSignals,
} from "./cases.ts";
import { covers, heapOfField, permissionsOf } from "./frames.ts";
import { clausesOf, obligeOwnInvariants, scopeOfObject } from "./invariants.ts";

/** What a method must show when it ends. Each clause is asserted once, for all the statements that end it. */

type Exit = Pick<Obligation, "place" | "sites">;

const exitOf = ({ proof, jumps }: Executor, method: MethodDeclaration): Exit => ({
  place: methodPlace(proof, method),
  sites: { selector: jumps.site, places: jumps.sites },
});

function obligeClause(
  proof: Proof,
  exit: Exit,
  guard: Term,
  reading: Reading,
  what: { rule: Obligation["rule"]; name: string; occasion: string },
): void {
  obligeDefined(proof, reading, guard);
  oblige(
    proof,
    implies(guard, reading.term),
    {
      ...exit,
      rule: what.rule,
      message: `the ${what.name} ${proof.quote(reading.place)} may not hold ${what.occasion}`,
      help: "mend the code or the clause; a loop or a call on the way tells only what its own specification says",
      related: [{ ...reading.place, message: `the ${what.name}` }],
    },
    reading.sightings,
  );
}

/** A caller who knows only a supertype takes an inherited frame to cover the supertype's model fields. */
function obligeModelFrames(proof: Proof, exit: Exit, method: MethodDeclaration): void {
  const { self } = proof;
  if (!self || proof.constructing || proof.program.checked.isPure(method)) return;
  for (const instance of proof.ownCases) {
    const fields = analysedAncestors(classOf(instance.method)).flatMap(fieldsOf);
    const models = fields.filter(
      (field) => has(field, Modifier.model) && !isStatic(field) && proof.program.representations.has(field),
    );
    for (const { applies, regions, place, source } of instance.method === method
      ? []
      : permissionsOf(proof, [instance], false)) {
      for (const field of models) {
        const name = { kind: "name", name: field.name, binding: field, ...nameSpan(field) } as const;
        const valueIn = (state: State) => proof.read(scopeOfObject(classOf(field), self, state), name).term;
        const listed = covers(regions, heapOfField(proof, field), self, integer(0));
        oblige(proof, implies(applies, or(listed, equal(valueIn(CURRENT), valueIn(proof.entry)))), {
          ...exit,
          rule: "verify/frame",
          message: `\`${method.name}\` may change the model field \`${field.name}\`, which ${source} does not allow`,
          related: [{ ...place, message: "what the method may change" }],
        });
      }
    }
  }
}

function obligeObject(proof: Proof, exit: Exit, method: MethodDeclaration, occasion: string): void {
  obligeModelFrames(proof, exit, method);
  if (has(method, Modifier.helper)) return;
  obligeOwnInvariants(proof, TRUE, occasion, {
    ...exit,
    note: "every method of the class relies on it when it begins",
    help: proof.constructing ? "give the fields values that satisfy it" : "restore it before the method ends",
  });
}

export function obligeNormalExit(executor: Executor, method: MethodDeclaration, result: Value | undefined): void {
  const { proof } = executor;
  const [exit, name] = [exitOf(executor, method), methodName(method)];
  const occasion = `when \`${name}\` returns`;
  if (result && isNonNullResult(method)) {
    const what =
      result.type.kind === "array" && isReference(result.type.element) ? "may be null, or hold null" : "may be null";
    const help = "rule that out, or declare the result `/*@ nullable @*/`";
    oblige(proof, isPresent(proof, result, CURRENT), {
      ...exit,
      rule: "verify/null",
      message: `the result of \`${name}\` ${what}`,
      help,
    });
  }
  for (const instance of proof.ownCases) {
    if (instance.behavior === "exceptional") {
      const message = `\`${name}\` may return normally in a case where it must throw`;
      const related = [{ ...instance.place, message: "the exceptional case" }];
      oblige(proof, not(instance.applies), { ...exit, rule: "verify/postcondition", message, related });
    }
    for (const reading of readPostconditions(proof, instance, CURRENT, result)) {
      obligeClause(proof, exit, instance.applies, reading, {
        rule: "verify/postcondition",
        name: "postcondition",
        occasion,
      });
    }
  }
  obligeObject(proof, exit, method, occasion);
  if (!proof.self || has(method, Modifier.helper)) return;
  const kind = proof.constructing ? "initially" : "constraint";
  for (const clause of clausesOf(proof, proof.type, kind)) {
    const scope = scopeOfObject(classOf(clause), proof.self, CURRENT);
    const reading = proof.read({ ...scope, old: { ...scope, state: proof.entry } }, clause.formula);
    obligeClause(proof, exit, TRUE, reading, { rule: "verify/invariant", name: `\`${kind}\` clause`, occasion });
  }
}

export function obligeExceptionalExit(executor: Executor, method: MethodDeclaration): void {
  const { proof, jumps } = executor;
  const [exit, name] = [exitOf(executor, method), methodName(method)];
  const occasion = `when \`${name}\` throws`;
  for (const instance of proof.ownCases) {
    const written = clausesOfKind(instance, "signals-only");
    for (const [index, types] of allowedExceptions(instance).entries()) {
      for (const type of types) proof.sortOf(type, instance.place, instance.scope.type);
      const place = written[index] ? proof.place(written[index], instance.scope.type) : instance.place;
      oblige(
        proof,
        implies(instance.applies, or(...types.map((type) => proof.types.instanceOf(jumps.exception, type)))),
        {
          ...exit,
          rule: "verify/exception",
          message: `\`${name}\` may throw an exception that its contract does not allow`,
          note: "callers expect only those that `signals_only` lists or, without that clause, `throws`",
          help: "rule the case out with a precondition, catch the exception, or declare it",
          related: instance.clauses.length > 0 ? [{ ...place, message: "the contract" }] : [],
        },
      );
    }
    for (const { matches, reading } of readSignals(proof, instance, CURRENT, jumps.exception)) {
      const rule = reading.term === FALSE ? "verify/exception" : "verify/postcondition";
      obligeClause(proof, exit, and(instance.applies, matches), reading, {
        rule,
        name: "`signals` condition",
        occasion,
      });
    }
  }
  // An object whose constructor fails is lost, unless it was handed out.
  if (!proof.hidden) obligeObject(proof, exit, method, occasion);
}
