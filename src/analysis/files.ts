import type { FactLayout } from "../facts/collector.ts";
import { compareText } from "../findings/finding.ts";
import type { SourceUnit } from "../program/model/index.ts";
import { languageOf } from "../workspace/discovery.ts";
import type { SourceStore } from "../workspace/sources.ts";
import type { FileResult } from "./file-result.ts";
import type { OnProgress } from "./progress.ts";

export interface FilesRequest {
  store: SourceStore;
  paths: string[];
  layout: FactLayout;
  annotationPackages: string[];
  threads: number;
  keepUnits: boolean;
  allCode: boolean;
  /** What tells this project's cache from others'. Without it there is none. */
  cacheIdentity?: unknown[];
}

export interface ProgramFiles {
  /** One for each checked file, sorted by path. */
  results: FileResult[];
  /** The facts of predefined and library classes. */
  library: FileResult[];
  /** The files in which nothing is reported, because a tool wrote them. */
  generated: string[];
  /** The resolved checked files, where they were asked for. */
  units: SourceUnit[];
}

const byPath = (left: { path: string }, right: { path: string }): number => compareText(left.path, right.path);

/** Takes the files from text to facts. */
export async function processFiles(request: FilesRequest, onProgress: OnProgress): Promise<ProgramFiles> {
  const java = request.paths.filter((path) => languageOf(path) === "java");
  const mojave = request.paths.filter((path) => languageOf(path) === "mojave");
  const parts: ProgramFiles[] = [];
  if (java.length > 0)
    parts.push(await (await import("./java-files.ts")).processJava({ ...request, paths: java }, onProgress));
  if (mojave.length > 0)
    parts.push(await (await import("./mojave-files.ts")).processMojave({ ...request, paths: mojave }, onProgress));
  return {
    results: parts.flatMap(({ results }) => results).sort(byPath),
    library: parts.flatMap(({ library }) => library),
    generated: parts.flatMap(({ generated }) => generated),
    units: request.keepUnits ? parts.flatMap(({ units }) => units).sort(byPath) : [],
  };
}
