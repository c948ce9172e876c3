import type { Inventory } from "./smt/inventory.ts";
import type { Encoding } from "./smt/script.ts";
import type { Request } from "./solver/solver.ts";

/** One way of putting a question to the solver. */
export interface Attempt extends Pick<Request, "strategy" | "seed" | "effort"> {
  encoding: Encoding;
  /** The part of the time limit that it may take, for where the solver's steps are slow. */
  share: number;
  /** A further limit, for a search that seldom ends by itself and that a verdict can do without. */
  milliseconds?: number;
}

/** Enough of the solver's steps for an ordinary method; they take a fraction of a second. */
const EFFORT = 300_000;
/** The steps of a search over bits are far cheaper than others. */
const BIT_STEPS = 10;

/** For many goals at once. */
export const QUICK: Attempt = { strategy: "patterns", encoding: "linear", seed: 0, effort: EFFORT, share: 0.1 };
/** For a question whose answer a proof can do without. */
export const GLANCE: Attempt = { ...QUICK, encoding: "bit-vectors", effort: EFFORT / 5, share: 0.025 };

/** Most searches by models that succeed do so at once. */
export const BRIEFLY = 1000;

export const LAST_ROUND = 6;

/** What to try, in order, on a goal that `QUICK` did not prove. Each round triples the effort and changes the seed. */
export function attemptsOf({ bitwise, bounded, nonlinear }: Inventory, round: number): Attempt[] {
  const attempt = (strategy: Attempt["strategy"], encoding: Encoding): Attempt => {
    const effort = EFFORT * 3 ** round * (encoding === "bit-vectors" ? BIT_STEPS : 1);
    const share = encoding === "bit-vectors" ? 0.25 : strategy === "classic" ? 0.1 : 0.05;
    return { strategy, encoding, seed: round, effort, share: share * (round + 1) };
  };
  const exact = bitwise && bounded ? "bit-vectors" : "integers";
  return [
    attempt("patterns", exact),
    ...(nonlinear && round > 0 ? [attempt("patterns", "linear")] : []),
    attempt("classic", "integers"),
    attempt("models", exact),
  ];
}
