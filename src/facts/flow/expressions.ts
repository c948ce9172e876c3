import {
  type Assignment,
  type Block,
  type Call,
  type ConstructorCall,
  type Expression,
  has,
  type Lambda,
  type MethodReference,
  Modifier,
  type New,
  type NewArray,
  type Pattern,
  type Span,
  type SwitchExpression,
  type TypeDeclaration,
  type VariableDeclaration,
} from "../../program/model/index.ts";
import { typeKey } from "../keys.ts";
import { calleeOf, namedClass } from "./callees.ts";
import { type Conditions, isThis, isZero, localOf, ownField } from "./conditions.ts";
import type { Definitions } from "./definitions.ts";
import type { Effects } from "./effects.ts";
import { type CallValue, choice, isTracked, present, step, type Value } from "./values.ts";

/** The code that an expression can contain. */
export interface NestedCode {
  /** The values that a lambda's block returns. */
  results(body: Block): Value[];
  switchValues(expression: SwitchExpression): Value[];
  addClass(type: TypeDeclaration): void;
}

type Invocation = Call | ConstructorCall | New | MethodReference;

/** Gives each expression its value, and notes its effects on the way. */
export class Expressions {
  constructor(
    private readonly effects: Effects,
    private readonly definitions: Definitions,
    private readonly conditions: Conditions,
    private readonly nested: NestedCode,
  ) {}

  evaluate(expression: Expression | undefined): Value | undefined {
    if (expression === undefined) return undefined;
    const value = this.valueOf(expression);
    return value && isTracked(expression.type) ? value : undefined;
  }

  define(variable: VariableDeclaration, value: Value | undefined): void {
    if (!isTracked(variable.typeReference.type)) return;
    this.definitions.declare(
      variable,
      value && step({ start: variable.nameStart, end: variable.end }, "local", [value]),
    );
  }

  match(pattern: Pattern, value: Value | undefined): void {
    const { start, end, typeReference } = pattern;
    if (pattern.kind === "variable") {
      this.define(
        pattern,
        value && { kind: "narrowing", start, end, source: value, type: typeKey(typeReference.type) },
      );
    } else for (const component of pattern.components) this.match(component, undefined);
  }

  /** Evaluates the condition, then each branch under its outcome. */
  branch<Result>(at: Span, condition: Expression, whenTrue: () => Result, whenFalse: () => Result): Result[] {
    const { definitions, conditions } = this;
    this.evaluate(condition);
    const before = definitions.path;
    conditions.assume(condition, true);
    const first = whenTrue();
    const after = definitions.path;
    definitions.path = before;
    conditions.assume(condition, false);
    const second = whenFalse();
    definitions.merge(at, after);
    return [first, second];
  }

  private valueOf(expression: Expression): Value | undefined {
    switch (expression.kind) {
      case "name":
      case "select":
        return this.read(expression);
      case "call":
        return this.call(expression);
      case "binary":
        return this.binary(expression);
      case "assignment":
        return this.assign(expression);
      case "increment":
        this.write(expression, expression.target, () => undefined);
        return undefined;
      case "index": {
        const array = this.evaluate(expression.array);
        this.evaluate(expression.index);
        return array && step(expression, "element", [array]);
      }
      case "cast":
      case "unary":
        return this.evaluate(expression.operand);
      case "conditional": {
        const { condition, whenTrue, whenFalse } = expression;
        this.definitions.mark();
        const values = this.branch(
          expression,
          condition,
          () => this.evaluateArm(whenTrue),
          () => this.evaluateArm(whenFalse),
        );
        return choice(expression, values);
      }
      case "instanceof": {
        const operand = this.evaluate(expression.operand);
        if (expression.pattern) this.match(expression.pattern, operand);
        return undefined;
      }
      case "new":
        return this.create(expression);
      case "new-array":
        return this.createArray(expression);
      case "constructor-call":
        this.evaluate(expression.outer);
        this.invoke(expression, "this", undefined, this.arguments(expression));
        return undefined;
      case "lambda":
        return this.lambda(expression);
      case "method-reference":
        return this.methodReference(expression);
      case "switch-expression":
        return choice(expression, this.nested.switchValues(expression));
      default:
        return undefined;
    }
  }

  /** In `field == null ? field : …` the first arm has no value. */
  private evaluateArm(arm: Expression): Value | undefined {
    const tested = this.definitions.path?.subject;
    return tested !== undefined && tested === ownField(arm) ? undefined : this.evaluate(arm);
  }

  private binary({ operator, left, right }: Extract<Expression, { kind: "binary" }>): undefined {
    this.evaluate(left);
    const before = this.definitions.path;
    this.evaluate(right);
    if (operator === "&&" || operator === "||") this.definitions.merge(right, before);
  }

  private read(expression: Extract<Expression, { kind: "name" | "select" }>): Value | undefined {
    const { binding } = expression;
    const base = expression.kind === "select" ? this.evaluate(expression.target) : undefined;
    if (!isTracked(expression.type)) return undefined;
    if (binding?.kind === "variable") return this.definitions.valueOf(binding);
    if (binding?.kind !== "field" || binding.key === undefined) return undefined;
    if (!ownField(expression)) return base && this.effects.read(expression, binding, base);
    return this.definitions.valueOf(binding) ?? this.effects.read(expression, binding);
  }

