import { availableParallelism } from "node:os";
import { join } from "node:path";
import { type Analysis, type AnalysisRequest, analyze } from "../analysis/analyze.ts";
import { type BaselineOptions, conclude } from "../analysis/conclude.ts";
import { compareText } from "../findings/finding.ts";
import type { CheckResult } from "../findings/result.ts";
import { packageFile } from "../support/package-files.ts";
import { translateJava } from "../verify/java/index.ts";
import { checkedJava, JAVA_RELATIONS, underpinsJavaProofs } from "../verify/java/program/judgements.ts";
import { MOJAVE_RELATIONS, translateMojave, underpinsMojaveProofs } from "../verify/mojave/index.ts";
import { type Answers, CachedSolver } from "../verify/solver/cached.ts";
import { SolverPool } from "../verify/solver/pool.ts";
import type { Solver } from "../verify/solver/solver.ts";
import type { CodeMath } from "../verify/translation.ts";
import { type Verdict, verifyAll } from "../verify/verify.ts";
import { CachePack } from "../workspace/cache.ts";
import { writeAtomically } from "../workspace/files.ts";
import type { Channel } from "./job.ts";

const DEFAULT_SECONDS = 20;
/** Each solver takes a few hundred megabytes. */
const MOST_DEFAULT_SOLVERS = 6;

export interface VerifyRequest extends AnalysisRequest, BaselineOptions {
  codeMath?: CodeMath;
  /** Seconds of solving for each method. */
  timeout?: number;
  /** A folder for the verification conditions. */
  emitSmt?: string;
}

function emitScripts(cwd: string, folder: string, verdicts: readonly Verdict[]): void {
  const counts = new Map<string, number>();
  for (const { name, script } of verdicts) {
    const stem = name
      .replace(/[^\p{L}\p{N}_.$-]/gu, "")
      .replace(/^\.+/, "")
      .slice(0, 60);
    // Overloads share a name, and some file systems ignore case.
    const count = (counts.get(stem.toLowerCase()) ?? 0) + 1;
    counts.set(stem.toLowerCase(), count);
    if (script) writeAtomically(cwd, join(folder, `${stem}${count > 1 ? `~${count}` : ""}.smt2`), script);
  }
}

async function proveAll(
  analysis: Analysis,
  request: VerifyRequest,
  channel: Channel,
  solver: Solver,
): Promise<Verdict[]> {
  const methods = [
    ...translateJava(checkedJava(analysis), request.codeMath ?? "safe"),
    ...translateMojave(analysis, request.codeMath ?? "bigint"),
  ];
  const pack =
    request.cache === false
      ? undefined
      : new CachePack<Answers>(["verify", request.cwd, request.paths, request.codeMath]);
  const cached = new CachedSolver(solver, pack?.read() ?? new Map());
  let done = 0;
  const verdicts = await verifyAll(methods, {
    solver: cached,
    milliseconds: 1000 * (request.timeout ?? DEFAULT_SECONDS),
    lanes: Math.min(methods.length, request.jobs ?? Math.min(availableParallelism(), MOST_DEFAULT_SOLVERS)),
    keepScripts: request.emitSmt !== undefined,
    onVerdict: () => channel.progress({ stage: "proving", done: ++done, total: methods.length }),
  });
  pack?.write(cached.answers);
  return verdicts.sort(
    (left, right) => compareText(left.place.path, right.place.path) || left.place.start - right.place.start,
  );
}

/** `check` and then, if that found no error, the proofs. */
export async function verifyWith(solver: Solver, request: VerifyRequest, channel: Channel): Promise<CheckResult> {
  const rules = (rule: string, selection: Analysis["selection"]) =>
    selection.has(rule) || underpinsJavaProofs(rule) || underpinsMojaveProofs(rule);
  const relations = [...new Set([...JAVA_RELATIONS, ...MOJAVE_RELATIONS])];
  const analysis = await analyze(request, { units: true, relations, rules }, channel.progress);
  // A baseline that is being written accepts every error.
  const checked = request.writeBaseline ? undefined : await conclude(analysis, { baseline: request.baseline });
  if (checked && checked.summary.errors > 0) {
    return {
      ...checked,
      methods: [],
      notices: [...checked.notices, "nothing was proved, because `check` found errors"],
    };
  }

  const verdicts = (await proveAll(analysis, request, channel, solver)).filter(
    ({ place }) => !analysis.generated.includes(place.path),
  );
  if (request.emitSmt !== undefined) emitScripts(request.cwd, request.emitSmt, verdicts);
  // Each clause that `check` left undecided now has a verdict of its own.
  const decided = { ...analysis, diagnoses: analysis.diagnoses.filter(({ rule }) => rule !== "depends/undecided") };
  const result = await conclude(
    decided,
    request,
    verdicts.flatMap(({ diagnoses }) => diagnoses),
  );
  const methods = verdicts.map(({ name, place, status, premises }) => ({
    name,
    file: place.path,
    line: analysis.places.place(place).line,
    status,
    ...(premises.length > 0 && { axioms: premises.map((premise) => premise.name).sort(compareText) }),
  }));
  return { ...result, methods };
}

export default async function verify(request: VerifyRequest, channel: Channel): Promise<CheckResult> {
  const pool = new SolverPool(packageFile("dist/z3-worker.js"));
  pool.prepare();
  try {
    return await verifyWith(pool, request, channel);
  } finally {
    await pool.close();
  }
}
