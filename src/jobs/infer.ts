import type { AnalysisRequest } from "../analysis/analyze.ts";
import { type Inference, inferModifiers } from "../infer/infer.ts";
import type { Channel } from "./job.ts";

export default function infer(request: AnalysisRequest, channel: Channel): Promise<Inference> {
  return inferModifiers(request, channel.progress);
}
