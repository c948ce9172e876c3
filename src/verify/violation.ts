import type { Place } from "./language/index.ts";
import { UnsupportedError } from "./translation.ts";

/** A finding of a rule that proofs rest on, whether or not that rule is selected. */
export interface Violation {
  rule: string;
  message: string;
  help?: string;
  place: Place;
}

export function broken({ rule, message, help, place }: Violation): UnsupportedError {
  return new UnsupportedError({
    reason: `its proof would rest on a broken condition, that of \`${rule}\``,
    place,
    related: [{ ...place, message }],
    help,
  });
}
