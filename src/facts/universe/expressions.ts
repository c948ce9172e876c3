import {
  type Assignment,
  type Expression,
  type FieldDeclaration,
  forEachChild,
  has,
  type Increment,
  Modifier,
  type Name,
  type NewArray,
  type Pattern,
  type Select,
  type Span,
  type SwitchCase,
  type TypeDeclaration,
} from "../../program/model/index.ts";
import { callShape, construct, lambdaShape, referenceShape } from "./calls.ts";
import type { Code, Context } from "./code.ts";
import type { Destination } from "./flows.ts";
import { classOf } from "./shapes.ts";
import { isMarked, valueTypeOf } from "./signatures.ts";
import type { Shape } from "./slots.ts";

/** What can be read and assigned, and the object that it is part of. */
interface Location extends Omit<Destination, "action"> {
  holder?: Shape;
}

function readField(code: Code, at: Span, field: FieldDeclaration, holder: Shape): Shape | undefined {
  if (field.container?.kind !== "type") return undefined;
  const view = code.shapes.view(at, holder, field.container);
  return code.shapes.adapted(valueTypeOf(field.key, field.typeReference), view, "field");
}

function namedLocation(code: Code, node: Name | Select, context: Context): Location {
  const { binding } = node;
  const target = node.kind === "select" ? code.expression(node.target, context) : undefined;
  if (binding?.kind !== "field") {
    const shape = binding?.kind === "variable" ? code.variable(binding, node, context) : undefined;
    return { shape, purpose: "variable", subject: node.name };
  }
  let holder: Shape;
  if (has(binding, Modifier.static)) holder = code.slots.leaf(node, "static");
  else if (node.kind === "name") holder = code.instance(node, node.enclosing, context);
  else holder = target ?? code.slots.leaf(node, "unknown");
  code.act(node, context);
  return { shape: readField(code, node, binding, holder), holder, purpose: "field", subject: binding.key ?? node.name };
}

function locationOf(code: Code, node: Expression, context: Context): Location {
  if (node.kind === "name" || node.kind === "select") return namedLocation(code, node, context);
  if (node.kind === "result") return context.result ?? { shape: undefined, purpose: "result", subject: "" };
  if (node.kind !== "index") return { shape: code.expression(node, context), purpose: "variable", subject: "" };
  const holder = code.expression(node.array, context);
  code.expression(node.index, context);
  return { shape: holder?.parts[0]?.shape, holder, purpose: "element", subject: "" };
}

function writeShape(code: Code, write: Assignment | Increment, context: Context): Shape | undefined {
  const { holder, ...location } = locationOf(code, write.target, context);
  if (location.shape) code.facts.add("expression_slot", write.target, location.shape.slot);
  if (holder) {
    code.act(write, context);
    code.facts.add("slot_write", write, holder.slot);
  }
  if (write.kind === "increment") return undefined;
  const value = code.expression(write.value, context, location.shape);
  if (write.operator !== undefined) return undefined;
  code.flow(write.value, value, { ...location, action: write }, context);
  return value;
}

function arrayShape(code: Code, node: NewArray, context: Context, expected?: Shape): Shape | undefined {
  for (const length of node.lengths) code.expression(length, context);
  const shape = node.typeReference
    ? code.shapes.written(node.typeReference, node, "creation")
    : expected && { ...expected, slot: code.slots.create(node, "creation", expected.type) };
  const destination = { shape: shape?.parts[0]?.shape, action: node, purpose: "element", subject: "" } as const;
  for (const element of node.elements ?? []) code.move(element, destination, context);
  return shape;
}

