import type {
  Builtin,
  Call,
  Expression,
  Quantifier,
  Span,
  Type,
  VariableDeclaration,
} from "../../../program/model/index.ts";
import {
  and,
  type BoundVariable,
  bound,
  contains,
  equal,
  exists,
  forall,
  implies,
  not,
  type Term,
  TRUE,
} from "../../language/index.ts";
import type { CodeMath } from "../../translation.ts";
import { applyPureMethod } from "../contracts/functions.ts";
import { declarationOf, invariantTerms, knowInvariants } from "../contracts/invariants.ts";
import { FAULTS, type Fault } from "../faults.ts";
import { callLibrary } from "../library/index.ts";
import { isOpen } from "../logic/builder.ts";
import { boolean, type Value } from "../logic/sorts.ts";
import { nonNull, REFERENCE, termFunction, typeOf } from "../logic/theory.ts";
import { elementTypeOf } from "../logic/type-table.ts";
import { holdsNoNull, isAllocated, wellTyped } from "../objects.ts";
import { accessedField, isProvided, methodCalledBy } from "../program/syntax.ts";
import { INT, isReference, TYPE } from "../program/types.ts";
import {
  type Check,
  type Evaluator,
  giveUp,
  notModelled,
  type Proof,
  type Reading,
  type Scope,
  type Sighting,
} from "../proof.ts";
import { aggregate } from "./aggregates.ts";
import { convert, dereference } from "./conversions.ts";
import { readField } from "./fields.ts";
import { evaluateCondition } from "./operators.ts";
import { atUse, evaluateOperands, evaluateShared } from "./shared.ts";

const SIGHTED = new Set<Expression["kind"]>(["name", "select", "index", "result", "old", "call"]);

/** The value of an expression, if a counterexample should show it. */
export function sightingOf({ proof, scope }: Evaluator, expression: Expression, value: Value): Sighting[] {
  if (
    !SIGHTED.has(expression.kind) ||
    value.term.kind === "literal" ||
    (value.type.kind === "primitive" && value.type.name === "void") ||
    isOpen(value.term)
  )
    return [];
  return [{ ...value, text: proof.program.checked.text(proof.place(expression, scope.type)) }];
}

/** Translates a specification into one term, and collects the conditions for it to be well defined. */
class Reader implements Evaluator {
  readonly runs = false;
  readonly checks: Check[] = [];
  readonly sightings: Sighting[] = [];
  private variables: readonly BoundVariable[] = [];
  private guard = TRUE;

  constructor(
    readonly proof: Proof,
    public scope: Scope,
    readonly math: CodeMath,
  ) {}

  evaluate(expression: Expression): Value {
    const value = evaluateShared(this, expression) ?? this.evaluateOwn(expression);
    this.sightings.push(...sightingOf(this, expression, value));
    return value;
  }

  evaluateAll(expressions: readonly Expression[]): Value[] {
    return expressions.map((expression) => this.evaluate(expression));
  }

  keep(term: Term): Term {
    return term;
  }

  under<Result>(condition: Term, evaluate: () => Result): Result {
    const outer = this.guard;
    this.guard = and(outer, condition);
    const result = evaluate();
    this.guard = outer;
    return result;
  }

  require(condition: Term, fault: Fault, at: Span): void {
    if (condition === TRUE) return;
    const { variables, guard } = this;
    this.checks.push({ variables, guard, condition, fault, place: this.proof.place(at, this.scope.type) });
  }

  suppose(fact: Term): void {
    // A fact about a value holds only if the casts that led to the value pass.
    const casts = this.checks.filter(({ fault }) => fault === FAULTS.cast || fault === FAULTS.ownerCast);
    const passed = casts.map(({ guard, condition }) => implies(guard, condition));
    const guarded = implies(and(this.scope.valid ?? TRUE, this.guard, ...passed), fact);
    const own = new Set<Term>(this.variables);
    contains(guarded, (part) => part.kind === "quantifier" && part.variables.some((each) => !own.add(each)));
    if (!contains(guarded, (part) => part.kind === "bound" && !own.has(part)))
      this.proof.assume(forall(this.variables, guarded));
  }

  bind(variable: VariableDeclaration, value: Value): void {
    this.scope = { ...this.scope, variables: new Map(this.scope.variables).set(variable, value) };
  }

  immutable(type: Type, content: Term, contentOf: (object: Term) => Term): Value {
    const objectFor = termFunction("object", [content.sort], REFERENCE);
    this.proof.know(objectFor, [content], (each) => {
      const about = objectFor(each);
      const typed = wellTyped(this.proof, { term: about, type }, undefined);
      return { about, fact: and(nonNull(about), typed, equal(contentOf(about), each)) };
    });
    return { term: objectFor(content), type };
  }

  private within<Result>(scope: Scope, evaluate: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    const result = evaluate();
    this.scope = outer;
    return result;
  }

  private evaluateOwn(expression: Expression): Value {
    switch (expression.kind) {
      case "result":
        return this.scope.result ?? notModelled(this, expression);
      case "old":
        return expression.label && expression.label !== "Pre"
          ? notModelled(this, expression)
          : this.old(expression.operand);
      case "quantifier":
        return this.within(this.scope, () => this.quantifier(expression));
      case "builtin":
        return this.builtin(expression);
      case "call":
        return this.call(expression);
      case "class-literal":
        return { term: this.proof.types.constant(expression.typeReference.type!), type: TYPE };
      default:
        return notModelled(this, expression);
    }
  }

