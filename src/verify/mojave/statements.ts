import type { Assert, Expose, Statement, VariableDeclaration } from "../../program/model/index.ts";
import { typeOf } from "../../program/mojave/types.ts";
import { conjunctsOf } from "../java/program/syntax.ts";
import { BOOL, FALSE, type Label, TRUE, type Variable, variable } from "../language/index.ts";
import { requireObject } from "./accesses.ts";
import { observeReads } from "./counterexamples.ts";
import type { Context } from "./discipline.ts";
import { sortOf, VALUE, zeroOf } from "./logic/values.ts";
import { executeLoop } from "./loops.ts";
import { moduleNamedBy, placeIn } from "./program/scope.ts";
import type { Proof } from "./proof.ts";

/** Translates the statements of one body. */
export class Body {
  private readonly hasReturned = variable("returned", BOOL);

  /** `assumeResultType` assumes what the routine's signature says of `result`. */
  constructor(
    private readonly proof: Proof,
    private readonly assumeResultType: () => void,
  ) {}

  run(body: Statement, context: Context): void {
    const end = { name: "body" };
    this.proof.block(end, () => this.execute(body, context, end));
  }

  /** A `return` leaves the block that `end` labels. */
  private execute(statement: Statement, context: Context, end: Label): void {
    const { proof } = this;
    const { protocol } = proof.discipline;
    const place = placeIn(context.home, statement);
    switch (statement.kind) {
      case "block": {
        const inner = { ...context, variables: new Map(context.variables) };
        for (const each of statement.statements) this.execute(each, inner, end);
        break;
      }
      case "variable":
        this.declare(statement, context);
        break;
      case "expression-statement":
        proof.evaluate(statement.expression, context);
        break;
      case "if":
        proof.branch(
          proof.evaluate(statement.condition, context, BOOL),
          () => this.execute(statement.whenTrue, context, end),
          () => statement.whenFalse && this.execute(statement.whenFalse, context, end),
        );
        break;
      case "loop": {
        const runBody = () => this.execute(statement.body, context, end);
        executeLoop(statement, context, { runBody, assumeTypes: (known) => this.assumeTypes(known) }, proof);
        break;
      }
      case "return":
        if (statement.value) proof.assign(context.result as Variable, proof.evaluate(statement.value, context));
        proof.assign(proof.exitSite, proof.site(place));
        proof.assign(this.hasReturned, TRUE);
        proof.emit({ kind: "exit", label: end });
        break;
      case "assert":
        this.assert(statement, context);
        break;
      case "expose":
        this.expose(statement, context, end);
        break;
      case "pack":
      case "unpack": {
        const object = proof.evaluate(statement.target, context, VALUE);
        requireObject(object, statement.target, context, proof);
        protocol!.pack(statement, object, context);
        break;
      }
      case "fetch":
        protocol!.fetch(place);
        break;
      default:
        proof.giveUp("a part of it does not parse", context.home, statement);
    }
  }

  private declare(declaration: VariableDeclaration, context: Context): void {
    const local = variable(declaration.name, sortOf(declaration.typeReference.type));
    const { initializer } = declaration;
    this.proof.assign(local, initializer ? this.proof.evaluate(initializer, context) : zeroOf(local.sort));
    context.variables.set(declaration, local);
  }

  private assumeTypes(context: Context): void {
    const { proof } = this;
    for (const [key, value] of context.variables) {
      const declaration = key as VariableDeclaration;
      const kind = proof.surroundings.judgements.universeAt(placeIn(context.home, declaration));
      const region = proof.discipline.liesIn(value, kind, context);
      proof.assume(proof.columns.isTyped(proof.store, value, typeOf(declaration.typeReference), region));
    }
    this.assumeResultType();
  }

  private assert(statement: Assert, context: Context): void {
    const { proof } = this;
    for (const formula of conjunctsOf(statement.condition))
      proof.check(proof.evaluate(formula, context, BOOL), {
        rule: "verify/assert",
        message: `the assertion ${proof.quote(context.home, formula)} may not hold`,
        place: placeIn(context.home, formula),
        observations: observeReads(formula, context, proof),
      });
  }

  /** A `return` inside the block still closes it. */
  private expose(statement: Expose, context: Context, end: Label): void {
    const { proof } = this;
    const inner = { name: "expose" };
    proof.assign(this.hasReturned, FALSE);
    proof.discipline.protocol!.expose(statement, moduleNamedBy(statement.module)!, context, () =>
      proof.block(inner, () => this.execute(statement.body, context, inner)),
    );
    proof.branch(this.hasReturned, () => proof.emit({ kind: "exit", label: end }));
  }
}
