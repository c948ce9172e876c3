import type { Span } from "../../program/model/index.ts";
import { classOf, type Shapes } from "./shapes.ts";
import { DEEPEST_TYPE, type Part, type Shape, type Slot, type Slots } from "./slots.ts";

export type Purpose =
  | "variable"
  | "field"
  | "element"
  | "copy"
  | "argument"
  | "enclosing"
  | "result"
  | "lambda-result"
  | "branch"
  | "cast"
  | "bound"
  | "override-parameter"
  | "override-result";

/** Where a value goes, and why. */
export interface Destination {
  shape: Shape | undefined;
  /** The assignment, call or declaration that moves it. */
  action: Span;
  purpose: Purpose;
  subject: string;
}

type Variance = "covariant" | "invariant" | "element";

/** Pairs the slots of a value's type with those of the type that it is moved into. */
export class Flows {
  private site: Span = { start: 0, end: 0 };
  private step = 0;

  constructor(
    private readonly slots: Slots,
    private readonly shapes: Shapes,
  ) {}

  add(at: Span, value: Shape | undefined, { shape, action, purpose, subject }: Destination): void {
    if (shape === undefined || shape === value) return;
    this.site = { start: at.start, end: at.end };
    this.step = 0;
    this.slots.facts.add("flow_site", this.site, action, purpose, subject);
    // Some targets take no value at all, not even null.
    const source = value ?? { slot: this.slots.create(at, "unknown"), type: { kind: "null" }, parts: [] };
    this.pair(source, shape, "covariant", shape.slot, 0);
  }

  private pair(value: Shape, target: Shape, variance: Variance, container: Slot, depth: number): void {
    if (value === target || depth === DEEPEST_TYPE) return;
    this.slots.facts.add("slot_flow", this.site, this.step++, value.slot, target.slot, variance, container);
    if (target.type === undefined) this.adopt(target, value);
    else if (value.type === undefined) this.adopt(value, target);
    if (target.parts.length === 0) return;

    const [valueParts, targetParts] = this.alignedParts(value, target);
    const plain = target.type?.kind === "array" ? "element" : "invariant";
    for (const [index, { shape: inner, direction }] of targetParts.entries()) {
      const source = valueParts[index]?.shape;
      if (source === undefined || inner === undefined) continue;
      if (direction === "super") this.pair(inner, source, "covariant", target.slot, depth + 1);
      else this.pair(source, inner, direction === "extends" ? "covariant" : plain, target.slot, depth + 1);
    }
  }

  private adopt(pending: Shape, model: Shape): void {
    if (model.type?.kind === "null") return;
    pending.parts = this.slots.copyParts(model.parts, () => this.slots.create(pending.slot, "local"));
    pending.type = model.type;
  }

  /** The type arguments of both at a common class. That is the value's in a downcast. */
  private alignedParts(value: Shape, target: Shape): [Part[], Part[]] {
    if (target.type?.kind !== "class") return [value.type?.kind === "array" ? value.parts : [], target.parts];
    if (value.type?.kind === "class" && value.type.key === target.type.key) return [value.parts, target.parts];
    const raised = this.shapes.asSupertype(value, target.type.key);
    if (raised) return [raised.parts, target.parts];
    const valueClass = classOf(value);
    return [value.parts, (valueClass && this.shapes.asSupertype(target, valueClass.key!)?.parts) ?? []];
  }
}
