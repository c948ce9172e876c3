import type { FileSummary } from "./shard.ts";

/** The unchanged files whose cached facts no longer hold. */
export function affectedFiles(
  before: FileSummary[],
  after: FileSummary[],
  unchanged: string[],
  _textOf: (path: string) => string,
): string[] {
  const identity = (files: FileSummary[]) =>
    files.map(({ path, signature, mayBeAnnotated }) => `${path}\0${signature}${mayBeAnnotated}`).join();
  return identity(before) === identity(after) ? [] : unchanged;
}
