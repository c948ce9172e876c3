import type {
  Expression,
  Node,
  Span,
  TypeDeclaration,
  TypeParameter,
  VariableDeclaration,
} from "../../program/model/index.ts";
import type { FactSink } from "../extractor.ts";
import type { Destination, Flows } from "./flows.ts";
import type { Shapes, View } from "./shapes.ts";
import { boundsOf, hasMark, nameOf } from "./signatures.ts";
import type { Shape, Slots } from "./slots.ts";

/** What surrounds a piece of code. */
export interface Context {
  class: TypeDeclaration;
  /** The key of the method or initializer. */
  method: string;
  self: Shape;
  /** Where `return` and `yield` send their values. */
  result?: Omit<Destination, "action">;
  yielded?: Omit<Destination, "action">;
  inSpecification?: boolean;
  deferred?: boolean;
  /** The argument of the nearest call that is being read. */
  passed?: Expression;
}

/** What the parts of the extractor share for one file. */
export abstract class Code {
  readonly facts: FactSink;
  private readonly variables = new Map<VariableDeclaration, { shape: Shape; class: TypeDeclaration }>();

  constructor(
    readonly slots: Slots,
    readonly shapes: Shapes,
    private readonly flows: Flows,
  ) {
    this.facts = slots.facts;
  }

  /** `expected` gives a lambda, a method reference or an array initializer its type. */
  abstract expression(expression: Expression, context: Context, expected?: Shape): Shape | undefined;

  abstract visit(node: Node, context: Context): void;

  act(action: Span, context: Context): void {
    if (!context.inSpecification) this.facts.add("code_action", action, context.method);
    if (context.deferred) this.facts.add("deferred_action", action);
  }

  flow(at: Span, value: Shape | undefined, destination: Destination, context: Context): void {
    if (destination.shape === undefined) return;
    this.act(destination.action, context);
    this.flows.add(at, value, destination);
  }

  move(expression: Expression, destination: Destination, context: Context): Shape | undefined {
    const value = this.expression(expression, context, destination.shape);
    this.flow(expression, value, destination, context);
    return value;
  }

  bind(variable: VariableDeclaration, shape: Shape | undefined, context: Context): Shape | undefined {
    if (shape) {
      this.variables.set(variable, { shape, class: context.class });
      this.facts.add("variable_slot", variable, shape.slot);
    }
    return shape;
  }

  declare(variable: VariableDeclaration, context: Context): Shape | undefined {
    return this.bind(variable, this.shapes.written(variable.typeReference, nameOf(variable), "local"), context);
  }

  variable(variable: VariableDeclaration, at: Span, context: Context): Shape | undefined {
    const known = this.variables.get(variable);
    return known === undefined || known.class === context.class ? known?.shape : this.captured(known.shape, at);
  }

  /** A local or anonymous class sees the code around it as it does the fields of its enclosing instance. */
  captured(shape: Shape, at: Span): Shape {
    const viewpoint = this.slots.create(at, "enclosing");
    const adapt = ({ slot, type }: Shape) => this.slots.adapt(at, viewpoint, slot, type);
    return this.slots.copyParts([{ shape }], adapt)[0]!.shape!;
  }

  /** `this`, or the enclosing instance of the class `owner`. */
  instance(at: Span, owner: TypeDeclaration | undefined, context: Context): Shape {
    if (owner === undefined || owner === context.class) return context.self;
    return this.shapes.instance(this.slots.create(at, "enclosing"), owner);
  }

  /** Moves each type argument into the bounds of its parameter that have a modifier. */
  checkBounds(parameters: TypeParameter[], view: View, context: Context): void {
    for (const parameter of parameters) {
      const argument = view.bindings.get(parameter)?.shape;
      for (const bound of argument ? boundsOf(parameter) : []) {
        if (!hasMark(bound.reference)) continue;
        const shape = this.shapes.adapted(bound, view);
        this.flow(view.at, argument, { shape, action: view.at, purpose: "bound", subject: parameter.name }, context);
      }
    }
  }

  checkTypeArguments(at: Span, shape: Shape | undefined, context: Context): void {
    if (shape === undefined || shape.parts.length === 0) return;
    const declaration = shape.type?.kind === "class" ? shape.type.declaration : undefined;
    if (declaration) this.checkBounds(declaration.typeParameters, this.shapes.view(at, shape, declaration), context);
    for (const part of shape.parts) this.checkTypeArguments(at, part.shape, context);
  }
}
