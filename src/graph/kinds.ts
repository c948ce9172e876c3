export const GRAPH_KINDS = ["ownership", "modules", "depends"] as const;
export type GraphKind = (typeof GRAPH_KINDS)[number];

/** How many nodes a drawing has at most, unless the user asks for more. */
export const DEFAULT_MOST_NODES = 50;

const GROUPS_ELSEWHERE = new Map([
  ["order", "modules"],
  ["depends", "depends"],
  ["source", "none"],
]);

/** Whether a graph marks the findings of a rule. */
export function marksRule(kind: GraphKind, rule: string): boolean {
  return (GROUPS_ELSEWHERE.get(rule.slice(0, rule.indexOf("/"))) ?? "ownership") === kind;
}
