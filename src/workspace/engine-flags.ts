import { setFlagsFromString } from "node:v8";

/**
 * Node 20's V8 has one optimizing compiler, a slow one, and each thread compiles for itself. Left alone it takes
 * over a third of a run's processor time, mostly on code that is soon done with. So it is told to wait longer and to
 * inline less.
 *
 * Another thread may be compiling while these change, so each must be a budget that a compilation reads once.
 * `--max-inlined-bytecode-size` is read twice, and V8 aborts if it differs.
 */
const FLAGS = [
  "--interrupt-budget=200000",
  "--max-inlined-bytecode-size-cumulative=100",
  "--max-inlined-bytecode-size-absolute=400",
  "--wasm-tiering-budget=25000000",
];

/** Z3 is 35 MB of WebAssembly, of which a proof runs a small part, briefly. */
const SOLVER_FLAGS = ["--wasm-tiering-budget=100000000", "--wasm-lazy-validation"];

/** The version whose flags these are. Later ones have a quick compiler, and complain of flags that they dropped. */
const V8_VERSION = "11.3.";

/** This holds for the whole process, so the API leaves it to its caller. */
export function tuneEngine(usesSolver: boolean): void {
  if (!process.versions.v8.startsWith(V8_VERSION)) return;
  setFlagsFromString([...FLAGS, ...(usesSolver ? SOLVER_FLAGS : [])].join(" "));
}
