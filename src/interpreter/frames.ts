// The book's modifies-clauses (Müller 2002, 5.3), on concrete locations.

import type { AssignableClause } from "../program/model/index.ts";
import { membersOf } from "../program/mojave/dispatch.ts";
import { classOf } from "../program/mojave/types.ts";
import { isWithin } from "./classes.ts";
import { type Context, evaluate } from "./machine.ts";
import { areEqual, isKind, type Location, type Snapshot, type Value } from "./values.ts";

/** The relevant locations that existed in `before`, and have another value now. */
function changedSince(before: Snapshot, { machine: { heap }, universe }: Context): Location[] {
  return [...before.overwritten].flatMap(([holder, values]) => {
    if (holder.kind !== "object" || holder.number > before.objects || !isWithin(holder.universe, universe)) return [];
    const written = [...values.keys()].flatMap((slot): Location[] =>
      typeof slot === "string" ? [] : [{ kind: "location", holder, slot }],
    );
    return written.filter((location) => heap.read(location) !== heap.read(location, before));
  });
}

const locationsIn = (value: Value) =>
  (isKind(value, "set") ? value.elements : [value]).filter((element) => isKind(element, "location"));

function dependeesOf({ holder, slot }: Location, { machine, store }: Context): Location[] {
  const type = holder.kind === "object" ? classOf(holder.type) : undefined;
  if (holder.kind !== "object" || type === undefined) return [];
  const context = { ...machine.newContext(holder, holder.universe, true), store };
  return membersOf(type).flatMap((member) =>
    member.kind === "depends" && member.field.binding === slot ? locationsIn(evaluate(member.dependees, context)) : [],
  );
}

/** A changed location outside the downward closure of the clause, which is taken in the state before the call. */
export function uncoveredChange(clause: AssignableClause, afterCall: Context): Location | undefined {
  const context = { ...afterCall, store: afterCall.entry!.store };
  let uncovered = changedSince(context.store, context);
  const closure =
    uncovered.length === 0 ? [] : clause.locations.flatMap((term) => locationsIn(evaluate(term, context)));
  const seen = new Map<Location["holder"], Set<Location["slot"]>>();
  for (const location of closure) {
    const slots = seen.get(location.holder) ?? new Set();
    if (slots.has(location.slot)) continue;
    seen.set(location.holder, slots.add(location.slot));
    context.machine.spend(uncovered.length);
    uncovered = uncovered.filter((changed) => !areEqual(changed, location));
    if (uncovered.length === 0) break;
    for (const dependee of dependeesOf(location, context)) closure.push(dependee);
  }
  return uncovered[0];
}
