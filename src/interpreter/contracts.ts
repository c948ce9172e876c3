// The pre- and postconditions of one call.

import {
  type AssignableClause,
  type Expression,
  type FormulaClause,
  has,
  type MethodDeclaration,
  Modifier,
  type SpecificationCase,
  walk,
} from "../program/model/index.ts";
import { accessModeOf } from "../program/mojave/hierarchy.ts";
import { untypedVariable } from "../program/mojave/inference.ts";
import { moduleOf, qualifiedName } from "../program/mojave/problems.ts";
import { memoized } from "../support/memoized.ts";
import { uncoveredChange } from "./frames.ts";
import { requireRelevantInvariants } from "./invariants.ts";
import { conjunctsOf, judge, refute } from "./judging.ts";
import { attempt, type Context, evaluate, siteIn, Undecided } from "./machine.ts";
import { isKind, show, type Value } from "./values.ts";

const pathOf = (method: MethodDeclaration) => moduleOf(method.container!).unit!.path;
const isBook = (method: MethodDeclaration) => moduleOf(method.container!).form === "book";

function formulasOf(specification: SpecificationCase | undefined, kind: FormulaClause["kind"]): Expression[] {
  return specification?.clauses.flatMap((clause) => (clause.kind === kind ? [clause.formula] : [])) ?? [];
}

const commonCase = (method: MethodDeclaration) =>
  method.specification?.find(({ behavior }) => behavior === "lightweight");

/** Whether the state at the start of a call must be kept: for `old`, a modifies-clause, or as in `$ = S`. */
export const looksBack = memoized((method: MethodDeclaration) => {
  let found = false;
  walk(method, (node) => {
    found ||= node.kind === "old" || node.kind === "store" || node.kind === "assignable";
  });
  return found;
});

/** Gives each logical variable the value that an equation of the precondition fixes. */
function bindLogicalVariables(preconditions: readonly Expression[], context: Context): void {
  const equations = preconditions
    .flatMap((formula) => conjunctsOf(formula))
    .flatMap((conjunct) =>
      conjunct.kind === "binary" && (conjunct.operator === "==" || conjunct.operator === "<==>") ? [conjunct] : [],
    );
  for (let known = -1; known < context.variables.size; ) {
    known = context.variables.size;
    for (const { left, right } of equations)
      for (const [side, other] of [[left, right] as const, [right, left] as const]) {
        const variable = untypedVariable(side);
        const value =
          variable && !context.variables.has(variable) ? attempt(() => evaluate(other, context)) : undefined;
        if (value !== undefined && !(value instanceof Undecided))
          context.variables.set(variable!, isKind(value, "store") ? context.entry!.store : value);
      }
  }
}

export class Contract {
  private readonly contexts = new Map<MethodDeclaration, Context>();
  private readonly owed: { method: MethodDeclaration; formula: Expression; context: Context }[] = [];

  private readonly frames: { method: MethodDeclaration; clause: AssignableClause }[] = [];

  /** `call` is the context of the body, before it runs. In a contract, a parameter keeps the value that it was given. */
  constructor(
    private readonly implementation: MethodDeclaration,
    private readonly call: Context,
    private readonly actuals: readonly Value[],
  ) {}

  /** The caller must meet the precondition of the method that it names. */
  begin(callee: MethodDeclaration, declarations: readonly MethodDeclaration[]): void {
    const { machine, universe } = this.call;
    const refutation = this.precondition(callee);
    if (typeof refutation === "object")
      machine.abort("precondition", `the precondition of \`${qualifiedName(callee)}\` does not hold`, refutation);
    const { implementation } = this;
    if (this.isVisible() && (!has(implementation, Modifier.pure) || has(implementation, Modifier.static)))
      requireRelevantInvariants(universe, machine, `when \`${qualifiedName(implementation)}\` is called`);
    for (const method of declarations) {
      const promises =
        method.specification?.filter(({ clauses }) =>
          clauses.some(({ kind }) => kind === "ensures" || kind === "assignable"),
        ) ?? [];
      if (promises.length > 0 && this.precondition(method, false) === undefined)
        for (const promise of promises) this.owe(method, promise);
    }
  }

