// Module invariants (the paper) and type invariants (the book).

import {
  type Expression,
  type FieldDeclaration,
  has,
  Modifier,
  type ModuleDeclaration,
  type RepresentsClause,
  walk,
} from "../program/model/index.ts";
import { membersOf } from "../program/mojave/dispatch.ts";
import { moduleOf, qualifiedName } from "../program/mojave/problems.ts";
import { classOf } from "../program/mojave/types.ts";
import { memoized } from "../support/memoized.ts";
import { fieldsOf, objectsWithin } from "./classes.ts";
import { refute } from "./judging.ts";
import { type Machine, siteIn } from "./machine.ts";
import { type HeapObject, isKind, type LoadedModule, show, type Universe } from "./values.ts";

export const isRep = (field: FieldDeclaration) => field.typeReference.universes?.[0]?.universe === "rep";

/** Why the module's invariant, with what its `rep` variables imply, does not hold. */
export function refuteModuleInvariant(module: LoadedModule, machine: Machine) {
  const { declaration } = module;
  for (const member of declaration.members) {
    if (member.kind === "invariant") {
      const refutation = refute(
        member.formula,
        declaration.unit!.path,
        machine.newContext(null, machine.rootUniverse, true),
      );
      if (refutation !== undefined) return refutation;
    } else if (member.kind === "field" && isRep(member)) {
      const value = module.slots.get(member) ?? null;
      if (!isKind(value, "object") || value.owner === declaration) continue;
      const note = `\`${qualifiedName(member)}\` is \`rep\`, but the owner of ${show(value)} is ${show(value.owner)}`;
      return {
        clause: siteIn(declaration, member),
        note,
        help: `create the object with \`new <${declaration.name}>\``,
      };
    }
  }
  return undefined;
}

/** For each field, the expressions from which the module's invariant selects it. */
const receiversOf = memoized((module: ModuleDeclaration) => {
  const receivers = new Map<FieldDeclaration, Expression[]>();
  for (const invariant of module.members.filter(({ kind }) => kind === "invariant"))
    walk(invariant, (node) => {
      if (node.kind === "select" && node.binding?.kind === "field")
        receivers.set(node.binding, [...(receivers.get(node.binding) ?? []), node.target]);
    });
  return receivers;
});

/** The objects that a path from a module variable can lead to; an index stands for every element. */
function objectsAt(path: Expression, module: LoadedModule): HeapObject[] {
  if (path.kind === "conditional") return [...objectsAt(path.whenTrue, module), ...objectsAt(path.whenFalse, module)];
  if (path.kind === "cast") return objectsAt(path.operand, module);
  if (path.kind === "store-read") return objectsAt(path.location, module);
  if (path.kind === "index")
    return objectsAt(path.array, module).flatMap(({ slots }) =>
      [...slots.values()].filter((value) => isKind(value, "object")),
    );
  const field = path.kind === "select" && path.binding?.kind === "field" ? path.binding : undefined;
  if (path.kind !== "select" || field === undefined) return [];
  const holders = has(field, Modifier.static) ? [module] : objectsAt(path.target, module);
  return holders.map(({ slots }) => slots.get(field) ?? null).filter((value) => isKind(value, "object"));
}

/** Whether the invariant of the module that declares `field` reads it from `object` (the paper's Figure 5). */
export function invariantReads(module: LoadedModule, object: HeapObject, field: FieldDeclaration): boolean {
  return (receiversOf(module.declaration).get(field) ?? []).some((receiver) =>
    objectsAt(receiver, module).includes(object),
  );
}

export function definitionOf(object: HeapObject, field: FieldDeclaration): RepresentsClause | undefined {
  const type = classOf(object.type);
  return (type ? membersOf(type) : [])
    .filter((member) => member.kind === "represents")
    .find((clause) => clause.field.kind === "name" && clause.field.binding === field);
}

export const invariantsOf = (object: HeapObject) => fieldsOf(object).filter((field) => has(field, Modifier.invariant));

/** The relevant invariants: those of all objects in the universe and below it (Müller 2002, 6.2.3). */
export function requireRelevantInvariants(universe: Universe, machine: Machine, when: string): void {
  if (machine.invariantsHeld.get(universe) === machine.heap.version) return;
  for (const object of objectsWithin(universe)) {
    machine.spend();
    for (const invariant of invariantsOf(object)) {
      const definition = definitionOf(object, invariant);
      if (definition === undefined) {
        machine.undecided.set(invariant, {
          ...siteIn(invariant.container!, invariant),
          reason: "it has no def-clause",
        });
        continue;
      }
      const refutation = refute(
        definition.value,
        moduleOf(definition.container!).unit!.path,
        machine.newContext(object, object.universe, true),
      );
      if (refutation)
        machine.abort(
          "invariant",
          `the invariant \`${invariant.name}\` of ${show(object)} does not hold ${when}`,
          refutation,
        );
    }
  }
  machine.invariantsHeld.set(universe, machine.heap.version);
}
