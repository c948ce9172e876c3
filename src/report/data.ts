// What a report embeds, and its script reads.
import type { Step } from "../explain/derivation.ts";
import type { Finding } from "../findings/finding.ts";
import type { Summary } from "../findings/result.ts";
import type { Atlas } from "../graph/atlas.ts";

export const DATA_ELEMENT = "report-data";

export interface ReportFinding extends Omit<Finding, "cause" | "fingerprint" | "cuts"> {
  /** The index of the first step of its derivation. */
  derivation?: number;
  /** It has a derivation, for which the report had no room. */
  isUnexplained?: boolean;
}

/** A line of source. Of a very long one it is a part, which starts after `skipped` characters. */
export type SourceLine = [line: number, text: string, skipped?: number];

export interface ReportData {
  title: string;
  version: string;
  summary: Summary;
  /** In the order of the atlas's marks. */
  findings: ReportFinding[];
  steps: Step[];
  /** The sentence that says what each reported rule reports. */
  rules: [rule: string, summary: string][];
  /** Only the lines that are shown. */
  sources: [file: string, lines: SourceLine[]][];
  atlas: Atlas;
}

/** The properties whose few values recur thousands of times. They are stored once, and referred to by number. */
const SHARED = new Set(["file", "module", "holder", "type", "rule"]);

/** JSON that is safe inside a `<script>`: a pair of the shared strings and the data. */
export function encodeData(data: ReportData): string {
  const numbers = new Map<string, number>();
  const body = JSON.stringify(data, (key, value: unknown) => {
    if (typeof value !== "string" || !SHARED.has(key)) return value;
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return numbers.get(value);
  });
  return `[${JSON.stringify([...numbers.keys()])},${body}]`.replaceAll("<", "\\u003c");
}

export function decodeData(text: string): ReportData {
  const [strings, data]: [string[], ReportData] = JSON.parse(text);
  const restore = (holder: object): void => {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === "object" && value !== null) restore(value);
      else if (SHARED.has(key)) Object.assign(holder, { [key]: strings[value] });
    }
  };
  restore(data);
  return data;
}
