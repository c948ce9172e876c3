import { setImmediate } from "node:timers/promises";
import type { Solver } from "../../src/verify/solver/solver.ts";
import { loadZ3 } from "../../src/verify/solver/z3.ts";

let z3: ReturnType<typeof loadZ3> | undefined;

/** Z3 on the test's own thread, loaded once. */
export const solver: Solver = {
  async check(request) {
    // Z3 blocks the thread, so the test runner gets a turn between requests.
    await setImmediate();
    z3 ??= loadZ3();
    return (await z3)(request);
  },
};
