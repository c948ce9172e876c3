import type { RuleDiagnosis } from "../findings/collect.ts";
import { plural } from "../findings/names.ts";
import type { Obligation } from "./language/index.ts";
import type { Failure, Outcome } from "./prove.ts";
import type { Translation, Unsupported } from "./translation.ts";

/** Puts the prover's results into words. */

const MOST_UNDECIDED_SHOWN = 5;

const relatedOf = ({ related = [] }: Pick<Obligation, "related">) =>
  related.map(({ message, ...at }) => ({ at, message }));

export function failureDiagnosis({ obligation, place, input, state }: Failure): RuleDiagnosis {
  const { rule, message, note, help } = obligation;
  const parts = [input, state.filter((value) => !input.includes(value))].map((values) => values.join(", "));
  const counterexample = parts.filter(Boolean).join("; then ");
  const notes = [counterexample && `counterexample: ${counterexample}`, note ?? ""].filter(Boolean);
  return { rule, at: place, message, notes, help, related: relatedOf(obligation) };
}

export function unknownDiagnosis({ name, place }: Translation, { undecided }: Outcome): RuleDiagnosis {
  return {
    rule: "verify/unknown",
    at: place,
    message: `the solver left ${plural(undecided.length, "condition")} of \`${name}\` undecided`,
    notes: ["they were neither proved nor refuted within the time limit"],
    help: "raise `--timeout`, or lead the solver there with `assert` steps",
    related: undecided.slice(0, MOST_UNDECIDED_SHOWN).map((obligation) => ({
      at: obligation.sites ? (obligation.related?.[0] ?? obligation.place) : obligation.place,
      message: `undecided: ${obligation.message}`,
    })),
  };
}

/** It stands on the construct where that lies in the method, and else on the method's name. */
export function unsupportedDiagnosis(translation: Translation, unsupported: Unsupported): RuleDiagnosis {
  const { reason, place, help } = unsupported;
  const { name, extent } = translation;
  const inside =
    !extent || (place.path === translation.place.path && extent.start <= place.start && place.end <= extent.end);
  const related = unsupported.related ?? (inside ? [] : [{ ...place, message: "because of this" }]);
  return {
    rule: "verify/unsupported",
    at: inside ? place : translation.place,
    message: `\`${name}\` is not verified: ${reason}`,
    notes: ["its callers still rely on its contract"],
    help,
    related: relatedOf({ related }),
  };
}
