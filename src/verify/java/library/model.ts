import type { Call } from "../../../program/model/index.ts";
import type { Executor } from "../executor.ts";
import type { Value } from "../logic/sorts.ts";
import type { Evaluator } from "../proof.ts";

export interface LibraryCall {
  evaluator: Evaluator;
  call: Call;
  /** The receiver, which is not null, and then the arguments. */
  operands: Value[];
  /** For a method with effects. It gives up in a specification. */
  code(): Executor;
}

/** The meaning of a library method; nothing for an overload that is not modelled. */
export type Model = (call: LibraryCall) => Value | undefined;

/** By the method's name and its number of arguments, as `charAt/1`. */
export type Models = Record<string, Model>;
