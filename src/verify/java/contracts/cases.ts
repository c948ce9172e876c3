import type {
  Clause,
  FormulaClause,
  MethodDeclaration,
  SpecificationCase,
  Type,
  VariableDeclaration,
} from "../../../program/model/index.ts";
import { and, type Place, type Term } from "../../language/index.ts";
import type { State } from "../logic/heap.ts";
import type { Value } from "../logic/sorts.ts";
import { classOf, overriddenChain } from "../program/hierarchy.ts";
import { declaredMath, SPECIFICATION_MODES } from "../program/modes.ts";
import { libraryClass } from "../program/types.ts";
import type { Proof, Reading, Scope } from "../proof.ts";

/** One specification case, with the clauses of the cases around it. */
export interface ContractCase {
  /** The method that declares it, whose parameters its clauses name. */
  method: MethodDeclaration;
  behavior: SpecificationCase["behavior"];
  clauses: Clause[];
  place: Place;
}

export const nameSpan = ({ name, nameStart }: { name: string; nameStart: number }) => ({
  start: nameStart,
  end: nameStart + name.length,
});

export const methodName = (method: MethodDeclaration): string =>
  method.form === "constructor" ? classOf(method).name : method.name;

export const methodPlace = (proof: Proof, method: MethodDeclaration): Place =>
  proof.place(nameSpan({ name: methodName(method), nameStart: method.nameStart }), classOf(method));

/**
 * The method's cases, its own first and then the inherited ones. A method that neither has nor inherits any promises
 * its callers the default case, so an override must keep that promise too.
 */
export function casesOf(proof: Proof, method: MethodDeclaration): ContractCase[] {
  return overriddenChain(method).flatMap((declaring): ContractCase[] => {
    const type = classOf(declaring);
    proof.conditions.relyOn(declaring, proof.type);
    const flatten = (written: SpecificationCase, outer: Clause[]): ContractCase[] => {
      const clauses = [...outer, ...written.clauses];
      const skipped = written.clauses.find((clause) => clause.kind === "skipped");
      if (skipped)
        proof.unsupported(`the clause ${proof.quote(proof.place(skipped, type))} is not modelled`, skipped, type);
      if (written.nested?.length) return written.nested.flatMap((inner) => flatten(inner, clauses));
      return [{ method: declaring, behavior: written.behavior, clauses, place: proof.place(written, type) }];
    };
    if (declaring.specification?.length) return declaring.specification.flatMap((written) => flatten(written, []));
    if (overriddenChain(declaring).length > 1) return [];
    return [{ method: declaring, behavior: "lightweight", clauses: [], place: methodPlace(proof, declaring) }];
  });
}

export function clausesOfKind<Kind extends Clause["kind"]>({ clauses }: ContractCase, kind: Kind) {
  type Matching = Kind extends FormulaClause["kind"] ? FormulaClause : Extract<Clause, { kind: Kind }>;
  return clauses.filter((clause) => clause.kind === kind) as Matching[];
}

const typesOf = (reference: VariableDeclaration["typeReference"]): Type[] =>
  reference.kind === "union-type" ? reference.members.flatMap(typesOf) : [reference.type ?? { kind: "unknown" }];

export const caughtTypes = (variable: VariableDeclaration): Type[] => typesOf(variable.typeReference);

/** For each `signals_only` clause, the exceptions that it allows. With none, those that the method declares. */
export function allowedExceptions(contract: ContractCase): Type[][] {
  if (contract.behavior === "normal") return [[]];
  const written = clausesOfKind(contract, "signals-only").map(({ types }) => types.flatMap(typesOf));
  if (written.length > 0) return written;
  const described = clausesOfKind(contract, "signals")
    .filter(({ formula }) => formula?.kind !== "literal" || formula.text !== "false")
    .flatMap(({ variable }) => caughtTypes(variable));
  const allowed = [...contract.method.throws.flatMap(typesOf), ...described];
  const mustThrow = contract.behavior === "exceptional" && allowed.length === 0;
  return [mustThrow ? [libraryClass("java.lang.RuntimeException")] : allowed];
}

export const mayThrow = (contract: ContractCase): boolean =>
  allowedExceptions(contract).every((types) => types.length > 0);

/** A case, for given arguments and a given pre-state. */
export interface CaseInstance extends ContractCase {
  /** The pre-state, with the case's `old` declarations. */
  scope: Scope;
  /** The `requires` clauses and, with no condition, the `old` declarations, in order. */
  steps: { reading: Reading; condition?: Term }[];
  applies: Term;
}

export type Invocation = Omit<Scope, "type" | "variables"> & { arguments: readonly Value[] };

export function instantiate(proof: Proof, contract: ContractCase, invocation: Invocation): CaseInstance {
  const variables = new Map<VariableDeclaration, Value>(
    contract.method.parameters.map((parameter, index) => [
      parameter,
      { term: invocation.arguments[index]!.term, type: parameter.typeReference.type! },
    ]),
  );
  const scope: Scope = {
    ...invocation,
    type: classOf(contract.method),
    variables,
    math: declaredMath(contract.method, SPECIFICATION_MODES),
  };
  const steps: CaseInstance["steps"] = [];
  for (const clause of contract.clauses) {
    if (clause.kind === "requires") {
      const reading = proof.read(scope, clause.formula);
      steps.push({ reading, condition: reading.term });
    } else if (clause.kind === "variable") {
      if (!clause.initializer) proof.unsupported("a `forall` declaration is not modelled", clause, scope.type);
      const reading = proof.read(scope, clause.initializer);
      variables.set(clause, {
        term: reading.term,
        type: reading.type.kind === "primitive" ? reading.type : clause.typeReference.type!,
      });
      steps.push({ reading });
    }
  }
  return { ...contract, scope, steps, applies: and(...steps.flatMap(({ condition }) => condition ?? [])) };
}

export const postScope = ({ scope }: CaseInstance, state: State, result?: Value): Scope => ({
  ...scope,
  state,
  old: scope,
  result,
});

export const readPostconditions = (proof: Proof, instance: CaseInstance, state: State, result?: Value): Reading[] =>
  clausesOfKind(instance, "ensures").map(({ formula }) => proof.read(postScope(instance, state, result), formula));

/** Each `signals` clause, with the condition under which it speaks of the exception. */
export function readSignals(proof: Proof, instance: CaseInstance, state: State, exception: Term) {
  return clausesOfKind(instance, "signals").flatMap(({ variable, formula }) => {
    if (!formula) return [];
    const type = variable.typeReference.type ?? { kind: "unknown" };
    proof.sortOf(type, variable, instance.scope.type);
    const variables = new Map(instance.scope.variables).set(variable, { term: exception, type });
    const reading = proof.read({ ...postScope(instance, state), variables }, formula);
    return { matches: proof.types.instanceOf(exception, type), reading };
  });
}
