import type { WeightedEdge } from "../cycles.ts";
import { cycleCuts, shortestCycle } from "../cycles.ts";
import type { Diagnosis } from "../finding.ts";
import { listNames, plural } from "../names.ts";
import type { ReportContext, Reporter } from "../reporter.ts";

const RELATION = "order_cycle_edge";
const REASONS = "order_reason";
const NAMED_CUTS = 5;
const NAMED_STEPS = 8;

type Row = [leader: string, module: string, predecessor: string, kind: string, at: number, times: number];

/** All reasons for one edge, with the first as its example. */
export interface CycleEdge extends WeightedEdge {
  example: Row;
}

/** The edges of each cyclic component, from the rows of `order_cycle_edge` in sorted order. */
export function cyclicComponents(rows: readonly Row[]): CycleEdge[][] {
  const components = new Map<string, Map<string, CycleEdge>>();
  for (const row of rows) {
    const [leader, from, to, , , times] = row;
    const edges = components.get(leader) ?? new Map<string, CycleEdge>();
    const edge = edges.get(`${from} ${to}`) ?? { from, to, weight: 0, example: row };
    edge.weight += times;
    components.set(leader, edges.set(`${from} ${to}`, edge));
  }
  return [...components.values()].map((edges) => [...edges.values()]);
}

const placeOf = ({ example }: CycleEdge): number => example[4];

function reasonOf({ from, to, weight, example: [, , , kind] }: CycleEdge): string {
  if (kind === "imports") return `\`${from}\` imports \`${to}\`, so it comes after it`;
  if (kind === "extends") return `\`${to}\` extends \`${from}\`, so it comes before it`;
  return `\`${from}\` depends on \`${to}\` (${plural(weight, "reference")})`;
}

function chainOf(cycle: CycleEdge[]): string {
  const names = cycle.map(({ from }) => `\`${from}\``);
  return [...(names.length > NAMED_STEPS ? [...names.slice(0, NAMED_STEPS), "…"] : names), names[0]].join(" → ");
}

function cutsHelp(cuts: CycleEdge[]): string {
  const named = cuts.slice(0, NAMED_CUTS).map(({ from, to }) => `\`${from}\` → \`${to}\``);
  const references = plural(
    cuts.reduce((sum, { weight }) => sum + weight, 0),
    "reference",
  );
  if (cuts.length === 1)
    return `remove the dependency ${named[0]} (${references}): move what it needs, or put an interface between them`;
  const list = `${cuts.length > NAMED_CUTS ? "; the lightest are" : ":"} ${named.join(", ")}`;
  return `removing ${plural(cuts.length, "dependency", "dependencies")} (${references}) leaves no cycle${list}`;
}

function describe(edges: CycleEdge[], context: ReportContext): Diagnosis {
  const members = [...new Set(edges.map(({ from }) => from))];
  const cuts = cycleCuts(edges);
  const found = shortestCycle(edges.toSorted((left, right) => left.weight - right.weight));
  // Every cycle has a cut edge, and that is the place to act on.
  const start = found.findIndex((edge) => cuts.includes(edge));
  const cycle = [...found.slice(start), ...found.slice(0, start)];
  const first = cycle[0]!;
  const common = {
    at: placeOf(first),
    label: reasonOf(first),
    members,
    cause: {
      relation: RELATION,
      tuple: first.example,
      cycle: cycle.map(({ example }) => ({
        relation: REASONS,
        tuple: context.match(REASONS, ...example.slice(1, 5))[0]!,
      })),
    },
    related: cycle.map((edge) => ({ at: placeOf(edge), message: reasonOf(edge) })),
    isPath: true,
    cuts: cuts.map((edge) => ({
      from: edge.from,
      to: edge.to,
      references: edge.weight,
      ...context.place(placeOf(edge)),
    })),
  };
  const whole = members.length === cycle.length;
  const extent = whole ? [] : [`the component holds ${listNames(members, 12)}`];
  if (first.example[3] === "reference") {
    return {
      ...common,
      severity: "warning",
      message: `${plural(members.length, "package")} depend on one another${whole ? ":" : "; a shortest cycle is"} ${chainOf(cycle)}`,
      notes: [...extent, "none of them can be understood, tested or initialized without the others"],
      help: cutsHelp(cuts),
    };
  }
  return {
    ...common,
    message: `the validity order is cyclic: ${chainOf(cycle)}`,
    notes: [...extent, "a module becomes valid only after its predecessors, so none of these can be the first"],
    help:
      cycle.length === 1
        ? `remove \`${first.from}\` from its own head`
        : "remove an edge, or turn it around: `imports` puts the named module first, and `extends` puts it last",
  };
}

export const cycleReporter: Reporter = {
  rule: "order/cycle",
  reads: [RELATION, REASONS],
  report: (context) => cyclicComponents(context.rows<Row>(RELATION)).map((edges) => describe(edges, context)),
};
