// Reading and writing fields, module variables and array elements.

import type { Expression, Index, Select } from "../../program/model/index.ts";
import { typeOf } from "../../program/mojave/types.ts";
import { INT, integer, not, select, store, type Term, within } from "../language/index.ts";
import { noteValue } from "./arithmetic.ts";
import type { Context, Target } from "./discipline.ts";
import { arrayLength, ownerOf } from "./logic/owners.ts";
import { isNull, NULL, VALUE } from "./logic/values.ts";
import { fieldOf, isAbstract, moduleNamedBy, placeIn } from "./program/scope.ts";
import type { Proof } from "./proof.ts";

export function requireObject(object: Term, node: Expression, context: Context, proof: Proof): void {
  if (!context.isCode) return;
  proof.check(not(isNull(object)), {
    rule: "verify/null",
    message: `${proof.quote(context.home, node)} may be \`null\``,
    help: "test it first, or rule that out in a precondition or an invariant",
    place: placeIn(context.home, node),
  });
}

/** `owner` and `length` never change, and so have no location. */
export const isImmutable = (node: Select | Index): boolean =>
  node.kind === "select" && node.binding?.kind === "predefined" && ["owner", "length"].includes(node.name);

/** Evaluates the operands of a location. They are checked only when it is used, as in the interpreter. */
export function targetOf(node: Select | Index, context: Context, proof: Proof): Target {
  const { columns } = proof;
  if (node.kind === "index") {
    const object = proof.evaluate(node.array, context, VALUE);
    return { column: columns.elements(typeOf(node.array)), object, index: proof.evaluate(node.index, context, INT) };
  }
  const [field, module] = [fieldOf(node), moduleNamedBy(node.target)];
  if (module) return { column: field ? columns.field(field) : columns.state(module) };
  if (node.binding === undefined) proof.giveUp("it uses a name that does not resolve", context.home, node);
  const object = proof.evaluate(node.target, context, VALUE);
  return { column: field ? columns.field(field) : columns.committed, object };
}

export function requireLocation({ object, index }: Target, node: Select | Index, context: Context, proof: Proof): void {
  if (object) requireObject(object, node.kind === "index" ? node.array : node.target, context, proof);
  if (!object || !index || !context.isCode) return;
  const show = (label: string, term: Term) => ({
    terms: [term],
    describe: ([value]: readonly unknown[]) => `${label} = ${value}`,
  });
  proof.check(within(integer(0), index, arrayLength(object)), {
    rule: "verify/bounds",
    message: `the index in ${proof.quote(context.home, node)} may lie outside the array`,
    place: placeIn(context.home, node),
    observations: [show("index", index), show("length", arrayLength(object))],
  });
}

export function contentOf({ column, object, index }: Target, state: Term): Term {
  const content = object ? select(column.of(state), object) : column.of(state);
  return index ? select(content, index) : content;
}

/** The column's content after the target has been given the value. */
export function contentAfter({ column, object, index }: Target, before: Term, value: Term): Term {
  if (!object) return value;
  const content = column.of(before);
  return store(content, object, index ? store(select(content, object), index, value) : value);
}

export function readAccess(node: Select | Index, context: Context, proof: Proof, state = context.store): Term {
  if (node.kind === "select" && isImmutable(node)) {
    const object = proof.evaluate(node.target, context, VALUE);
    requireObject(object, node.target, context, proof);
    const value = (node.name === "owner" ? ownerOf : arrayLength)(object);
    if (context.isCode) noteValue(value, proof);
    return value;
  }
  return readTarget(targetOf(node, context, proof), node, context, proof, state);
}

export function readTarget(target: Target, node: Select | Index, context: Context, proof: Proof, state: Term): Term {
  if (!context.isCode) return contentOf(target, state);
  requireLocation(target, node, context, proof);
  const value = proof.save(contentOf(target, state));
  const field = fieldOf(node);
  if (!field || !isAbstract(field)) noteValue(value, proof);
  return value;
}

export function writeTarget(target: Target, value: Term, node: Select | Index, context: Context, proof: Proof): void {
  if (target.column.kind === "state") proof.giveUp("it assigns `si`", context.home, node, "use `expose`");
  requireLocation(target, node, context, proof);
  const place = placeIn(context.home, node);
  proof.discipline.write(target, proof.save(value), place, proof.quote(context.home, node));
  const writers = proof.writersOf(target.column);
  proof.assign(writers, store(writers, target.object ?? NULL, proof.site(place)));
}
