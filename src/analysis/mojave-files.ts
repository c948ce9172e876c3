import { FactCollector } from "../facts/collector.ts";
import type { SourceUnit } from "../program/model/index.ts";
import { resolveMojave } from "../program/mojave/resolve.ts";
import { readContent, textOf } from "../workspace/sources.ts";
import { resultOf } from "./file-result.ts";
import type { FilesRequest, ProgramFiles } from "./files.ts";
import { lowerSource } from "./lowering.ts";
import type { OnProgress } from "./progress.ts";

/** Mojave programs are small, and are resolved whole in this thread. */
export async function processMojave(
  { store, paths, layout }: FilesRequest,
  onProgress: OnProgress,
): Promise<ProgramFiles> {
  const units: SourceUnit[] = [];
  for (const path of paths) {
    units.push(await lowerSource(path, textOf(readContent(store, path))));
    onProgress({ stage: "parsing", done: units.length, total: paths.length });
  }
  const predefined = resolveMojave(units);
  const collector = new FactCollector(layout);
  const extract = (unit: SourceUnit) => resultOf(unit, collector, "code");
  return { results: units.map(extract), library: [extract(predefined)], generated: [], units };
}
