import type { FactCollector, FileFacts } from "../facts/collector.ts";
import type { Detail } from "../facts/detail.ts";
import { extractFacts } from "../facts/extract.ts";
import type { Comment, Problem, SourceUnit } from "../program/model/index.ts";

/** What is left of a file once it is resolved. */
export interface FileResult {
  path: string;
  facts: FileFacts;
  modules: string[];
  problems: Problem[];
  directives: Comment[];
}

export function resultOf(unit: SourceUnit, collector: FactCollector, detail: Detail): FileResult {
  const { path, problems, directives } = unit;
  const modules = unit.modules.flatMap(({ key }) =>
    key === undefined || unit.library || unit.descriptor ? [] : [key],
  );
  return { path, facts: extractFacts(unit, collector, detail), modules, problems, directives };
}
