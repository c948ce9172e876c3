// Abstract fields, functions and sets of locations.

import {
  type Builtin,
  type Call,
  type Comprehension,
  type Expression,
  type FieldDeclaration,
  type FunctionDeclaration,
  has,
  Modifier,
} from "../program/model/index.ts";
import { OBJECT_OWNER } from "../program/mojave/expressions.ts";
import { BOOLEAN, classOf, INT, NULL } from "../program/mojave/types.ts";
import { objectOf } from "./calls.ts";
import { fieldsOf, objectsWithin } from "./classes.ts";
import { definitionOf, invariantsOf } from "./invariants.ts";
import { type Context, evaluate, Undecided } from "./machine.ts";
import { type HeapObject, isKind, type Location, type Snapshot, show, type Universe, type Value } from "./values.ts";

/** A definition that recurs deeper than this is taken to be circular, as that of a length is on a ring. */
const DEEPEST_UNFOLDING = 10_000;

function unfold(name: string, body: Expression, context: Context): Value {
  const { machine } = context;
  machine.spend();
  machine.unfoldings += 1;
  try {
    if (machine.unfoldings > DEEPEST_UNFOLDING) throw new Undecided(`the definition of \`${name}\` recurs without end`);
    return evaluate(body, context);
  } finally {
    machine.unfoldings -= 1;
  }
}

/** Reads a concrete location, or unfolds the def-clause of an abstract one. */
export function read(location: Location, context: Context): Value {
  const { holder, slot } = location;
  const { machine, store } = context;
  if (typeof slot === "number" || !has(slot, Modifier.abstract) || holder.kind !== "object")
    return machine.heap.read(location, store);
  const definition = definitionOf(holder, slot);
  if (definition === undefined) throw new Undecided(`${show(location)} has no def-clause`);
  if (store && holder.number > store.objects) throw new Undecided(`${show(holder)} does not exist in that store`);
  return unfold(slot.name, definition.value, { ...machine.newContext(holder, holder.universe, true), store });
}

export function applyFunction(call: Call, callee: FunctionDeclaration, caller: Context): Value {
  if (callee.body === undefined) throw new Undecided(`the function \`${callee.name}\` has no definition`);
  const actuals = call.arguments.map((argument) => evaluate(argument, caller));
  const context = caller.machine.newContext(null, caller.universe, true);
  for (const [index, parameter] of callee.parameters.entries()) context.variables.set(parameter, actuals[index]!);
  context.store = actuals.find((actual) => isKind(actual, "store")) ?? caller.store;
  return unfold(callee.name, callee.body, context);
}

export function evaluateComprehension({ variable, element, condition }: Comprehension, outer: Context): Value {
  const slot = element.binding as FieldDeclaration;
  const context = { ...outer, variables: new Map(outer.variables), isFormula: true };
  const holders = outer.machine.heap.objectsIn(outer.store).filter((object) => {
    outer.machine.spend();
    context.variables.set(variable, object);
    return fieldsOf(object).includes(slot) && evaluate(condition, context) === true;
  });
  return { kind: "set", elements: holders.map((holder) => ({ kind: "location", holder, slot })) };
}

function reaches(from: Value, to: Value, slot: FieldDeclaration, context: Context): boolean {
  const seen = new Set<Value>();
  let value = from;
  while (value !== to && isKind(value, "object") && !seen.has(value)) {
    context.machine.spend();
    seen.add(value);
    if (!fieldsOf(value).includes(slot)) throw new Undecided(`${show(value)} has no field \`${slot.name}\``);
    value = read({ kind: "location", holder: value, slot }, context);
  }
  return value === to;
}

function invariantsHold(universe: Universe, context: Context): boolean {
  return [...objectsWithin(universe)].every(
    (holder) =>
      holder.number > context.store!.objects ||
      invariantsOf(holder).every((slot) => read({ kind: "location", holder, slot }, context) === true),
  );
}

function converted(value: Value, wanted: "bigint" | "boolean"): Value {
  if (typeof value === wanted) return value;
  throw new Undecided(`${show(value)} is no ${wanted === "bigint" ? "integer" : wanted}`);
}

function locationOf(value: Value): Location {
  if (isKind(value, "location")) return value;
  throw new Undecided("a predefined field is no location");
}

export function evaluateBuiltin(node: Builtin, context: Context): Value {
  const last = node.arguments.at(-1);
  const terms = node.name === "reach" ? node.arguments.slice(0, 3) : node.arguments;
  const [first = null, second = null, third = null] = terms.map((term) => evaluate(term, context));
  const inStore = (store: Value): Context => ({ ...context, store: store as Snapshot, isFormula: true });
  const elements = isKind(first, "list") ? first.elements : [];
  switch (node.name) {
    case "reach":
      return reaches(
        first,
        second,
        (last?.kind === "name" ? last.binding : undefined) as FieldDeclaration,
        inStore(third),
      );
    case "length":
      return BigInt(elements.length);
    case "update":
      // Positions count from 1, as those of the book's lists do.
      if ((second as bigint) < 1n || (second as bigint) > elements.length)
        throw new Undecided("`update` gets a position outside its list");
      return { kind: "list", elements: elements.with(Number(second) - 1, third) };
    case "aI":
      return converted(first, "bigint");
    case "aB":
    case "bool":
      return converted(first, "boolean");
    case "alive":
      return !isKind(first, "object") || first.number <= (second as Snapshot).objects;
    case "obj":
      return objectOf(locationOf(first).holder as HeapObject, node, "`obj` meets", { ...context, isFormula: true });
    case "typeof":
      return {
        kind: "dynamic-type",
        type: isKind(first, "object") ? first.type : first === null ? NULL : typeof first === "bigint" ? INT : BOOLEAN,
      };
    case "univ":
      return objectOf(first, node, "`univ` is applied to", { ...context, isFormula: true }).universe;
    case "inv":
      return invariantsHold(second as Universe, inStore(first));
    case "invL": {
      const { slot } = locationOf(first);
      return typeof slot !== "number" && has(slot, Modifier.invariant);
    }
    case "invrep":
      return converted(read(locationOf(first), inStore(second)), "boolean");
    case OBJECT_OWNER:
      return {
        kind: "object-owner",
        object: objectOf(first, node, "the owner is", context),
        frame: classOf(node.typeReference!.type)!,
      };
    default:
      return context.universe;
  }
}
