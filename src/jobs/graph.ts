import { type AnalysisRequest, analyze } from "../analysis/analyze.ts";
import { type BaselineOptions, conclude } from "../analysis/conclude.ts";
import { listNames, plural } from "../findings/names.ts";
import { formatPicture, GRAPH_FORMATS, type GraphFormat, isDrawn } from "../graph/formats/index.ts";
import { gatherAtlas, relationsFor } from "../graph/gather/index.ts";
import { DEFAULT_MOST_NODES, GRAPH_KINDS, marksRule } from "../graph/kinds.ts";
import { checkView, pictureOf, type View } from "../graph/views/index.ts";
import { UserError } from "../support/user-error.ts";
import type { Channel } from "./job.ts";

export interface GraphRequest
  extends AnalysisRequest,
    Pick<BaselineOptions, "baseline">,
    Partial<Omit<View, "mostNodes">> {
  format?: GraphFormat;
  maxNodes?: number;
}

export interface GraphResult {
  text: string;
  /** For standard error: what the graph leaves out, and the regular expression that was asked for. */
  notices: string[];
  /** Whether every file was read whole. */
  isComplete: boolean;
}

function checkChoice(what: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new UserError(`\`${value}\` is no ${what}; the choices are ${listNames(choices)}`);
}

export default async function graph(request: GraphRequest, channel: Channel): Promise<GraphResult> {
  const { kind = request.from === undefined ? "ownership" : "depends", format = "dot", collapse, maxNodes } = request;
  checkChoice("kind of graph", kind, GRAPH_KINDS);
  checkChoice("graph format", format, GRAPH_FORMATS);
  const mostNodes = maxNodes ?? (isDrawn(format) && collapse !== false ? DEFAULT_MOST_NODES : undefined);
  const view: View = { ...request, kind, mostNodes };
  checkView(view);

  const analysis = await analyze(
    request,
    { relations: relationsFor([kind]), rules: (rule, selection) => selection.has(rule) && marksRule(kind, rule) },
    channel.progress,
  );
  const { findings } = await conclude(analysis, { baseline: request.baseline });
  channel.progress({ stage: "drawing" });
  const picture = pictureOf(gatherAtlas(analysis, findings, [kind]), view);

  const faulty = analysis.results.filter(({ problems }) => problems.some(({ rule }) => rule !== "source/unsupported"));
  const notices = picture.getAttribute("notes").map((note) => `note: ${note}`);
  if (picture.getAttribute("isAbridged"))
    notices.push("help: --focus NAME looks closer, and --no-collapse draws everything");
  if (faulty.length > 0) {
    const files = `${plural(faulty.length, "file has", "files have")} source errors (${listNames(
      faulty.map(({ path }) => path),
      3,
    )})`;
    notices.push(`warning: ${files}, so the graph may lack parts; \`ownlint check\` shows the errors`);
  }
  return { text: await formatPicture(picture, format), notices, isComplete: faulty.length === 0 };
}
