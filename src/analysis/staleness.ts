import { changedEntries, type Entry, entriesOf } from "../program/java/changes.ts";
import { readOutline } from "../program/java/outline-reader.ts";
import { isPlatformPackage } from "./library.ts";
import type { FileSummary } from "./shard.ts";

/** Past this many names nearly every file is affected, and following them costs more than it saves. */
const MOST_NAMES = 300;
const UNICODE_ESCAPE = /\\u+([\da-f]{4})/gi;

function mentionOf(names: Iterable<string>): RegExp {
  return new RegExp(
    `(?<![\\w$])(?:${[...names].map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")})(?![\\w$])`,
  );
}

/** What bears on files that name nothing of it: which packages there are, module descriptors, and annotated files. */
function framework(files: FileSummary[]): string {
  const parts = files.flatMap(({ path, packageName, outline, mayBeAnnotated }) => [
    packageName ?? `${path} ${outline}`,
    mayBeAnnotated ? `@${path}` : "",
  ]);
  return JSON.stringify([...new Set(parts)].sort());
}

/** The names whose meaning the edits changed, or nothing where that is too much to say. */
function changedNames(before: FileSummary[], after: FileSummary[]): Set<string> | undefined {
  if (framework(before) !== framework(after)) return undefined;
  const [earlier, later] = [before, after].map((files) => new Map(files.map((file) => [file.path, file])));
  const entriesIn = (file: FileSummary | undefined): Entry[] =>
    file ? entriesOf(readOutline(file.path, file.outline)) : [];
  const names = new Set<string>();
  const spreading = new Set<string>();
  let frontier: string[] = [];
  let reachesPlatform = false;
  const add = (entries: Entry[], { packageName }: FileSummary): void => {
    for (const { name, spreads } of entries) {
      names.add(name);
      if (!spreads || spreading.has(name)) continue;
      spreading.add(name);
      frontier.push(name);
      reachesPlatform ||= isPlatformPackage(packageName);
    }
  };
  for (const path of new Set([...earlier!.keys(), ...later!.keys()])) {
    const [old, present] = [earlier!.get(path), later!.get(path)];
    if (old?.outline !== present?.outline) add(changedEntries(entriesIn(old), entriesIn(present)), (old ?? present)!);
    if (names.size > MOST_NAMES) return undefined;
  }
  while (frontier.length > 0 && !reachesPlatform) {
    const round = frontier;
    frontier = [];
    const mention = mentionOf(round);
    for (const file of after.filter(({ outline }) => mention.test(outline))) {
      add(
        entriesIn(file).filter(({ mentions }) => round.some((name) => mentions.has(name))),
        file,
      );
      if (names.size > MOST_NAMES) return undefined;
    }
  }
  return reachesPlatform ? undefined : names;
}

/**
 * The unchanged files whose cached facts may no longer hold. Java reaches a declaration only by its name, so these are
 * the files that spell a name whose meaning changed.
 */
export function affectedFiles(
  before: FileSummary[],
  after: FileSummary[],
  unchanged: string[],
  textOf: (path: string) => string,
): string[] {
  const names = changedNames(before, after);
  if (names === undefined) return unchanged;
  if (names.size === 0) return [];
  const mention = mentionOf(names);
  return unchanged.filter((path) =>
    mention.test(textOf(path).replace(UNICODE_ESCAPE, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))),
  );
}
