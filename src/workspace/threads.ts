import { parentPort, Worker } from "node:worker_threads";
import { packageFile } from "../support/package-files.ts";
import { messageOf, UserError } from "../support/user-error.ts";

/**
 * The stack carries 5,000 levels of nesting through every recursive pass. The young generation is large because most
 * of what lowering allocates survives, and each scavenge copies it.
 */
const LIMITS = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 8192 };

type Reply =
  | { kind: "result"; value: unknown }
  | { kind: "event"; value: unknown }
  | { kind: "failure"; message: string; stack?: string; isUserError: boolean };

// biome-ignore lint/suspicious/noExplicitAny: the bound of any function's parameter
type Service = Record<string, (request: any, emit: (event: any) => void) => unknown>;

function deathOf(error: unknown): Error {
  const outOfMemory = (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";
  return outOfMemory
    ? new UserError("ran out of memory; check fewer files at a time")
    : new Error(`a worker failed: ${messageOf(error)}`);
}

/** A worker that answers one call at a time. If it dies, the pending call and all later ones fail. */
export class Thread<Served extends Service> {
  private readonly worker: Worker;
  private readonly death: Promise<never>;

  /** `entry` is a module under dist/ that calls `serve`, and `workerData` is for it. */
  constructor(entry: string, workerData?: unknown) {
    this.worker = new Worker(packageFile(`dist/${entry}.js`), { resourceLimits: LIMITS, execArgv: [], workerData });
    this.death = new Promise((_, reject) => {
      this.worker.on("error", (error) => reject(deathOf(error)));
      this.worker.on("exit", (code) => reject(new Error(`a worker stopped with status ${code}`)));
    });
    this.death.catch(() => {});
  }

  call<Name extends keyof Served & string>(
    name: Name,
    request: Parameters<Served[Name]>[0],
    onEvent?: Parameters<Served[Name]>[1],
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    const answer = new Promise<Awaited<ReturnType<Served[Name]>>>((resolve, reject) => {
      const listen = (reply: Reply): void => {
        if (reply.kind === "event") return void onEvent?.(reply.value);
        this.worker.off("message", listen);
        if (reply.kind === "result") resolve(reply.value as Awaited<ReturnType<Served[Name]>>);
        else reject(Object.assign(new (reply.isUserError ? UserError : Error)(reply.message), { stack: reply.stack }));
      };
      this.worker.on("message", listen);
      this.worker.postMessage({ name, request });
    });
    return Promise.race([answer, this.death]);
  }

  stop(): void {
    void this.worker.terminate();
  }
}

/** The worker's side of a `Thread`. */
export function serve(service: Service): void {
  const send = (reply: Reply): void => parentPort!.postMessage(reply);
  parentPort!.on("message", async ({ name, request }: { name: string; request: unknown }) => {
    try {
      send({ kind: "result", value: await service[name]!(request, (value) => send({ kind: "event", value })) });
    } catch (error) {
      const stack = error instanceof Error ? error.stack : undefined;
      send({ kind: "failure", message: messageOf(error), stack, isUserError: error instanceof UserError });
    }
  });
}
