// The book's automaton: a state for each field, and a transition for each depends-clause (Müller 2002, 5.2.5.1).
import { bfsFromNode } from "graphology-traversal";
import type { Atlas } from "../atlas.ts";
import { byName, indexBy } from "../collections.ts";
import { marksRule } from "../kinds.ts";
import { addNote, keepNodes, markOf, newPicture, type Picture } from "../picture.ts";
import { lookUp } from "./focus.ts";
import { regularExpression } from "./regular-expression.ts";

/** `extra` names fields that are states even if no clause mentions them. */
export function dependsPicture(atlas: Atlas, extra: readonly string[]): Picture {
  const picture = newPicture("depends", "Field dependencies");
  const classes = byName(atlas.classes);
  const shown = atlas.marks.filter(({ rule }) => marksRule("depends", rule));
  const marksOn = indexBy(shown, ({ clause, subjects }) => (clause ? [] : subjects));
  const marksOfClause = indexBy(shown, ({ clause }) => [clause]);
  const states = new Set([...extra, ...marksOn.keys(), ...atlas.dependencies.flatMap(({ from, to }) => [from, to])]);
  for (const { name, label, kind, holder, module, file, line } of atlas.fields) {
    if (kind === "field" && !states.has(name)) continue;
    const marks = marksOn.get(name);
    picture.mergeNode(name, {
      kind,
      label,
      holder,
      module,
      detail: classes.get(holder)?.label ?? holder,
      ...markOf(marks),
      findings: marks?.length,
      file,
      line,
    });
  }
  for (const { id, from, to, clause, condition, guards, file, line } of atlas.dependencies) {
    for (const end of [from, to]) if (!picture.hasNode(end)) picture.addNode(end, { kind: "field", label: end });
    const names = guards.map((guard) => classes.get(guard)?.label ?? guard);
    picture.addEdge(from, to, {
      kind: "depends",
      label: `${id}: ${condition}`,
      detail: names.length > 0 ? `guard: ${names.join(", ")}` : "no guard",
      weight: 1,
      symbol: id,
      clause,
      guard: guards.join(", ") || undefined,
      ...markOf(marksOfClause.get(id)),
      file,
      line,
    });
  }
  return picture;
}

export function findField(atlas: Atlas, name: string): string {
  return lookUp(name, atlas.fields, "field").name;
}

function reachedFrom(picture: Picture, start: string, mode: "outbound" | "inbound"): Set<string> {
  const reached = new Set<string>();
  bfsFromNode(picture, start, (node) => void reached.add(node), { mode });
  return reached;
}

/** Keeps the paths from one field to another, and states them as a regular expression of clauses. */
export function keepPaths(picture: Picture, from: string, to: string): void {
  const leadsToEnd = reachedFrom(picture, to, "inbound");
  const between = [...reachedFrom(picture, from, "outbound")].filter((node) => leadsToEnd.has(node));
  keepNodes(picture, new Set([from, to, ...between]));
  if (between.length === 0) picture.clearEdges();
  for (const end of [from, to]) picture.setNodeAttribute(end, "isFocus", true);
  const transitions = picture.mapEdges((_, { symbol }, source, target) => ({ source, target, symbol: symbol! }));
  const expression = regularExpression(transitions, from, to);
  picture.setAttribute("expression", expression);
  addNote(picture, `The paths from ${from} to ${to}: ${expression}`);
}
