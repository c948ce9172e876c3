import type { CompiledProgram, RelationSchema } from "../datalog/api.ts";
import type { SourceUnit } from "../program/model/index.ts";
import { bookExtractors } from "./book/index.ts";
import { callFacts } from "./calls.ts";
import type { ColumnKind, FactCollector, FactLayout, FileFacts } from "./collector.ts";
import { declarationFacts } from "./declarations.ts";
import { type Detail, signaturesOf } from "./detail.ts";
import type { Extractor } from "./extractor.ts";
import { flowExtractors } from "./flow/index.ts";
import { initializationExtractors } from "./initialization/index.ts";
import { referenceFacts } from "./references.ts";
import { specificationExtractors } from "./specification/index.ts";
import { syntaxFacts } from "./syntax.ts";
import { universeExtractors } from "./universe/index.ts";

const EXTRACTORS: Extractor[] = [
  declarationFacts,
  referenceFacts,
  callFacts,
  syntaxFacts,
  ...bookExtractors,
  ...universeExtractors,
  ...specificationExtractors,
  ...flowExtractors,
  ...initializationExtractors,
];

function columnKinds({ columns }: RelationSchema): ColumnKind[] {
  return columns.map(({ base, type, supertypes }) => (type === "Node" || supertypes.includes("Node") ? "node" : base));
}

export function factLayout(program: CompiledProgram, inputs: Iterable<string>): FactLayout {
  return [...inputs].sort().map((name) => ({ name, columns: columnKinds(program.relations.get(name)!) }));
}

/** What an extractor sees of a unit. */
function viewFor({ scope, includesLibraries }: Extractor, unit: SourceUnit, detail: Detail): SourceUnit | undefined {
  if (unit.library && !includesLibraries) return undefined;
  if (scope !== "specified") return scope === "all" || scope === unit.language ? unit : undefined;
  return detail === "code" ? unit : detail === "signatures" ? signaturesOf(unit) : undefined;
}

export function extractFacts(unit: SourceUnit, collector: FactCollector, detail: Detail): FileFacts {
  const members = unit.modules.flatMap((module) => module.members);
  return collector.collect(members, () => {
    for (const extractor of EXTRACTORS) {
      const view = extractor.relations.some((name) => collector.wants(name)) && viewFor(extractor, unit, detail);
      if (view) extractor.extract(view, collector);
    }
  });
}
