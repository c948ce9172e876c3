import type { Analysis } from "../analysis/analyze.ts";
import { Derivations } from "../explain/derivation.ts";
import { reportContext } from "../findings/collect.ts";
import type { Finding } from "../findings/finding.ts";
import { rulePage } from "../findings/pages.ts";
import type { CheckResult } from "../findings/result.ts";
import { distinct, ranked } from "../graph/collections.ts";
import { gatherAtlas } from "../graph/gather/index.ts";
import { GRAPH_KINDS } from "../graph/kinds.ts";
import { version } from "../support/version.ts";
import type { ReportData, ReportFinding } from "./data.ts";
import { Excerpts } from "./excerpts.ts";

/** All findings share this many steps of derivations, which bounds the report's size and time. */
const STEPS_IN_ALL = 12_000;
const STEPS_OF_ONE = { least: 6, most: 100 };
const LINES_AROUND = 2;

/** The first step of each finding that there is room for. Errors come first. */
function derive(findings: readonly Finding[], derivations: Derivations): Map<Finding, number | undefined> {
  const caused = ranked(
    findings.filter(({ cause }) => cause),
    ({ severity }) => Number(severity === "error"),
  );
  const budget = Math.min(STEPS_OF_ONE.most, Math.max(STEPS_OF_ONE.least, STEPS_IN_ALL / caused.length));
  const roots = new Map<Finding, number | undefined>();
  for (const finding of caused) {
    if (derivations.steps.length > 2 * STEPS_IN_ALL) break;
    roots.set(finding, derivations.add(finding.cause!, budget));
  }
  return roots;
}

export function assembleReport(title: string, analysis: Analysis, { findings, summary }: CheckResult): ReportData {
  const { program, database, places } = analysis;
  const atlas = gatherAtlas(analysis, findings, GRAPH_KINDS);
  const derivations = new Derivations(program, database, reportContext(database, places, []));
  const roots = derive(findings, derivations);

  const excerpts = new Excerpts(places);
  for (const finding of findings) excerpts.add(finding, LINES_AROUND);
  for (const place of findings.flatMap(({ related }) => related)) excerpts.add(place);
  for (const { at } of derivations.steps) if (at) excerpts.add(at);
  for (const place of atlas.orderings) if (place.isCut) excerpts.add(place);

  return {
    title,
    version: version(),
    summary,
    findings: findings.map((finding): ReportFinding => {
      const { cause, fingerprint: _fingerprint, cuts: _cuts, ...shown } = finding;
      return { ...shown, derivation: roots.get(finding), isUnexplained: (cause && !roots.has(finding)) || undefined };
    }),
    steps: derivations.steps,
    rules: distinct(findings.map(({ rule }) => rule))
      .sort()
      .map((rule) => [rule, rulePage(rule)?.summary ?? ""]),
    sources: excerpts.all(),
    atlas,
  };
}
