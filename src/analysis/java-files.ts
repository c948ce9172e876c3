import type { Detail } from "../facts/detail.ts";
import { CachedMap } from "../workspace/cache.ts";
import { contentHash, readContent, textOf } from "../workspace/sources.ts";
import type { FileResult } from "./file-result.ts";
import type { FilesRequest, ProgramFiles } from "./files.ts";
import { libraryFacts } from "./library.ts";
import type { OnProgress } from "./progress.ts";
import type { FileSummary } from "./shard.ts";
import { ShardPool } from "./shard-pool.ts";
import { affectedFiles } from "./staleness.ts";

interface CachedFile {
  summary: FileSummary;
  uses?: string[];
  detail?: Detail;
  result: FileResult;
}

type CachedFiles = Map<string, CachedFile>;

function detailsOf(uses: Map<string, string[] | undefined>): Map<string, Detail> {
  const details = new Map<string, Detail>();
  for (const used of uses.values()) for (const path of used ?? []) details.set(path, "signatures");
  for (const [path, used] of uses) if (used) details.set(path, "code");
  return details;
}

/** Works on the files that are not `reusable`, and on those that their changes bear on. */
async function update(
  request: FilesRequest,
  before: CachedFiles | undefined,
  reusable: CachedFiles,
  onProgress: OnProgress,
): Promise<{ files: CachedFiles } & Pick<ProgramFiles, "units">> {
  const { store, paths, layout, annotationPackages } = request;
  const hashes = request.cacheIdentity !== undefined;
  const pool = new ShardPool(request.threads, onProgress);
  const summaries = new Map([...reusable].map(([path, { summary }]) => [path, summary]));
  const lower = async (share: string[]): Promise<void> => {
    for (const path of share) reusable.delete(path);
    for (const summary of await pool.lower({ store, paths: share, hashes, annotationPackages }))
      summaries.set(summary.path, summary);
  };
  const inOrder = (): FileSummary[] => paths.map((path) => summaries.get(path)!);
  try {
    await lower(paths.filter((path) => !reusable.has(path)));
    if (before && reusable.size > 0) {
      const earlier = [...before.values()].map(({ summary }) => summary);
      await lower(
        affectedFiles(earlier, inOrder(), [...reusable.keys()], (path) => textOf(readContent(store, path)).text),
      );
    }
    const resolved = await pool.resolve(inOrder(), annotationPackages);
    const uses = new Map(paths.map((path) => [path, resolved.get(path) ?? reusable.get(path)?.uses]));
    const details = detailsOf(request.allCode ? new Map(paths.map((path) => [path, []])) : uses);
    const sameDetail = new Map([...reusable].filter(([path, { detail }]) => detail === details.get(path)));
    if (sameDetail.size < reusable.size) {
      pool.stop();
      return await update(request, before, sameDetail, onProgress);
    }
    const results = await pool.extract({ layout, details });
    const fresh = new Map(results.map((result) => [result.path, result]));
    const fileOf = (path: string): CachedFile =>
      reusable.get(path) ?? {
        summary: summaries.get(path)!,
        uses: uses.get(path),
        detail: details.get(path),
        result: fresh.get(path)!,
      };
    return {
      files: new Map(paths.map((path) => [path, fileOf(path)])),
      units: request.keepUnits ? pool.units : [],
    };
  } finally {
    pool.stop();
  }
}

/** Lowers and resolves the Java files and extracts their facts, as far as the cache does not have them. */
export async function processJava(request: FilesRequest, onProgress: OnProgress): Promise<ProgramFiles> {
  const { store, paths, layout, annotationPackages, cacheIdentity } = request;
  const cache = cacheIdentity && new CachedMap<CachedFile>(["java", cacheIdentity, layout, annotationPackages]);
  const before = cache?.read();
  const unchanged = new Map<string, CachedFile>();
  for (const path of paths) {
    const file = before?.get(path);
    if (file && file.summary.hash === contentHash(readContent(store, path))) unchanged.set(path, file);
  }
  const isCurrent = unchanged.size === paths.length && before?.size === paths.length;
  const { files, units } = isCurrent
    ? { files: before, units: [] }
    : await update(request, before, unchanged, onProgress);
  if (!isCurrent) cache?.write(files);
  const all = paths.map((path) => files.get(path)!);
  const analysed = all.flatMap(({ summary }) => summary.classNames.map((name) => `${summary.packageName}.${name}`));
  return {
    results: all.map(({ result }) => result),
    library: libraryFacts(layout, all.some(({ detail }) => detail) ? "signatures" : "none", new Set(analysed)),
    generated: all.filter(({ summary }) => summary.generated).map(({ summary }) => summary.path),
    units,
  };
}
