// The sorts of variables that have none written: logical, bound and comprehension variables.

import type { Expression, Problem, Type, TypeDeclaration, VariableDeclaration } from "../model/index.ts";
import type { Scope } from "./scope.ts";
import { classOf, elementOf, isBoolean, isInteger, isNamed, isReference, sort, VALUE } from "./types.ts";

/** The sort for a variable that is used as a `type`. It is never narrower than the use demands. */
function widened(type: Type): Type {
  if (isInteger(type)) return sort("Int");
  if (isBoolean(type)) return sort("Bool");
  return isReference(type) ? VALUE : type;
}

const isVague = (type: Type | undefined): boolean => type?.kind === "unknown" || (!!type && isVague(elementOf(type)));

export function untypedVariable(expression: Expression): VariableDeclaration | undefined {
  const binding = expression.kind === "name" ? expression.binding : undefined;
  return binding?.kind === "variable" && binding.typeReference.kind === "inferred-type" ? binding : undefined;
}

/** A formula can need one pass for each of its variables; no sensible one needs this many. */
const MOST_PASSES = 12;

export class Inference {
  private readonly open = new Set<VariableDeclaration>();
  /** What open variables become unless a more telling use turns up: `Value`, or a list or set of values. */
  private readonly fallbacks = new Map<VariableDeclaration, Type>();
  private readonly classes = new Map<VariableDeclaration, TypeDeclaration[]>();
  private learned = false;

  introduce(variable: VariableDeclaration): void {
    if (variable.typeReference.type === undefined) this.open.add(variable);
  }

  usedAs(variable: VariableDeclaration, type: Type): void {
    if (!this.open.has(variable) || type.kind === "unknown") return;
    if (isNamed(type, "Value")) this.fallbacks.set(variable, VALUE);
    else if (type.kind === "sort" && isVague(type)) this.fallbacks.set(variable, sort(type.name, VALUE));
    else this.fix(variable, widened(type));
  }

  /** The formula equates `variable` with an object of this class, in which its fields are then looked up. */
  equatedWith(variable: VariableDeclaration, type: TypeDeclaration): void {
    const known = this.classesOf(variable);
    if (known.includes(type)) return;
    this.classes.set(variable, [...known, type]);
    this.learned = true;
  }

  classesOf(variable: VariableDeclaration): readonly TypeDeclaration[] {
    return this.classes.get(variable) ?? [];
  }

  /** The classes that a term's type or, for an untyped variable, the formula gives. */
  classesOfTerm(term: Expression): readonly TypeDeclaration[] {
    const [declared, variable] = [classOf(term.type), untypedVariable(term)];
    return declared ? [declared] : variable ? this.classesOf(variable) : [];
  }

  /** Repeats `resolve` until it learns nothing more, and keeps the problems of the last pass alone. */
  settle(scope: Scope, resolve: () => void): void {
    const { reporter } = scope.symbols;
    let problems: Problem[] = [];
    for (let pass = 1; pass <= MOST_PASSES; pass += 1) {
      problems = [];
      reporter.held = problems;
      this.learned = false;
      resolve();
      const givesUp = pass >= MOST_PASSES - 1;
      if (this.learned && !givesUp) continue;
      if (this.open.size === 0 && !this.learned) break;
      for (const variable of [...(this.fallbacks.size > 0 && !givesUp ? this.fallbacks.keys() : this.open)])
        this.fix(variable, this.fallbacks.get(variable) ?? VALUE);
    }
    reporter.held = undefined;
    for (const problem of problems) reporter.add(scope.module, problem);
  }

  private fix(variable: VariableDeclaration, type: Type): void {
    variable.typeReference.type = type;
    this.open.delete(variable);
    this.fallbacks.delete(variable);
    this.learned = true;
  }
}
