// What a run needs to know of classes: supertypes, dynamic binding and universes.

import {
  type FieldDeclaration,
  has,
  type Member,
  type MethodDeclaration,
  Modifier,
  type Type,
  type TypeDeclaration,
  type TypeReference,
} from "../program/model/index.ts";
import { directSupertypes } from "../program/mojave/hierarchy.ts";
import { isVirtual, refinesInherited } from "../program/mojave/overriding.ts";
import { classOf, sameType, typeOf } from "../program/mojave/types.ts";
import type { Context } from "./machine.ts";
import type { HeapObject, Universe } from "./values.ts";

export function memoized<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key)!;
  };
}

/** The type and all its supertypes: first the classes, from the nearest up. */
export const lineageOf = memoized((type: TypeDeclaration): ReadonlySet<TypeDeclaration> => {
  const found = new Set([type]);
  for (const known of found) for (const above of directSupertypes(known).slice(0, 1)) found.add(above);
  for (const known of found) for (const above of directSupertypes(known)) found.add(above);
  return found;
});

export const membersOf = memoized((type: TypeDeclaration): readonly Member[] =>
  [...lineageOf(type)].flatMap(({ members }) => members),
);

export function fieldsOf(object: HeapObject): FieldDeclaration[] {
  const type = classOf(object.type);
  return type ? membersOf(type).filter((member) => member.kind === "field") : [];
}

export function isSubtype(type: Type, supertype: Type): boolean {
  const [below, above] = [classOf(type), classOf(supertype)];
  if (above === undefined) return sameType(type, supertype);
  return below ? lineageOf(below).has(above) : type.kind === "array" && above.supertypes!.length === 0;
}

function overrides(method: MethodDeclaration, other: MethodDeclaration): boolean {
  return method === other || method.overrides!.some((above) => overrides(above, other));
}

const dispatchTable = memoized((type: TypeDeclaration) =>
  memoized((callee: MethodDeclaration) => {
    const namesakes = membersOf(type)
      .filter((member) => member.kind === "method")
      .filter(({ name }) => name === callee.name);
    // A class may implement an interface by a method that it inherits from a class which does not know the interface.
    const implementation = namesakes.find(
      (method) =>
        isVirtual(method) &&
        !refinesInherited(method) &&
        (has(callee, Modifier.abstract) || overrides(method, callee) || overrides(callee, method)),
    )!;
    const specifies = (method: MethodDeclaration) =>
      overrides(method, implementation) || overrides(implementation, method) || has(method, Modifier.abstract);
    return { implementation, declarations: namesakes.filter(specifies) };
  }),
);

/** The method that runs for `callee` on an object of class `type`, and all declarations that specify it there. */
export function dispatch(callee: MethodDeclaration, type: TypeDeclaration | undefined) {
  return type && isVirtual(callee) ? dispatchTable(type)(callee) : { implementation: callee, declarations: [callee] };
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
