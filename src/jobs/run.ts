import { type AnalysisRequest, analyze } from "../analysis/analyze.ts";
import { conclude } from "../analysis/conclude.ts";
import { RULES } from "../findings/catalog.ts";
import { toFindings } from "../findings/collect.ts";
import type { Finding, Place } from "../findings/finding.ts";
import type { Places } from "../findings/places.ts";
import type { CheckResult } from "../findings/result.ts";
import { Selection } from "../findings/selection.ts";
import { findEntry } from "../interpreter/entry.ts";
import type { Abort, Site } from "../interpreter/machine.ts";
import { type Outcome, run } from "../interpreter/run.ts";
import { printable } from "../support/terminal-text.ts";
import { UserError } from "../support/user-error.ts";
import type { Channel } from "./job.ts";

export interface RunRequest extends AnalysisRequest {
  entry?: string;
  maxSteps: number;
  contracts: boolean;
  trace?: "print" | "collect";
}

export interface Execution extends Pick<Outcome, "entry" | "steps" | "result"> {
  /** After an abort: the routines that were running, innermost first. */
  stack?: (Place & { routine: string })[];
  trace?: (Place & { event: string })[];
}

/** There is no execution where the program's errors leave it without a meaning. */
export type RunResult = CheckResult & { execution?: Execution };

const INNERMOST_SHOWN = 10;
const OUTERMOST_SHOWN = 3;

function describeStack(stack: NonNullable<Execution["stack"]>): string {
  const lines = stack.map(({ routine, file, line, column }) => `  in ${routine} at ${file}:${line}:${column}`);
  const omitted = lines.length - INNERMOST_SHOWN - OUTERMOST_SHOWN;
  if (omitted > 1) lines.splice(INNERMOST_SHOWN, omitted, `  … ${omitted.toLocaleString("en")} more calls`);
  return ["call stack", ...lines].join("\n");
}

function abortFinding(
  { kind, message, site, details }: Abort,
  stack: NonNullable<Execution["stack"]>,
  places: Places,
): Finding {
  const { clause, note, help } = details;
  return {
    rule: `run/${kind}`,
    severity: "error",
    message,
    ...places.place(site),
    notes: [...(note ? [note] : []), ...(stack.length > 0 ? [describeStack(stack)] : [])],
    help,
    related: clause ? [{ ...places.place(clause), message: "this does not hold" }] : [],
    fingerprint: kind,
  };
}

function undecidedFinding({ reason, ...site }: Outcome["undecided"][number], places: Places): Finding {
  const message = `this was not checked: ${reason}`;
  return {
    rule: "run/undecided",
    severity: "warning",
    message,
    ...places.place(site),
    notes: [],
    related: [],
    fingerprint: "undecided",
  };
}

export default async function runProgram(request: RunRequest, channel: Channel): Promise<RunResult> {
  const analysis = await analyze(request, { units: true, rules: (rule) => rule === "order/cycle" }, channel.progress);
  const { places, units } = analysis;
  const mojave = new Set(units.filter(({ language }) => language === "mojave").map(({ path }) => path));
  if (mojave.size === 0) throw new UserError("there is no .mojave file to run; `run` does not execute Java");
  const checked = await conclude({ ...analysis, diagnoses: [] }, { baseline: false });
  const resultWith = (findings: Finding[], notices: string[] = []): CheckResult => {
    const errors = findings.filter(({ severity }) => severity === "error").length;
    const files = findings.flatMap((finding) => [finding, ...finding.related].map(({ file }) => file));
    const summary = { ...checked.summary, files: mojave.size, errors, warnings: findings.length - errors };
    return { findings, summary, sources: new Map(files.map((file) => [file, places.lines(file).text])), notices };
  };

  // No configuration, comment or baseline can waive these: the program would have no meaning.
  const obstacles = analysis.diagnoses.filter(({ at }) => mojave.has(places.span(at).path));
  const everything = new Selection(RULES, {}, {});
  if (obstacles.length > 0) return resultWith(toFindings(obstacles, places, everything), ["the program was not run"]);

  const events: NonNullable<Execution["trace"]> = [];
  const trace = (event: string, site: Site) => {
    const place = places.place(site);
    if (request.trace === "collect") events.push({ event, ...place });
    else channel.print(`${printable(`${place.file}:${place.line}: ${event}`)}\n`);
  };
  const { maxSteps, contracts } = request;
  const { abort, undecided, ...ending } = run(findEntry(units, request.entry), {
    maxSteps,
    contracts,
    trace: request.trace && trace,
  });
  const stack = abort?.calls.map(({ routine, site }) => ({ routine, ...places.place(site) }));
  const findings = [
    ...undecided.map((formula) => undecidedFinding(formula, places)),
    ...(abort ? [abortFinding(abort, stack!, places)] : []),
  ];
  return {
    ...resultWith(findings),
    execution: { ...ending, stack, trace: request.trace === "collect" ? events : undefined },
  };
}
