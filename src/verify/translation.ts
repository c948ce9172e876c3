import type { Span } from "../program/model/index.ts";
import { type Place, type Procedure, SortError } from "./language/index.ts";

/** What an overflow does: it is a finding, it wraps, or it cannot occur. */
export type CodeMath = "safe" | "java" | "bigint";

/** Why no proof of a method is attempted. */
export interface Unsupported {
  /** Completes "… is not verified: ". */
  reason: string;
  place: Place;
  help?: string;
  related?: (Place & { message: string })[];
}

/** What a translator yields for each method, and for anything else that has a proof of its own. */
export type Translation = {
  /** As `Counter.increment`. */
  name: string;
  /** The name in the declaration. */
  place: Place;
  /** The whole declaration, where a reason for giving up may lie outside it. */
  extent?: Span;
} & ({ procedure: Procedure } | { unsupported: Unsupported });

/** Thrown anywhere inside `translateMethod`, to give up on that method. */
export class UnsupportedError extends Error {
  readonly unsupported: Unsupported;

  constructor(unsupported: Unsupported) {
    super(unsupported.reason);
    this.unsupported = unsupported;
  }
}

export function translateMethod(name: string, place: Place, translate: () => Procedure): Translation {
  try {
    return { name, place, procedure: translate() };
  } catch (error) {
    if (error instanceof UnsupportedError) return { name, place, unsupported: error.unsupported };
    if (error instanceof SortError)
      return { name, place, unsupported: { reason: "its code or a specification that it uses is ill-typed", place } };
    if (!isStackOverflow(error)) throw error;
    return { name, place, unsupported: { reason: "it is nested too deeply", place } };
  }
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes("call stack");
