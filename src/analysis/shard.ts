import { FactCollector, type FactLayout } from "../facts/collector.ts";
import { type Detail, filesUsedBy } from "../facts/detail.ts";
import { writeOutline } from "../program/java/outline.ts";
import { readOutline } from "../program/java/outline-reader.ts";
import { createJavaResolver } from "../program/java/resolve.ts";
import type { SourceUnit } from "../program/model/index.ts";
import { isGenerated } from "../workspace/generated.ts";
import { contentHash, readContent, type SourceStore, textOf } from "../workspace/sources.ts";
import { maySpell } from "./annotated-names.ts";
import { type FileResult, resultOf } from "./file-result.ts";
import { libraryOutlines } from "./library.ts";
import { emptyUnit, failureProblem, lowerSource } from "./lowering.ts";

const LONGEST_RUN = 64;
const FEWEST_RUNS = 64;
const ANNOTATION_PACKAGES = ["universe.qual", "org.jmlspecs.annotation"];

/** What the rest of the program needs to know of a Java file. It depends on that file alone. */
export interface FileSummary {
  path: string;
  hash: string;
  /** Absent for a module descriptor, and for a file that could not be read. */
  packageName?: string;
  /** The simple names of its top-level classes. */
  classNames: string[];
  /** All that other files can depend on. */
  outline: string;
  mayBeAnnotated: boolean;
  generated: boolean;
}

export interface LowerRequest {
  store: SourceStore;
  paths: string[];
  /** The index of the next path. All shards draw from it, so they finish together. */
  next: Int32Array;
  /** Only the cache needs hashes. */
  hashes: boolean;
  annotationPackages: string[];
}

export interface ResolveRequest {
  /** All Java files in order, with the outlines of those that this shard has not lowered. */
  files: { path: string; mayBeAnnotated: boolean; outline?: string }[];
  /** See `namesLeadingToAnnotations`. */
  annotatedNames: string[] | undefined;
  annotationPackages: string[];
}

export interface ExtractRequest {
  layout: FactLayout;
  /** Files that are not listed need none. */
  details: Map<string, Detail>;
}

/** For each file that is annotated or uses an annotated one, the files that it uses. */
export type Uses = Map<string, string[]>;

const hasSource = (unit: SourceUnit): boolean => unit.modules.length > 0;

type OnFile = (done: number) => void;

/** Files are drawn in runs, because neighbours use the same classes, which each shard has to resolve for itself. */
function* draw(next: Int32Array, total: number): Iterable<number> {
  const run = Math.min(LONGEST_RUN, Math.ceil(total / FEWEST_RUNS));
  for (let first = Atomics.add(next, 0, run); first < total; first = Atomics.add(next, 0, run)) {
    for (let index = first; index < Math.min(first + run, total); index++) yield index;
  }
}

/** One thread's share of the Java files. Bodies never leave it: shards exchange outlines, and give back facts. */
export class JavaShard {
  readonly units = new Map<string, SourceUnit>();
  /** The texts of the units that are not yet resolved. */
  private readonly unresolved = new Map<string, string>();
  private resolver?: ReturnType<typeof createJavaResolver>;

  async lower(
    { store, paths, next, hashes, annotationPackages }: LowerRequest,
    onFile?: OnFile,
  ): Promise<FileSummary[]> {
    const summaries: FileSummary[] = [];
    const packages = [...ANNOTATION_PACKAGES, ...annotationPackages];
    for (const index of draw(next, paths.length)) {
      const path = paths[index]!;
      const content = readContent(store, path);
      const source = textOf(content);
      const unit = await lowerSource(path, source);
      this.units.set(path, unit);
      this.unresolved.set(path, source.text);
      summaries.push({
        path,
        hash: hashes ? contentHash(content) : "",
        packageName: unit.descriptor ? undefined : unit.modules[0]?.name,
        classNames: unit.modules[0]?.members.flatMap((member) => (member.kind === "type" ? member.name : [])) ?? [],
        outline: writeOutline(unit),
        mayBeAnnotated: unit.annotated === true || packages.some((name) => source.text.includes(name)),
        generated: isGenerated(path, source.text),
      });
      onFile?.(index + 1);
    }
    return summaries;
  }

  /** Resolves the files that annotations may bear on. The others wait, to be resolved and extracted in one go. */
  resolve({ files, annotatedNames, annotationPackages }: ResolveRequest, onFile?: OnFile): Uses {
    const program = files.map(({ path, outline }): SourceUnit => this.units.get(path) ?? readOutline(path, outline!));
    this.resolver = createJavaResolver([...program.filter(hasSource), ...libraryOutlines()], { annotationPackages });
    const annotated = new Set(files.filter(({ mayBeAnnotated }) => mayBeAnnotated).map(({ path }) => path));
    const uses: Uses = new Map();
    let done = 0;
    for (const [path, text] of this.unresolved) {
      if (!annotated.has(path) && !maySpell(text, annotatedNames)) continue;
      const used = this.withResolved(path, (unit) => [...filesUsedBy(unit)]);
      if (annotated.has(path) || used.some((other) => annotated.has(other))) uses.set(path, used);
      onFile?.(++done);
    }
    return uses;
  }

  /** Where resolving or `work` fails on a file, an empty unit that says so takes its place. */
  private withResolved<Result>(path: string, work: (unit: SourceUnit) => Result): Result {
    try {
      const unit = this.units.get(path)!;
      if (this.unresolved.delete(path)) this.resolver!.resolve(unit);
      return work(unit);
    } catch (error) {
      const failed = emptyUnit(path, failureProblem(error));
      this.units.set(path, failed);
      return work(failed);
    }
  }

  extract({ layout, details }: ExtractRequest, onFile?: OnFile): FileResult[] {
    const collector = new FactCollector(layout);
    return [...this.units.keys()].map((path, index) => {
      onFile?.(index);
      return this.withResolved(path, (unit) => resultOf(unit, collector, details.get(path) ?? "none"));
    });
  }
}

export function shardService(shard = new JavaShard()) {
  return {
    lower: (request: LowerRequest) => shard.lower(request),
    resolve: (request: ResolveRequest) => shard.resolve(request),
    extract: (request: ExtractRequest) => shard.extract(request),
  };
}
