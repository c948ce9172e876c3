import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import { LineIndex } from "../../support/lines.ts";
import { printable } from "../../support/terminal-text.ts";
import type { Finding, Place } from "../finding.ts";
import { listNames, plural } from "../names.ts";
import type { CheckResult, MethodResult } from "../result.ts";
import { excerpt } from "./excerpt.ts";

const SHOWN_RELATED = 10;
const STATUSES: MethodResult["status"][] = ["proved", "failed", "unknown", "unsupported"];

function location({ file, line, column }: Place): string {
  return `${printable(file)}:${line}:${column}`;
}

function isSamePlace(left: Place, right: Place): boolean {
  return location(left) === location(right) && left.endLine === right.endLine && left.endColumn === right.endColumn;
}

export function formatFinding(finding: Finding, linesOf: (file: string) => LineIndex, colors: Colors): string {
  const paint = finding.severity === "error" ? colors.red : colors.yellow;
  // A path often ends on the finding itself, and its last step then labels that.
  const end = finding.related.at(-1);
  const label = finding.label ?? (end && isSamePlace(end, finding) ? end.message : undefined);
  const repeatsLabel = (place: Place & { message: string }) =>
    location(place) === location(finding) && place.message === label;
  const related = finding.related.filter((place) => !repeatsLabel(place));
  const shown = related.slice(0, SHOWN_RELATED);
  const gutter = Math.max(2, ...[finding, ...shown].map(({ line }) => String(line).length));
  const margin = " ".repeat(gutter);
  const aside = (kind: string, text: string): string =>
    `${margin} ${colors.blue("=")} ${colors.bold(kind)}: ${text
      .split("\n")
      .map(printable)
      .join(`\n${margin}   ${" ".repeat(kind.length + 2)}`)}`;

  const output = [
    `${colors.bold(paint(`${finding.severity}[${printable(finding.rule)}]`))}${colors.bold(`: ${printable(finding.message)}`)}`,
    `${margin}${colors.blue("-->")} ${location(finding)}`,
  ];
  if (linesOf(finding.file).text !== "") {
    output.push(colors.blue(`${margin} |`));
    output.push(...excerpt({ place: finding, label, letter: "^", paint }, linesOf(finding.file), gutter, colors));
  }
  for (const place of shown) {
    output.push(`${margin}${colors.blue(":::")} ${location(place)}`);
    output.push(
      ...excerpt({ place, label: place.message, letter: "-", paint: colors.blue }, linesOf(place.file), gutter, colors),
    );
  }
  if (related.length > shown.length)
    output.push(aside("note", `--format json lists ${plural(related.length - shown.length, "more place")}`));
  output.push(...finding.notes.map((note) => aside("note", note)));
  if (finding.help) output.push(aside("help", finding.help));
  return `${output.join("\n")}\n\n`;
}

function methodsText(methods: MethodResult[]): string {
  const counts = STATUSES.map(
    (status) => [methods.filter((method) => method.status === status).length, status] as const,
  );
  const parts = counts.filter(([count, status]) => count > 0 || status === "proved").map((part) => part.join(" "));
  const users = new Map<string, string[]>();
  for (const { name, axioms = [] } of methods)
    for (const axiom of axioms) users.set(axiom, [...(users.get(axiom) ?? []), name]);
  const assumed = [...users].map(([axiom, names]) => `${printable(`assumed for ${listNames(names, 4)}: ${axiom}`)}\n`);
  return `${assumed.join("")}${plural(methods.length, "method")}: ${parts.join(", ")}\n`;
}

export function summaryText({ summary, methods }: CheckResult): string {
  const { files, errors, warnings, suppressed, baselined, staleBaselineEntries, generatedFiles, incompleteFiles } =
    summary;
  const counts = [errors && plural(errors, "error"), warnings && plural(warnings, "warning")].filter(Boolean);
  const asides = [
    suppressed && `${suppressed} suppressed`,
    baselined && `${baselined} in the baseline`,
    staleBaselineEntries &&
      `${plural(staleBaselineEntries, "stale baseline entry", "stale baseline entries")} for --prune-baseline`,
    generatedFiles && `${plural(generatedFiles, "generated file")} not reported on`,
    incompleteFiles && `${plural(incompleteFiles, "file")} not read whole`,
  ].filter(Boolean);
  const line = `${counts.join(" and ") || "no findings"} in ${plural(files, "file")}${asides.length > 0 ? ` (${asides.join("; ")})` : ""}\n`;
  return methods?.length ? methodsText(methods) + line : line;
}

export function formatText(result: CheckResult, color: boolean): string {
  const colors = picocolors.createColors(color);
  const indexes = new Map([...result.sources].map(([file, text]) => [file, new LineIndex(text)]));
  return (
    result.findings.map((finding) => formatFinding(finding, (file) => indexes.get(file)!, colors)).join("") +
    summaryText(result)
  );
}
