import { cycleCuts } from "../../findings/cycles.ts";
import type { Finding } from "../../findings/finding.ts";
import type { ReportContext } from "../../findings/reporter.ts";
import { cyclicComponents } from "../../findings/reporters/cycle.ts";
import type { Atlas, InitializerCycle, Ordering } from "../atlas.ts";
import { distinct, indexBy, sumOf } from "../collections.ts";
import { locate } from "./declarations.ts";
import { dotted } from "./names.ts";

export const ORDER_RELATIONS = [
  "order_reason",
  "order_cycle_edge",
  "layer_violation",
  "init_cycle_member",
  "drawn_trigger",
];

type Reason = [
  module: string,
  predecessor: string,
  kind: "imports" | "extends" | "reference",
  at: number,
  times: number,
];

const pairOf = ({ from, to }: { from: string; to: string }): string => `${from}\n${to}`;

/** A cycle is drawn, and needs its cuts for the layers, even where its finding is suppressed. */
export function gatherOrder(context: ReportContext, findings: readonly Finding[]): Pick<Atlas, "orderings" | "cycles"> {
  const components = cyclicComponents(context.rows("order_cycle_edge"));
  const reported = new Map(findings.flatMap(({ cuts, members }) => (cuts && members ? [[members[0], cuts]] : [])));
  const cuts = new Set(components.flatMap((edges) => (reported.get(edges[0]!.from) ?? cycleCuts(edges)).map(pairOf)));
  const forbidden = new Set(context.rows<[at: number]>("layer_violation").map(([at]) => at));
  const reasons = indexBy(context.rows<Reason>("order_reason"), ([from, to, kind]) => [pairOf({ from, to }) + kind]);
  const orderings = Array.from(reasons.values(), (rows): Ordering => {
    const [from, to, kind, first] = rows[0]!;
    return {
      from: dotted(from),
      to: dotted(to),
      kind: kind === "reference" ? "uses" : kind,
      weight: sumOf(rows, ([, , , , times]) => times),
      isCut: cuts.has(pairOf({ from, to })) || undefined,
      isForbidden: rows.some(([, , , at]) => forbidden.has(at)) || undefined,
      ...locate(context, first),
    };
  });
  return { orderings, cycles: components.map((edges) => distinct(edges.map(({ from }) => dotted(from)))) };
}

export function gatherInitializerCycles(context: ReportContext): InitializerCycle[] {
  const members = indexBy(context.rows<[leader: string, member: string]>("init_cycle_member"), ([leader]) => [leader]);
  return Array.from(members, ([leader, rows]) => ({
    classes: rows.map(([, member]) => dotted(member)),
    triggers: context
      .match<[string, string, string]>("drawn_trigger", leader)
      .map(([, from, to]) => [dotted(from), dotted(to)]),
  }));
}
