import {
  type Binary,
  type Expression,
  type FieldDeclaration,
  has,
  Modifier,
  type VariableDeclaration,
} from "../../program/model/index.ts";
import { typeKey } from "../keys.ts";
import type { Definitions } from "./definitions.ts";
import type { Value } from "./values.ts";

export function isThis(expression: Expression): boolean {
  if (expression.kind === "cast") return isThis(expression.operand);
  return expression.kind === "this" || expression.kind === "super";
}

/** The field of `this`, of an enclosing instance or of a class that the expression names. */
export function ownField(expression: Expression): FieldDeclaration | undefined {
  if (expression.kind !== "name" && expression.kind !== "select") return undefined;
  const { binding } = expression;
  if (binding?.kind !== "field" || binding.key === undefined) return undefined;
  return expression.kind === "name" || isThis(expression.target) || has(binding, Modifier.static) ? binding : undefined;
}

export function localOf(expression: Expression): VariableDeclaration | undefined {
  if (expression.kind === "assignment") return localOf(expression.target);
  return expression.kind === "name" && expression.binding?.kind === "variable" ? expression.binding : undefined;
}

export function isZero(expression: Expression | undefined): boolean {
  return expression?.kind === "literal" && expression.text === "0";
}

function isFixed(expression: Expression): boolean {
  if (expression.kind === "unary") return isFixed(expression.operand);
  return expression.kind === "literal" || ownField(expression)?.constant === true;
}

/** What the outcome of a test shows: that something is null, empty or unset, or is of a certain class. */
export class Conditions {
  /** The locals that copy a field, as in `int h = hash; if (h == 0)`. */
  private readonly copies = new Map<VariableDeclaration, FieldDeclaration>();

  constructor(private readonly definitions: Definitions) {}

  noteCopy(variable: VariableDeclaration, value: Expression): void {
    const field = ownField(value);
    if (field) this.copies.set(variable, field);
  }

  assume(condition: Expression, outcome: boolean): void {
    switch (condition.kind) {
      case "unary":
        if (condition.operator === "!") this.assume(condition.operand, !outcome);
        break;
      case "binary":
        this.assumeBinary(condition, outcome);
        break;
      case "instanceof": {
        const variable = outcome ? localOf(condition.operand) : undefined;
        const source = variable && this.definitions.valueOf(variable);
        if (!variable || !source) break;
        const type = typeKey((condition.typeReference ?? condition.pattern?.typeReference)?.type);
        this.definitions.assume(variable, {
          kind: "narrowing",
          start: condition.start,
          end: condition.end,
          source,
          type,
        });
        break;
      }
      case "call": {
        const [operand] = condition.arguments;
        const isNullTest = condition.name === (outcome ? "isNull" : "nonNull");
        if (isNullTest && operand && condition.callee?.key?.startsWith("java.util.Objects#")) this.assumeUnset(operand);
        break;
      }
      default: {
        const variable = localOf(condition);
        if (variable) this.definitions.assumeFlag(variable, outcome);
        if (!outcome) this.assumeUnset(condition);
      }
    }
  }

  private assumeBinary(condition: Binary, outcome: boolean): void {
    const { operator, left, right } = condition;
    if (operator === (outcome ? "&&" : "||")) {
      this.assume(left, outcome);
      this.assume(right, outcome);
    } else if (operator === "&&" || operator === "||") {
      const before = this.definitions.path;
      this.assume(left, outcome);
      const first = this.definitions.path;
      this.definitions.path = before;
      this.assume(right, outcome);
      const subject = this.definitions.path?.subject;
      this.definitions.merge(condition, first);
      if (subject?.kind === "field" && subject === first?.subject && first !== before) this.definitions.assume(subject);
    } else if (operator === (outcome ? "==" : "!=")) {
      if (isFixed(right)) this.assumeEqual(left, right);
      else if (isFixed(left)) this.assumeEqual(right, left);
    } else if (isZero(right) && (outcome ? operator === "<" || operator === "<=" : operator[0] === ">")) {
      this.assumeEqual(left, right);
    }
  }

  private assumeEqual(subject: Expression, fixed: Expression): void {
    const isLength = subject.kind === "select" && subject.binding?.kind === "predefined";
    if (!isLength) this.assumeUnset(subject);
    else if (isZero(fixed)) {
      const { start, end, target } = subject;
      this.assumeUnset(target, { kind: "array", start, end, type: typeKey(target.type), empty: true, elements: [] });
    }
  }

  private assumeUnset(subject: Expression, emptyArray?: Value): void {
    const { definitions } = this;
    const variable = localOf(subject);
    if (variable && definitions.valueOf(variable)) definitions.assume(variable);
    const field = variable ? this.copies.get(variable) : ownField(subject);
    if (field) definitions.assume(field, variable ? undefined : emptyArray);
  }
}
