// The specification of one execution of a method, with all that it inherits. It follows the interpreter's `Contract`.

import type {
  Expression,
  FormulaClause,
  MethodDeclaration,
  SpecificationCase,
  TypeDeclaration,
} from "../../program/model/index.ts";
import { membersOf } from "../../program/mojave/dispatch.ts";
import { accessModeOf } from "../../program/mojave/hierarchy.ts";
import { isVirtual } from "../../program/mojave/overriding.ts";
import { moduleOf, qualifiedName } from "../../program/mojave/problems.ts";
import { conjunctsOf, nodesOf, someNode } from "../java/program/syntax.ts";
import {
  and,
  BOOL,
  bound,
  equal,
  implies,
  not,
  or,
  type Place,
  substitute,
  type Term,
  TRUE,
} from "../language/index.ts";
import { observeReads } from "./counterexamples.ts";
import type { Activation, Context, Frame } from "./discipline.ts";
import { entriesOf } from "./frames.ts";
import { arbitraryLocation } from "./locations.ts";
import { cached } from "./logic/axioms.ts";
import { forSome, whenever } from "./logic/elimination.ts";
import { STATES } from "./logic/owners.ts";
import { LOCATION, sortOf } from "./logic/values.ts";
import { isAccessible, moduleNamedBy, placeIn } from "./program/scope.ts";
import type { Proof } from "./proof.ts";
import { extended, instancesOf } from "./quantifiers.ts";

const commonCase = (method: MethodDeclaration) =>
  method.specification?.find(({ behavior }) => behavior === "lightweight");
const logicalVariablesOf = (specification?: SpecificationCase) =>
  specification?.clauses.filter((clause) => clause.kind === "variable") ?? [];

export function formulasOf(specification: SpecificationCase | undefined, kind: FormulaClause["kind"]): Expression[] {
  return specification?.clauses.flatMap((clause) => (clause.kind === kind ? conjunctsOf(clause.formula) : [])) ?? [];
}

/** The declarations that specify a method for objects of a type. The method itself comes first. */
export function declarationsOf(method: MethodDeclaration, type: TypeDeclaration | undefined): MethodDeclaration[] {
  if (!type || !isVirtual(method)) return [method];
  const namesakes = membersOf(type).filter(
    (each): each is MethodDeclaration => each.kind === "method" && each.name === method.name,
  );
  const isPaper = moduleOf(type).form === "paper";
  const others = namesakes.filter((each) => isVirtual(each) && !(isPaper && moduleOf(each.container!).unit!.library));
  return [...new Set([method, ...others])];
}

/** Such a pair describes one implementation, and is not inherited (Müller 2002, 4.2.2.2). */
const describesImplementation = (pair: SpecificationCase) =>
  pair.behavior === "pair" && ["private", "default"].includes(accessModeOf(pair));

const isClosed = (term: Expression, { variables }: Context) =>
  !someNode(term, (node) => node.kind === "name" && node.binding?.kind === "variable" && !variables.has(node.binding));

export class Contract {
  readonly activation: Activation;
  private readonly contexts = new Map<MethodDeclaration, Context>();
  /** The logical variables of the req-clauses, and what their sorts say of them. */
  private readonly witnesses: Term[] = [];
  private readonly domains = new Map<MethodDeclaration, Term>();

  constructor(
    private readonly declarations: readonly MethodDeclaration[],
    private readonly start: Omit<Activation, "frames">,
    private readonly proof: Proof,
  ) {
    for (const method of declarations) {
      proof.surroundings.conditions.relyOn(method);
      this.contextOf(method);
    }
    const frames = declarations.flatMap((method) => this.framesOf(method, this.binds(method)));
    this.activation = { ...start, frames };
  }

  /** An override also accepts what the methods that it overrides accept. */
  get precondition(): Term {
    return or(...this.declarations.map((method) => this.applies(method)));
  }

  /** The clauses that the precondition comes from. */
  get requirements(): MethodDeclaration[] {
    return this.declarations.filter((method) => formulasOf(commonCase(method), "requires").length > 0);
  }