  private assign(assignment: Assignment): Value | undefined {
    const { target, operator } = assignment;
    const variable = localOf(target);
    if (variable === undefined) return this.write(assignment, target, () => this.evaluate(assignment.value));
    const value = this.evaluate(assignment.value);
    if (operator === undefined) this.conditions.noteCopy(variable, assignment.value);
    if (!isTracked(variable.typeReference.type)) return undefined;
    const definition = value && step(assignment, "local", [value]);
    this.definitions.assign(variable, definition);
    return definition;
  }

  private write(at: Span, target: Expression, evaluateValue: () => Value | undefined): Value | undefined {
    const { effects } = this;
    const base = this.evaluate(
      target.kind === "index" ? target.array : target.kind === "select" ? target.target : undefined,
    );
    if (target.kind === "index") this.evaluate(target.index);
    const value = evaluateValue();
    const field = ownField(target);
    if (field) effects.write(at, field, value);
    else if (base && target.kind === "index") effects.writeElement(at, base, value);
    else if (base && target.kind === "select") {
      const { binding } = target;
      effects.writeFieldOf(at, base, binding?.kind === "field" && binding.key ? binding : undefined, value);
    }
    return value;
  }

  private call(call: Call): Value {
    const { target, callee } = call;
    const receiver = this.evaluate(target);
    const isStatic = callee?.kind === "method" ? has(callee, Modifier.static) : namedClass(target) !== undefined;
    const dispatch = isStatic ? "none" : target === undefined || isThis(target) ? "this" : "other";
    return this.invoke(call, dispatch, isStatic ? undefined : receiver, this.arguments(call));
  }

  private create(creation: New): Value {
    this.evaluate(creation.outer);
    const value = this.invoke(creation, "new", undefined, this.arguments(creation));
    value.created = creation.body?.key ?? typeKey(creation.typeReference.type);
    value.givenThis = creation.arguments.some(isThis);
    if (creation.body) this.nested.addClass(creation.body);
    return value;
  }

  private createArray({ start, end, type, lengths, elements }: NewArray): Value {
    for (const length of lengths) this.evaluate(length);
    const empty = elements ? elements.length === 0 : isZero(lengths[0]);
    const values = withoutRepeats(present((elements ?? []).map((element) => this.evaluate(element))));
    return { kind: "array", start, end, type: type?.kind === "array" ? typeKey(type) : "?[]", empty, elements: values };
  }

  private arguments(call: Call | ConstructorCall | New): (Value | undefined)[] {
    const values = call.arguments.map((argument) => this.evaluate(argument));
    if (!call.spread || call.callee?.kind !== "method") return values;
    const listed = values.splice(call.callee.parameters.length - 1);
    const elements = present(listed);
    // A method's list of strings, as for a format, is not worth a fact. A constructor may well keep its own.
    if (elements.length === 0 && (listed.length === 0 || call.kind === "call")) return values;
    const { start, end } = call;
    return [...values, { kind: "array", start, end, type: "?[]", empty: false, elements }];
  }

  private invoke(
    call: Invocation,
    dispatch: CallValue["dispatch"],
    receiver: Value | undefined,
    values: (Value | undefined)[],
  ): CallValue {
    const { start, end } = call;
    const { method } = this.effects;
    const value: CallValue = {
      kind: "call",
      start,
      end,
      method,
      callee: calleeOf(call),
      dispatch,
      receiver,
      arguments: values,
    };
    if (call.kind !== "method-reference") {
      call.arguments.forEach((argument, position) => {
        if (argument.kind !== "literal" || argument.form !== "boolean") return;
        value.literalFlags = [...(value.literalFlags ?? []), { position, isSet: argument.text === "true" }];
      });
    }
    this.effects.call(value);
    return value;
  }

  private lambda(lambda: Lambda): Value {
    const { body } = lambda;
    const value = step(lambda, "content", []);
    lambda.parameters.forEach((parameter, position) => {
      if (isTracked(parameter.typeReference.type)) {
        this.definitions.declare(parameter, functionParameter(parameter, value, position));
      }
    });
    const { path } = this.definitions;
    value.sources = body.kind === "block" ? this.nested.results(body) : present([this.evaluate(body)]);
    this.definitions.path = path;
    return value;
  }

  /** As the lambda that makes the call. */
  private methodReference(reference: MethodReference): Value {
    const { target, callee, implemented, name } = reference;
    const value = step(reference, "content", []);
    const arity = implemented?.parameters.length ?? 1;
    const values = Array.from({ length: arity }, (_, position) => functionParameter(reference, value, position));
    let call: CallValue;
    if (name === "<init>") {
      call = this.invoke(reference, "new", undefined, values);
      call.created = call.callee.owner;
    } else if (target && namedClass(target) === undefined) {
      call = this.invoke(reference, isThis(target) ? "this" : "other", this.evaluate(target), values);
    } else if (callee ? has(callee, Modifier.static) : name !== "clone") {
      call = this.invoke(reference, "none", undefined, values);
    } else call = this.invoke(reference, "other", values[0], values.slice(1));
    value.sources.push(call);
    return value;
  }
}

/** In a table such as `{{"a", "b"}, {"c", "d"}}` the first row stands for the others, which hold no references either. */
function withoutRepeats(elements: Value[]): Value[] {
  const isPlainRow = (value: Value) => value.kind === "array" && !value.empty && value.elements.length === 0;
  const first = elements.findIndex(isPlainRow);
  return elements.filter((value, index) => index === first || !isPlainRow(value));
}

function functionParameter({ start, end }: Span, owner: Value, position: number): Value {
  return { kind: "function-parameter", start, end, function: owner, position };
}
