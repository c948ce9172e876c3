import type {
  Expression,
  FormulaClause,
  Span,
  Statement,
  Type,
  VariableDeclaration,
} from "../../program/model/index.ts";
import { and, equal, not, type Term, TRUE, type Variable, variable } from "../language/index.ts";
import type { CodeMath } from "../translation.ts";
import type { Executor } from "./executor.ts";
import { evaluateNewArray } from "./expressions/arrays.ts";
import { evaluateAssignment } from "./expressions/assignments.ts";
import { evaluateCall, evaluateNew } from "./expressions/calls.ts";
import { evaluateShared } from "./expressions/shared.ts";
import { sightingOf } from "./expressions/specification.ts";
import type { Fault } from "./faults.ts";
import { CURRENT } from "./logic/heap.ts";
import type { Value } from "./logic/sorts.ts";
import { nonNull, REFERENCE } from "./logic/theory.ts";
import { advanceClock, allocate, wellTyped } from "./objects.ts";
import { oblige, obligeDefined } from "./obligations.ts";
import { handsOutThis, mayHaveEffects } from "./program/syntax.ts";
import { libraryClass } from "./program/types.ts";
import { giveUp, notModelled, type Proof, type Scope, type Sighting } from "./proof.ts";
import { Jumps } from "./statements/jumps.ts";
import { executeStatement } from "./statements/statements.ts";
import { evaluateSwitch } from "./statements/switches.ts";

/** Translates the code of one method. */
export class Code implements Executor {
  readonly runs = true;
  readonly math: CodeMath;
  readonly jumps: Jumps;
  readonly locals = new Map<VariableDeclaration, Value & { term: Variable }>();
  readonly enclosingInvariants: FormulaClause[] = [];
  scope: Scope;
  sightings: Sighting[] = [];
  returning: Executor["returning"];

  constructor(readonly proof: Proof) {
    this.math = proof.math;
    this.jumps = new Jumps(proof);
    this.scope = { ...proof.entryScope, state: CURRENT, variables: this.locals, old: proof.entryScope };
  }

  execute(statement: Statement, labels: readonly string[] = []): void {
    this.sightings = [];
    // Only a constructor starts with `this` hidden. The statement as a whole counts, so that a loop does too.
    if (this.proof.hidden && statement.kind !== "block" && handsOutThis([statement])) this.proof.hidden = false;
    executeStatement(this, statement, labels);
  }

  declare(declaration: VariableDeclaration): Value & { term: Variable } {
    const type = declaration.typeReference.type!;
    const local = { term: variable(declaration.name, this.proof.sortOf(type, declaration)), type };
    this.locals.set(declaration, local);
    return local;
  }

  evaluate(expression: Expression): Value {
    const value = evaluateShared(this, expression) ?? this.evaluateOwn(expression);
    this.sightings.push(...sightingOf(this, expression, value));
    return value;
  }

  evaluateAll(expressions: readonly Expression[]): Value[] {
    const lastWithEffects = expressions.findLastIndex((expression, index) => index > 0 && mayHaveEffects(expression));
    return expressions.map((expression, index) => {
      const value = this.evaluate(expression);
      return index < lastWithEffects ? { ...value, term: this.proof.save(value.term) } : value;
    });
  }

  keep(term: Term, during: readonly Expression[]): Term {
    return during.some(mayHaveEffects) ? this.proof.save(term) : term;
  }

  under<Result>(condition: Term, evaluate: () => Result): Result {
    let result: Result;
    const whenTrue = this.proof.collect(() => {
      result = evaluate();
    });
    if (whenTrue.length > 0) this.proof.emit({ kind: "if", condition, whenTrue, whenFalse: [] });
    return result!;
  }

  require(condition: Term, { rule, message, help, exception }: Fault, at: Span): void {
    const { proof, jumps } = this;
    if (condition === TRUE) return;
    if (exception && jumps.expects(exception)) {
      proof.branch(not(condition), () => jumps.raise(allocate(proof, libraryClass(exception), proof.context), at));
      return;
    }
    const place = proof.place(at);
    const note = exception && `the JVM would throw \`${exception.replace(/.*\./, "")}\``;
    oblige(proof, condition, { rule, message: message(proof.quote(place)), note, help, place }, this.sightings);
  }

  suppose(fact: Term): void {
    this.proof.assume(fact);
  }

  bind(declaration: VariableDeclaration, value: Value): void {
    this.proof.assign(this.declare(declaration).term, value.term);
  }

  immutable(type: Type, content: Term, contentOf: (object: Term) => Term): Value {
    const { proof } = this;
    const value = { term: proof.arbitrary("object", REFERENCE), type };
    advanceClock(proof);
    proof.assume(and(nonNull(value.term), wellTyped(proof, value, CURRENT), equal(contentOf(value.term), content)));
    return value;
  }

  private evaluateOwn(expression: Expression): Value {
    switch (expression.kind) {
      case "assignment":
      case "increment":
        return evaluateAssignment(this, expression);
      case "call":
        return evaluateCall(this, expression);
      case "new":
        return evaluateNew(this, expression);
      case "new-array":
        return evaluateNewArray(this, expression);
      case "switch-expression":
        return evaluateSwitch(this, expression);
      case "quantifier":
      case "old":
      case "builtin": {
        // Ghost code may hold a specification expression.
        const reading = this.proof.read(this.scope, expression);
        obligeDefined(this.proof, reading, TRUE);
        return reading;
      }
      case "lambda":
      case "method-reference":
        return giveUp(this, "lambdas and method references are not modelled", expression);
      default:
        return notModelled(this, expression);
    }
  }
}
