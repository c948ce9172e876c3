import { resolve } from "node:path";
import picocolors from "picocolors";
import { type AnalysisRequest, analyze } from "../analysis/analyze.ts";
import { builtInRules } from "../analysis/rule-set.ts";
import { withCustomRules } from "../custom/rules.ts";
import { Derivations } from "../explain/derivation.ts";
import { findingsAt, parseTarget, type Target } from "../explain/findings.ts";
import { describeRules } from "../explain/manual.ts";
import type { Style } from "../explain/page.ts";
import { renderTree } from "../explain/tree.ts";
import { reportContext, toFindings } from "../findings/collect.ts";
import { formatFinding } from "../findings/formats/text.ts";
import { type RulePage, rulePage } from "../findings/pages.ts";
import { UserError } from "../support/user-error.ts";
import { loadConfiguration } from "../workspace/configuration.ts";
import { readText, relativePath } from "../workspace/files.ts";
import type { Channel } from "./job.ts";

const BRIEF_STEPS = 50;
const FULL_STEPS = 10_000;

export interface ExplainRequest extends AnalysisRequest {
  /** A rule, a group or `FILE:LINE`. Without it the rules are listed. */
  subject?: string;
  steps?: number;
  full?: boolean;
  color: boolean;
  width: number;
}

export default async function explain(request: ExplainRequest, channel: Channel): Promise<string> {
  const { cwd, subject, color, width } = request;
  const style = { colors: picocolors.createColors(color), width };
  const target = subject === undefined ? undefined : parseTarget(subject);
  if (target)
    return explainFindings({ ...target, file: relativePath(cwd, resolve(cwd, target.file)) }, request, style, channel);
  if (request.paths.length > 0) throw new UserError("paths go with FILE:LINE, not with the name of a rule");
  return describeRules(subject, await customPages(request), style);
}

async function explainFindings(
  target: Target,
  request: ExplainRequest,
  style: Style,
  channel: Channel,
): Promise<string> {
  const paths = request.paths.length === 0 && target.file.startsWith("../") ? [target.file] : request.paths;
  const { program, database, places, selection, diagnoses, results } = await analyze(
    { ...request, paths },
    {},
    channel.progress,
  );
  if (!results.some(({ path }) => path === target.file)) {
    throw new UserError(`${target.file} is not among the checked files; give the paths to check after FILE:LINE`);
  }
  const { full = false, steps = full ? FULL_STEPS : BRIEF_STEPS } = request;
  const sources = reportContext(database, places, []);
  const sourceLine = (file: string, line: number) => places.lines(file).line(line);
  // Suppressed and baselined findings count too: they are the ones that people come back to.
  return findingsAt(toFindings(diagnoses, places, selection), target)
    .map((finding) => {
      const derivations = new Derivations(program, database, sources, full);
      const root = finding.cause && derivations.add(finding.cause, steps);
      const reasons =
        root === undefined
          ? `  This was found while the source was read, before any rule ran. ${rulePage(finding.rule)?.summary ?? ""}\n`
          : renderTree(derivations.steps, root, { ...style, full, sourceLine });
      const heading = style.colors.bold("Why this holds");
      return `${formatFinding(finding, (file) => places.lines(file), style.colors)}${heading}\n\n${reasons}`;
    })
    .join("\n");
}

async function customPages({ cwd, config }: ExplainRequest): Promise<ReadonlyMap<string, RulePage>> {
  const { customRules = [] } = await loadConfiguration(cwd, config);
  if (customRules.length === 0) return new Map();
  return withCustomRules((await builtInRules()).program, customRules, (path) => readText(cwd, path)).pages;
}
