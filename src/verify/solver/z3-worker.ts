import { parentPort } from "node:worker_threads";
import type { Request, Response } from "./solver.ts";
import { loadZ3 } from "./z3.ts";

export type WorkerMessage = "ready" | Response | { error: string };

const post = (message: WorkerMessage) => parentPort!.postMessage(message);
const check = await loadZ3();

parentPort!.on("message", (request: Request) => {
  try {
    post(check(request));
  } catch (error) {
    // Z3 aborts when its memory is full. That leaves the question open, and the pool replaces the worker.
    if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) process.exit(1);
    post({ error: error instanceof Error ? error.message : String(error) });
  }
});
// Z3 is compiled as it first runs, and that should not count against a method's time limit.
const script = "(declare-fun f (Int) Int)(assert (forall ((x Int)) (< x (f x))))(assert (< (f 0) 0))";
check({ script, observed: [], core: false, strategy: "models", seed: 0, effort: 100_000, milliseconds: 60_000 });
post("ready");
