// Inheritance and dynamic binding in a resolved program, for the interpreter and the verifier alike.

import { memoized } from "../../support/memoized.ts";
import { has, type Member, type MethodDeclaration, Modifier, type TypeDeclaration } from "../model/index.ts";
import { directSupertypes } from "./hierarchy.ts";
import { isVirtual, refinesInherited } from "./overriding.ts";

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
