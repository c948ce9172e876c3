import { and, constant, forall, implies, type Obligation, substitute, type Term, TRUE } from "../language/index.ts";
import { observe, observeAll } from "./counterexamples.ts";
import { FAULTS } from "./faults.ts";
import { INT } from "./program/types.ts";
import type { Check, Proof, Reading, Sighting } from "./proof.ts";

/** Asserts a condition, with the arguments and the sighted values as its counterexample. */
export function oblige(
  proof: Proof,
  condition: Term,
  obligation: Obligation,
  sightings: readonly Sighting[] = [],
): void {
  const observations = [...proof.arguments, ...observeAll(sightings), ...(obligation.observations ?? [])];
  proof.assert(condition, { ...obligation, observations });
}

/** Asserts that a specification is well defined, wherever `guard` holds. */
export function obligeDefined(proof: Proof, reading: Reading, guard: Term): void {
  // Constants in place of bound variables keep a condition free of quantifiers, and can be shown.
  const bound = reading.checks.flatMap(({ variables }) => variables);
  const witnesses = new Map<Term, Term>(bound.map((each) => [each, constant(each.name, each.sort)]));
  const asserted = new Set<number>();
  for (const { variables, guard: inner, condition, fault, place } of reading.checks) {
    // What holds with no guard need not be shown again.
    if (asserted.has(proof.shapeOf(condition))) continue;
    if (inner === TRUE) asserted.add(proof.shapeOf(condition));
    const shown = variables.filter(({ sort }) => sort.kind === "int");
    const obligation: Obligation = {
      rule: fault.rule,
      message: `the specification may be undefined: ${fault.message(proof.quote(place))}`,
      note: "a clause must have a value wherever the clauses and operands before it hold",
      help: "guard it with `&&`, `==>` or an earlier clause",
      place,
      observations: shown.map((each) => observe({ text: each.name, term: witnesses.get(each)!, type: INT })),
    };
    const claim = substitute(implies(and(guard, inner), condition), (part) => witnesses.get(part));
    oblige(proof, claim, obligation, reading.sightings);
  }
}

const closed = ({ variables, guard, condition }: Check): Term => forall(variables, implies(guard, condition));

/** That the specification is well defined and true. */
export const fullyHolds = (reading: Reading): Term => and(...reading.checks.map(closed), reading.term);

/** What may be assumed of a proved specification. Bounds under a quantifier are left out, as they have no pattern. */
export function holds(reading: Reading): Term {
  const useful = reading.checks.filter(({ variables, fault }) => variables.length === 0 || fault === FAULTS.null);
  return and(...useful.map(closed), reading.term);
}
