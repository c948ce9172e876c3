import { type Expression, forEachChild, type Node } from "../../program/model/index.ts";
import { isNamed } from "../../program/mojave/types.ts";
import { BOOL, contains, type Observation, type Term } from "../language/index.ts";
import type { Context } from "./discipline.ts";
import { STATES } from "./logic/owners.ts";
import { NULL, VALUE } from "./logic/values.ts";
import type { Proof } from "./proof.ts";

const MOST_SHOWN = 8;

/** Shows an integer, a truth value, and of a reference whether it is `null`. */
export function observe(label: string, term: Term, isState = false): Observation[] {
  if (term.sort === VALUE)
    return [{ terms: [term, NULL], describe: ([value, none]) => (value === none ? `${label} = null` : undefined) }];
  if (term.sort !== BOOL && term.sort.kind !== "int") return [];
  if (contains(term, ({ kind }) => kind === "quantifier")) return [];
  const spell = (value: unknown) => (isState ? Object.keys(STATES)[Number(value)] : value);
  return [
    { terms: [term], describe: ([value]) => (spell(value) === undefined ? undefined : `${label} = ${spell(value)}`) },
  ];
}

const SHOWN = new Set<Node["kind"]>(["name", "result", "select", "index", "store-read", "old"]);

/** Shows the variables and locations that a formula reads outside its quantifiers. */
export function observeReads(formula: Expression, context: Context, proof: Proof): Observation[] {
  const observations: Observation[] = [];
  const visit = (node: Node): void => {
    if (node.kind === "quantifier" || node.kind === "comprehension" || node.kind === "builtin") return;
    if (node.kind === "call" || node.kind === "assignment" || node.kind === "increment") return;
    if (!SHOWN.has(node.kind)) {
      forEachChild(node, visit);
      return;
    }
    const read = node as Expression;
    if (read.kind === "name" && read.binding?.kind !== "variable") return;
    const label = proof.quote(context.home, read).slice(1, -1);
    const term = proof.evaluate(read, { ...context, isCode: false });
    observations.push(...observe(label, term, isNamed(read.type, "ModuleState")));
  };
  visit(formula);
  return observations.slice(0, MOST_SHOWN);
}
