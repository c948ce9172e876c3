import type {
  Block,
  Expression,
  ForEach,
  Loop,
  Statement,
  Switch,
  SwitchExpression,
  Try,
  TypeDeclaration,
} from "../../program/model/index.ts";
import { Conditions, isThis } from "./conditions.ts";
import type { Definitions, Path } from "./definitions.ts";
import type { Effects } from "./effects.ts";
import { Expressions, type NestedCode } from "./expressions.ts";
import { step, type Value } from "./values.ts";

/** Follows the control flow of one method, with its lambdas. */
export class Statements implements NestedCode {
  readonly expressions: Expressions;
  private readonly conditions: Conditions;
  /** What the innermost lambda returns. */
  private returned: Value[] | undefined;
  private yielded: { values: Value[]; paths: (Path | undefined)[] } | undefined;
  /** The paths that leave the innermost switch. A loop has none, because it goes on from its widened path. */
  private breaks: (Path | undefined)[] | undefined;

  constructor(
    private readonly effects: Effects,
    private readonly definitions: Definitions,
    readonly addClass: (type: TypeDeclaration) => void,
  ) {
    this.conditions = new Conditions(definitions);
    this.expressions = new Expressions(effects, definitions, this.conditions, this);
  }

  results(body: Block): Value[] {
    const outer = this.returned;
    const values: Value[] = [];
    this.returned = values;
    this.run(body);
    this.returned = outer;
    return values;
  }

  switchValues(expression: SwitchExpression): Value[] {
    const outer = this.yielded;
    const yielded: typeof outer = { values: [], paths: [] };
    this.yielded = yielded;
    this.switch(expression, yielded.paths);
    this.yielded = outer;
    return yielded.values;
  }

  run(statement: Statement | undefined): void {
    const { expressions, definitions } = this;
    switch (statement?.kind) {
      case "block":
        for (const part of statement.statements) this.run(part);
        break;
      case "expression-statement":
        expressions.evaluate(statement.expression);
        break;
      case "variable":
        expressions.define(statement, expressions.evaluate(statement.initializer));
        if (statement.initializer) this.conditions.noteCopy(statement, statement.initializer);
        break;
      case "if":
        expressions.branch(
          statement,
          statement.condition,
          () => this.run(statement.whenTrue),
          () => this.run(statement.whenFalse),
        );
        break;
      case "return":
        if (statement.value) this.return(statement.value);
        definitions.path = undefined;
        break;
      case "throw":
        expressions.evaluate(statement.value);
        definitions.path = undefined;
        break;
      case "yield": {
        const value = expressions.evaluate(statement.value);
        if (value) this.yielded?.values.push(value);
        this.yielded?.paths.push(definitions.path);
        definitions.path = undefined;
        break;
      }
      case "break":
      case "continue":
        if (statement.kind === "break" && statement.label === undefined) this.breaks?.push(definitions.path);
        definitions.path = undefined;
        break;
      case "loop":
      case "for-each":
        this.loop(statement);
        break;
      case "labeled":
        definitions.path = definitions.widen(statement, () => this.run(statement.body));
        break;
      case "switch":
        this.switch(statement, []);
        break;
      case "try":
        this.try(statement);
        break;
      case "synchronized":
        expressions.evaluate(statement.lock);
        this.run(statement.body);
        break;
      case "type":
        this.addClass(statement);
    }
  }

  private return(expression: Expression): void {
    const value = this.expressions.evaluate(expression);
    if (this.returned) {
      if (value) this.returned.push(value);
    } else if (value) this.effects.return(expression, value);
    else if (isThis(expression)) this.effects.returnThis();
  }

  private loop(loop: Loop | ForEach): void {
    const { expressions, definitions, breaks } = this;
    if (loop.kind === "loop") for (const statement of loop.setup) this.run(statement);
    else {
      const iterable = expressions.evaluate(loop.iterable);
      expressions.define(loop.variable, iterable && step(loop.iterable, "element", [iterable]));
    }
    this.breaks = undefined;
    definitions.path = definitions.widen(loop, (widened) => {
      definitions.path = widened;
      if (loop.kind === "loop") expressions.evaluate(loop.condition);
      this.run(loop.body);
      definitions.path = widened;
      if (loop.kind === "loop") for (const update of loop.updates) expressions.evaluate(update);
    });
    this.breaks = breaks;
  }

  private switch(node: Switch | SwitchExpression, exits: (Path | undefined)[]): void {
    const { expressions, definitions, breaks } = this;
    const subject = expressions.evaluate(node.subject);
    const entry = definitions.path;
    if (node.kind === "switch" && !node.cases.some(({ isDefault }) => isDefault)) exits.push(entry);
    this.breaks = exits;
    definitions.path = undefined;
    for (const arm of node.cases) {
      definitions.merge(arm, entry);
      for (const label of arm.labels) {
        if (label.kind === "variable" || label.kind === "record-pattern") expressions.match(label, subject);
      }
      expressions.evaluate(arm.guard);
      for (const statement of arm.statements) this.run(statement);
      if (!arm.arrow) continue;
      exits.push(definitions.path);
      definitions.path = undefined;
    }
    for (const exit of exits) definitions.merge(node, exit);
    this.breaks = breaks;
  }

  private try(statement: Try): void {
    const { definitions } = this;
    const interrupted = definitions.widen(statement.body, () => {
      for (const resource of statement.resources) {
        if (resource.kind === "variable") this.run(resource);
        else this.expressions.evaluate(resource);
      }
      this.run(statement.body);
    });
    for (const handler of statement.catches) {
      const completed = definitions.path;
      definitions.path = interrupted;
      this.run(handler.body);
      definitions.merge(handler, completed);
    }
    const completes = definitions.path !== undefined;
    definitions.path ??= interrupted;
    this.run(statement.finalizer);
    if (!completes) definitions.path = undefined;
  }
}
