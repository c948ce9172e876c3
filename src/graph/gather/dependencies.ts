import { comparePlaces } from "../../findings/finding.ts";
import type { ReportContext } from "../../findings/reporter.ts";
import type { Dependency } from "../atlas.ts";
import { distinct } from "../collections.ts";
import { locate } from "./declarations.ts";
import { dotted } from "./names.ts";

export const DEPENDENCY_RELATIONS = ["drawn_dependency", "dependency_guard"];

/** The transitions of the automaton, by the node of their clause. `source` gives a node's whole text. */
export function gatherDependencies(context: ReportContext, source: (at: number) => string): Map<number, Dependency> {
  const onOneLine = (at: number): string => source(at).replace(/\s+/g, " ").trim();
  const rows = context
    .rows<[clause: number, dependent: string, dependee: string, condition: number]>("drawn_dependency")
    .sort(([left], [right]) => comparePlaces(context.place(left), context.place(right)));
  return new Map(
    rows.map(([clause, dependent, dependee, condition], index) => [
      clause,
      {
        id: `d${index + 1}`,
        from: dotted(dependent),
        to: dotted(dependee),
        clause: onOneLine(clause),
        condition: onOneLine(condition),
        guards: distinct(context.match<[number, string]>("dependency_guard", clause).map(([, guard]) => dotted(guard))),
        ...locate(context, clause),
      },
    ]),
  );
}
