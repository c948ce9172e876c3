import type { Diagnosis } from "../../finding.ts";
import { memberName } from "../../names.ts";
import type { ReportContext } from "../../reporter.ts";

type Failure = [watch: string, module: string, node: number, needed: string, need: string, at: number];
type Start = [watch: string, module: string, site: number, reason: string, at: number];

/** What `traceChain` reads. */
export const CHAIN_READS = ["watch_starts", "fails_under_watch", "fails_because", "call"];

export interface Chain {
  /** What the statement at fault calls, if it is a call. */
  callee: string | undefined;
  /** Whether the fault lies in that callee's body, or deeper. */
  isIndirect: boolean;
  needed: string;
  need: string;
  /** Where the module's state comes from, each call, and the statement or precondition that fails. */
  steps: NonNullable<Diagnosis["related"]>;
}

function calleeOf(context: ReportContext, node: number): string | undefined {
  const [call] = context.match<[number, string]>("call", node);
  return call && memberName(call[1]);
}

/** A shortest path from `site` to a node that fails by itself. Every certain fault has one. */
function pathToFailure(context: ReportContext, watch: string, module: string, site: number): [number[], Failure] {
  const cameFrom = new Map<number, number | undefined>([[site, undefined]]);
  for (const node of cameFrom.keys()) {
    const [failure] = context.match<Failure>("fails_under_watch", watch, module, node);
    if (failure) {
      const path: number[] = [];
      for (let step: number | undefined = node; step !== undefined; step = cameFrom.get(step)) path.push(step);
      return [path.reverse(), failure];
    }
    for (const [, , , cause] of context.match<[string, string, number, number]>("fails_because", watch, module, node)) {
      if (!cameFrom.has(cause)) cameFrom.set(cause, node);
    }
  }
  throw new Error(`the ${watch} fault of ${module} has no cause`);
}

function describeStart([watch, module, , reason]: Start): string {
  if (reason === "initializer") return "the initializer runs";
  if (reason === "expose") return `${module} is exposed here`;
  return `the precondition says that ${module} is ${watch === "mutability" ? "not " : ""}mutable`;
}

export function stateName(need: string): string {
  return need === "tvalid" ? "t-valid" : need === "exposable" ? "valid" : need;
}

function describeFailure([, , , needed, need]: Failure, callee: string | undefined): string {
  if (need === "fetch") return "a module is fetched here";
  return need === "exposable" ? `this exposes ${needed}` : `\`${callee}\` requires ${needed} to be ${stateName(need)}`;
}

export function traceChain(context: ReportContext, watch: string, module: string, site: number): Chain {
  const start = context.match<Start>("watch_starts", watch, module, site)[0]!;
  const [path, failure] = pathToFailure(context, watch, module, site);
  const [, , last, needed, need, at] = failure;
  const calls = path.flatMap((node) => {
    const callee = calleeOf(context, node);
    return callee === undefined ? [] : [{ at: node, message: `\`${callee}\` is called` }];
  });
  return {
    callee: calleeOf(context, site),
    isIndirect: last !== site,
    needed,
    need,
    steps: [
      { at: start[4], message: describeStart(start) },
      ...calls,
      { at, message: describeFailure(failure, calleeOf(context, last)) },
    ].filter((step) => step.at !== site),
  };
}
