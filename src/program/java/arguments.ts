import type { Type } from "../model/index.ts";
import type { FunctionType, Shape } from "./function-types.ts";
import type { Verdict } from "./subtyping.ts";

/** A call of a generic method, whose type is settled once it is known where its value goes. */
export interface PendingCall {
  kind: "pending-call";
  /** What its own arguments tell of its type. */
  provisional: Type;
  /** With no target, what is still open takes its declared bound. */
  finish(target: Type | undefined): Type;
}

/** A lambda or method reference, which can only be resolved against the type that it is to have. */
export interface PendingFunction {
  kind: "pending-function";
  /** Whether it could implement the function, judged by its form. */
  fits(type: FunctionType): Verdict;
  /** Its result, where that does not hang on the function's parameters. It is asked only to break a tie. */
  result(type: FunctionType): Type | undefined;
  finish(target: Type | undefined): Shape;
}

/** An argument while the overload is being chosen. Each pending one is finished exactly once. */
export type Argument = Type | PendingCall | PendingFunction;