  requirePrecondition(place: Place): void {
    const { proof, witnesses, requirements, precondition } = this;
    const name = qualifiedName(this.declarations[0]!);
    const related = (method: MethodDeclaration, formulas: Expression[]) =>
      formulas.map((formula) => ({ ...placeIn(method.container!, formula), message: "the precondition" }));
    if (precondition === TRUE) return;
    if (requirements.length === 1 && witnesses.length === 0) {
      const method = requirements[0]!;
      for (const formula of formulasOf(commonCase(method), "requires"))
        proof.check(this.requirement(formula, method), {
          rule: "verify/precondition",
          message: `the precondition ${proof.quote(method.container!, formula)} of \`${name}\` may not hold`,
          place,
          related: related(method, [formula]),
          observations: observeReads(formula, this.contextOf(method), proof),
        });
      return;
    }
    const variables = witnesses.map(({ sort }) => bound("logical", sort));
    const open = substitute(precondition, (part) => variables[witnesses.indexOf(part)]);
    proof.check(forSome(variables, open), {
      rule: "verify/precondition",
      message: `the precondition of \`${name}\` may not hold`,
      place,
      related: requirements.flatMap((method) =>
        related(method, formulasOf(commonCase(method), "requires").slice(0, 1)),
      ),
    });
    proof.assume(precondition);
  }

  /** `runs` says when the call is bound to a given implementation. */
  assumePostconditions(result: Term | undefined, runs: (method: MethodDeclaration) => Term): void {
    const { proof } = this;
    for (const [method, specification] of this.promises()) {
      const isPair = specification.behavior === "pair";
      if (isPair && !isAccessible(specification, method.container!, proof.viewer)) continue;
      const applies = and(this.binds(method), describesImplementation(specification) ? runs(method) : TRUE);
      const start = this.contextOf(method);
      for (const { values, variables, domain } of instancesOf(
        isPair ? logicalVariablesOf(specification) : [],
        start,
        proof,
      )) {
        const before = extended(start, values);
        const premise = and(domain, this.all(isPair ? formulasOf(specification, "requires") : [], before));
        const promise = this.all(formulasOf(specification, "ensures"), this.after(before, result));
        proof.assume(implies(applies, whenever(variables, premise, promise)));
      }
    }
  }

  /** For the body of `implementation`, at its end. */
  provePostconditions(result: Term | undefined, isOwn: (method: MethodDeclaration) => boolean): void {
    const { proof } = this;
    for (const [method, specification] of this.promises()) {
      if (describesImplementation(specification) && !isOwn(method)) continue;
      const isPair = specification.behavior === "pair";
      const { values, domain } = this.choose(isPair ? specification : undefined);
      const before = extended(this.contextOf(method), values);
      const premise = and(
        this.binds(method),
        domain,
        this.all(isPair ? formulasOf(specification, "requires") : [], before),
      );
      const after = this.after(before, result);
      for (const formula of formulasOf(specification, "ensures"))
        proof.check(implies(premise, proof.evaluate(formula, after, BOOL)), {
          rule: "verify/postcondition",
          message: `the postcondition ${proof.quote(method.container!, formula)} of \`${qualifiedName(method)}\` may not hold`,
          ...proof.blame(),
          related: [{ ...placeIn(method.container!, formula), message: "the postcondition" }],
          observations: observeReads(formula, after, proof),
        });
    }
  }

  private promises(): [MethodDeclaration, SpecificationCase][] {
    return this.declarations.flatMap((method) =>
      (method.specification ?? []).map((specification): [MethodDeclaration, SpecificationCase] => [
        method,
        specification,
      ]),
    );
  }

  private all(formulas: readonly Expression[], context: Context): Term {
    return and(...formulas.map((formula) => this.proof.evaluate(formula, context, BOOL)));
  }

  private after(before: Context, result: Term | undefined): Context {
    return { ...before, store: this.proof.store, result, entry: before };
  }

