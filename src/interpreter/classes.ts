// The dynamic types of objects: their classes and universes.

import type { FieldDeclaration, Type, TypeDeclaration, TypeReference } from "../program/model/index.ts";
import { lineageOf, membersOf } from "../program/mojave/dispatch.ts";
import { classOf, sameType, typeOf } from "../program/mojave/types.ts";
import type { Context } from "./machine.ts";
import type { HeapObject, Universe } from "./values.ts";

export function fieldsOf(object: HeapObject): FieldDeclaration[] {
  const type = classOf(object.type);
  return type ? membersOf(type).filter((member) => member.kind === "field") : [];
}

export function isSubtype(type: Type, supertype: Type): boolean {
  const [below, above] = [classOf(type), classOf(supertype)];
  if (above === undefined) return sameType(type, supertype);
  return below ? lineageOf(below).has(above) : type.kind === "array" && above.supertypes!.length === 0;
}

export function childUniverse(parent: Universe, owner: HeapObject | TypeDeclaration): Universe {
  const child = parent.children.get(owner) ?? { kind: "universe", parent, owner, children: new Map(), objects: [] };
  parent.children.set(owner, child);
  return child;
}

/** The universe that a written type stands for, or none for a readonly type (`dyn` in Müller 2002, 3.1.1.8). */
export function universeOf(
  reference: TypeReference,
  { self, universe }: Pick<Context, "self" | "universe">,
): Universe | undefined {
  const modifier = reference.universes?.[0];
  if (modifier?.universe !== "rep") return modifier === undefined ? universe : undefined;
  const owner = modifier.owner ? classOf(typeOf(modifier.owner)) : self;
  return owner ? childUniverse(universe, owner) : undefined;
}

export function isWithin(universe: Universe | undefined, outer: Universe): boolean {
  let ancestor = universe;
  while (ancestor !== undefined && ancestor !== outer) ancestor = ancestor.parent;
  return ancestor === outer;
}

/** The objects of a universe and its descendants. */
export function* objectsWithin(universe: Universe): Iterable<HeapObject> {
  const universes = [universe];
  for (const { objects, children } of universes) {
    yield* objects;
    for (const child of children.values()) universes.push(child);
  }
}