  /** Parameters have their old values there; locals and bound variables keep the present ones. */
  private old(operand: Expression): Value {
    const { old, variables } = this.scope;
    if (!old) return this.evaluate(operand);
    const shown = this.sightings.length;
    const scope = { ...this.scope, state: old.state, variables: new Map([...variables, ...old.variables]) };
    const value = this.within(scope, () => this.evaluate(operand));
    this.sightings.length = shown;
    return value;
  }

  private quantifier(quantifier: Quantifier): Value {
    const { proof } = this;
    if (quantifier.quantifier === "let") {
      for (const each of quantifier.variables) this.bind(each, this.evaluate(each.initializer!));
      return this.evaluate(quantifier.body);
    }
    const values = quantifier.variables.map((each) => {
      const type = each.typeReference.type!;
      const value = { term: bound(each.name, proof.sortOf(type, each, this.scope.type)), type };
      // Objects of every context are in the range.
      if (isReference(type)) proof.needOwnership();
      this.bind(each, value);
      return value;
    });
    const own = values.map(({ term }) => term);
    const outer = this.variables;
    this.variables = [...outer, ...own];
    const typed = and(
      ...values.map((each) =>
        and(isReference(each.type) ? nonNull(each.term) : TRUE, wellTyped(proof, each, this.scope.state)),
      ),
    );
    const condition = (expression: Expression) => evaluateCondition(this, expression);
    const range = quantifier.range ? this.under(typed, () => condition(quantifier.range!)) : TRUE;
    const numeric = !["forall", "exists", "num_of"].includes(quantifier.quantifier);
    const body = this.under(and(typed, range), () =>
      numeric ? this.evaluate(quantifier.body) : boolean(condition(quantifier.body)),
    );
    this.variables = outer;
    if (quantifier.quantifier === "forall") return boolean(forall(own, implies(and(typed, range), body.term)));
    if (quantifier.quantifier === "exists") return boolean(exists(own, and(typed, range, body.term)));
    return aggregate(this, quantifier, values, range, body);
  }

  private builtin(builtin: Builtin): Value {
    const { proof, scope } = this;
    const each = (test: (value: Value, argument: Expression) => Term) =>
      boolean(and(...builtin.arguments.map((argument) => test(this.evaluate(argument), argument))));
    const only = () => this.evaluate(builtin.arguments[0]!);
    switch (builtin.name) {
      case "\\fresh":
        return each(({ term }) => and(nonNull(term), not(isAllocated(proof, term, (scope.old ?? scope).state))));
      case "\\nonnullelements":
        return each((value) => and(nonNull(value.term), holdsNoNull(proof, value, scope.state)));
      case "\\invariant_for":
        return each((value, argument) => {
          const [type, object] = [declarationOf(value.type), dereference(this, value, argument)];
          knowInvariants(proof, value, scope.state);
          let invariants: Term[] | undefined = type ? undefined : [];
          proof.unfold(builtin, 1, () => {
            invariants ??= invariantTerms(proof, type!, object, scope.state, this.guard);
          });
          return and(...(invariants ?? notModelled(this, builtin)));
        });
      case "\\not_modified":
        return each(({ term }, argument) => equal(term, this.old(argument).term));
      case "\\typeof": {
        const value = only();
        const term = isReference(value.type)
          ? typeOf(dereference(this, value, builtin.arguments[0]!))
          : proof.types.constant(value.type);
        return { term, type: TYPE };
      }
      case "\\type":
        proof.sortOf(builtin.typeReference?.type, builtin, scope.type);
        return { term: proof.types.constant(builtin.typeReference!.type!), type: TYPE };
      case "\\elemtype":
        return { term: elementTypeOf(convert(this, only(), TYPE, builtin).term), type: TYPE };
      case "\\count":
        return { term: scope.count ?? notModelled(this, builtin), type: INT };
      default:
        return notModelled(this, builtin);
    }
  }

  private call(call: Call): Value {
    const method = methodCalledBy(call);
    if (!method || isProvided(method)) return atUse(this, callLibrary(this, call), call);
    if (call.spread || call.target?.kind === "super")
      giveUp(this, "this form of call is not modelled in a specification", call);
    const { receiver, arguments: values } = evaluateOperands(this, call, method);
    if (receiver && call.target) dereference(this, receiver, call.target);
    const field = accessedField(method);
    if (field) return atUse(this, readField(this, field, receiver, call), call);
    const converted = values.map((value, index) =>
      convert(this, value, method.parameters[index]!.typeReference.type!, call.arguments[index]!),
    );
    return atUse(this, applyPureMethod(this, { method, receiver, arguments: converted }, call), call);
  }
}

export function readSpecification(proof: Proof, scope: Scope, expression: Expression, math: CodeMath): Reading {
  const reader = new Reader(proof, scope, math);
  const { term, type } = reader.evaluate(expression);
  return { term, type, checks: reader.checks, sightings: reader.sightings, place: proof.place(expression, scope.type) };
}