  /** Gives each logical variable an arbitrary value. */
  private choose(specification: SpecificationCase | undefined): { values: Map<object, Term>; domain: Term } {
    const choices = logicalVariablesOf(specification).map((variable) => {
      const sort = sortOf(variable.typeReference.type);
      const choice =
        sort === LOCATION
          ? arbitraryLocation(variable.name, this.proof)
          : { value: this.proof.arbitrary(variable.name, sort), domain: TRUE };
      return { variable, ...choice };
    });
    const values = new Map(choices.map(({ variable, value }) => [variable, value]));
    return { values, domain: and(...choices.map(({ domain }) => domain)) };
  }

  private contextOf(method: MethodDeclaration): Context {
    return cached(this.contexts, method, () => {
      const { store, self, universe, actuals } = this.start;
      const { values, domain } = this.choose(commonCase(method));
      this.domains.set(method, domain);
      this.witnesses.push(...[...values.values()].flatMap((value) => ("operands" in value ? value.operands : [value])));
      for (const [index, parameter] of method.parameters.entries()) values.set(parameter, actuals[index]!);
      return { store, self, universe, variables: values, home: method.container!, isCode: false };
    });
  }

  /** `A.si ≠ mutable` asks for a module that can be exposed, which one that awaits its initializer cannot. */
  private requirement(formula: Expression, method: MethodDeclaration): Term {
    const context = this.contextOf(method);
    const term = this.proof.evaluate(formula, context, BOOL);
    if (formula.kind !== "binary" || formula.operator !== "!=") return term;
    const [state, value] =
      formula.left.kind === "select" ? [formula.left, formula.right] : [formula.right, formula.left];
    const isStateTest = state.kind === "select" && state.name === "si" && moduleNamedBy(state.target);
    if (!isStateTest || value.kind !== "name" || value.name !== "mutable") return term;
    return and(term, not(equal(this.proof.evaluate(state, context), STATES.uninitialized)));
  }

  /** When a declaration's promises bind: under its own precondition, or else under the inherited ones. */
  private applies(method: MethodDeclaration): Term {
    const own = formulasOf(commonCase(method), "requires");
    if (own.length === 0 && method.overrides?.length)
      return or(...this.inherited(method).map((each) => this.applies(each)));
    return and(this.domains.get(method)!, ...own.map((formula) => this.requirement(formula, method)));
  }

  /** The same, where the precondition is known to hold. */
  private binds(method: MethodDeclaration): Term {
    const sources = this.declarations.filter((each) => this.requirements.includes(each) || !each.overrides?.length);
    return sources.length === 1 ? TRUE : this.applies(method);
  }

  private inherited(method: MethodDeclaration): MethodDeclaration[] {
    return declarationsOf(method, method.container as TypeDeclaration).filter((each) => each !== method);
  }

  /** A method with no modifies-clause has those that it inherits, or else the empty one. */
  private framesOf(method: MethodDeclaration, applies: Term): Frame[] {
    const clauses = commonCase(method)?.clauses.filter((clause) => clause.kind === "assignable") ?? [];
    if (clauses.length === 0 && method.overrides?.length) {
      const hasOwnPrecondition = formulasOf(commonCase(method), "requires").length > 0;
      return hasOwnPrecondition ? method.overrides.flatMap((each) => this.framesOf(each, applies)) : [];
    }
    const context = this.contextOf(method);
    const entries = clauses.flatMap(({ locations }) =>
      locations.flatMap((each) => entriesOf(each, context, this.proof)),
    );
    const opened = nodesOf(formulasOf(commonCase(method), "requires")).flatMap((node) =>
      node.kind === "select" &&
      node.binding?.kind === "predefined" &&
      node.name === "committed" &&
      isClosed(node.target, context)
        ? [this.proof.evaluate(node.target, context)]
        : [],
    );
    return [{ method, applies, entries, opened, clause: clauses[0] && placeIn(method.container!, clauses[0]) }];
  }
}
