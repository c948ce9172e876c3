// What a call may change (Leino and Müller 2004, 6.1). The variables of valid modules and the fields of committed
// objects are the business of their owners, and need no mention.

import type { Expression, ModuleDeclaration, Node } from "../../../program/model/index.ts";
import { OBJECT_OWNER } from "../../../program/mojave/expressions.ts";
import { isReference, typeOf } from "../../../program/mojave/types.ts";
import { nodesOf } from "../../java/program/syntax.ts";
import { and, equal, implies, not, or, type Term, truth } from "../../language/index.ts";
import { formulasOf } from "../contracts.ts";
import type { Activation, Claim, Frame } from "../discipline.ts";
import { isForbidden, isListed, keeps } from "../frames.ts";
import type { Column } from "../logic/columns.ts";
import { isValid, ownerOf, owningObject, STATES } from "../logic/owners.ts";
import { isNull, VALUE } from "../logic/values.ts";
import { moduleNamedBy } from "../program/scope.ts";
import type { Proof } from "../proof.ts";
import { isCommitted, isRep } from "./invariants.ts";

/** A part of a frame, with words for when it is broken. */
export interface FramePart extends Claim {
  /** Completes "… may ". */
  breach: string;
  help: string;
}

const promisedNodes = ({ method }: Frame): Node[] =>
  nodesOf(method?.specification?.flatMap((each) => formulasOf(each, "ensures")) ?? []);

/** The modules for which a frame announces new objects: by a variable that could hold one, or as an owner. */
export function gainingModules(frame: Frame): ModuleDeclaration[] {
  if (frame.initializes) return [frame.initializes];
  const byVariable = frame.entries.flatMap(({ column }) =>
    column.kind === "variable" && isReference(typeOf(column.field.typeReference))
      ? [column.field.container as ModuleDeclaration]
      : [],
  );
  const sides = promisedNodes(frame).flatMap((node): Expression[] =>
    node.kind === "binary" ? [node.left, node.right] : [],
  );
  return [...byVariable, ...sides.flatMap((side) => moduleNamedBy(side) ?? [])];
}

function isNew(object: Term, before: Term, proof: Proof): Term {
  return and(not(proof.columns.isAlive(before, object)), proof.columns.isAlive(proof.store, object));
}

function newObjectsOf(module: ModuleDeclaration, { store, frames }: Activation, proof: Proof): FramePart {
  const isMutable = equal(proof.columns.state(module).of(store), STATES.mutable);
  const isSilent = isForbidden(frames, (frame) => truth(gainingModules(frame).includes(module)));
  return {
    sorts: [VALUE],
    rule: (object) => [
      implies(
        and(isMutable, isSilent, isNew(object, store, proof)),
        not(equal(ownerOf(object), proof.moduleAsOwner(module))),
      ),
      [ownerOf(object)],
    ],
    breach: `give the mutable module \`${module.name}\` a new object`,
    help: `list the variable of \`${module.name}\` that gets it, or say \`….owner = ${module.name}\` in \`ensures\``,
  };
}

/** A caller that is to pack an object, or to end an `expose`, must know that nothing below is left open. */
function newObjectsArePacked({ store, frames }: Activation, proof: Proof): FramePart {
  return {
    sorts: [VALUE],
    rule(object) {
      const owner = owningObject(object);
      const announces = (frame: Frame) =>
        or(
          truth(promisedNodes(frame).some((node) => node.kind === "builtin" && node.name === OBJECT_OWNER)),
          ...frame.entries.flatMap(({ column, lists }) =>
            column.kind === "field" && isRep(column.field, proof)
              ? [and(lists(owner), equal(proof.columns.read(proof.store, owner, column.field), object))]
              : [],
          ),
        );
      const concernsCaller = and(
        not(isNull(owner)),
        or(proof.columns.isAlive(store, owner), not(isNull(ownerOf(owner)))),
      );
      const committed = isCommitted(proof.store, object, proof);
      return [
        implies(and(isNew(object, store, proof), concernsCaller, isForbidden(frames, announces)), committed),
        [committed],
      ];
    },
    breach: "leave a new object uncommitted inside another",
    help: "`pack` its owner, or list the `rep` field that gets it",
  };
}

export function framePartsOf(column: Column, activation: Activation, proof: Proof): FramePart[] {
  const { store: before, frames } = activation;
  const isUnlisted = (object?: Term, index?: Term) =>
    isForbidden(frames, (frame) => isListed(frame, column, object, index));
  const isAlive = (object: Term) => proof.columns.isAlive(before, object);
  const part = (isKept: (object?: Term, index?: Term) => Term, breach: string): FramePart => ({
    ...keeps(column, before, proof.store, (object, index) => and(isKept(object, index), isUnlisted(object, index))),
    breach,
    help: frames.some(({ method }) => method)
      ? "list it in `modifies`"
      : "let a module own the object, and `expose` that module",
  });
  const isOpen = (object?: Term) => and(isAlive(object!), not(isCommitted(before, object!, proof)));
  switch (column.kind) {
    case "variable": {
      const state = proof.columns.state(column.field.container as ModuleDeclaration).of(before);
      return [part(() => not(isValid(state)), `change \`${column.name}\` while its module is mutable`)];
    }
    case "field":
      return [part(isOpen, `change \`${column.name}\` of an uncommitted object`)];
    case "elements":
      return [part(isOpen, `change an element of an uncommitted \`${column.name}\``)];
    case "state":
      return [newObjectsOf(column.module, activation, proof)];
    case "committed": {
      // A routine may pack the objects that it asks to be uncommitted.
      const packs =
        (object: Term) =>
        ({ opened = [] }: Frame) =>
          or(...opened.map((each) => equal(owningObject(object), each)));
      const mayBePacked = (object: Term) =>
        and(isOpen(object), not(isNull(owningObject(object))), not(isForbidden(frames, packs(object))));
      const kept = part(
        (object) => and(isAlive(object!), not(mayBePacked(object!))),
        "change whether an object is committed",
      );
      return [
        { ...kept, help: "`pack` what it unpacks, or list `….committed` in `modifies`" },
        newObjectsArePacked(activation, proof),
      ];
    }
    default:
      return [];
  }
}
