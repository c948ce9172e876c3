import type { RuleDiagnosis } from "../findings/collect.ts";
import type { MethodResult } from "../findings/result.ts";
import { failureDiagnosis, unknownDiagnosis, unsupportedDiagnosis } from "./diagnoses.ts";
import type { Place, Premise } from "./language/index.ts";
import { prove } from "./prove.ts";
import type { Solver } from "./solver/solver.ts";
import type { Translation } from "./translation.ts";

export interface Verdict {
  name: string;
  place: Place;
  status: MethodResult["status"];
  diagnoses: RuleDiagnosis[];
  premises: Premise[];
  /** The verification condition in SMT-LIB, where it was asked for. */
  script?: string;
}

export interface VerifyOptions {
  solver: Solver;
  /** For each method. */
  milliseconds: number;
  /** How many methods are proved at a time. */
  lanes: number;
  keepScripts: boolean;
  onVerdict(verdict: Verdict): void;
}

function standalone(name: string, status: Verdict["status"], declarations: string): string {
  const comment = `; ${name.replace(/[^ -~]/g, "?")}: unsat means that every assertion holds; ownlint's verdict: ${status}`;
  return [comment, "(set-info :smt-lib-version 2.6)", "(set-logic ALL)", declarations, "(check-sat)", ""].join("\n");
}

async function judge(translation: Translation, options: VerifyOptions): Promise<Verdict> {
  const { name, place } = translation;
  if ("unsupported" in translation) {
    const diagnoses = [unsupportedDiagnosis(translation, translation.unsupported)];
    return { name, place, status: "unsupported", diagnoses, premises: [] };
  }
  const outcome = await prove(translation.procedure, options.solver, options.milliseconds);
  const { status, failures, undecided, premises } = outcome;
  const diagnoses = failures.map(failureDiagnosis);
  if (undecided.length > 0) diagnoses.push(unknownDiagnosis(translation, outcome));
  const script = options.keepScripts ? standalone(name, status, outcome.smt()) : undefined;
  return { name, place, status, diagnoses, premises, script };
}

/** Translates and proves each method by itself. The verdicts keep the order of the methods. */
export async function verifyAll(methods: readonly (() => Translation)[], options: VerifyOptions): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  const queue = methods.entries();
  const lane = async () => {
    for (const [index, translate] of queue) {
      verdicts[index] = await judge(translate(), options);
      options.onVerdict(verdicts[index]);
    }
  };
  await Promise.all(Array.from({ length: options.lanes }, lane));
  return verdicts;
}
