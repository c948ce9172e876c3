import { createHash } from "node:crypto";
import type { Request, Response, Solver } from "./solver.ts";

export type Answers = Map<string, Response>;

/**
 * Answers a request from an earlier run where it can. A script holds all that a proof depends on and no position, so
 * an edit elsewhere leaves it as it is. An answer that took longer than is now allowed is not reused.
 */
export class CachedSolver implements Solver {
  /** What this run used, to keep for the next. */
  readonly answers: Answers = new Map();

  constructor(
    private readonly solver: Solver,
    private readonly earlier: Answers,
  ) {}

  async check(request: Request): Promise<Response> {
    const key = createHash("sha256")
      .update(JSON.stringify({ ...request, milliseconds: undefined }))
      .digest("base64");
    const known = this.answers.get(key) ?? this.earlier.get(key);
    const fits = known && known.milliseconds <= request.milliseconds;
    const response = fits ? known : await this.solver.check(request);
    if (response.answer !== "timeout") this.answers.set(key, response);
    return response;
  }
}
