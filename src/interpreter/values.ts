// The values of a running program, and the further ones of its specifications.

import type { FieldDeclaration, ModuleDeclaration, Type, TypeDeclaration } from "../program/model/index.ts";
import { describeType, isBoolean, isInteger, sameType } from "../program/mojave/types.ts";

export type ModuleState = "uninitialized" | "mutable" | "valid" | "tvalid";

/** A field, or an index into an array. */
export type Slot = FieldDeclaration | number;

/** An object, an array, or the variables of a module. A slot that was never written has no entry. */
interface Holder {
  slots: Map<Slot, Value>;
}

/** The book's universes form a tree. Each but the root belongs to an object or a class. */
export interface Universe {
  kind: "universe";
  parent?: Universe;
  owner?: HeapObject | TypeDeclaration;
  children: Map<HeapObject | TypeDeclaration, Universe>;
  objects: HeapObject[];
}

export interface HeapObject extends Holder {
  kind: "object";
  /** Objects are numbered in the order of their creation. */
  number: number;
  type: Type;
  length: number;
  universe: Universe;
  owner: ModuleDeclaration | ObjectOwner | null;
  /** The objects whose owner is this one. */
  owned: HeapObject[];
  committed: boolean;
}

export interface ObjectOwner {
  kind: "object-owner";
  object: HeapObject;
  frame: TypeDeclaration;
}

export interface LoadedModule extends Holder {
  kind: "loaded-module";
  declaration: ModuleDeclaration;
  si: ModuleState;
  /** The direct neighbours in the validity order. */
  predecessors: LoadedModule[];
  successors: LoadedModule[];
  owned: HeapObject[];
}

export interface Location {
  kind: "location";
  holder: HeapObject | LoadedModule;
  slot: Slot;
}

/** The state at some moment: how many objects there were, and the values that have been overwritten since. */
export interface Snapshot {
  kind: "store";
  objects: number;
  overwritten: Map<Location["holder"], Map<Slot | "si" | "committed", Value>>;
}

export type Value =
  | bigint
  | boolean
  | null
  | ModuleState
  | HeapObject
  | ModuleDeclaration
  | ObjectOwner
  | Universe
  | Location
  | Snapshot
  | { kind: "list" | "set"; elements: readonly Value[] }
  | { kind: "dynamic-type"; type: Type };

type Tagged = Extract<Value, { kind: string }>;

export function isKind<Kind extends Tagged["kind"]>(value: Value, ...kinds: Kind[]): value is Tagged & { kind: Kind } {
  return typeof value === "object" && value !== null && (kinds as string[]).includes(value.kind);
}

export const zeroOf = (type: Type): Value => (isInteger(type) ? 0n : isBoolean(type) ? false : null);

export const includes = (elements: readonly Value[], value: Value) =>
  elements.some((element) => areEqual(element, value));

export function areEqual(first: Value, second: Value): boolean {
  if (first === second) return true;
  if (isKind(first, "object-owner") && isKind(second, "object-owner"))
    return first.object === second.object && first.frame === second.frame;
  if (isKind(first, "location") && isKind(second, "location"))
    return first.holder === second.holder && first.slot === second.slot;
  if (isKind(first, "dynamic-type") && isKind(second, "dynamic-type")) return sameType(first.type, second.type);
  if (!isKind(first, "list", "set") || !isKind(second, "list", "set")) return false;
  const [these, those] = [first.elements, second.elements];
  if (first.kind === "list")
    return these.length === those.length && these.every((element, index) => areEqual(element, those[index]!));
  return these.every((element) => includes(those, element)) && those.every((element) => includes(these, element));
}

const LONGEST_SHOWN = 12;

export function show(value: Value): string {
  if (typeof value !== "object" || value === null) return String(value);
  switch (value.kind) {
    case "object":
      return `${describeType(value.type)}#${value.number}`;
    case "module":
      return value.name;
    case "object-owner":
      return `[${show(value.object)}, ${value.frame.name}]`;
    case "universe":
      if (value.owner === undefined) return "the root universe";
      return value.owner.kind === "object"
        ? `the universe of ${show(value.owner)}`
        : `the universe of class ${value.owner.name} in ${show(value.parent!)}`;
    case "location": {
      const holder = value.holder.kind === "object" ? show(value.holder) : value.holder.declaration.name;
      return typeof value.slot === "number" ? `${holder}[${value.slot}]` : `${holder}.${value.slot.name}`;
    }
    case "store":
      return "a store";
    case "dynamic-type":
      return describeType(value.type);
    default: {
      const shown = [
        ...value.elements.slice(0, LONGEST_SHOWN).map(show),
        ...(value.elements.length > LONGEST_SHOWN ? ["…"] : []),
      ];
      return value.kind === "list" ? `[${shown.join(", ")}]` : `{${shown.join(", ")}}`;
    }
  }
}
