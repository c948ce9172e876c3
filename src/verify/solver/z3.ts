import { init } from "z3-solver";
import type { Request, Response } from "./solver.ts";

/** Z3 hardly counts the steps of checking a model against the quantifiers, so those checks have a limit too. */
const EFFORT_OF_A_MODEL = 20_000;
const PATTERNS_ONLY = ["auto_config false", "smt.mbqi false"];
const OPTIONS: Record<Request["strategy"], string[]> = {
  patterns: PATTERNS_ONLY,
  models: [],
  classic: [...PATTERNS_ONLY, "smt.arith.solver 2"],
};

function converse(send: (commands: string) => string, request: Request): Omit<Response, "milliseconds"> {
  const options = [
    ...OPTIONS[request.strategy],
    `smt.random_seed ${request.seed}`,
    `smt.mbqi.max_iterations ${Math.ceil(request.effort / EFFORT_OF_A_MODEL)}`,
    `produce-unsat-cores ${request.core}`,
  ].map((option) => `(set-option :${option})`);
  // After a `push` Z3 uses its incremental core, which keeps a candidate model when it cannot decide.
  const complaint = send(`${options.join("")}${request.strategy === "models" ? "" : "(push 1)"}\n${request.script}`);
  if (complaint.includes("(error")) throw new Error(`Z3 rejects a verification condition: ${complaint.trim()}`);

  const deadline = performance.now() + request.milliseconds;
  const limits = `(set-option :timeout ${request.milliseconds})(set-option :rlimit ${request.effort})`;
  const verdict = send(`${limits}(check-sat)`).trim();
  const late = performance.now() >= deadline - 1;
  send("(set-option :rlimit 0)(set-option :timeout 0)");
  if (verdict === "unsat") return { answer: "unsat", details: request.core ? send("(get-unsat-core)") : "" };
  if (verdict !== "sat" && (late || !send("(get-info :reason-unknown)").includes("incomplete quantifiers"))) {
    return { answer: late ? "timeout" : "gave-up", details: "" };
  }
  const values = request.observed.length > 0 ? send(`(get-value (${request.observed.join(" ")}))`) : "";
  return { answer: verdict === "sat" ? "sat" : "saturated", details: values.includes("(error") ? "" : values };
}

/** Loads Z3. The function that it gives blocks its thread, and answers each request in a context of its own. */
export async function loadZ3(): Promise<(request: Request) => Response> {
  // Z3's warnings about patterns are not for users.
  const { Z3, em } = await init({ printErr: () => {} });
  return (request) => {
    const start = performance.now();
    Z3.global_param_reset_all();
    const configuration = Z3.mk_config();
    const context = Z3.mk_context(configuration);
    Z3.del_config(configuration);
    // The package's own wrapper starts a thread for each call and puts the text on the stack.
    const send = (commands: string): string => {
      const bytes = Buffer.from(`${commands}\0`);
      const address = em._malloc(bytes.length);
      em.HEAPU8.set(bytes, address);
      const answer = em.UTF8ToString(em._Z3_eval_smtlib2_string(context, address));
      em._free(address);
      return answer;
    };
    const response = converse(send, request);
    Z3.del_context(context);
    return { ...response, milliseconds: performance.now() - start };
  };
}
