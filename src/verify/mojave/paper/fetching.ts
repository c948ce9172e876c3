// `fetch` must not run during an initialization. No state tells when one is under way, so initializers may call
// only what cannot fetch.

import type { MethodDeclaration } from "../../../program/model/index.ts";
import { memoized } from "../../../support/memoized.ts";
import { nodesOf } from "../../java/program/syntax.ts";

const directly = memoized((method: MethodDeclaration) => {
  const nodes = nodesOf([method.body]);
  const callees = nodes.flatMap((node) =>
    node.kind === "call" && node.callee?.kind === "method" ? [node.callee] : [],
  );
  return { fetches: nodes.some(({ kind }) => kind === "fetch"), callees };
});

/** Whether the method's body leads to a `fetch`. An override may do so only where what it overrides does. */
export function mayFetch(method: MethodDeclaration): boolean {
  const reached = new Set([method]);
  for (const each of reached) {
    const { fetches, callees } = directly(each);
    if (fetches) return true;
    for (const callee of callees) reached.add(callee);
  }
  return false;
}
