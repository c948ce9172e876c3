import type { Span, Type } from "../../program/model/index.ts";
import type { FactSink } from "../extractor.ts";
import { typeKey } from "../keys.ts";

/** A place in a type that holds a reference. Its identity counts; its span is what a message shows for it. */
export type Slot = Span;

export type Role =
  "this" | "enclosing" | "static" | "creation" | "static-call" | "cast" | "local" | "signature" | "adapted" | "unknown";

/** A plain reference type with a slot at every level. */
export interface Shape {
  slot: Slot;
  /** Absent while the type is still to be inferred: the first flow that meets the shape fills it in. */
  type?: Type;
  /** The type arguments, or an array's element. A raw type has none. */
  parts: Part[];
}

/** With no shape, it is primitive, an unbounded wildcard, or not known. */
export interface Part {
  shape?: Shape;
  direction?: "extends" | "super";
}

export class Slots {
  constructor(
    readonly facts: FactSink,
    private readonly isMojave: boolean,
  ) {}

  create(at: Span, role: Role, type?: Type): Slot {
    const slot = { start: at.start, end: at.end };
    this.facts.add("slot", slot, role);
    if (type !== undefined) this.facts.add("slot_type", slot, typeKey(type));
    if (this.isMojave) this.facts.add("mojave_slot", slot);
    return slot;
  }

  adapt(at: Span, viewpoint: Slot, declared: Slot, type?: Type): Slot {
    const slot = this.create(at, "adapted", type);
    this.facts.add("adapted_slot", slot, viewpoint, declared);
    return slot;
  }

  /** A shape whose type is not known, or not yet. */
  leaf(at: Span, role: Role): Shape {
    return { slot: this.create(at, role), parts: [] };
  }

  /** A shape for a type that is not written. */
  unwritten(at: Span, type: Type | undefined): Part {
    switch (type?.kind) {
      case "primitive":
      case "sort":
        return {};
      case "wildcard":
        return type.bound ? { shape: this.unwritten(at, type.bound).shape, direction: type.direction } : {};
      case "class":
      case "array": {
        const slot = this.create(at, "local", type);
        const parts = type.kind === "array" ? [type.element] : type.arguments;
        return { shape: { slot, type, parts: parts.map((part) => this.unwritten(at, part)) } };
      }
      default:
        return { shape: this.leaf(at, "local") };
    }
  }

  /** The same type with other slots. */
  copyParts(parts: Part[], replace: (shape: Shape) => Slot, depth = 0): Part[] {
    if (depth === DEEPEST_TYPE) return [];
    return parts.map(({ shape, direction }) => ({
      direction,
      shape: shape && {
        slot: replace(shape),
        type: shape.type,
        parts: this.copyParts(shape.parts, replace, depth + 1),
      },
    }));
  }
}

/** Inference can nest a type in itself, so type arguments below this level are left unchecked. */
export const DEEPEST_TYPE = 8;
