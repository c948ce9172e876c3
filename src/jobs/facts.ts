import { type AnalysisRequest, analyze } from "../analysis/analyze.ts";
import { conclude } from "../analysis/conclude.ts";
import { factFiles } from "../datalog/souffle.ts";
import type { CheckResult } from "../findings/result.ts";
import type { Channel } from "./job.ts";

export interface Facts {
  files: { name: string; content: Uint8Array }[];
  /** What kept a file from being read whole. */
  problems: CheckResult;
}

/** The input relations, and a table that leads from their nodes back to the source. */
export default async function facts(request: AnalysisRequest, channel: Channel): Promise<Facts> {
  const analysis = await analyze({ ...request, select: ["source"] }, { relations: "all" }, channel.progress);
  const { program, database, places, results } = analysis;
  let node = 0;
  const nodes = results.map(({ facts }) => {
    const rows = Array.from({ length: facts.spans.length / 2 }, () => {
      const { file, line, column } = places.place(node);
      return `${node++}\t${file.replace(/[\t\r\n]/g, " ")}\t${line}\t${column}\n`;
    });
    return rows.join("");
  });
  const files = [...factFiles(program, database), { name: "nodes.tsv", chunks: nodes }];
  return {
    files: files.map(({ name, chunks }) => ({
      name,
      content: Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk))),
    })),
    problems: await conclude(analysis, { baseline: false }),
  };
}
