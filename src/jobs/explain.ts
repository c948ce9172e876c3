import { resolve } from "node:path";
import picocolors from "picocolors";
import { analyze } from "../analysis/analyze.ts";
import { builtInRules } from "../analysis/rule-set.ts";
import { withCustomRules } from "../custom/rules.ts";
import { Derivations } from "../explain/derivation.ts";
import { findingsAt, noFindingAt, parseTarget, type Target } from "../explain/findings.ts";
import { describeRules, withoutDerivation } from "../explain/manual.ts";
import type { Style } from "../explain/page.ts";
import { renderTree } from "../explain/tree.ts";
import { reportContext, toFindings } from "../findings/collect.ts";
import { formatFinding } from "../findings/formats/text.ts";
import type { RulePage } from "../findings/pages.ts";
import { groupOf } from "../findings/selection.ts";
import { UserError } from "../support/user-error.ts";
import { loadConfiguration } from "../workspace/configuration.ts";
import { languageOf } from "../workspace/discovery.ts";
import { readText, relativePath } from "../workspace/files.ts";
import type { Channel } from "./job.ts";
import type { VerifyRequest } from "./verify.ts";

const BRIEF_STEPS = 100;
const FULL_STEPS = 10_000;

export interface ExplainRequest extends VerifyRequest {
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
  const findings = toFindings(diagnoses, places, selection);
  if (!findingsAt(findings, target) && isSpecified(target.file, places.lines(target.file).text)) {
    const { default: verify } = await import("./verify.ts");
    const verified = await verify({ ...request, paths, baseline: false }, channel);
    findings.push(...verified.findings.filter(({ rule }) => groupOf(rule) === "verify"));
  }
  const found = findingsAt(findings, target);
  if (!found) throw noFindingAt(findings, target);
  return found
    .map((finding) => {
      const derivations = new Derivations(program, database, sources, full);
      const root = finding.cause && derivations.add(finding.cause, steps);
      const reasons =
        root === undefined
          ? withoutDerivation(finding.rule, style)
          : renderTree(derivations.steps, root, { ...style, full, sourceLine });
      const heading = style.colors.bold("Why this holds");
      return `${formatFinding(finding, (file) => places.lines(file), style.colors)}${heading}\n\n${reasons}`;
    })
    .join("\n");
}

/** Whether the prover may have something to say, so that a wrong line in plain Java does not start it. */
function isSpecified(path: string, text: string): boolean {
  return languageOf(path) === "mojave" || /\/[/*](?:[-+]\w+)*@/.test(text);
}

async function customPages({ cwd, config }: ExplainRequest): Promise<ReadonlyMap<string, RulePage>> {
  const { customRules = [] } = await loadConfiguration(cwd, config);
  if (customRules.length === 0) return new Map();
  return withCustomRules(builtInRules().program, customRules, (path) => readText(cwd, path)).pages;
}
