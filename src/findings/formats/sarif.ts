import type { Location, Log, ReportingDescriptor, Result } from "sarif";
import { version } from "../../support/version.ts";
import type { Finding, Place } from "../finding.ts";
import { rulePage } from "../pages.ts";
import type { CheckResult } from "../result.ts";
import { groupOf } from "../selection.ts";

/** In a SARIF message, square brackets make a link, and braces a placeholder. */
function message(text: string): { text: string } {
  return { text: text.replace(/\[(?=[^\]]*\]\()|\](?=\()/g, "\\$&").replace(/\{\d+\}/g, "{$&}") };
}

function locationOf(place: Place, text?: string): Location {
  return {
    physicalLocation: {
      artifactLocation: { uri: place.file.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" },
      region: { startLine: place.line, startColumn: place.column, endLine: place.endLine, endColumn: place.endColumn },
    },
    message: text === undefined ? undefined : message(text),
  };
}

function descriptorOf(rule: string): ReportingDescriptor {
  const page = rulePage(rule);
  return {
    id: rule,
    shortDescription: { text: page?.summary ?? rule },
    fullDescription: { text: page?.summary ?? rule },
    help: page && { text: page.markdown, markdown: page.markdown },
    properties: { tags: [groupOf(rule)] },
  };
}

/** The steps of a path, ending at the finding where they do not pass it. */
function flowOf(finding: Finding): Location[] {
  const passes = finding.related.some(
    ({ file, line, column }) => file === finding.file && line === finding.line && column === finding.column,
  );
  const steps = finding.related.map((place) => locationOf(place, place.message));
  return passes ? steps : [...steps, locationOf(finding, finding.label ?? finding.message)];
}

function resultOf(finding: Finding, ruleIndex: number, occurrence: number): Result {
  const { rule, severity, notes, help, related, isPath, fingerprint } = finding;
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: message(
      [finding.message, ...notes.map((note) => `note: ${note}`), ...(help ? [`help: ${help}`] : [])].join("\n"),
    ),
    locations: [locationOf(finding, finding.label)],
    relatedLocations: related.map((place, id) => ({ id, ...locationOf(place, place.message) })),
    codeFlows: isPath
      ? [{ threadFlows: [{ locations: flowOf(finding).map((location) => ({ location })) }] }]
      : undefined,
    partialFingerprints: { "ownlint/v1": `${fingerprint}:${occurrence}` },
  };
}

export function formatSarif({ findings }: CheckResult): string {
  const rules = [...new Set(findings.map(({ rule }) => rule))].sort();
  const occurrences = new Map<string, number>();
  const results = findings.map((finding) => {
    const occurrence = (occurrences.get(finding.fingerprint) ?? 0) + 1;
    occurrences.set(finding.fingerprint, occurrence);
    return resultOf(finding, rules.indexOf(finding.rule), occurrence);
  });
  const log: Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "ownlint", version: version(), rules: rules.map(descriptorOf) } },
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
