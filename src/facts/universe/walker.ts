import { type Expression, type ForEach, forEachChild, has, Modifier, type Node } from "../../program/model/index.ts";
import { Code, type Context } from "./code.ts";
import { expressionShape, visitCases } from "./expressions.ts";
import { visitClass } from "./members.ts";
import type { Shape } from "./slots.ts";

/** Walks statements and specifications, and hands each expression to `expressionShape`. */
export class Walker extends Code {
  expression(expression: Expression, context: Context, expected?: Shape): Shape | undefined {
    const shape = expressionShape(this, expression, context, expected);
    if (shape) this.facts.add("expression_slot", expression, shape.slot);
    return shape;
  }

  visit(node: Node, context: Context): void {
    switch (node.kind) {
      case "type":
        visitClass(this, node);
        break;
      case "variable": {
        const shape = this.declare(node, context);
        const inside = has(node, Modifier.ghost) ? { ...context, inSpecification: true } : context;
        this.checkTypeArguments(node.typeReference, shape, inside);
        if (node.initializer) {
          this.move(node.initializer, { shape, action: node, purpose: "variable", subject: node.name }, inside);
        }
        break;
      }
      case "return":
      case "yield": {
        const destination = node.kind === "return" ? context.result : context.yielded;
        if (node.value && destination) this.move(node.value, { ...destination, action: node }, context);
        else if (node.value) this.expression(node.value, context);
        break;
      }
      case "for-each":
        this.visitForEach(node, context);
        break;
      case "switch":
        visitCases(this, node, context);
        break;
      case "assert":
        this.visitChildren(node, node.jml ? { ...context, inSpecification: true } : context);
        break;
      case "assume":
      case "loop-invariant":
      case "decreases":
      case "assignable":
        this.visitChildren(node, { ...context, inSpecification: true });
        break;
      case "name":
      case "select":
      case "index":
      case "result":
      case "this":
      case "super":
      case "assignment":
      case "increment":
      case "call":
      case "constructor-call":
      case "new":
      case "new-array":
      case "lambda":
      case "method-reference":
      case "cast":
      case "instanceof":
      case "conditional":
      case "switch-expression":
      case "old":
        this.expression(node, context);
        break;
      case "annotation":
        break;
      default:
        this.visitChildren(node, context);
    }
  }

  private visitChildren(node: Node, context: Context): void {
    forEachChild(node, (child) => this.visit(child, context));
  }

  private visitForEach({ iterable, variable, clauses, body }: ForEach, context: Context): void {
    const source = this.expression(iterable, context);
    const elements = source?.type?.kind === "array" ? source : source && this.shapes.asSupertype(source, ITERABLE);
    const shape = this.declare(variable, context);
    const destination = { shape, action: variable, purpose: "variable", subject: variable.name } as const;
    this.flow(variable, elements?.parts[0]?.shape, destination, context);
    for (const part of [...(clauses ?? []), body]) this.visit(part, context);
  }
}

const ITERABLE = "java.lang.Iterable";
