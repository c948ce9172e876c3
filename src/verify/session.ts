import { not, type Premise, type Procedure, type Term, type Value } from "./language/index.ts";
import type { Candidate } from "./smt/passive.ts";
import { type Script, writeScript } from "./smt/script.ts";
import { readValues } from "./smt/values.ts";
import type { Request, Response, Solver } from "./solver/solver.ts";

export interface Attempt extends Pick<Request, "strategy" | "seed" | "effort"> {
  bitVectors: boolean;
  /** The part of the time limit that it may take, for where the solver's steps are slow. */
  share: number;
}

export interface Reply {
  answer: Response["answer"];
  /** Of the observed terms; none where the solver has no model. */
  values: Value[];
  /** The user's axioms that a refutation needs. */
  premises: Premise[];
}

/** The questions about one procedure, under one time limit. */
export class Session {
  /** The loop invariants that are guessed. Only those in `kept` are assumed. */
  readonly kept: Set<Candidate>;
  private readonly candidates: readonly Candidate[];
  private readonly procedure: Procedure;
  private readonly solver: Solver;
  private readonly limit: number;
  private spent = 0;

  constructor(procedure: Procedure, candidates: readonly Candidate[], solver: Solver, milliseconds: number) {
    this.procedure = procedure;
    this.candidates = candidates;
    this.kept = new Set(candidates);
    this.solver = solver;
    this.limit = milliseconds;
  }

  get expired(): boolean {
    return this.spent >= this.limit;
  }

  script(formula: Term, observed: readonly Term[], bitVectors: boolean): Script {
    const switches = this.candidates.map((each) => (this.kept.has(each) ? each.enabled : not(each.enabled)));
    const formulas = [...(this.procedure.axioms ?? []), ...switches, formula];
    const premises = (this.procedure.premises ?? []).map((premise) => premise.formula);
    return writeScript({ formulas, premises, observed }, bitVectors);
  }

  /** Asks whether the formula can be true. */
  async ask(formula: Term, observed: readonly Term[], attempt: Attempt): Promise<Reply> {
    if (this.expired) return { answer: "timeout", values: [], premises: [] };
    const premises = this.procedure.premises ?? [];
    const script = this.script(formula, observed, attempt.bitVectors);
    const { answer, details, milliseconds } = await this.solver.check({
      script: script.text,
      observed: script.observed,
      core: premises.length > 0,
      strategy: attempt.strategy,
      seed: attempt.seed,
      effort: attempt.effort,
      milliseconds: Math.ceil(Math.min(this.limit - this.spent, this.limit * attempt.share)),
    });
    this.spent += milliseconds;
    if (answer === "unsat") {
      const core = new Set(details.match(/premise-\d+/g));
      return { answer, values: [], premises: premises.filter((_, index) => core.has(`premise-${index}`)) };
    }
    if (script.approximated && answer !== "timeout") return { answer: "gave-up", values: [], premises: [] };
    return { answer, values: readValues(details), premises: [] };
  }
}
