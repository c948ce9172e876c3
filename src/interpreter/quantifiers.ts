// A quantifier is decided by trying all values, where they are finitely many, or by finding a witness.

import { type Expression, has, Modifier, type Quantifier, type VariableDeclaration } from "../program/model/index.ts";
import { isBoolean, isInteger, isNamed, isReference, typeOf } from "../program/mojave/types.ts";
import { fieldsOf, isSubtype } from "./classes.ts";
import { conjunctsOf } from "./judging.ts";
import { attempt, type Context, evaluate, Undecided } from "./machine.ts";
import type { Value } from "./values.ts";

/** `low <= high`, from a conjunct that every value of interest meets. */
interface Ordering {
  low: Expression;
  high: Expression;
  gap: bigint;
}

function orderingsOf(body: Expression, isUniversal: boolean): Ordering[] {
  if (isUniversal)
    return body.kind === "binary" && body.operator === "==>"
      ? [...orderingsOf(body.left, false), ...orderingsOf(body.right, true)]
      : [];
  return conjunctsOf(body).flatMap((conjunct) => {
    if (conjunct.kind !== "binary") return [];
    const { operator, left, right } = conjunct;
    const gap = operator.length === 1 ? 1n : 0n;
    return [
      ...(["<", "<=", "=="].includes(operator) ? [{ low: left, high: right, gap }] : []),
      ...([">", ">=", "=="].includes(operator) ? [{ low: right, high: left, gap }] : []),
    ];
  });
}

const variableOf = (side: Expression) =>
  side.kind === "name" && side.binding?.kind === "variable" ? side.binding : undefined;

/** A bound on a variable, which may go through others that have no value yet, as in `0 <= i < j < n`. */
function boundOf(
  variable: VariableDeclaration,
  side: "low" | "high",
  orderings: readonly Ordering[],
  context: Context,
): bigint | undefined {
  for (const ordering of orderings) {
    if (variableOf(ordering[side === "low" ? "high" : "low"]) !== variable) continue;
    context.machine.spend();
    const other = variableOf(ordering[side]);
    const remaining = orderings.filter((candidate) => candidate !== ordering);
    const bound =
      other && !context.variables.has(other)
        ? boundOf(other, side, remaining, context)
        : attempt(() => evaluate(ordering[side], context));
    if (typeof bound === "bigint") return side === "low" ? bound + ordering.gap : bound - ordering.gap;
  }
  return side === "low" && isNamed(variable.typeReference.type, "Nat") ? 0n : undefined;
}

function* range(from: bigint, to: bigint): Iterable<bigint> {
  for (let value = from; value <= to; value += 1n) yield value;
}

/** The values to try, and whether they are all that matter. */
function domainOf(
  variable: VariableDeclaration,
  orderings: readonly Ordering[],
  context: Context,
): [Iterable<Value>, boolean] {
  const type = typeOf(variable.typeReference);
  if (isBoolean(type)) return [[false, true], true];
  if (isInteger(type)) {
    const [low, high] = [boundOf(variable, "low", orderings, context), boundOf(variable, "high", orderings, context)];
    if (low === undefined || high === undefined) return [[], false];
    return [range(low < 0n && isNamed(type, "Nat") ? 0n : low, high), true];
  }
  const objects = context.machine.heap.objectsIn(context.store);
  context.machine.spend(objects.length);
  if (isReference(type)) return [objects.filter((object) => isSubtype(object.type, type)), true];
  // The paper's quantifiers range over allocated objects; the book's sort `Value` is infinite.
  if (isNamed(type, "Value")) return [objects, context.machine.loaded.size > 0];
  if (!isNamed(type, "Location")) return [[], false];
  const locations = objects.flatMap((holder) =>
    fieldsOf(holder).flatMap((slot) =>
      has(slot, Modifier.abstract) ? [] : [{ kind: "location", holder, slot } as const],
    ),
  );
  return [locations, false];
}

export function evaluateQuantifier(node: Quantifier, outer: Context): boolean {
  const variables = [...node.variables];
  let { body } = node;
  for (; body.kind === "quantifier" && body.quantifier === node.quantifier; body = body.body)
    variables.push(...body.variables);
  const isUniversal = node.quantifier === "forall";
  const orderings = orderingsOf(body, isUniversal);
  const context = { ...outer, variables: new Map(outer.variables), isFormula: true };
  let open: Undecided | undefined;

  const hasWitness = (index: number): boolean => {
    const variable = variables[index];
    if (variable === undefined) {
      const value = attempt(() => evaluate(body, context));
      if (value instanceof Undecided) open ??= value;
      return value === !isUniversal;
    }
    const [values, isExhaustive] = domainOf(variable, orderings, context);
    if (!isExhaustive) open ??= new Undecided(`\`${variable.name}\` ranges over infinitely many values`);
    for (const value of values) {
      context.machine.spend();
      context.variables.set(variable, value);
      if (hasWitness(index + 1)) return true;
    }
    context.variables.delete(variable);
    return false;
  };

  if (hasWitness(0)) return !isUniversal;
  if (open !== undefined) throw open;
  return isUniversal;
}
