import { printable } from "../../support/terminal-text.ts";
import type { Finding } from "../finding.ts";
import type { CheckResult } from "../result.ts";
import { summaryText } from "./text.ts";

const SHOWN_RELATED = 10;

function escapeData(text: string): string {
  return text
    .replaceAll("%", "%25")
    .split(/\r\n?|\n/)
    .map(printable)
    .join("%0A");
}

function escapeProperty(value: string | number): string {
  return escapeData(String(value)).replaceAll(":", "%3A").replaceAll(",", "%2C");
}

function annotation({
  severity,
  rule,
  message,
  file,
  line,
  column,
  endLine,
  endColumn,
  related,
  notes,
  help,
}: Finding): string {
  // GitHub takes columns only for an annotation on one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: rule }).map(
    ([name, value]) => `${name}=${escapeProperty(value)}`,
  );
  const text = [
    message,
    ...related.slice(0, SHOWN_RELATED).map((place) => `${place.file}:${place.line}: ${place.message}`),
    ...notes.map((note) => `note: ${note}`),
    ...(help ? [`help: ${help}`] : []),
  ];
  return `::${severity} ${properties.join(",")}::${escapeData(text.join("\n"))}\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub(result: CheckResult): string {
  return result.findings.map(annotation).join("") + summaryText(result);
}
