import type { Analysis } from "../../analysis/analyze.ts";
import { reportContext } from "../../findings/collect.ts";
import type { Finding } from "../../findings/finding.ts";
import type { Atlas } from "../atlas.ts";
import type { GraphKind } from "../kinds.ts";
import {
  DECLARATION_RELATIONS,
  gatherClasses,
  gatherFields,
  gatherModules,
  gatherReferences,
  REFERENCE_RELATIONS,
} from "./declarations.ts";
import { DEPENDENCY_RELATIONS, gatherDependencies } from "./dependencies.ts";
import { gatherMarks } from "./marks.ts";
import { gatherInitializerCycles, gatherOrder, ORDER_RELATIONS } from "./order.ts";

const RELATIONS: Record<GraphKind, string[]> = {
  ownership: REFERENCE_RELATIONS,
  modules: ORDER_RELATIONS,
  depends: DEPENDENCY_RELATIONS,
};

export function relationsFor(kinds: readonly GraphKind[]): string[] {
  return [...DECLARATION_RELATIONS, ...kinds.flatMap((kind) => RELATIONS[kind])];
}

/** Reads the relations of `relationsFor(kinds)`. The parts that only other kinds of graph need stay empty. */
export function gatherAtlas(analysis: Analysis, findings: readonly Finding[], kinds: readonly GraphKind[]): Atlas {
  const { relations, places } = analysis;
  const context = reportContext(relations, places, relationsFor(kinds));
  const fields = gatherFields(context);
  const dependencies = kinds.includes("depends") ? gatherDependencies(context, (at) => places.source(at)) : new Map();
  return {
    modules: gatherModules(context),
    classes: gatherClasses(context),
    fields,
    references: kinds.includes("ownership") ? gatherReferences(context) : [],
    ...(kinds.includes("modules")
      ? { ...gatherOrder(context, findings), initializerCycles: gatherInitializerCycles(context) }
      : { orderings: [], cycles: [], initializerCycles: [] }),
    dependencies: [...dependencies.values()],
    marks: gatherMarks(analysis, findings, fields, dependencies),
  };
}
