// Where an expression stands: what it can name, and what it may say.

import {
  type Expression,
  has,
  type MethodDeclaration,
  Modifier,
  type ModuleDeclaration,
  type ProblemRule,
  type Span,
  type Type,
  type TypeDeclaration,
  type TypeReference,
  type VariableDeclaration,
} from "../model/index.ts";
import type { Hierarchy } from "./hierarchy.ts";
import { Inference } from "./inference.ts";
import { type Details, declaredAt, moduleOf, nameSpan } from "./problems.ts";
import type { Container, Symbols } from "./symbols.ts";
import { type Position, resolveType } from "./type-references.ts";
import { describeType, fitsSort, isAssignable, isBoolean, isInteger, isNamed, typeOf, UNKNOWN } from "./types.ts";

/** Code runs; an assertion may call methods and use formulas; the others are formulas alone. */
export type Setting = "code" | "assertion" | "loop-invariant" | "precondition" | "postcondition" | "formula";

/** Resolves an expression, and returns it or the node that takes its place. `expected` is a hint, not a check. */
export type Resolve = (expression: Expression, scope: Scope, expected?: Type) => Expression;

export class Scope {
  readonly module: ModuleDeclaration;
  readonly inference = new Inference();
  setting: Setting = "formula";
  /** Where new logical variables go, in the clauses that can introduce them. */
  logicalVariables: VariableDeclaration[] | undefined;
  private readonly variables = new Map<string, VariableDeclaration>();
  private readonly hidden: [name: string, outer: VariableDeclaration | undefined][] = [];

  constructor(
    readonly symbols: Symbols,
    readonly hierarchy: Hierarchy,
    private readonly resolver: Resolve,
    readonly container: Container,
    readonly method?: MethodDeclaration,
  ) {
    this.module = moduleOf(container);
  }

  get enclosingType(): TypeDeclaration | undefined {
    return this.container.kind === "type" ? this.container : undefined;
  }

  get hasThis(): boolean {
    return this.container.kind === "type" && !(this.method && has(this.method, Modifier.static));
  }

  get isCode(): boolean {
    return this.setting === "code";
  }

  /** Access in the clauses of an interface is a matter of views, which `spec/hiding` judges. */
  get isInBody(): boolean {
    return this.isCode || this.setting === "assertion" || this.setting === "loop-invariant";
  }

  resolve(expression: Expression, expected?: Type): Expression {
    return this.resolver(expression, this, expected);
  }

  /** Resolves an expression that must fit `expected`. `role` names it in a message, as in "the condition". */
  check(expression: Expression, expected: Type, role: string): Expression {
    const resolved = this.resolver(expression, this, expected);
    this.require(resolved, expected, role);
    return resolved;
  }

  require(resolved: Expression, expected: Type, role: string): void {
    const found = typeOf(resolved);
    if (this.isCode ? isAssignable(found, expected, this.hierarchy) : fitsSort(found, expected)) return;
    const help = this.helpFor(found, expected);
    this.mistyped(
      resolved,
      `${role} must be \`${describeType(expected)}\`, but this is \`${describeType(found)}\``,
      help ? { help } : {},
    );
  }

  resolveType(reference: TypeReference, position: Position): Type {
    return resolveType(reference, position, this.module, this.symbols);
  }

  report(span: Span, rule: ProblemRule, message: string, details?: Details): void {
    this.symbols.reporter.report(this.module, span, rule, message, details);
  }

  /** Reports `source/type`, and returns the type that causes no further finding. */
  mistyped(span: Span, message: string, details?: Details): Type {
    this.report(span, "source/type", message, details);
    return UNKNOWN;
  }

  unknown(span: Span, name: string, message: string, known: () => Iterable<string>, details?: Details): void {
    this.symbols.reporter.unknown(this.module, span, name, message, known, details);
  }

  variable(name: string): VariableDeclaration | undefined {
    return this.variables.get(name) ?? this.logicalVariables?.find((variable) => variable.name === name);
  }

  variableNames(): string[] {
    return [...this.variables.keys()];
  }

  /** A bound variable may hide another; as in Java, a local may not. */
  declare(variable: VariableDeclaration, mayHide = false): void {
    const outer = this.variables.get(variable.name);
    if (variable.name === "result")
      this.report(nameSpan(variable), "source/duplicate", "`result` is predefined", {
        help: "use it without declaring it",
      });
    else if (outer !== undefined && !mayHide) {
      const details = { help: "give it another name", ...declaredAt(outer, "first declared here", this.module) };
      this.report(
        nameSpan(variable),
        "source/duplicate",
        `the variable \`${variable.name}\` is declared twice`,
        details,
      );
    }
    this.hidden.push([variable.name, outer]);
    this.variables.set(variable.name, variable);
  }

  /** Returns the mark that `close` takes to forget the variables declared in between. */
  open(): number {
    return this.hidden.length;
  }

  close(mark: number): void {
    for (const [name, outer] of this.hidden.splice(mark).reverse())
      if (outer === undefined) this.variables.delete(name);
      else this.variables.set(name, outer);
  }

  private helpFor(found: Type, expected: Type): string | undefined {
    if (isNamed(found, "Value") && isInteger(expected)) return "convert the value with `aI(…)`";
    if (isNamed(found, "Value") && isBoolean(expected)) return "convert the value with `aB(…)`";
    if (isNamed(found, "void")) return "what is called here has no result";
    const isDowncast = expected.kind === "class" && isAssignable(expected, found, this.hierarchy);
    return isDowncast ? `cast it to \`${describeType(expected)}\`` : undefined;
  }
}
