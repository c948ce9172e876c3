import { createHash } from "node:crypto";
import type { Relations, Tuple, Value } from "../datalog/api.ts";
import type { Problem } from "../program/model/index.ts";
import { compareFindings, type Diagnosis, type Finding } from "./finding.ts";
import type { Places } from "./places.ts";
import type { ReportContext, Reporter } from "./reporter.ts";
import type { Selection } from "./selection.ts";

export interface RuleDiagnosis extends Diagnosis {
  rule: string;
}

function compareTuples(left: Tuple, right: Tuple): number {
  for (let column = 0; column < left.length; column++) {
    if (left[column] !== right[column]) return left[column]! < right[column]! ? -1 : 1;
  }
  return 0;
}

/** `reads` limits the context to the relations that were computed, as Soufflé computes no others. */
export function reportContext(relations: Relations, places: Places, reads: readonly string[]): ReportContext {
  const declared = (relation: string): string => {
    if (!reads.includes(relation)) throw new Error(`the relation ${relation} is read but not listed in \`reads\``);
    return relation;
  };
  return {
    rows: <Row extends Tuple>(relation: string) => relations.rows(declared(relation)).toSorted(compareTuples) as Row[],
    match: <Row extends Tuple>(relation: string, ...pattern: (Value | undefined)[]) =>
      relations.match(declared(relation), pattern).toSorted(compareTuples) as Row[],
    text: (at) => places.text(at),
    place: (at) => places.place(at),
    declaredAt: (key) => relations.match("declared_at", [key]).toSorted(compareTuples)[0]?.[1] as number | undefined,
  };
}

export function diagnose(
  reporters: readonly Reporter<string>[],
  relations: Relations,
  places: Places,
): RuleDiagnosis[] {
  return reporters.flatMap(({ rule, reads, report }) =>
    Array.from(report(reportContext(relations, places, reads)), (diagnosis) => ({ rule, ...diagnosis })),
  );
}

export function problemDiagnosis(
  path: string,
  { rule, start, end, message, note, help, related }: Problem,
): RuleDiagnosis {
  return {
    rule,
    at: { path, start, end },
    message,
    notes: note === undefined ? [] : [note],
    help,
    related: related?.map((place) => ({ at: place, message: place.message })),
  };
}

/** Baselines store this, so it must not change between releases. It uses no message, position or numbered name. */
function fingerprintOf({ rule, at, subject, members, spansMembers }: RuleDiagnosis, places: Places): string {
  const fileName = places.span(at).path.replace(/^.*\//, "");
  const scope = spansMembers ? fileName : (places.scope(at)?.replace(/~\d+/g, "") ?? fileName);
  const identity = members?.toSorted() ?? [scope, subject ?? places.source(at).replace(/[\s@]+/g, "")];
  return createHash("sha256")
    .update(JSON.stringify([rule, ...identity]))
    .digest("hex")
    .slice(0, 20);
}

/** The findings of the selected rules, sorted, each once. */
export function toFindings(diagnoses: readonly RuleDiagnosis[], places: Places, selection: Selection): Finding[] {
  const findings = new Map<string, Finding>();
  for (const diagnosis of diagnoses) {
    const { rule, at, message, label, notes = [], help, related = [], isPath, members, cuts, cause } = diagnosis;
    if (!selection.has(rule)) continue;
    const place = places.place(at);
    const identity = JSON.stringify([rule, place, message]);
    if (findings.has(identity)) continue;
    findings.set(identity, {
      rule,
      severity: selection.severity(rule, diagnosis.severity),
      message,
      ...place,
      label,
      notes,
      help,
      related: related.map((step) => ({ message: step.message, ...places.place(step.at) })),
      isPath,
      members,
      cuts,
      fingerprint: fingerprintOf(diagnosis, places),
      cause,
    });
  }
  return [...findings.values()].sort(compareFindings);
}
