import { compareText, type Finding } from "./finding.ts";

/** An accepted finding, as schemas/baseline.schema.json describes it. */
export interface BaselineEntry {
  rule: string;
  file: string;
  message?: string;
  fingerprint: string;
  members?: string[];
}

export interface BaselineMatch {
  /** The findings that the baseline does not accept. */
  fresh: Finding[];
  /** For each entry that accepts something, what it accepts. */
  accepted: Map<BaselineEntry, Finding[]>;
}

/** An entry accepts one finding with its fingerprint, or every cycle that remains of its cycle. */
export function matchBaseline(entries: readonly BaselineEntry[], findings: readonly Finding[]): BaselineMatch {
  const waiting = new Map<string, BaselineEntry[]>();
  for (const entry of entries.toReversed()) {
    if (!waiting.has(entry.fingerprint)) waiting.set(entry.fingerprint, []);
    waiting.get(entry.fingerprint)!.push(entry);
  }
  const cycles = entries.filter(({ members }) => members).map((entry) => ({ entry, members: new Set(entry.members) }));
  const match: BaselineMatch = { fresh: [], accepted: new Map() };
  for (const finding of findings) {
    const entry = finding.members
      ? cycles.find(
          ({ entry, members }) =>
            entry.rule === finding.rule && finding.members!.every((member) => members.has(member)),
        )?.entry
      : waiting.get(finding.fingerprint)?.pop();
    if (entry === undefined) match.fresh.push(finding);
    else match.accepted.set(entry, [...(match.accepted.get(entry) ?? []), finding]);
  }
  return match;
}

export function entryOf({ rule, file, message, fingerprint, members }: Finding): BaselineEntry {
  return { rule, file, message, fingerprint, members: members?.toSorted() };
}

/** Sorted without regard to lines, so that moving code leaves the file as it is. */
export function sortEntries(entries: readonly BaselineEntry[]): BaselineEntry[] {
  return entries.toSorted(
    (left, right) =>
      compareText(left.file, right.file) ||
      compareText(left.rule, right.rule) ||
      compareText(left.fingerprint, right.fingerprint),
  );
}
