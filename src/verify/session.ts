import type { Attempt } from "./attempts.ts";
import { not, type Premise, type Procedure, type Term, type Value } from "./language/index.ts";
import type { Candidate } from "./smt/passive.ts";
import { type Encoding, type Script, writeScript } from "./smt/script.ts";
import { readValues } from "./smt/values.ts";
import type { Response, Solver } from "./solver/solver.ts";

export interface Reply {
  attempt: Attempt;
  answer: Response["answer"];
  /** Of the observed terms; none where the solver has no model. One that gave up may still have a guess. */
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
  /** How many attempts have run out of their share of the time. */
  timeouts = 0;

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

  script(formula: Term, observed: readonly Term[], encoding: Encoding): Script {
    const switches = this.candidates.map((each) => (this.kept.has(each) ? each.enabled : not(each.enabled)));
    const formulas = [...(this.procedure.axioms ?? []), ...switches, formula];
    const premises = (this.procedure.premises ?? []).map((premise) => premise.formula);
    return writeScript({ formulas, premises, observed }, encoding);
  }

  /** Asks whether the formula can be true. */
  async ask(formula: Term, observed: readonly Term[], attempt: Attempt): Promise<Reply> {
    if (this.expired) return { attempt, answer: "timeout", values: [], premises: [] };
    const premises = this.procedure.premises ?? [];
    const script = this.script(formula, observed, attempt.encoding);
    const { answer, details, milliseconds } = await this.solver.check({
      script: script.text,
      observed: script.observed,
      core: premises.length > 0,
      strategy: attempt.strategy,
      seed: attempt.seed,
      effort: attempt.effort,
      milliseconds: Math.ceil(
        Math.min(this.limit - this.spent, this.limit * attempt.share, attempt.milliseconds ?? Infinity),
      ),
    });
    this.spent += milliseconds;
    if (answer === "timeout") this.timeouts++;
    if (answer === "unsat") {
      const core = new Set(details.match(/premise-\d+/g));
      return { attempt, answer, values: [], premises: premises.filter((_, index) => core.has(`premise-${index}`)) };
    }
    return {
      attempt,
      answer: script.approximated && answer !== "timeout" ? "gave-up" : answer,
      values: readValues(details),
      premises: [],
    };
  }
}
