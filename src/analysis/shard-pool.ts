import type { SourceUnit } from "../program/model/index.ts";
import { Thread } from "../workspace/threads.ts";
import { namesLeadingToAnnotations } from "./annotated-names.ts";
import type { FileResult } from "./file-result.ts";
import type { OnProgress } from "./progress.ts";
import {
  type ExtractRequest,
  type FileSummary,
  JavaShard,
  type LowerRequest,
  type shardService,
  type Uses,
} from "./shard.ts";

/** A worker has to start, compile the parser and warm up, which pays from about this many files. */
const FILES_PER_SHARD = 60;

interface Remote {
  thread: Thread<ReturnType<typeof shardService>>;
  paths: Set<string>;
}

/** This thread's shard, and as many workers' as the work is worth. */
export class ShardPool {
  private readonly local = new JavaShard();
  private readonly remotes: Remote[] = [];

  constructor(
    private readonly most: number,
    private readonly onProgress: OnProgress,
  ) {}

  /** The units that this thread lowered. */
  get units(): SourceUnit[] {
    return [...this.local.units.values()];
  }

  async lower(work: Omit<LowerRequest, "next">): Promise<FileSummary[]> {
    const total = work.paths.length;
    while (this.remotes.length + 1 < Math.min(this.most, Math.floor(total / FILES_PER_SHARD))) {
      this.remotes.push({ thread: new Thread("shard-worker"), paths: new Set() });
    }
    const request = { ...work, next: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
    const shares = await this.everywhere(
      async ({ thread, paths }) => {
        const summaries = await thread.call("lower", request);
        for (const { path } of summaries) paths.add(path);
        return summaries;
      },
      () => this.local.lower(request, (done) => this.onProgress({ stage: "parsing", done, total })),
    );
    return shares.flat();
  }

  async resolve(files: FileSummary[], annotationPackages: string[]): Promise<Uses> {
    const request = { files, annotationPackages, annotatedNames: namesLeadingToAnnotations(files) };
    const shares = await this.everywhere(
      ({ thread, paths }) => {
        const others = files.map(({ path, mayBeAnnotated, outline }) => ({
          path,
          mayBeAnnotated,
          outline: paths.has(path) ? undefined : outline,
        }));
        return thread.call("resolve", { ...request, files: others });
      },
      () => this.local.resolve(request, this.reporter("resolving")),
    );
    return new Map(shares.flatMap((uses) => [...uses]));
  }

  async extract(request: ExtractRequest): Promise<FileResult[]> {
    const shares = await this.everywhere(
      ({ thread }) => thread.call("extract", request),
      () => this.local.extract(request, this.reporter("extracting facts")),
    );
    return shares.flat();
  }

  stop(): void {
    for (const { thread } of this.remotes) thread.stop();
  }

  /** The workers are started first, as this thread's own share blocks it. */
  private everywhere<Share>(
    remote: (remote: Remote) => Promise<Share>,
    local: () => Share | Promise<Share>,
  ): Promise<Share[]> {
    return Promise.all([...this.remotes.map(remote), Promise.resolve().then(local)]);
  }

  /** Shares are of a size, so this thread's progress stands for all. */
  private reporter(stage: string): (done: number) => void {
    const own = this.local.units.size;
    const total = this.remotes.reduce((sum, { paths }) => sum + paths.size, own);
    return (done) => this.onProgress({ stage, done: Math.floor((done * total) / own), total });
  }
}
