import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Request, Response, Solver } from "./solver.ts";
import type { WorkerMessage } from "./z3-worker.ts";

/** How long Z3 may overrun its time limit, which it checks only now and then, before its thread is ended. */
const GRACE_MILLISECONDS = 5000;

const STACK_MEGABYTES = 64;

/** Z3 on worker threads, which start when they are first needed. Each request in flight has one to itself. */
export class SolverPool implements Solver {
  private readonly idle: Promise<Worker>[] = [];
  private readonly all = new Set<Worker>();
  private readonly workerFile: string;

  constructor(workerFile: string) {
    this.workerFile = workerFile;
  }

  async check(request: Request): Promise<Response> {
    const worker = await (this.idle.pop() ?? this.start());
    const start = performance.now();
    const message = await this.exchange(worker, request);
    if (message === undefined) return { answer: "timeout", details: "", milliseconds: performance.now() - start };
    this.idle.push(Promise.resolve(worker));
    if ("error" in message) throw new Error(message.error);
    return message;
  }

  /** Starts a worker ahead of its first request, as loading Z3 takes a while. */
  prepare(): void {
    const worker = this.start();
    // If it fails, the request that takes it finds out.
    worker.catch(() => {});
    this.idle.push(worker);
  }

  async close(): Promise<void> {
    await Promise.all([...this.all].map((worker) => worker.terminate()));
  }

  private async start(): Promise<Worker> {
    const worker = new Worker(this.workerFile, { resourceLimits: { stackSizeMb: STACK_MEGABYTES }, execArgv: [] });
    this.all.add(worker);
    worker.once("exit", () => this.all.delete(worker));
    await once(worker, "message");
    // From here on, a crash shows as an exit in the middle of a request.
    worker.on("error", () => {});
    return worker;
  }

  /** Gives nothing where the worker ends before it answers. */
  private exchange(worker: Worker, request: Request): Promise<Exclude<WorkerMessage, "ready"> | undefined> {
    return new Promise((resolve) => {
      const watchdog = setTimeout(() => worker.terminate(), request.milliseconds + GRACE_MILLISECONDS);
      const finish = (message?: Exclude<WorkerMessage, "ready">) => {
        clearTimeout(watchdog);
        worker.off("message", finish).off("exit", abandon);
        resolve(message);
      };
      const abandon = () => finish();
      worker.on("message", finish).on("exit", abandon).postMessage(request);
    });
  }
}
