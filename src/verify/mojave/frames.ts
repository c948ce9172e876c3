// Modifies-clauses, as both forms write them.

import type { Expression } from "../../program/model/index.ts";
import { and, BOOL, equal, INT, implies, not, type Obligation, or, type Term, TRUE } from "../language/index.ts";
import { contentOf, isImmutable, targetOf } from "./accesses.ts";
import type { Claim, Context, Frame, FrameEntry } from "./discipline.ts";
import { isSelected, withMember } from "./locations.ts";
import { always } from "./logic/axioms.ts";
import type { Column } from "./logic/columns.ts";
import { same } from "./logic/locations.ts";
import { NULL, VALUE } from "./logic/values.ts";
import type { Proof } from "./proof.ts";

export const closed = ({ sorts, rule }: Claim): Term => always(sorts, rule);

export function entriesOf(locations: Expression, context: Context, proof: Proof): FrameEntry[] {
  const within = (parts: Expression[]) => parts.flatMap((part) => entriesOf(part, context, proof));
  const onlyIf = (condition: Term, part: Expression) =>
    within([part]).map((entry): FrameEntry => ({ ...entry, lists: (...at) => and(condition, entry.lists(...at)) }));
  if (locations.kind === "set-literal") return within(locations.elements);
  if (locations.kind === "binary" && locations.operator === "union") return within([locations.left, locations.right]);
  if (locations.kind === "conditional") {
    const condition = proof.evaluate(locations.condition, context, BOOL);
    return [...onlyIf(condition, locations.whenTrue), ...onlyIf(not(condition), locations.whenFalse)];
  }
  if (locations.kind === "comprehension") {
    if (isImmutable(locations.element)) return [];
    const { column } = targetOf(locations.element, withMember(locations, NULL, context), proof);
    return [{ column, lists: (object) => isSelected(locations, object!, context, proof) }];
  }
  if (locations.kind !== "select" && locations.kind !== "index")
    return proof.giveUp(
      "a modifies-clause does not name the fields of its locations",
      context.home,
      locations,
      "write them as `{x.f}` or `{Y.f | …}`",
    );
  if (isImmutable(locations)) return [];
  const target = targetOf(locations, context, proof);
  const matches = (given: Term | undefined, listed: Term | undefined) =>
    given && listed ? equal(given, listed) : TRUE;
  return [
    {
      column: target.column,
      lists: (object, index) => and(matches(object, target.object), matches(index, target.index)),
    },
  ];
}

export const isListed = ({ entries }: Frame, column: Column, object?: Term, index?: Term): Term =>
  or(...entries.filter((entry) => entry.column === column).map((entry) => entry.lists(object, index)));

/** Whether some frame that binds the call does not allow it. */
export const isForbidden = (frames: readonly Frame[], allows: (frame: Frame) => Term): Term =>
  or(...frames.map((frame) => and(frame.applies, not(allows(frame)))));

/** That the column's locations are the same in both stores wherever `isKept` holds. */
export function keeps(column: Column, before: Term, after: Term, isKept: (object?: Term, index?: Term) => Term): Claim {
  const isScalar = column.kind === "variable" || column.kind === "state";
  return {
    sorts: isScalar ? [] : column.kind === "elements" ? [VALUE, INT] : [VALUE],
    rule(object?: Term, index?: Term) {
      const [was, is] = [before, after].map((store) => contentOf({ column, object, index }, store)) as [Term, Term];
      return [implies(isKept(object, index), same(is, was)), [is]];
    },
  };
}

export function stillAlive(before: Term, proof: Proof): Claim {
  return {
    sorts: [VALUE],
    rule(object) {
      const [was, is] = [proof.columns.isAlive(before, object), proof.columns.isAlive(proof.store, object)];
      return [implies(was, is), [is], [was]];
    },
  };
}

export const clausesOf = (frames: readonly Frame[]): Obligation["related"] =>
  frames.flatMap(({ clause }) => (clause ? [{ ...clause, message: "the modifies-clause" }] : []));
