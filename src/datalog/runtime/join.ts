// What generated and interpreted joins have in common.
import type { Atom } from "../ir.ts";
import { keyColumns } from "./estimates.ts";
import type { JoinProblem } from "./planner.ts";
import type { Store } from "./store.ts";
import type { Index } from "./table.ts";

/**
 * `limits` has, for each bounded atom, the number of rows it may read; `start` is the first row of the delta atom.
 * `given` has the values of the given variables.
 */
export type Join = (limits: readonly number[], start: number, given?: readonly number[]) => number[] | undefined;

export interface JoinRequest extends JoinProblem {
  /** The atoms whose tables are still growing, or were when a tuple to be proved was derived. */
  bounded: Atom[];
}

/** The index through which to read an atom whose `given` columns have values. Without one, its rows are scanned. */
export function indexFor(atom: Atom, given: number[], request: JoinRequest, store: Store): Index | undefined {
  if (atom === request.delta || given.length === 0) return undefined;
  const table = store.table(atom.relation);
  // What is selective now may not stay so in a table that grows.
  return table.index(request.bounded.includes(atom) ? given : keyColumns(table, given));
}
