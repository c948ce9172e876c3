/** All that the prover knows of a solver. */
export interface Solver {
  check(request: Request): Promise<Response>;
}

export interface Request {
  /** Declarations and assertions. Nothing carries over from one request to the next. */
  script: string;
  /** The terms to evaluate in a model. */
  observed: string[];
  /** Whether to name the assertions that a refutation needs. */
  core: boolean;
  /**
   * `patterns` instantiates quantifiers by their patterns alone, and so comes to an end on most wrong programs.
   * `models` also searches for instances and for a whole model. `classic` has another arithmetic procedure.
   */
  strategy: "patterns" | "models" | "classic";
  seed: number;
  /** A limit in the solver's own steps, which is the same on every machine. */
  effort: number;
  milliseconds: number;
}

export interface Response {
  /**
   * `saturated`: no pattern gives a new instance and a model fits all instances so far, but it may not fit the
   * quantifiers. `gave-up`: the effort is spent, or the theory is beyond the solver.
   */
  answer: "unsat" | "sat" | "saturated" | "gave-up" | "timeout";
  /** The answer to `get-value` or `get-unsat-core`, where there is one. */
  details: string;
  /** The time spent solving, without waiting and start-up. */
  milliseconds: number;
}
