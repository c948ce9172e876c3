import { basename, resolve } from "node:path";
import { type AnalysisRequest, analyze } from "../analysis/analyze.ts";
import { type BaselineOptions, conclude } from "../analysis/conclude.ts";
import type { Summary } from "../findings/result.ts";
import { distinct } from "../graph/collections.ts";
import { relationsFor } from "../graph/gather/index.ts";
import { GRAPH_KINDS } from "../graph/kinds.ts";
import { assembleReport } from "../report/assemble.ts";
import { reportPage } from "../report/page.ts";
import type { Channel } from "./job.ts";

const MOST_NAMED_PATHS = 3;

export interface ReportRequest extends AnalysisRequest, Pick<BaselineOptions, "baseline"> {
  title?: string;
}

function defaultTitle({ cwd, paths }: ReportRequest): string {
  const named = paths.length > 0 && paths.length <= MOST_NAMED_PATHS ? paths : ["."];
  // A build's layout, such as src/main/java, does not tell one project from another.
  const nameOf = (path: string): string =>
    basename(resolve(cwd, path).replace(/[\\/]src([\\/]main([\\/]java)?)?$/, ""));
  return distinct(named.map(nameOf)).join(", ");
}

export default async function report(
  request: ReportRequest,
  channel: Channel,
): Promise<{ html: string; summary: Summary }> {
  const analysis = await analyze(request, { relations: relationsFor(GRAPH_KINDS) }, channel.progress);
  const result = await conclude(analysis, { baseline: request.baseline });
  channel.progress({ stage: "writing the report" });
  const data = assembleReport(request.title ?? defaultTitle(request), analysis, result);
  return { html: reportPage(data), summary: result.summary };
}
