import type { Span } from "../../program/model/index.ts";
import { FALSE } from "./operations.ts";
import type { Term, Variable } from "./terms.ts";

export interface Place extends Span {
  path: string;
}

/** A value in a counterexample. One of a declared sort is a string that only serves to tell values apart. */
export type Value = boolean | bigint | number | string;

/** A part of a counterexample. The terms are evaluated where the assertion stands. */
export interface Observation {
  terms: readonly Term[];
  /** For instance `low = 3`, in the program's own names; nothing where the values say nothing. */
  describe(values: readonly Value[]): string | undefined;
  /** Conditions that make for a readable counterexample, the dearest first. The prover meets them where it can. */
  wishes?: readonly Term[];
  /** It speaks of the procedure's input, not of the state at the assertion. */
  onEntry?: boolean;
}

/** What to report when an assertion cannot be proved. */
export interface Obligation {
  rule: `verify/${string}`;
  message: string;
  note?: string;
  help?: string;
  /** The statement. */
  place: Place;
  /** The clause. */
  related?: (Place & { message: string })[];
  observations?: readonly Observation[];
  /** Rules whose failure, once assumed, would make this fail too. It is then not reported. */
  yieldsTo?: readonly string[];
  /** For one assertion behind several statements, such as returns: `selector` is an index into `places`. */
  sites?: { selector: Term; places: readonly Place[] };
}

export interface Label {
  name: string;
}

export type Command =
  | { kind: "assign"; variable: Variable; value: Term }
  | { kind: "havoc"; variable: Variable }
  | { kind: "assume"; condition: Term }
  /** Proves the condition, and then assumes it, so that one cause fails one assertion. */
  | { kind: "assert"; condition: Term; obligation: Obligation }
  /**
   * A vacuity check, with no effect. It fails where the condition contradicts what is known. It passes where
   * this point cannot be reached anyway, unless it is `absolute` and no earlier probe has failed. An `advisory` one
   * leaves the procedure proved.
   */
  | { kind: "probe"; condition: Term; obligation: Obligation; absolute?: boolean; advisory?: boolean }
  | { kind: "if"; condition: Term; whenTrue: Command[]; whenFalse: Command[] }
  | { kind: "block"; label?: Label; body: Command[] }
  /** Leaves the enclosing block of that label. */
  | { kind: "exit"; label: Label }
  /**
   * Repeats the body until it leaves by an `exit`: runs it once, from a state in which whatever an iteration
   * assigns is arbitrary. So an invariant is asserted before the loop, assumed at the start of the body and asserted
   * at its end. `candidates` are guesses at further invariants: the prover keeps those that it can prove.
   */
  | { kind: "loop"; body: Command[]; candidates: Term[] };

/** An axiom that a user wrote. */
export interface Premise {
  formula: Term;
  name: string;
  place: Place;
}

export interface Procedure {
  body: Command[];
  /** Closed formulas that always hold, besides the axioms that functions bring along. */
  axioms?: readonly Term[];
  /** Closed formulas too. A proof tells which of them it rests on. */
  premises?: readonly Premise[];
}

/** The variables whose value one iteration of a loop with this body can hand to the next. */
export function carriedVariables(body: readonly Command[]): Set<Variable> {
  const carried = new Set<Variable>();
  const leadsOn = new Map<Label, boolean>();
  const walkBackwards = (commands: readonly Command[], reachesEnd: boolean): boolean =>
    commands.reduceRight((reaches, command) => {
      switch (command.kind) {
        case "assign":
        case "havoc":
          if (reaches) carried.add(command.variable);
          return reaches;
        case "assume":
          return reaches && command.condition !== FALSE;
        case "if":
          return [command.whenTrue, command.whenFalse].map((branch) => walkBackwards(branch, reaches)).includes(true);
        case "block":
          if (command.label) leadsOn.set(command.label, reaches);
          return walkBackwards(command.body, reaches);
        case "exit":
          return leadsOn.get(command.label) ?? false;
        case "loop":
          return walkBackwards(command.body, true);
        default:
          return reaches;
      }
    }, reachesEnd);
  walkBackwards(body, true);
  return carried;
}
