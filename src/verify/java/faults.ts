import type { Obligation } from "../language/index.ts";

/** A way in which an operation can go wrong. */
export interface Fault {
  rule: Obligation["rule"];
  /** Given the source text that it is about, in backticks. */
  message(source: string): string;
  help: string;
  /** What Java throws. Where code catches or declares that, the fault is no finding. */
  exception?: string;
}

const STATE_IT = "rule that out in the code, or with a `requires`, an invariant or a loop invariant";

function fault(rule: string, ending: string, exception: string | undefined, help = STATE_IT): Fault {
  return {
    rule: `verify/${rule}`,
    message: (source) => `${source} ${ending}`,
    help,
    exception: exception && `java.lang.${exception}`,
  };
}

export const FAULTS = {
  null: fault("null", "may be null", "NullPointerException"),
  index: fault("bounds", "may be out of the array's bounds", "ArrayIndexOutOfBoundsException"),
  textIndex: fault("bounds", "may be out of the string's bounds", "StringIndexOutOfBoundsException"),
  size: fault("bounds", "may ask for an array of negative length", "NegativeArraySizeException"),
  division: fault("division", "may divide by zero", "ArithmeticException"),
  overflow: fault(
    "overflow",
    "may overflow",
    undefined,
    "bound the operands or compute in a wider type; `--code-math java` lets integers wrap",
  ),
  exactOverflow: fault("overflow", "may overflow", "ArithmeticException"),
  cast: fault("cast", "may fail: the object may have another class", "ClassCastException"),
  ownerCast: fault(
    "cast",
    "may fail: the object may belong to another context",
    undefined,
    "require that it has this owner, as in `x.owner == this`, or keep the reference `readonly`",
  ),
  store: fault(
    "cast",
    "may store into an array of a narrower element type",
    "ArrayStoreException",
    "state the array's class, as in `\\typeof(a) == \\type(Object[])`",
  ),
  match: fault("exception", "may match no case", "MatchException", "add a `default` case"),
  precondition: fault("precondition", "may not meet the method's precondition", undefined),
  emptyRange: fault("precondition", "may range over nothing", undefined),
} satisfies Record<string, Fault>;
