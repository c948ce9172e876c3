import type { Span } from "../../../program/model/index.ts";
import type { Value } from "../logic/sorts.ts";
import { declaredOwned, type Viewpoint } from "../objects.ts";
import { oblige } from "../obligations.ts";
import type { Universe } from "../program/checked.ts";
import type { Proof } from "../proof.ts";

/**
 * The type rules take the value of a static field for a peer, which it need not be. So once a method has read one,
 * it must prove what they would otherwise guarantee of each reference that it stores, passes or returns.
 */
export function obligePlaced(
  proof: Proof,
  value: Value,
  universe: Universe | undefined,
  from: Viewpoint,
  at: Span,
): void {
  if (!proof.readsSharedObject) return;
  const place = proof.place(at);
  oblige(proof, declaredOwned(proof, value, universe, from), {
    rule: "verify/relevance",
    message: `${proof.quote(place)} may hand on an object of another context as \`${universe}\``,
    note: "an object in a static field has no known owner",
    help: "hand it on as `readonly`, or require that it has the right owner",
    place,
  });
}