  end(): void {
    const { machine, universe, result } = this.call;
    for (const { method, formula, context } of this.owed) {
      const refutation = refute(formula, pathOf(method), { ...context, result });
      if (refutation)
        machine.abort("postcondition", `a postcondition of \`${qualifiedName(method)}\` does not hold`, refutation);
    }
    for (const { method, clause } of this.frames) this.checkFrame(method, clause);
    if (this.isVisible() && !has(this.implementation, Modifier.pure))
      requireRelevantInvariants(universe, machine, `when \`${qualifiedName(this.implementation)}\` returns`);
  }

  private checkFrame(method: MethodDeclaration, clause: AssignableClause): void {
    const { machine } = this.call;
    const site = siteIn(method.container!, clause);
    const changed = attempt(() => uncoveredChange(clause, this.contextOf(method)));
    if (changed instanceof Undecided) machine.undecided.set(clause, { ...site, reason: changed.reason });
    else if (changed) {
      const help = "list the location, or let a listed field depend on it";
      machine.abort(
        "frame",
        `\`${qualifiedName(method)}\` has changed ${show(changed)}, which its modifies-clause does not cover`,
        { clause: site, help },
      );
    }
  }

  private isVisible(): boolean {
    return isBook(this.implementation) && accessModeOf(this.implementation) !== "private";
  }

  private contextOf(method: MethodDeclaration): Context {
    const known = this.contexts.get(method);
    if (known !== undefined) return known;
    const variables = new Map(method.parameters.map((parameter, index) => [parameter, this.actuals[index]!]));
    const entry = this.call.entry && { store: this.call.entry.store, variables };
    const context = { ...this.call, variables, entry, isFormula: true };
    bindLogicalVariables(formulasOf(commonCase(method), "requires"), context);
    this.contexts.set(method, context);
    return context;
  }

  /** An override with no precondition inherits one; with one of its own, it also accepts what the inherited ones do. */
  private precondition(method: MethodDeclaration, orInherited = true): ReturnType<typeof judge> {
    const own = formulasOf(commonCase(method), "requires");
    const inherited = own.length === 0 || orInherited ? (method.overrides ?? []) : [];
    const outcomes = inherited.map((overridden) => this.precondition(overridden));
    if (own.length > 0 || inherited.length === 0) outcomes.unshift(this.judgeAll(own, method, this.contextOf(method)));
    return outcomes.includes(undefined) ? undefined : outcomes.includes("undecided") ? "undecided" : outcomes[0];
  }

  private judgeAll(
    formulas: readonly Expression[],
    method: MethodDeclaration,
    context: Context,
  ): ReturnType<typeof judge> {
    let outcome: ReturnType<typeof judge>;
    for (const formula of formulas)
      if (typeof outcome !== "object") outcome = judge(formula, pathOf(method), context) ?? outcome;
    return outcome;
  }

  private owe(method: MethodDeclaration, specification: SpecificationCase): void {
    let context = this.contextOf(method);
    if (specification.behavior === "pair") {
      // Such pairs describe one implementation, and are not inherited (Müller 2002, 4.2.2.2).
      if (method !== this.implementation && ["private", "default"].includes(accessModeOf(specification))) return;
      const variables = new Map(context.variables);
      context = { ...context, variables, entry: context.entry && { ...context.entry, variables } };
      const preconditions = formulasOf(specification, "requires");
      bindLogicalVariables(preconditions, context);
      if (this.judgeAll(preconditions, method, context) !== undefined) return;
    }
    for (const formula of formulasOf(specification, "ensures")) this.owed.push({ method, formula, context });
    for (const clause of isBook(method) ? specification.clauses : [])
      if (clause.kind === "assignable") this.frames.push({ method, clause });
  }
}