function matchPattern(code: Code, pattern: Pattern, value: Shape | undefined, context: Context): void {
  const shape =
    pattern.kind === "variable"
      ? code.declare(pattern, context)
      : code.shapes.written(pattern.typeReference, pattern, "local");
  code.flow(pattern, value, { shape, action: pattern, purpose: "cast", subject: "" }, context);
  if (pattern.kind === "variable") return;
  // A record pattern that leaves out the type arguments has those of the matched value.
  const record = shape && shape.parts.length === 0 && classOf(value) === classOf(shape) ? value?.parts : shape?.parts;
  const fields = classOf(shape)?.members.filter(
    (member): member is FieldDeclaration => member.kind === "field" && !has(member, Modifier.static),
  );
  for (const [index, component] of pattern.components.entries()) {
    const field = fields?.[index];
    const read = shape && field && readField(code, component, field, { ...shape, parts: record ?? [] });
    matchPattern(code, component, read, context);
  }
}

export function visitCases(code: Code, node: { subject: Expression; cases: SwitchCase[] }, context: Context): void {
  const subject = code.expression(node.subject, context);
  for (const { labels, guard, statements } of node.cases) {
    for (const label of labels) {
      if (label.kind === "variable" || label.kind === "record-pattern") matchPattern(code, label, subject, context);
    }
    if (guard) code.expression(guard, context);
    for (const statement of statements) code.visit(statement, context);
  }
}

function qualifyingClass(node: Extract<Expression, { kind: "this" | "super" }>): TypeDeclaration | undefined {
  const named = node.qualifier?.type?.kind === "class" ? node.qualifier.type.declaration : undefined;
  return node.kind === "super" && named?.form === "interface" ? undefined : named;
}

export function expressionShape(code: Code, node: Expression, context: Context, expected?: Shape): Shape | undefined {
  switch (node.kind) {
    case "literal":
    case "class-literal":
      return undefined;
    case "name":
    case "select":
    case "index":
    case "result":
      return locationOf(code, node, context).shape;
    case "this":
    case "super":
      return code.instance(node, qualifyingClass(node), context);
    case "assignment":
    case "increment":
      return writeShape(code, node, context);
    case "call":
      return callShape(code, node, context);
    case "constructor-call":
      construct(code, node, context.self, context);
      return undefined;
    case "new": {
      const shape = code.shapes.written(node.typeReference, node, "creation");
      code.checkTypeArguments(node.typeReference, shape, context);
      construct(code, node, shape, context);
      if (node.body && shape) code.shapes.anonymousSupertypes.set(node.body, code.captured(shape, node.typeReference));
      if (node.body) code.visit(node.body, context);
      return shape;
    }
    case "new-array":
      return arrayShape(code, node, context, expected);
    case "lambda":
      return lambdaShape(code, node, context, expected);
    case "method-reference":
      return referenceShape(code, node, context, expected);
    case "cast": {
      const shape = code.shapes.written(node.typeReference, node, "cast");
      const value = code.expression(node.operand, context, shape);
      code.flow(node, value, { shape, action: node, purpose: "cast", subject: "" }, context);
      return shape;
    }
    case "instanceof": {
      const value = code.expression(node.operand, context);
      if (node.pattern) matchPattern(code, node.pattern, value, context);
      else if (node.typeReference && isMarked(node.typeReference)) {
        const shape = code.shapes.written(node.typeReference, node, "cast");
        code.flow(node, value, { shape, action: node, purpose: "cast", subject: "" }, context);
      }
      return undefined;
    }
    case "conditional": {
      code.expression(node.condition, context);
      const { shape } = code.slots.unwritten(node, node.type);
      for (const branch of [node.whenTrue, node.whenFalse]) {
        const value = code.expression(branch, context, expected);
        code.flow(branch, value, { shape, action: node, purpose: "branch", subject: "" }, context);
      }
      return shape;
    }
    case "switch-expression": {
      const { shape } = code.slots.unwritten(node, node.type);
      visitCases(code, node, { ...context, yielded: { shape, purpose: "branch", subject: "" } });
      return shape;
    }
    case "old":
      return code.expression(node.operand, context);
    default:
      forEachChild(node, (child) => code.visit(child, context));
      return undefined;
  }
}
