// Soufflé's typing: positive atoms and constraints narrow a variable's type, and the head must accept what is left.
import type { Column } from "../api.ts";
import { DatalogError, type Position } from "../error.ts";
import { allLiterals, type Computation, isVariable, type Literal, type Operand, type Test } from "../ir.ts";
import { signatureOf } from "../runtime/functors.ts";
import type { Declarations } from "./declarations.ts";
import type { FlatRule } from "./flatten.ts";

/** What is known of some variables that must have one type. */
interface Typing {
  base?: Column["base"];
  /** The greatest types they can have. Constants and results of functors have none: they fit any type of their base. */
  bounds?: string[];
}

/** Also marks the comparisons that are on symbols. */
export function checkTypes(rule: FlatRule, declarations: Declarations): void {
  new TypeChecker(rule, declarations).check();
}

class TypeChecker {
  private readonly rule: FlatRule;
  private readonly declarations: Declarations;
  private typings: Typing[];

  constructor(rule: FlatRule, declarations: Declarations) {
    this.rule = rule;
    this.declarations = declarations;
    this.typings = rule.variables.map(() => ({}));
  }

  check(): void {
    const { head, body, positions } = this.rule;
    const literals = allLiterals(body);
    // Atoms go first, so that a fault is found at the constraint or negation that contradicts them.
    for (const kind of ["atom", "compute", "aggregate", "test", "absent"]) {
      for (const literal of literals) if (literal.kind === kind) this.constrain(literal, positions.get(literal)!);
    }
    this.declarations.schema(head.relation).columns.forEach((column, index) => {
      this.checkHeadOperand(head.operands[index]!, column, positions.get(head)!);
    });
    for (const literal of literals) this.resolveOverloading(literal, positions.get(literal)!);
  }

  private constrain(literal: Literal, at: Position): void {
    if (literal.kind === "test") this.constrainTest(literal, at);
    else if (literal.kind === "compute") this.constrainComputation(literal, at);
    else if (literal.kind === "aggregate") {
      for (const operand of [literal.target, literal.result]) {
        this.narrow(operand, { base: "number" }, `\`${literal.operator}\``, at);
      }
      if (literal.operator !== "count") this.unify(literal.target, literal.result, at);
    } else {
      this.declarations.schema(literal.relation).columns.forEach(({ name, type, base }, index) => {
        const operand = literal.operands[index] ?? null;
        const expected = literal.kind === "atom" ? { base, bounds: [type] } : { base };
        if (operand !== null) this.narrow(operand, expected, `column \`${name}\` of \`${literal.relation}\``, at);
      });
    }
  }

  private constrainTest(test: Test, at: Position): void {
    const [left, right] = test.operands;
    const cast = this.rule.casts.get(test);
    if (cast !== undefined) {
      const base = this.declarations.lattice.base(cast);
      this.narrow(left, { base, bounds: [cast] }, `the cast to \`${cast}\``, at);
      this.narrow(right, { base }, `the cast to \`${cast}\``, at);
      return;
    }
    if (/contains|match/.test(test.operator)) {
      for (const operand of test.operands) this.narrow(operand, { base: "symbol" }, `\`${test.operator}\``, at);
    }
    if (test.operator.endsWith("match") && !isVariable(left)) checkPattern(String(left.constant), at);
    this.unify(left, right, at);
  }

  private constrainComputation({ functor, operands, result }: Computation, at: Position): void {
    const signature = signatureOf(functor, operands.length);
    if (!signature) throw new DatalogError(at, `\`${functor}\` does not take ${operands.length} arguments`);
    signature.parameters.forEach((base, index) => {
      if (base) this.narrow(operands[index]!, { base }, `\`${functor}\``, at);
    });
    if (signature.result) this.narrow(result, { base: signature.result }, `the result of \`${functor}\``, at);
  }

  private resolveOverloading(literal: Literal, at: Position): void {
    const isExtremum = literal.kind === "compute" && (literal.functor === "min" || literal.functor === "max");
    if (literal.kind !== "test" && !isExtremum) return;
    const operands = isExtremum ? [...literal.operands, literal.result] : literal.operands;
    const base = operands.map((operand) => this.typing(operand).base).find(Boolean);
    if (isExtremum && base)
      for (const operand of operands) this.narrow(operand, { base }, `\`${literal.functor}\``, at);
    if (base === "symbol") literal.textual = true;
  }

  private checkHeadOperand(operand: Operand, { name, type, base }: Column, at: Position): void {
    const place = `column \`${name}\` of \`${this.rule.head.relation}\``;
    const actual = this.typing(operand);
    if ((actual.base ?? base) !== base) throw this.mismatch(operand, { base, bounds: [type] }, place, at);
    actual.base = base;
    if (actual.bounds?.some((bound) => !this.declarations.lattice.isSubtype(bound, type))) {
      const hint = `; narrow it with an atom, or convert it with \`as(…, ${type})\``;
      throw this.mismatch(operand, { base, bounds: [type] }, place, at, hint);
    }
  }

  private typing(operand: Operand): Typing {
    if (isVariable(operand)) return this.typings[operand]!;
    return { base: typeof operand.constant === "string" ? "symbol" : "number" };
  }

  private meet(left: Typing, right: Typing): Typing | undefined {
    const base = left.base ?? right.base;
    if (base !== (right.base ?? base)) return undefined;
    if (!left.bounds || !right.bounds) return { base, bounds: left.bounds ?? right.bounds };
    const { lattice } = this.declarations;
    const bounds = new Set(left.bounds.flatMap((one) => right.bounds!.flatMap((other) => lattice.meet(one, other))));
    return bounds.size > 0 ? { base, bounds: [...bounds] } : undefined;
  }

  private narrow(operand: Operand, expected: Typing, place: string, at: Position): void {
    const narrowed = this.meet(this.typing(operand), expected);
    if (!narrowed) throw this.mismatch(operand, expected, place, at);
    Object.assign(this.typing(operand), narrowed);
  }

  private unify(left: Operand, right: Operand, at: Position): void {
    const [one, other] = [this.typing(left), this.typing(right)];
    const common = this.meet(one, other);
    if (!common) throw new DatalogError(at, `type mismatch: ${this.describe(left)}, but ${this.describe(right)}`);
    this.typings = this.typings.map((typing) => (typing === one || typing === other ? common : typing));
  }

  private mismatch(operand: Operand, expected: Typing, place: string, at: Position, hint = ""): DatalogError {
    return new DatalogError(
      at,
      `type mismatch: ${this.describe(operand)}, but ${place} needs ${show(expected)}${hint}`,
    );
  }

  private describe(operand: Operand): string {
    const name = isVariable(operand) ? this.rule.variables[operand]!.name : JSON.stringify(operand.constant);
    return `${name === undefined ? "the expression" : `\`${name}\``} has type ${show(this.typing(operand))}`;
  }
}

function show({ base, bounds }: Typing): string {
  return `\`${bounds?.join(" | ") ?? base}\``;
}

function checkPattern(pattern: string, at: Position): void {
  try {
    new RegExp(pattern);
  } catch {
    throw new DatalogError(at, `${JSON.stringify(pattern)} is not a regular expression`);
  }
}
