import type { ClassType, Type, TypeParameter } from "../model/index.ts";
import { asSupertype, erasure, valueType } from "./hierarchy.ts";
import type { Program } from "./program.ts";
import { boxed, commonSupertype, isSubtype, YES } from "./subtyping.ts";
import { contains, NULL, substitute, UNKNOWN, UNSOLVED, VOID } from "./types.ts";

interface Bounds {
  exact: Type | undefined;
  lower: Type[];
  upper: Type[];
  /** A value of a type that is not known has a say in it. */
  isObscured: boolean;
}

type Relation = "exact" | "lower" | "upper";

function isUnsolved(type: Type): boolean {
  return contains(type, (part) => part === UNSOLVED);
}

/**
 * Infers the type arguments of one call. It is a much simpler scheme than JLS 18: bounds are collected in one pass
 * and never checked, since the program is taken to compile. A `formal` type mentions the parameters.
 */
export class Inference {
  private readonly bounds: Bounds[];

  constructor(
    private readonly program: Program,
    private readonly parameters: readonly TypeParameter[],
  ) {
    this.bounds = parameters.map(() => ({ exact: undefined, lower: [], upper: [], isObscured: false }));
  }

  isMentionedBy(formal: Type): boolean {
    return contains(formal, (part) => part.kind === "variable" && this.parameters.includes(part.parameter));
  }

  /** A value of type `actual` goes where `formal` is expected. */
  accept(formal: Type, actual: Type): void {
    this.relate(formal, actual, "lower");
  }

  /** A value of type `formal` goes where `actual` is expected. */
  offer(formal: Type, actual: Type): void {
    this.relate(formal, actual.kind === "wildcard" ? (actual.bound ?? UNSOLVED) : actual, "upper");
  }

  /** The type under the solution so far, with `UNSOLVED` for what is still open. */
  apply(formal: Type): Type {
    return substitute(formal, this.parameters, this.solve());
  }

  /** The type under the final solution, where what is still open takes its declared bound. */
  conclude(formal: Type): Type {
    const solution = this.solve().map((type, index) =>
      type === UNSOLVED ? erasure(this.program, { kind: "variable", parameter: this.parameters[index]! }) : type,
    );
    return substitute(formal, this.parameters, solution);
  }

  private solve(): Type[] {
    const solution = this.bounds.map((bounds) => this.best(bounds));
    if (!solution.includes(UNSOLVED)) return solution;
    // In `<T, C extends List<T>>` the solution of `C` tells that of `T`, and in `<T, U extends T>` either the other.
    this.parameters.forEach(({ bounds }, index) => {
      for (const { type } of bounds)
        if (type !== undefined && !isUnsolved(solution[index]!)) this.accept(type, solution[index]!);
    });
    return this.bounds.map((bounds) => this.best(bounds));
  }

  private best({ exact, lower, upper, isObscured }: Bounds): Type {
    if (exact !== undefined && (lower.length === 0 || !isUnsolved(exact))) return exact;
    if (lower.length > 0) return commonSupertype(this.program, lower);
    if (isObscured) return UNKNOWN;
    if (upper.length === 0) return UNSOLVED;
    return upper.reduce((best, next) => (isSubtype(this.program, best, next) === YES ? best : next));
  }

  private relate(formal: Type, actual: Type, relation: Relation): void {
    if (actual === UNSOLVED || actual === NULL || actual === VOID) return;
    if (actual.kind === "unknown") this.obscure(formal, relation);
    else if (formal.kind === "variable") this.bound(formal.parameter, boxed(this.program, actual), relation);
    else if (formal.kind === "wildcard" && formal.bound !== undefined) {
      const actualBound = actual.kind === "wildcard" ? actual.bound : actual;
      if (actualBound !== undefined) this.relate(formal.bound, actualBound, relation);
    } else if (formal.kind === "array") {
      const array = valueType(this.program, actual);
      if (array.kind === "array" && array.element.kind !== "primitive")
        this.relate(formal.element, array.element, relation);
    } else if (formal.kind === "class" && formal.arguments.length > 0) this.relateClasses(formal, actual, relation);
  }

  private obscure(formal: Type, relation: Relation): void {
    if (relation === "upper") return;
    this.parameters.forEach((parameter, index) => {
      if (contains(formal, (part) => part.kind === "variable" && part.parameter === parameter))
        this.bounds[index]!.isObscured = true;
    });
  }

  private bound(parameter: TypeParameter, actual: Type, relation: Relation): void {
    const bounds = this.bounds[this.parameters.indexOf(parameter)];
    if (bounds === undefined) return;
    if (relation !== "exact") {
      if (!bounds[relation].includes(actual)) bounds[relation].push(actual);
    } else if (bounds.exact === undefined || isUnsolved(bounds.exact)) bounds.exact = actual;
  }

  private relateClasses(formal: ClassType, actual: Type, relation: Relation): void {
    const { program } = this;
    if (relation === "upper") {
      const seen = actual.kind === "class" ? asSupertype(program, formal, actual.key) : undefined;
      if (seen === undefined || actual.kind !== "class") return;
      seen.arguments.forEach((value, index) => {
        this.containedBy(value, actual.arguments[index] ?? UNSOLVED);
      });
      return;
    }
    const seen = asSupertype(program, actual, formal.key);
    if (seen === undefined) this.obscure(formal, relation);
    else {
      formal.arguments.forEach((value, index) => {
        this.containing(value, seen.arguments[index] ?? UNSOLVED);
      });
    }
  }

  /** The type argument `formal` contains `actual` (JLS 4.5.1). */
  private containing(formal: Type, actual: Type): void {
    if (formal.kind !== "wildcard") this.relate(formal, actual, "exact");
    else if (formal.direction === "extends") this.accept(formal.bound!, valueType(this.program, actual));
    else if (formal.direction === "super") this.offer(formal.bound!, actual);
  }

  private containedBy(formal: Type, actual: Type): void {
    if (actual.kind !== "wildcard") this.relate(formal, actual, "exact");
    else if (actual.bound !== undefined)
      this.relate(formal, actual.bound, actual.direction === "extends" ? "upper" : "lower");
  }
}
