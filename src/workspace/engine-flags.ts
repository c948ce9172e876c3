import { setFlagsFromString } from "node:v8";

/**
 * Node 20's V8 has one optimizing compiler, a slow one, and each thread compiles for itself. Left alone it takes
 * over a third of a run's processor time, mostly on code that is soon done with. So it is told to wait longer and to
 * inline less. Z3's 35 MB of WebAssembly are validated as they are compiled, on first use.
 */
const FLAGS = [
  "--interrupt-budget=400000",
  "--max-inlined-bytecode-size=60",
  "--max-inlined-bytecode-size-cumulative=120",
  "--max-inlined-bytecode-size-absolute=400",
  "--wasm-tiering-budget=50000000",
  "--wasm-lazy-validation",
];

/** The version whose flags these are. Later ones have a quick compiler, and complain of flags that they dropped. */
const V8_VERSION = "11.3.";

/** This holds for the whole process, so the API leaves it to its caller. */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith(V8_VERSION)) setFlagsFromString(FLAGS.join(" "));
}
