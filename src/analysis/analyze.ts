import { availableParallelism } from "node:os";
import type { CompiledProgram, Database, Relations } from "../datalog/api.ts";
import { configurationFacts } from "../facts/configuration.ts";
import { factLayout } from "../facts/extract.ts";
import { loadFacts, loadTuples } from "../facts/load.ts";
import { diagnose, problemDiagnosis, type RuleDiagnosis } from "../findings/collect.ts";
import { Places } from "../findings/places.ts";
import { Selection } from "../findings/selection.ts";
import { type Configuration, loadConfiguration } from "../workspace/configuration.ts";
import { discover } from "../workspace/discovery.ts";
import { readContent, type SourceStore, textOf } from "../workspace/sources.ts";
import { evaluate } from "./engines.ts";
import { type ProgramFiles, processFiles } from "./files.ts";
import type { OnProgress } from "./progress.ts";
import { rulesFor } from "./rule-set.ts";

/** Each shard parses the outlines of all others, so more than this many gain little and cost memory. */
const MOST_DEFAULT_THREADS = 6;

/** What the user asked for. It is plain data, so that it can be sent to a worker. */
export interface AnalysisRequest extends SourceStore {
  paths: string[];
  config?: string;
  select?: string[];
  ignore?: string[];
  engine?: "builtin" | "souffle";
  jobs?: number;
  /** On unless `false`. */
  cache?: boolean;
}

/** What the command needs besides the diagnoses of the selected rules. */
export interface Needs {
  /** Further relations that it reads. */
  relations?: readonly string[] | "all";
  /** The rules or groups to diagnose, in place of the selected ones. */
  rules?: (rule: string, selection: Selection) => boolean;
  /** The resolved program model. That takes one thread and no cache. */
  units?: boolean;
  /** The tree facts of all Java, as if every file were annotated. */
  allCode?: boolean;
}

export interface Analysis extends ProgramFiles {
  request: AnalysisRequest;
  configuration: Configuration;
  selection: Selection;
  program: CompiledProgram;
  /** Holds the facts, and gives proofs. */
  database: Database;
  /** The results of the chosen engine. */
  relations: Relations;
  places: Places;
  /** Before selection, suppression and the baseline, which `conclude` applies. */
  diagnoses: RuleDiagnosis[];
}

/** The pipeline: files, program model, facts, rules, diagnoses. */
export async function analyze(
  request: AnalysisRequest,
  needs: Needs = {},
  onProgress: OnProgress = () => {},
): Promise<Analysis> {
  const { cwd, overlay } = request;
  const configuration = await loadConfiguration(cwd, request.config);
  const { program, severities, reporters: allReporters } = await rulesFor(cwd, configuration);
  const selection = new Selection(severities, configuration, request);
  const reporters = allReporters.filter(({ rule }) => needs.rules?.(rule, selection) ?? selection.has(rule));
  const further = needs.relations === "all" ? program.relations.keys() : (needs.relations ?? []);
  const wanted = [...new Set(["declared_at", ...reporters.flatMap(({ reads }) => reads), ...further])];
  const layout = factLayout(program, program.inputsOf(wanted));

  const roots = request.paths.length > 0 ? request.paths : (configuration.paths ?? ["."]);
  const { paths, named } = discover(cwd, roots, {
    folder: configuration.folder,
    patterns: configuration.exclude ?? [],
  });
  const files = await processFiles(
    {
      store: { cwd, overlay },
      paths,
      layout,
      annotationPackages: configuration.annotationPackages ?? [],
      threads: needs.units ? 1 : (request.jobs ?? Math.min(availableParallelism(), MOST_DEFAULT_THREADS)),
      keepUnits: needs.units === true,
      allCode: needs.allCode === true,
      cacheIdentity: request.cache === false || needs.units || needs.allCode ? undefined : [cwd, roots],
    },
    onProgress,
  );

  onProgress({ stage: "applying the rules" });
  const database = program.createDatabase();
  const withLibrary = [...files.results, ...files.library];
  const firstNodes = loadFacts(
    database,
    layout,
    withLibrary.map(({ facts }) => facts),
  );
  const modules = [...new Set(files.results.flatMap((result) => result.modules))];
  for (const [relation, tuples] of Object.entries(
    configurationFacts(configuration, modules, named.size === paths.length),
  )) {
    loadTuples(database, relation, tuples);
  }
  const relations = await evaluate(request.engine, program, database, wanted);

  const checked = new Set(paths);
  const places = new Places(
    withLibrary.map(({ path, facts }, index) => ({ path, facts, firstNode: firstNodes[index]! })),
    (path) => (checked.has(path) ? textOf(readContent(request, path)).text : ""),
  );
  const diagnoses = [
    ...files.results.flatMap(({ path, problems }) => problems.map((problem) => problemDiagnosis(path, problem))),
    ...diagnose(reporters, relations, places),
  ];
  const generated = configuration.checkGenerated ? [] : files.generated.filter((path) => !named.has(path));
  return { ...files, generated, request, configuration, selection, program, database, relations, places, diagnoses };
}
