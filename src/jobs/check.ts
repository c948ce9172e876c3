import { type AnalysisRequest, analyze } from "../analysis/analyze.ts";
import { type BaselineOptions, conclude } from "../analysis/conclude.ts";
import type { CheckResult } from "../findings/result.ts";
import type { Channel } from "./job.ts";

export default async function check(
  request: AnalysisRequest & BaselineOptions,
  channel: Channel,
): Promise<CheckResult> {
  return conclude(await analyze(request, {}, channel.progress), request);
}
