import { dirname, resolve } from "node:path";
import { type BaselineEntry, entryOf, matchBaseline, sortEntries } from "../findings/baseline.ts";
import type { Finding } from "../findings/finding.ts";
import { UserError } from "../support/user-error.ts";
import { exists, relativePath, writeAtomically } from "../workspace/files.ts";

export const DEFAULT_BASELINE = "ownlint.baseline.json";

export interface BaselineRequest {
  cwd: string;
  path: string;
  /** `write` accepts all present findings, and `prune` drops the entries that accept none. */
  update?: "write" | "prune";
  /** Whether this run could have found the entry again. Updating keeps all others. */
  wasChecked(rule: string, file: string): boolean;
}

export interface BaselineOutcome {
  findings: Finding[];
  baselined: number;
  /** Entries that accept nothing any more. */
  stale: number;
  /** What an update did, in words. */
  updated?: string;
}

async function readEntries({ cwd, path, update }: BaselineRequest): Promise<BaselineEntry[]> {
  if (!exists(cwd, path)) {
    if (update === "write") return [];
    throw new UserError(`there is no baseline ${path}; create it with \`ownlint check --write-baseline\``);
  }
  const { readJsonFile } = await import("../workspace/json-file.ts");
  const { findings } = await readJsonFile<{ findings: BaselineEntry[] }>(cwd, path, "baseline");
  return findings.map((entry) => ({ ...entry, file: relativePath(cwd, resolve(cwd, dirname(path), entry.file)) }));
}

function writeEntries({ cwd, path }: BaselineRequest, entries: BaselineEntry[]): void {
  const folder = resolve(cwd, dirname(path));
  const findings = sortEntries(
    entries.map((entry) => ({ ...entry, file: relativePath(folder, resolve(cwd, entry.file)) })),
  );
  writeAtomically(cwd, path, `${JSON.stringify({ version: 1, findings }, null, 2)}\n`);
}

export async function applyBaseline(request: BaselineRequest, findings: Finding[]): Promise<BaselineOutcome> {
  const { cwd, path, update, wasChecked } = request;
  const entries = await readEntries(request);
  const { fresh, accepted } = matchBaseline(entries, findings);
  const isStale = (entry: BaselineEntry): boolean =>
    !accepted.has(entry) && (wasChecked(entry.rule, entry.file) || !exists(cwd, entry.file));
  const stale = entries.filter(isStale).length;
  if (update === undefined) return { findings: fresh, baselined: findings.length - fresh.length, stale };

  // What remains of a cycle replaces its entry, so that it cannot grow back. Keys that users added are kept.
  const kept = entries.flatMap((entry) => {
    if (isStale(entry)) return [];
    return accepted.get(entry)?.map((finding) => ({ ...entry, ...entryOf(finding) })) ?? [entry];
  });
  const added = update === "write" ? fresh : [];
  writeEntries(request, [...kept, ...added.map(entryOf)]);
  const remaining = update === "write" ? [] : fresh;
  return {
    findings: remaining,
    baselined: findings.length - remaining.length,
    stale: 0,
    updated: `${path}: ${added.length} added, ${stale} removed, ${kept.length} kept`,
  };
}
